import type { Stroke } from '../../../core/display';
import type { TextBuffer } from '../../../core/model';
import type { Style } from '../../../foundations/host';
import type { Pattern } from '../../../foundations/regex';
import { charLength, type LineRange } from '../../../foundations/text';

/** More than a screen could show. */
const MOST_STROKES = 3000;

/** Draws every match that starts in `lines`. */
export function strokesForPattern(
  buffer: TextBuffer,
  pattern: Pattern,
  lines: LineRange,
  style: Style,
): Stroke[] {
  const strokes: Stroke[] = [];
  for (let line = lines.first; line <= lines.last; line++) {
    const text = buffer.line(line);
    for (let from = 0; from <= text.length && strokes.length < MOST_STROKES;) {
      const match = pattern.matchLine(buffer, line, from);
      if (!match) break;
      const start = { line: match.startLine, col: match.start };
      strokes.push({ style, start, end: { line: match.endLine, col: match.end } });
      if (match.endLine > line) break;
      from = match.end > from ? match.end : from + (charLength(text, from) || 1);
    }
  }
  return strokes;
}
