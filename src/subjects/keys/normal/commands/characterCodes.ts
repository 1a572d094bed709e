// `ga` and `g8`, which show a character's codes.
import { printable } from '../../../../core/display';
import type { Needs } from '../../../../core/editor';
import { defineCommand, defineNormalCommand } from '../../../../core/modes';
import * as opt from '../../../../core/optionTable';
import { standardDigraphs, userDigraphs } from '../../../../core/typeahead';
import {
  type Bytes,
  charAt,
  codePointAt,
  codePointLength,
  encodeCodePoint,
  isCombining,
  splitCodePoints,
} from '../../../../foundations/text';

function describeCodePoint(editor: Needs<'layout' | 'options' | 'state'>, char: Bytes): Bytes {
  const isCarriageReturn =
    char === '\r' && editor.layout.currentBuffer.options.get(opt.fileformat) === 'mac';
  const code = char === '\n' ? 0 : isCarriageReturn ? 10 : codePointAt(char, 0);
  const shown = `<${isCombining(code) ? ' ' : ''}${isCarriageReturn ? '^J' : printable(editor, char)}>`;
  const digraph = [...userDigraphs(editor), ...standardDigraphs()].find(
    ([, each]) => each === code,
  )?.[0];
  const octal = digraph ? 'Oct' : 'Octal';
  const suffix = digraph ? `, Digr ${digraph}` : '';
  if (code < 0x80)
    return `${shown}  ${code},  Hex ${code.toString(16).padStart(2, '0')},  ${octal} ${code.toString(8).padStart(3, '0')}${suffix}`;
  return `${shown} ${code}, Hex ${code.toString(16).padStart(code < 0x10000 ? 4 : 8, '0')}, ${octal} ${code.toString(8)}${suffix}`;
}

const codePointsAtCursor = ({ layout: { currentWindow: window } }: Needs<'layout'>): Bytes[] =>
  splitCodePoints(charAt(window.buffer.line(window.cursor.line), window.cursor.col));

function showCodes(editor: Needs<'layout' | 'messages' | 'options' | 'state'>): void {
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

function isWellFormedAt(text: Bytes, col: number): boolean {
  const length = codePointLength(text, col);
  return (
    text[col] < '\x80' || (length > 1 && encodeCodePoint(codePointAt(text, col)).length === length)
  );
}

/** `8g8` */
function toIllegalByte({ layout: { currentWindow: window } }: Needs<'layout'>): boolean {
  for (let { line, col } = window.cursor; line <= window.buffer.lineCount; line++, col = 0) {
    const text = window.buffer.line(line);
    while (col < text.length && isWellFormedAt(text, col)) col += codePointLength(text, col);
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
