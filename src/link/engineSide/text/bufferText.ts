// A buffer seen as a document: after a final newline, a document has one more line, which is empty.
import type { TextBuffer } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import type { Bytes } from '../../../foundations/text';
import { type Splice, splicedLines } from './splices';

export const endsInNewline = (buffer: TextBuffer): boolean =>
  !buffer.isEmpty && buffer.options.get(opt.endofline);

export const documentLineCount = (buffer: TextBuffer): number =>
  buffer.lineCount + (endsInNewline(buffer) ? 1 : 0);

export function documentLines(
  buffer: TextBuffer,
  first = 1,
  last = documentLineCount(buffer),
): Bytes[] {
  const lines = buffer.lines(first, last);
  if (last > buffer.lineCount) lines.push('');
  return lines;
}

/** A document's lines as a buffer's. An empty document has none. */
export function asBufferLines(lines: Bytes[]): { lines: Bytes[]; endsInNewline: boolean } {
  const endsInNewline = lines[lines.length - 1] === '';
  return { lines: endsInNewline ? lines.slice(0, -1) : lines, endsInNewline };
}

/** Leaves alone the lines that stay the same, so that their marks do too. */
function replaceDiffering(buffer: TextBuffer, first: number, last: number, lines: Bytes[]): void {
  let [head, tail] = [0, 0];
  const most = Math.min(lines.length, last - first + 1);
  while (head < most && buffer.line(first + head) === lines[head]) head++;
  while (head + tail < most && buffer.line(last - tail) === lines[lines.length - 1 - tail]) tail++;
  buffer.replaceLines(first + head, last - tail, lines.slice(head, lines.length - tail));
}

/** With `isTyped`, the user made the edit in Insert mode: a line break at the very end starts a line. */
export function spliceBuffer(buffer: TextBuffer, splice: Splice, isTyped: boolean): void {
  const [first, last] = [splice.start.line, splice.end.line];
  const lines = splicedLines(splice, buffer.line(first), buffer.line(last));
  if (last < documentLineCount(buffer)) return replaceDiffering(buffer, first, last, lines);
  const endsEmpty = lines[lines.length - 1] === '';
  if (endsEmpty && first === 1 && lines.length === 1)
    return buffer.deleteLines(1, buffer.lineCount);
  const hasNewline = endsEmpty && (!isTyped || endsInNewline(buffer));
  if (hasNewline) lines.pop();
  replaceDiffering(buffer, first, buffer.lineCount, lines);
  if (buffer.isEmpty) buffer.setLine(1, '');
  buffer.options.set(opt.endofline, hasNewline);
}
