// `:help :syn-pattern-offset`
import type { Lines, Match } from '../../../foundations/regex';
import { charLength, type Position, previousChar } from '../../../foundations/text';
import type { ItemPattern, OffsetName } from './items';

export const matchStart = (match: Match): Position => ({ line: match.startLine, col: match.start });
export const matchEnd = (match: Match): Position => ({ line: match.endLine, col: match.end });

function moved(lines: Lines, place: Position, by: number): Position {
  if (by === 0) return place;
  const text = lines.line(place.line);
  let { col } = place;
  for (let left = by; left > 0 && col < text.length; left--) col += charLength(text, col);
  for (let left = by; left < 0 && col > 0; left++) col = previousChar(text, col);
  return { line: place.line, col };
}

/** For `ms` and `hs`. Counted from the end, an offset starts at the match's last character. */
export function startPlace(
  lines: Lines,
  { offsets }: ItemPattern,
  name: OffsetName,
  match: Match,
): Position {
  const { from = 's', by = 0 } = offsets[name] ?? {};
  return from === 'e' ? moved(lines, matchEnd(match), by - 1) : moved(lines, matchStart(match), by);
}

/** For the ends. In a region's end, one counted from the start takes in the character that it names. */
export function endPlace(
  lines: Lines,
  { offsets }: ItemPattern,
  name: OffsetName,
  match: Match,
  isInclusive = false,
): Position {
  const { from = 'e', by = 0 } = offsets[name] ?? {};
  return from === 's'
    ? moved(lines, matchStart(match), by + Number(isInclusive))
    : moved(lines, matchEnd(match), by);
}
