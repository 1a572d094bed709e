// The differences between two lists of lines.
import { diffArrays } from 'diff';
import { isBlank } from '../../../core/model';
import { type Bytes, foldedCase } from '../../../foundations/text';
import { ANCHOR_FINDERS, type AnchorFinder } from './algorithms';

/** The library cannot be interrupted. After this long, all that differs is one hunk. */
const TIME_LIMIT_MS = 3000;

/** Indexes count from 0. */
export interface Hunk {
  from: number;
  fromCount: number;
  to: number;
  toCount: number;
}

/** Whether an item of 'diffopt', such as `icase`, is in force. */
export type DiffFlags = (name: string) => boolean;

/** The form in which lines are compared. */
export function comparable(text: Bytes, has: DiffFlags): Bytes {
  const cased = has('icase') ? foldedCase(text) : text;
  if (has('iwhiteall')) return cased.replace(/[ \t]+/g, '');
  if (has('iwhite')) return cased.replace(/[ \t]+/g, ' ').replace(/ $/, '');
  return has('iwhiteeol') ? cased.replace(/(?<![ \t])[ \t]+$/, '') : cased;
}

/** Items are equal if they are identical. */
export function rawHunks(before: readonly Bytes[], after: readonly Bytes[]): Hunk[] {
  const parts = diffArrays([...before], [...after], { timeout: TIME_LIMIT_MS });
  if (!parts) return [{ from: 0, fromCount: before.length, to: 0, toCount: after.length }];
  const hunks: Hunk[] = [];
  let [from, to] = [0, 0];
  let open: Hunk | undefined;
  for (const { added, removed, count } of parts) {
    if (!added && !removed) open = undefined;
    else if (!open) hunks.push((open = { from, fromCount: 0, to, toCount: 0 }));
    if (!added) from += count;
    if (!removed) to += count;
    if (open) Object.assign(open, { fromCount: from - open.from, toCount: to - open.to });
  }
  return hunks;
}

/** Compares the stretches between the anchors, and those between their own anchors in turn. */
function anchoredHunks(
  before: readonly Bytes[],
  after: readonly Bytes[],
  findAnchors: AnchorFinder,
): Hunk[] {
  const hunks: Hunk[] = [];
  const waiting: Hunk[] = [{ from: 0, fromCount: before.length, to: 0, toCount: after.length }];
  for (let stretch; (stretch = waiting.pop());) {
    const { from, fromCount, to, toCount } = stretch;
    const [left, right] = [before.slice(from, from + fromCount), after.slice(to, to + toCount)];
    const anchors = findAnchors(left, right);
    if (anchors.length === 0) {
      for (const hunk of rawHunks(left, right))
        hunks.push({ ...hunk, from: from + hunk.from, to: to + hunk.to });
      continue;
    }
    let [own, other] = [0, 0];
    for (const [ownEnd, otherEnd] of [...anchors, [fromCount, toCount]]) {
      if (ownEnd > own || otherEnd > other)
        waiting.push({
          from: from + own,
          fromCount: ownEnd - own,
          to: to + other,
          toCount: otherEnd - other,
        });
      [own, other] = [ownEnd + 1, otherEnd + 1];
    }
  }
  return hunks.sort((a, b) => a.from - b.from || a.to - b.to);
}

export function findHunks(
  before: readonly Bytes[],
  after: readonly Bytes[],
  has: DiffFlags,
): Hunk[] {
  const isExact = !['icase', 'iwhite', 'iwhiteall', 'iwhiteeol'].some(has);
  const [left, right] = [before, after].map((lines) =>
    isExact ? lines : lines.map((text) => comparable(text, has)),
  );
  const isOfBlanks = ({ from, fromCount, to, toCount }: Hunk): boolean =>
    before.slice(from, from + fromCount).every(isBlank) &&
    after.slice(to, to + toCount).every(isBlank);
  const algorithm = Object.keys(ANCHOR_FINDERS).find((name) => has(`algorithm:${name}`));
  const hunks = algorithm
    ? anchoredHunks(left, right, ANCHOR_FINDERS[algorithm])
    : rawHunks(left, right);
  return hunks.filter((hunk) => !has('iblank') || !isOfBlanks(hunk));
}

/** Joins hunks that are no more than twice `context` lines apart. */
export function groupHunks(hunks: readonly Hunk[], context: number): Hunk[][] {
  const groups: Hunk[][] = [];
  for (const hunk of hunks) {
    const last = groups.at(-1)?.at(-1);
    if (last && hunk.from - (last.from + last.fromCount) <= 2 * context)
      groups[groups.length - 1].push(hunk);
    else groups.push([hunk]);
  }
  return groups;
}

/** Reads the hunks of the output of `diff`, in its plain or its unified form. */
export function parseHunks(output: Bytes): Hunk[] {
  const heads =
    /^(?:(\d+)(?:,(\d+))?([acd])(\d+)(?:,(\d+))?$|@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@)/gm;
  return [...output.matchAll(heads)].map(
    ([, first, last = first, action, start, end = start, ...unified]) => {
      const [fromLine, fromCount, toLine, toCount] = action
        ? [
            +first,
            action === 'a' ? 0 : +last - +first + 1,
            +start,
            action === 'd' ? 0 : +end - +start + 1,
          ]
        : unified.map((number) => Number(number ?? 1));
      return {
        from: fromLine - Math.sign(fromCount),
        fromCount,
        to: toLine - Math.sign(toCount),
        toCount,
      };
    },
  );
}
