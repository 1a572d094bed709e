// The small edits that turn one text into another. Small ones keep VS Code's folds and markers in place.
import { diffArrays } from 'diff';
import {
  type Bytes,
  codePointStart,
  sharedEnd,
  sharedStart,
  splitCodePoints,
} from '../../../foundations/text';
import { endOfText, type Splice } from './splices';

/** Past this many differing lines, looking for the shortest difference costs more than it saves. */
const MOST_EDITS = 400;
const LONGEST_SEQUENCE = 6;
const MOST_REFINED = 20_000;
/** No byte, so no line holds it. */
const LINE_BREAK = '\u2028';

/** Lines from `start` up to `end`, counted from 0, give way to `lines`. */
interface Hunk {
  readonly start: number;
  readonly end: number;
  readonly lines: readonly Bytes[];
}

/** Tells from the first lines alone, since giving up on the search takes long too. */
function hasTooManyEdits(before: Bytes[], after: Bytes[]): boolean {
  const within = new Set(before.slice(0, 3 * MOST_EDITS));
  const added = after.slice(0, 2 * MOST_EDITS).filter((line) => !within.has(line)).length;
  const removed = added + before.length - after.length;
  return added + Math.max(removed, 0) > MOST_EDITS;
}

function findHunks(before: Bytes[], after: Bytes[]): Hunk[] {
  const whole = [{ start: 0, end: before.length, lines: after }];
  if (before.length <= 1 || after.length <= 1 || hasTooManyEdits(before, after)) return whole;
  const parts = diffArrays(before, after, { maxEditLength: MOST_EDITS });
  if (!parts) return whole;
  const hunks: Hunk[] = [];
  let at = 0;
  for (const { added, removed, value } of parts) {
    const end = added ? at : at + value.length;
    if (added || removed) {
      const open = hunks.at(-1)?.end === at ? hunks.pop() : undefined;
      const lines = added ? value : (open?.lines ?? []);
      hunks.push({ start: open?.start ?? at, end, lines });
    }
    at = end;
  }
  return hunks;
}

/** Replaces whole lines, at least one by at least one, but for the text that both ends share. */
function trimmed(line: number, old: readonly Bytes[], fresh: readonly Bytes[]): Splice {
  const [oldLast, freshLast] = [old[old.length - 1], fresh[fresh.length - 1]];
  let head = sharedStart(old[0], fresh[0]);
  head = Math.min(codePointStart(old[0], head), codePointStart(fresh[0], head));
  const room = (lines: readonly Bytes[], last: Bytes): number =>
    last.length - (lines.length === 1 ? head : 0);
  const most = Math.min(room(old, oldLast), room(fresh, freshLast));
  let tail = sharedEnd(oldLast, freshLast, most);
  while (tail > 0 && (oldLast.charCodeAt(oldLast.length - tail) & 0xc0) === 0x80) tail--;
  const lines = [...fresh];
  lines[lines.length - 1] = freshLast.slice(0, freshLast.length - tail);
  lines[0] = lines[0].slice(head);
  const end = { line: line + old.length - 1, col: oldLast.length - tail };
  return { start: { line, col: head }, end, lines };
}

/**
 * `before` stands at line `first` of its document. The lines around it are not known here, so both
 * texts have at least one line, and no splice reaches outside them.
 */
export function difference(first: number, before: Bytes[], after: Bytes[]): Splice[] {
  return findHunks(before, after).flatMap(({ start, end, lines }): Splice[] => {
    const old = before.slice(start, end);
    if (old.length === lines.length && old.length <= MOST_EDITS) {
      const differing = [...old.keys()].filter((index) => old[index] !== lines[index]);
      return differing.map((index) => trimmed(first + start + index, [old[index]], [lines[index]]));
    }
    if (old.length > 0 && lines.length > 0) return [trimmed(first + start, old, lines)];
    if (end < before.length) {
      const range = { start: { line: first + start, col: 0 }, end: { line: first + end, col: 0 } };
      return [{ ...range, lines: [...lines, ''] }];
    }
    const endOf = (index: number): Splice['end'] => ({
      line: first + index,
      col: before[index].length,
    });
    return [{ start: endOf(start - 1), end: endOf(end - 1), lines: ['', ...lines] }];
  });
}

/** The `fresh` lines, or of a single one just the whole characters in and beside what is new. */
export function aroundChange(old: readonly Bytes[], fresh: readonly Bytes[]): readonly Bytes[] {
  if (old.length !== 1 || fresh.length !== 1) return fresh;
  const [line] = fresh;
  const start = Math.max(0, sharedStart(old[0], line) - 1);
  const end = Math.min(line.length, line.length - sharedEnd(old[0], line) + LONGEST_SEQUENCE);
  const [from, to] = [Math.min(start, end), Math.max(start + LONGEST_SEQUENCE, end)];
  return [line.slice(codePointStart(line, from), codePointStart(line, Math.min(to, line.length)))];
}

/** Parts a splice where its old and new text agree, to tell what it changes from what it keeps. */
export function refined(splice: Splice, removed: readonly Bytes[]): Splice[] {
  const tokens = (lines: readonly Bytes[]): Bytes[] =>
    lines.flatMap((line, index) => [...(index > 0 ? [LINE_BREAK] : []), ...splitCodePoints(line)]);
  const size = [...removed, ...splice.lines].reduce((sum, { length }) => sum + length + 1, 0);
  const parts =
    size > MOST_REFINED
      ? undefined
      : diffArrays(tokens(removed), tokens(splice.lines), { maxEditLength: MOST_EDITS });
  if (!parts) return [splice];
  let start = splice.start;
  return parts.flatMap(({ added, removed: isRemoved, value }): Splice[] => {
    const lines = value.join('').split(LINE_BREAK);
    const from = start;
    if (added) return [{ start, end: start, lines }];
    start = endOfText(start, lines);
    return isRemoved ? [{ start: from, end: start, lines: [''] }] : [];
  });
}
