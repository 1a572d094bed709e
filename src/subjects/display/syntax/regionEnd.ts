import type { Lines, Match } from '../../../foundations/regex';
import { isBefore, type Position } from '../../../foundations/text';
import type { Group } from './groups';
import type { ItemPattern, PatternItem } from './items';
import { endPlace, matchEnd, matchStart } from './offsets';

/** Where an item stops. */
export interface Ending {
  /** Contained items start before this. */
  readonly end: Position;
  readonly highlightEnd: Position;
  /** An end pattern with a `matchgroup` follows the body, up to `end` here. */
  readonly closer?: { readonly group: Group; readonly end: Position };
  readonly takesLineEnd?: boolean;
}

export const earlier = (a: Position, b: Position): Position => (isBefore(b, a) ? b : a);
const later = (a: Position, b: Position): Position => (isBefore(a, b) ? b : a);

function endingOf(
  lines: Lines,
  item: PatternItem,
  pattern: ItemPattern,
  match: Match,
  from: Position,
): Ending {
  const end = later(endPlace(lines, pattern, 'me', match, true), from);
  const highlightEnd = earlier(later(endPlace(lines, pattern, 'he', match, true), from), end);
  const { matchGroup, takesLineEnd, offsets } = pattern;
  if (!matchGroup || matchGroup === item.group) return { end, highlightEnd, takesLineEnd };
  const { line, col } = offsets.re?.from === 'e' ? matchEnd(match) : matchStart(match);
  const body = earlier(later({ line, col: col + (offsets.re?.by ?? 0) }, from), end);
  return {
    end: body,
    highlightEnd: body,
    closer: { group: matchGroup, end: highlightEnd },
    takesLineEnd,
  };
}

/** Looks for the region's end in the rest of one line. */
export function findRegionEnd(lines: Lines, item: PatternItem, from: Position): Ending | undefined {
  const { line } = from;
  const { length } = lines.line(line);
  const find = (each: ItemPattern, col: number): Match | undefined =>
    each.pattern.matchLine(lines, line, Math.max(0, col - each.leadingContext));
  for (let { col } = from; col <= length;) {
    let best: { pattern: ItemPattern; match: Match } | undefined;
    for (const pattern of item.ends) {
      const match = find(pattern, col);
      if (match && (!best || match.start <= best.match.start)) best = { pattern, match };
    }
    if (!best) return undefined;
    const skipped = item.skip && find(item.skip, col);
    if (!item.skip || !skipped || skipped.start > best.match.start) {
      return endingOf(lines, item, best.pattern, best.match, from);
    }
    const past = endPlace(lines, item.skip, 'me', skipped, true);
    col = Math.max(past.col, col + 1);
    if (past.line > line || col >= length) return undefined;
  }
  return undefined;
}
