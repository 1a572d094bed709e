// `:help search-offset`
import type { TextBuffer } from '../../../core/model';
import type { SearchOffset } from '../../../core/patterns';
import {
  type Bytes,
  charLength,
  clamp,
  MAX_COL,
  type Position,
  previousChar,
} from '../../../foundations/text';

const OFFSET = /([esb]?)(?:([-+])(\d*)|(\d+))?/y;

export function readOffset(text: Bytes, at: number): { offset: SearchOffset; end: number } {
  OFFSET.lastIndex = at;
  const [whole, letter, sign, signed, bare] = OFFSET.exec(text) as RegExpExecArray;
  const size = Math.min(Number(bare ?? (sign ? signed || 1 : 0)), MAX_COL);
  const from = letter === 'e' ? 'end' : letter === '' && whole !== '' ? 'line' : 'start';
  return { offset: { from, amount: sign === '-' ? 0 - size : size }, end: at + whole.length };
}

/** As it is echoed after the pattern; empty for no offset. */
export function describeOffset({ from, amount }: SearchOffset): Bytes {
  if (from === 'start' && amount === 0) return '';
  const letter = { start: 's', end: 'e', line: '' }[from];
  if (amount === 0 && from !== 'line') return letter;
  return letter + (amount < 0 ? '' : '+') + amount;
}

/** Moves by characters, over line ends. `isCut` says that an end of the buffer came first. */
function moveByChars(
  buffer: TextBuffer,
  from: Position,
  amount: number,
): { position: Position; isCut: boolean } {
  let { line, col } = from;
  for (let left = Math.abs(amount); left > 0; left--) {
    const text = buffer.line(line);
    if (amount > 0) {
      col += charLength(text, col);
      if (col < text.length) continue;
      if (line >= buffer.lineCount) return { position: { line, col }, isCut: true };
      [line, col] = [line + 1, 0];
    } else if (col > 0) {
      col = previousChar(text, col);
    } else {
      if (line <= 1) return { position: { line, col }, isCut: true };
      const above = buffer.line(--line);
      col = previousChar(above, above.length);
    }
  }
  return { position: { line, col }, isCut: false };
}

/** Where to search from, so that a repeated search does not find the match it is offset from. */
export function undoOffset(buffer: TextBuffer, from: Position, offset: SearchOffset): Position {
  if (offset.from === 'line' || offset.amount === 0) return from;
  const { position, isCut } = moveByChars(buffer, from, -offset.amount);
  if (!isCut) return position;
  return offset.amount > 0 ? { line: 0, col: MAX_COL } : { line: buffer.lineCount + 1, col: 0 };
}

export function applyOffset(buffer: TextBuffer, found: Position, offset: SearchOffset): Position {
  if (offset.from !== 'line') return moveByChars(buffer, found, offset.amount).position;
  return { line: clamp(found.line + offset.amount, 1, buffer.lineCount), col: 0 };
}
