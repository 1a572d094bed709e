// The indent of a line inside a comment, or of one that goes on from a comment above.
import { indentOf, isBlank } from '../../../../core/model';
import { type Position, skipWhite, trimWhiteStart } from '../../../../foundations/text';
import { commentParts } from '../../comments';
import type { Analysis } from './analysis';

/** What the three-piece comments of 'comments' say, if the line starts with a middle or an end. */
function indentByLeader(
  { buffer }: Analysis,
  line: number,
  opener: Position,
  column: number,
): number | undefined {
  const [text, above] = [line, line - 1].map((number) => trimWhiteStart(buffer.line(number)));
  const parts = commentParts(buffer);
  for (const [index, start] of parts.entries()) {
    const [middle, end] = parts.slice(index + 1, index + 3);
    if (
      !start.flags.includes('s') ||
      !end ||
      !buffer.line(opener.line).startsWith(start.text, opener.col)
    )
      continue;
    const offsetOf = (flags: string): number => Number(/-?\d+/.exec(flags)?.[0] ?? 0);
    const [isMiddle, isEnd] = [text.startsWith(middle.text), text.startsWith(end.text)];
    if (isMiddle && !isEnd) {
      return above.startsWith(middle.text) && !above.startsWith(start.text)
        ? indentOf(buffer, line - 1)
        : column + offsetOf(start.flags);
    }
    if (isEnd && !isMiddle) return indentOf(buffer, line - 1) + offsetOf(end.flags);
  }
  return undefined;
}

export function indentInComment(analysis: Analysis, line: number, opener: Position): number {
  const { buffer, style } = analysis;
  const column = analysis.columnOf(opener.line, opener.col);
  const byLeader = indentByLeader(analysis, line, opener, column);
  if (byLeader !== undefined) return byLeader;
  if (trimWhiteStart(buffer.line(line))[0] === '*') return column + 1;
  for (let above = line - 1; above > opener.line; above--) {
    if (!isBlank(buffer.line(above))) return indentOf(buffer, above);
  }
  const first = buffer.line(opener.line);
  const textStart = skipWhite(first, opener.col + '/*'.length);
  const hasText = opener.col + '/*'.length < first.length && style.ignoresCommentText === 0;
  return hasText ? analysis.columnOf(opener.line, textStart) : column + style.inComment;
}

/** A `//` comment lines up with one in the line above it. */
export function indentOfLineComment(analysis: Analysis, line: number): number | undefined {
  const { buffer } = analysis;
  let above = line - 1;
  while (above > 1 && isBlank(buffer.line(above))) above--;
  const col = above < 1 ? undefined : analysis.lexed(above).lineCommentAt;
  const isTrailing = col !== undefined && col > skipWhite(buffer.line(above));
  return col === undefined || (isTrailing && above < line - 1)
    ? undefined
    : analysis.columnOf(above, col);
}
