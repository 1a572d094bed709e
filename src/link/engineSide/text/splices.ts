// Edits to a document's lines, and how to carry a place or an edit across other edits.
import {
  type Bytes,
  comparePositions,
  isBefore,
  type Position,
  samePosition,
} from '../../../foundations/text';

/** Replaces the text from `start` up to `end`. `lines` has one item more than it has line breaks. */
export interface Splice {
  readonly start: Position;
  readonly end: Position;
  readonly lines: readonly Bytes[];
}

export const removesNothing = ({ start, end }: Splice): boolean => samePosition(start, end);
export const addsNothing = ({ lines }: Splice): boolean => lines.length === 1 && lines[0] === '';

/** What the lines from `start.line` to `end.line` become; `first` and `last` are those two lines. */
export function splicedLines({ start, end, lines }: Splice, first: Bytes, last: Bytes): Bytes[] {
  const result = [...lines];
  result[0] = first.slice(0, start.col) + result[0];
  result[result.length - 1] += last.slice(end.col);
  return result;
}

/** What it removes from `lines`, which are those from `start.line` to `end.line`. They are changed. */
export function textUnder({ start, end }: Splice, lines: Bytes[]): Bytes[] {
  lines[lines.length - 1] = lines[lines.length - 1].slice(0, end.col);
  lines[0] = lines[0].slice(start.col);
  return lines;
}

/** Where text ends that starts at `start`. */
export function endOfText(start: Position, lines: readonly Bytes[]): Position {
  const last = lines[lines.length - 1];
  const col = lines.length === 1 ? start.col + last.length : last.length;
  return { line: start.line + lines.length - 1, col };
}

/** `side` says where a place goes that the splice touches: before its new text, or after it. */
export function acrossSplice(place: Position, splice: Splice, side: 'before' | 'after'): Position {
  const { start, end } = splice;
  if (isBefore(place, start)) return place;
  const isInside = isBefore(place, end) || samePosition(place, start);
  if (isInside) return side === 'before' ? start : endOfText(start, splice.lines);
  const reached = endOfText(start, splice.lines);
  const col = place.line === end.line ? reached.col + place.col - end.col : place.col;
  return { line: place.line + reached.line - end.line, col };
}

/** `splices` are in order, and all in the same text's positions. */
function acrossAll(
  place: Position,
  splices: readonly Splice[],
  side: 'before' | 'after',
): Position {
  return splices.reduceRight((moved, splice) => acrossSplice(moved, splice, side), place);
}

/**
 * Turns an edit of someone else's into edits of the text that `ours` made from the same original.
 * It removes only text that we left alone, so nothing that the user typed is lost. Last one first.
 */
export function rebase(theirs: Splice, ours: readonly Splice[]): Splice[] {
  const pieces: Splice[] = [];
  let from = theirs.start;
  const removeUpTo = (to: Position): void => {
    if (!isBefore(from, to)) return;
    const passed = ours.filter(({ end }) => comparePositions(end, from) <= 0);
    pieces.push({
      start: acrossAll(from, passed, 'after'),
      end: acrossAll(to, passed, 'after'),
      lines: [''],
    });
  };
  for (const { start, end } of ours) {
    if (isBefore(end, from) || !isBefore(start, theirs.end)) continue;
    removeUpTo(start);
    from = end;
  }
  removeUpTo(theirs.end);
  const at = acrossAll(theirs.start, ours, 'after');
  if (pieces.length > 0 && samePosition(pieces[0].start, at))
    pieces[0] = { ...pieces[0], lines: theirs.lines };
  else if (!addsNothing(theirs)) pieces.unshift({ start: at, end: at, lines: theirs.lines });
  return pieces.reverse();
}
