import { type Bytes, charLength, type LineRange, type Position } from '../../foundations/text';
import type { RegionKind, TextBuffer } from '../model';

/** The text that an operator works on. */
export interface Region {
  readonly kind: RegionKind;
  readonly start: Position;
  readonly end: Position;
  /** The character at `end` is part of it. */
  readonly isInclusive: boolean;
  /** A block's first and last virtual column. */
  readonly left: number;
  readonly right: number;
  /** It was made under 'virtualedit', so it may lie where there is no text. */
  readonly isVirtual: boolean;
}

export function charRegion(start: Position, end: Position, isInclusive = false): Region {
  return { kind: 'charwise', start, end, isInclusive, left: 0, right: 0, isVirtual: false };
}

export function lineRegion({ first, last }: LineRange): Region {
  return { ...charRegion({ line: first, col: 0 }, { line: last, col: 0 }), kind: 'linewise' };
}

export const lineCountOf = ({ start, end }: Region): number => end.line - start.line + 1;

/** The offset just past a charwise region, in the text of its last line. */
export function endOffset({ end, isInclusive }: Region, text: Bytes): number {
  return Math.min(text.length, end.col + (isInclusive ? charLength(text, end.col) : 0));
}

/** The bytes of one line that a charwise or linewise region covers. */
export function spanInLine(buffer: TextBuffer, region: Region, line: number): [number, number] {
  const text = buffer.line(line);
  if (region.kind === 'linewise') return [0, text.length];
  const from = line === region.start.line ? Math.min(region.start.col, text.length) : 0;
  return [from, Math.max(from, line === region.end.line ? endOffset(region, text) : text.length)];
}

/** Where `']` goes for a region that takes in its end: on the last byte of that character. */
export function lastByteAt(buffer: TextBuffer, end: Position): Position {
  const length = charLength(buffer.line(end.line), end.col);
  return length > 1 ? { ...end, col: end.col + length - 1 } : end;
}

/** The end of a region, as `']` shows it. */
export function lastPlaceIn(
  buffer: TextBuffer,
  { kind, start, end, isInclusive }: Region,
): Position {
  if (kind === 'linewise')
    return { line: end.line, col: Math.max(0, buffer.line(end.line).length - 1) };
  if (isInclusive || kind === 'blockwise') return end;
  if (end.col > 0 || end.line === start.line)
    return { line: end.line, col: Math.max(0, end.col - 1) };
  return { line: end.line - 1, col: buffer.line(end.line - 1).length };
}
