import { type Bytes, charLength, previousChar } from '../../foundations/text';
import { charClassesOf } from '../display';
import type { Window } from '../model';

export interface WordInLine {
  readonly text: Bytes;
  readonly col: number;
}

/** The keyword under or after the cursor. With `orAnyText`, other non-blanks do if there is none. */
export function wordAtCursor(
  { buffer, cursor }: Window,
  orAnyText: boolean,
): WordInLine | undefined {
  const text = buffer.line(cursor.line);
  const classes = charClassesOf(buffer);
  const classAt = (col: number): number => (col < text.length ? classes.wordClassAt(text, col) : 0);
  for (const lowestClass of orAnyText ? [2, 1] : [2]) {
    let start = cursor.col;
    while (start < text.length && classAt(start) < lowestClass) start += charLength(text, start);
    if (start >= text.length) continue;
    const wordClass = classAt(start);
    while (start > 0 && classAt(previousChar(text, start)) === wordClass)
      start = previousChar(text, start);
    let end = start;
    while (lowestClass === 2 ? classAt(end) === wordClass : classAt(end) !== 0)
      end += charLength(text, end);
    return { text: text.slice(start, end), col: start };
  }
  return undefined;
}
