// `:digraphs` and its functions.
import { printable } from '../../../core/display';
import type { Needs } from '../../../core/editor';
import { defineCommand, defineFunction } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { digraphFor, standardDigraphs, userDigraphs } from '../../../core/typeahead';
import { numberExpected } from '../../../foundations/errors';
import {
  type Bytes,
  codePointAt,
  encodeCodePoint,
  isCombining,
  splitCodePoints,
  textCells,
} from '../../../foundations/text';
import { arg, List, optional, strict, toText, types } from '../../../foundations/values';
import { upToBar } from '../../../script/parser';
import * as errors from './errors';

const CELLS_PER_ENTRY = 11;

function pairOf(chars: Bytes): [Bytes, Bytes] {
  const parts = splitCodePoints(chars);
  if (parts.length !== 2) throw errors.digraphNeedsTwoCharacters(chars);
  if (parts.includes('\x1b')) throw errors.digraphWithEscape();
  return [parts[0], parts[1]];
}

function setDigraph(editor: Needs<'state'>, chars: Bytes, digraph: Bytes): void {
  const pair = pairOf(chars).join('');
  if (splitCodePoints(digraph).length !== 1) throw errors.digraphNeedsOneCharacter(digraph);
  userDigraphs(editor).set(pair, codePointAt(digraph, 0));
}

function allDigraphs(editor: Needs<'state'>, withStandard: boolean): [Bytes, number][] {
  const own = userDigraphs(editor);
  const standard = withStandard ? [...standardDigraphs()] : [];
  return [
    ...standard.map(([pair, code]): [Bytes, number] => [pair, own.get(pair) ?? code]),
    ...own,
  ];
}

/** The headings of `:digraphs!`, by the first character of each. */
const HEADINGS = new Map([
  [0xa1, 'Latin supplement'],
  [0x386, 'Greek and Coptic'],
  [0x401, 'Cyrillic'],
  [0x5d0, 'Hebrew'],
  [0x60c, 'Arabic'],
  [0x1e02, 'Latin extended'],
  [0x1f00, 'Greek extended'],
  [0x2002, 'Punctuation'],
  [0x2070, 'Super- and subscripts'],
  [0x20a4, 'Currency'],
  [0x2103, 'Other'],
  [0x2160, 'Roman numbers'],
  [0x2190, 'Arrows'],
  [0x2200, 'Mathematical operators'],
  [0x2302, 'Technical'],
  [0x2500, 'Box drawing'],
  [0x2580, 'Block elements'],
  [0x25a0, 'Geometric shapes'],
  [0x2605, 'Symbols'],
  [0x2713, 'Dingbats'],
  [0x3000, 'CJK symbols and punctuation'],
  [0x3041, 'Hiragana'],
  [0x30a1, 'Katakana'],
  [0x3105, 'Bopomofo'],
  [0x3220, 'Other'],
]);

function listEntry(editor: Needs<'options'>, pair: Bytes, code: number): Bytes {
  const char = (isCombining(code) ? ' ' : '') + printable(editor, encodeCodePoint(code));
  const entry = `${pair} ${char}${textCells(char) === 1 ? ' ' : ''} ${String(code).padStart(3)}`;
  return entry + ' '.repeat(Math.max(1, CELLS_PER_ENTRY - textCells(entry)));
}

function listDigraphs(editor: Needs<'messages' | 'options' | 'state'>, hasHeadings: boolean): void {
  const { messages, options } = editor;
  const perRow = Math.max(1, Math.floor(options.get(opt.columns) / CELLS_PER_ENTRY));
  const all = allDigraphs(editor, true);
  const firstOwn = all.length - userDigraphs(editor).size;
  const headings = new Map(HEADINGS);
  const row: Bytes[] = [];
  const endRow = (): void => {
    if (row.length > 0) messages.list(row.splice(0).join('').replace(/ +$/, ''));
  };
  for (const [index, [pair, code]] of all.entries()) {
    const heading = index < firstOwn ? headings.get(code) : index === firstOwn && 'Custom';
    headings.delete(code);
    if (row.length === perRow || (hasHeadings && heading)) endRow();
    if (hasHeadings && heading) messages.list(heading);
    row.push(listEntry(editor, pair, code));
  }
  endRow();
}

export const digraphs = defineCommand({
  name: 'dig[raphs]',
  bang: true,
  argument: upToBar,
  allowedIn: ['cmdwin', 'textlock'],
  run({ argument, bang }, context) {
    if (argument === '') return listDigraphs(context, bang);
    for (const [, chars, number] of argument.matchAll(/([^ \t][^]?)[ \t]*(\d*)/g)) {
      const pair = pairOf(chars).join('');
      if (number === '') throw numberExpected();
      userDigraphs(context).set(pair, Number(number));
    }
  },
});

export const digraphGet = defineFunction({
  name: 'digraph_get',
  params: [arg.string],
  returns: types.string,
  run: ([chars], context) => digraphFor(context, ...pairOf(chars)),
});

export const digraphGetList = defineFunction({
  name: 'digraph_getlist',
  params: [optional(strict(arg.bool))],
  returns: types.list(types.list(types.string)),
  run: ([withStandard = false], context) =>
    new List(
      allDigraphs(context, withStandard).map(
        ([pair, code]) => new List([pair, encodeCodePoint(code)]),
      ),
    ),
});

export const digraphSet = defineFunction({
  name: 'digraph_set',
  params: [arg.string, arg.string],
  returns: types.bool,
  run([chars, digraph], context) {
    setDigraph(context, chars, digraph);
    return true;
  },
});

export const digraphSetList = defineFunction({
  name: 'digraph_setlist',
  params: [arg.oneOf('list')],
  returns: types.bool,
  run([list], context) {
    if (!(list instanceof List)) throw errors.digraphListExpected();
    for (const item of list.items) {
      if (!(item instanceof List) || item.items.length !== 2) throw errors.digraphListExpected();
      setDigraph(context, toText(item.items[0]), toText(item.items[1]));
    }
    return true;
  },
});
