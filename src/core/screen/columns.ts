// Between byte offsets and virtual columns, which count screen cells from 0.
import { type Bytes, charLength, charStart, plainEnd, type Position } from '../../foundations/text';
import type { Window } from '../model';
import * as opt from '../optionTable';
import { WIDEST_GUTTER } from './gutter';
import { type Ruler, WindowRuler } from './ruler';

/** The first and last cell of a character. */
export interface CellSpan {
  readonly start: number;
  readonly end: number;
}

/** A character and where it lies. Past the end of the line, `cells` is 0. */
export interface PlacedChar {
  readonly col: number;
  readonly start: number;
  readonly cells: number;
}

/** Whether each byte up to and with `col` is one cell, as is usual. That spares the measuring. */
export function isPlainUpTo(window: Window, text: Bytes, col: number): boolean {
  const end = col + 2 < text.length ? col + 2 : text.length;
  if (plainEnd(text, 0, end) < end) return false;
  return text.length + WIDEST_GUTTER < window.width || new WindowRuler(window).isPlain;
}

/** The end of the line counts as one cell. */
export function spanIn(ruler: Ruler, text: Bytes, col: number): CellSpan {
  const at = charStart(text, Math.min(col, text.length));
  const start = ruler.advance(text, at);
  if (at >= text.length) return { start, end: start };
  const end = start + ruler.cells(text, at, start) - 1;
  return { start: start + ruler.lead, end };
}

export function cellSpan(window: Window, position: Position): CellSpan {
  const text = window.buffer.line(position.line);
  const col = Math.min(position.col, text.length);
  return isPlainUpTo(window, text, col)
    ? { start: col, end: col }
    : spanIn(new WindowRuler(window), text, col);
}

/** Under 'virtualedit' a position is a single cell, unless it is on a wide character. */
export function virtualSpan(
  window: Window,
  position: Position,
  ruler: Ruler = new WindowRuler(window),
): CellSpan {
  const text = window.buffer.line(position.line);
  const span = spanIn(ruler, text, position.col);
  const offset = position.offset ?? 0;
  if (text.charCodeAt(position.col) >= 0x80 && offset <= span.end - span.start) return span;
  return { start: span.start + offset, end: span.start + offset };
}

/** The character that covers `column`. */
export function charAtColumn(ruler: Ruler, text: Bytes, column: number): PlacedChar {
  let start = 0;
  for (let col = 0; col < text.length; col += charLength(text, col)) {
    const plain = ruler.plainLength(
      text,
      col,
      Math.min(text.length, col + Math.max(0, column - start)),
    );
    start += plain;
    if ((col += plain) >= text.length) break;
    const cells = ruler.cells(text, col, start);
    if (start + cells > column) return { col, start, cells };
    start += cells;
  }
  return { col: text.length, start, cells: 0 };
}

/** The cells of a whole line. */
export function lineWidth(window: Window, line: number): number {
  const text = window.buffer.line(line);
  return isPlainUpTo(window, text, text.length)
    ? text.length
    : new WindowRuler(window).advance(text);
}

/** Where Normal mode shows the cursor: on a tab, that is its last cell. */
export function normalCursorColumn(window: Window, position = window.cursor): number {
  const { start, end } = cellSpan(window, position);
  const isOnTab = window.buffer.line(position.line)[position.col] === '\t';
  return isOnTab && !window.options.get(opt.list) ? end : start;
}
