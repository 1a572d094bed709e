// `:digraphs` and its functions.
import type { Bytes } from '../../base/bytes';
import { numberExpected } from '../../base/errors/vim9Types';
import * as errors from '../../base/errors/keys';
import { codePointAt, encodeCodePoint, isCombining, splitCodePoints } from '../../base/utf8';
import { textCells } from '../../base/width';
import type { Editor } from '../../editor/editor';
import { printable } from '../../editor/printable';
import { digraphFor, standardDigraphs, userDigraphs } from '../../input/digraphs';
import * as opt from '../../options/all';
import { upToBar } from '../../parse/grammar';
import { toText } from '../../value/coerce';
import { arg, optional } from '../../value/params';
import { strict } from '../../value/strictParams';
import { types } from '../../value/type';
import { List } from '../../value/value';
import { defineCommand, defineFunction } from '../declare';

const CELLS_PER_ENTRY = 11;

function pairOf(chars: Bytes): [Bytes, Bytes] {
  const parts = splitCodePoints(chars);
  if (parts.length !== 2) throw errors.digraphNeedsTwoCharacters(chars);
  if (parts.includes('\x1b')) throw errors.digraphWithEscape();
  return [parts[0], parts[1]];
}

function setDigraph(editor: Editor, chars: Bytes, digraph: Bytes): void {
  const pair = pairOf(chars).join('');
  if (splitCodePoints(digraph).length !== 1) throw errors.digraphNeedsOneCharacter(digraph);
  userDigraphs(editor).set(pair, codePointAt(digraph, 0));
}

function allDigraphs(editor: Editor, withStandard: boolean): [Bytes, number][] {
  const own = userDigraphs(editor);
  const standard = withStandard ? [...standardDigraphs()] : [];
  return [
    ...standard.map(([pair, code]): [Bytes, number] => [pair, own.get(pair) ?? code]),
    ...own,
  ];
}

function listDigraphs(editor: Editor): void {
  const perRow = Math.max(1, Math.floor(editor.options.get(opt.columns) / CELLS_PER_ENTRY));
  const entries = allDigraphs(editor, true).map(([pair, code]) => {
    const char = (isCombining(code) ? ' ' : '') + printable(editor, encodeCodePoint(code));
    const entry = `${pair} ${char}${textCells(char) === 1 ? ' ' : ''} ${String(code).padStart(3)}`;
    return entry + ' '.repeat(Math.max(1, CELLS_PER_ENTRY - textCells(entry)));
  });
  for (let at = 0; at < entries.length; at += perRow)
    editor.messages.list(
      entries
        .slice(at, at + perRow)
        .join('')
        .replace(/ +$/, ''),
    );
}

export const digraphs = defineCommand({
  name: 'dig[raphs]',
  bang: true,
  argument: upToBar,
  allowedIn: ['cmdwin', 'textlock'],
  run({ argument }, context) {
    if (argument === '') return listDigraphs(context);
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
