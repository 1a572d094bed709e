// `:digraphs` and its functions, and `ga` and `g8`, which show a character's codes.
import type { Bytes } from '../../base/bytes';
import * as errors from '../../base/errors/keys';
import {
  charAt,
  codePointAt,
  codePointLength,
  encodeCodePoint,
  isCombining,
  splitCodePoints,
} from '../../base/utf8';
import { textCells } from '../../base/width';
import type { Editor } from '../../editor/editor';
import { printable } from '../../editor/printable';
import { digraphFor, standardDigraphs, userDigraphs } from '../../input/digraphs';
import { defineNormalCommand } from '../../modes/declarations';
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
      if (number === '') throw errors.digraphNeedsNumber();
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

function describeCodePoint(editor: Editor, char: Bytes): Bytes {
  const isCarriageReturn =
    char === '\r' && editor.layout.currentBuffer.options.get(opt.fileformat) === 'mac';
  const code = char === '\n' ? 0 : isCarriageReturn ? 10 : codePointAt(char, 0);
  const shown = `<${isCombining(code) ? ' ' : ''}${printable(editor, char)}>`;
  const digraph = [...userDigraphs(editor), ...standardDigraphs()].find(
    ([, each]) => each === code,
  )?.[0];
  const octal = digraph ? 'Oct' : 'Octal';
  const suffix = digraph ? `, Digr ${digraph}` : '';
  if (code < 0x80)
    return `${shown}  ${code},  Hex ${code.toString(16).padStart(2, '0')},  ${octal} ${code.toString(8).padStart(3, '0')}${suffix}`;
  return `${shown} ${code}, Hex ${code.toString(16).padStart(code < 0x10000 ? 4 : 8, '0')}, ${octal} ${code.toString(8)}${suffix}`;
}

const codePointsAtCursor = ({ layout: { currentWindow: window } }: Editor): Bytes[] =>
  splitCodePoints(charAt(window.buffer.line(window.cursor.line), window.cursor.col));

function showCodes(editor: Editor): void {
  editor.messages.show(
    codePointsAtCursor(editor)
      .map((char) => describeCodePoint(editor, char))
      .join(' ') || 'NUL',
  );
}

export const ascii = defineCommand({
  name: 'as[cii]',
  allowedIn: ['sandbox', 'cmdwin', 'textlock'],
  run: (_, context) => showCodes(context),
});

export const showCodesKey = defineNormalCommand({
  keys: ['ga'],
  inVisual: true,
  run: (_, context) => showCodes(context),
});

/** `8g8` */
function toIllegalByte({ layout: { currentWindow: window } }: Editor): boolean {
  for (let { line, col } = window.cursor; line <= window.buffer.lineCount; line++, col = 0) {
    const text = window.buffer.line(line);
    while (col < text.length && (text[col] < '\x80' || codePointLength(text, col) > 1))
      col += codePointLength(text, col);
    if (col === text.length) continue;
    window.cursor = { line, col };
    return true;
  }
  return false;
}

export const showBytes = defineNormalCommand({
  keys: ['g8'],
  inVisual: true,
  run({ count }, context) {
    if (count === 8) return toIllegalByte(context);
    const hex = (byte: Bytes): Bytes =>
      `${(byte === '\n' ? 0 : byte.charCodeAt(0)).toString(16).padStart(2, '0')} `;
    context.messages.show(
      codePointsAtCursor(context)
        .map((char) => [...char].map(hex).join(''))
        .join('+ ') || 'NUL',
    );
  },
});
