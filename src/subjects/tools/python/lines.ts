// A buffer's lines, as Python reads and writes them. Indexes count from 0, and the end is left out.
import type { Editor } from '../../../core/editor';
import type { TextBuffer } from '../../../core/model';
import { checkCursor } from '../../../core/places';
import type { Bytes } from '../../../foundations/text';
import { PythonError } from './errors';
import type { Wire } from './wire';

export const readLines = (buffer: TextBuffer, start: number, end: number): Bytes[] =>
  buffer.lines(start + 1, end).map((line) => line.replaceAll('\n', '\0'));

function lineFrom(wire: Wire): Bytes {
  if (typeof wire !== 'string')
    throw new PythonError('TypeError', 'bad argument type for built-in operation');
  // One at the end is dropped, so that what `readlines()` gave can be appended.
  const line = wire.replace(/\n$/, '');
  if (line.includes('\n')) throw new PythonError('error', 'string cannot contain newlines');
  return line.replaceAll('\0', '\n');
}

/** Unlike an assignment to a slice, it leaves the cursor's line number as it is. */
export const appendLines = (buffer: TextBuffer, after: number, lines: readonly Wire[]): void =>
  buffer.insertLines(after, lines.map(lineFrom));

export function writeLines(
  editor: Editor,
  buffer: TextBuffer,
  start: number,
  end: number,
  given: readonly Wire[],
): void {
  const lines = given.map(lineFrom);
  const window = editor.layout.currentWindow;
  const { cursor } = window;
  const growth = lines.length - (end - start);
  if (lines.length === 1 && growth === 0) buffer.setLine(end, lines[0]);
  else buffer.replaceLines(start + 1, end, lines);
  if (window.buffer !== buffer) return;
  const isBelow = cursor.line > end;
  const line = isBelow
    ? cursor.line + growth
    : growth < 0
      ? Math.min(cursor.line, start + 1)
      : cursor.line;
  window.cursor = { ...cursor, line };
  checkCursor(editor);
}
