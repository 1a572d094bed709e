// How a Visual block cuts through a line.
import { spaces, type Window } from '../../../core/model';
import {
  charAtColumn,
  isPlainUpTo,
  lineWidth,
  type PlacedChar,
  WindowRuler,
} from '../../../core/screen';
import { type Bytes, charLength } from '../../../foundations/text';

export interface BlockCut {
  readonly text: Bytes;
  /** The bytes of the characters that the block touches. */
  readonly from: number;
  readonly to: number;
  /** The columns at which those start and end. In a short line, that is its width. */
  readonly fromColumn: number;
  readonly toColumn: number;
  /** The cells of a tab or wide character that stick out at the left, and at the right. */
  readonly outsideLeft: number;
  readonly outsideRight: number;
  /** The bytes of the characters that are wholly inside. */
  readonly innerFrom: number;
  readonly innerTo: number;
  /** The line ends before the block's first column, and not just at it. */
  readonly isShort: boolean;
}

/** Blocks are cut as if 'linebreak' were off. */
export const blockRuler = (window: Window): WindowRuler => new WindowRuler(window, true);

/** The character of `text` that covers a block's `column`. */
export function charInBlock(window: Window, text: Bytes, column: number): PlacedChar {
  if (!isPlainUpTo(window, text, column)) return charAtColumn(blockRuler(window), text, column);
  const col = Math.min(column, text.length);
  return { col, start: col, cells: col < text.length ? 1 : 0 };
}

export function cutBlock(window: Window, line: number, left: number, right: number): BlockCut {
  const text = window.buffer.line(line);
  const first = charInBlock(window, text, left);
  const last = charInBlock(window, text, right);
  const to = last.col + charLength(text, last.col);
  const outsideLeft = first.cells > 0 ? left - first.start : 0;
  const outsideRight = last.cells > 0 ? last.start + last.cells - right - 1 : 0;
  const innerFrom = outsideLeft > 0 ? first.col + charLength(text, first.col) : first.col;
  return {
    text,
    from: first.col,
    to,
    fromColumn: first.start,
    toColumn: last.start + last.cells,
    outsideLeft,
    outsideRight,
    innerFrom,
    innerTo: Math.max(innerFrom, outsideRight > 0 ? last.col : to),
    isShort: first.cells === 0 && first.start < left,
  };
}

/** What is inside the block. The parts of characters that it splits become spaces. */
export function insideBlock(window: Window, cut: BlockCut, left: number, right: number): Bytes {
  const { text, innerFrom, innerTo } = cut;
  if (innerFrom === cut.to && cut.outsideLeft > 0 && cut.outsideRight > 0) {
    return spaces(right - left + 1);
  }
  if (cut.outsideLeft === 0 && cut.outsideRight === 0) return text.slice(innerFrom, innerTo);
  const ruler = blockRuler(window);
  const before = cut.outsideLeft > 0 ? ruler.advance(text, innerFrom) - left : 0;
  const after = cut.outsideRight > 0 ? right + 1 - ruler.advance(text, innerTo) : 0;
  return spaces(before) + text.slice(innerFrom, innerTo) + spaces(after);
}

/** The line with `middle` in the place of the block. */
export function replaceInBlock(cut: BlockCut, middle: Bytes): Bytes {
  const { text, from, to, outsideLeft, outsideRight } = cut;
  return text.slice(0, from) + spaces(outsideLeft) + middle + spaces(outsideRight) + text.slice(to);
}

/**
 * The line with `inserted` starting in `column`. A short line is padded, and a tab in the way becomes
 * spaces. Gives the offset at which the text went, too.
 */
export function insertAtColumn(
  window: Window,
  text: Bytes,
  column: number,
  inserted: Bytes,
): { text: Bytes; col: number } {
  const { col, start, cells } = charInBlock(window, text, column);
  const head = text.slice(0, col) + spaces(column - start);
  const splitsTab = start < column && text[col] === '\t';
  const tail = splitsTab ? spaces(start + cells - column) + text.slice(col + 1) : text.slice(col);
  return { text: head + inserted + tail, col: head.length };
}

/** It measures the line only as far as it must. */
export function isNarrowerThan(window: Window, line: number, column: number): boolean {
  const text = window.buffer.line(line);
  if (column === 0 || isPlainUpTo(window, text, column)) return text.length < column;
  return lineWidth(window, line) < column;
}
