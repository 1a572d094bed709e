// Measuring and making the white space at the start of a line.
import { type Bytes, isWhite, type Position, skipWhite } from '../../foundations/text';
import * as opt from '../optionTable';
import type { TextBuffer } from './buffer';
import { spaces, tabPadding, tabStopsOf, whiteBetween } from './tabStops';

/** The width of the white space that `text` starts with. */
export function indentWidth(buffer: TextBuffer, text: Bytes): number {
  let width = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 0x20) width++;
    else if (code === 0x09) width += tabPadding(tabStopsOf(buffer), width);
    else break;
  }
  return width;
}

export const indentOf = (buffer: TextBuffer, line: number): number =>
  indentWidth(buffer, buffer.line(line));

export const isBlank = (text: Bytes): boolean => skipWhite(text) === text.length;

/** On a line of white space alone, this is its last character. */
export function firstNonBlank(buffer: TextBuffer, line: number): Position {
  const text = buffer.line(line);
  return { line, col: Math.max(0, Math.min(skipWhite(text), text.length - 1)) };
}

/** As much of the white space that `model` starts with as fits in `width`, filled up to it. */
export function indentLike(buffer: TextBuffer, model: Bytes, width: number): Bytes {
  const stops = tabStopsOf(buffer);
  let column = 0;
  let kept = 0;
  for (; column < width && isWhite(model.charCodeAt(kept)); kept++) {
    const cells = model[kept] === '\t' ? tabPadding(stops, column) : 1;
    if (column + cells > width) break;
    column += cells;
  }
  if (buffer.options.get(opt.expandtab)) return model.slice(0, kept) + spaces(width - column);
  return model.slice(0, kept) + whiteBetween(buffer, column, width);
}

/** The white space that gives `text` an indent of `width`, under 'preserveindent' and 'expandtab'. */
export function indentFor(buffer: TextBuffer, text: Bytes, width: number): Bytes {
  const preserves = buffer.options.get(opt.preserveindent);
  return preserves ? indentLike(buffer, text, width) : whiteBetween(buffer, 0, width);
}

/** Gives the length of the new indent in bytes. A line that has it already is not touched. */
export function setIndent(buffer: TextBuffer, line: number, width: number): number {
  const text = buffer.line(line);
  const indent = indentFor(buffer, text, Math.max(0, width));
  const old = skipWhite(text);
  const indented = indent + text.slice(old);
  const at = Math.min(old, indent.length);
  if (indented !== text)
    buffer.setLine(line, indented, 0, [{ at, removed: old - at, added: indent.length - at }]);
  return indent.length;
}
