// "Match 3 of 7", for `searchcount()` and the message of a search.
import type { TextBuffer } from '../../../core/model';
import { defineEngineState } from '../../../foundations/basics';
import type { Pattern } from '../../../foundations/regex';
import { comparePositions, isBefore, type Position } from '../../../foundations/text';
import { findMatch } from './find';

export interface MatchCount {
  /** How many matches begin at or before the position. */
  current: number;
  total: number;
  isOnMatch: boolean;
  readonly limit: number;
  /** Why counting stopped early, if it did. */
  incomplete: 'timeout' | 'limit' | undefined;
}

/** For `searchcount()` when it is asked not to count again. */
export const lastCount = defineEngineState((): { count?: MatchCount } => ({}));

/** A `limit` of 0 is none. */
export function countMatches(
  buffer: TextBuffer,
  pattern: Pattern,
  position: Position,
  limit: number,
  isOutOfTime?: () => boolean,
): MatchCount {
  const count: MatchCount = {
    current: 0,
    total: 0,
    isOnMatch: false,
    limit,
    incomplete: undefined,
  };
  let from: Position = { line: 0, col: 0 };
  for (;;) {
    const found = findMatch(buffer, pattern, from, { wraps: false });
    if (!found || !isBefore(from, found.position)) return count;
    if (isOutOfTime?.()) return { ...count, incomplete: 'timeout' };
    from = found.position;
    count.total++;
    if (comparePositions(from, position) <= 0) {
      count.current = count.total;
      count.isOnMatch ||= isBefore(position, { line: found.match.endLine, col: found.match.end });
    }
    if (limit > 0 && count.total > limit) return { ...count, incomplete: 'limit' };
    pattern.context.interrupt.check();
  }
}
