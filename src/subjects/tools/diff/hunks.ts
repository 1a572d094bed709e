// The differences between two lists of lines.
import { diffArrays } from 'diff';
import { isBlank } from '../../../core/model';
import { type Bytes, foldedCase } from '../../../foundations/text';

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
  return rawHunks(left, right).filter((hunk) => !has('iblank') || !isOfBlanks(hunk));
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
