// `linematch:` in 'diffopt': splits a hunk so that the most similar lines stand side by side.
import type { Bytes } from '../../../foundations/text';

/** How many lines of each side one part of the hunk takes. */
export type Part = [own: number, other: number];

/** Only so many bytes of a line count, as in Vim. */
const LONGEST = 800;
const STEPS = [
  [1, 1],
  [1, 0],
  [0, 1],
] as const;

interface Path {
  readonly score: number;
  readonly partCount: number;
  readonly step: (typeof STEPS)[number] | undefined;
  readonly earlier: Path | undefined;
}

/** How many bytes two lines have in common, in the same order. */
function likeness(one: Bytes, other: Bytes): number {
  const row = new Array<number>(Math.min(other.length, LONGEST) + 1).fill(0);
  for (const byte of one.slice(0, LONGEST)) {
    for (let at = 1, diagonal = 0; at < row.length; at++) {
      const above = row[at];
      row[at] = byte === other[at - 1] ? diagonal + 1 : Math.max(above, row[at - 1]);
      diagonal = above;
    }
  }
  return row[row.length - 1];
}

const isBetter = (path: Path, than: Path): boolean =>
  path.score > than.score || (path.score === than.score && path.partCount < than.partCount);

const bestOf = (paths: readonly Path[]): Path =>
  paths.reduce((best, path) => (isBetter(path, best) ? path : best));

/** Of equally good ways, the one with the fewest parts. */
export function matchLines(own: readonly Bytes[], other: readonly Bytes[]): Part[] {
  // For each pair of line counts, the best path that ends in each kind of step.
  const paths: Path[][][] = Array.from({ length: own.length + 1 }, () => []);
  for (let left = 0; left <= own.length; left++) {
    for (let right = 0; right <= other.length; right++) {
      paths[left][right] = STEPS.flatMap((step) => {
        const before = paths[left - step[0]]?.[right - step[1]];
        if (!before) return [];
        const gain = step === STEPS[0] ? likeness(own[left - 1], other[right - 1]) : 0;
        const extend = (earlier: Path): Path => {
          const partCount = earlier.partCount + Number(earlier.step !== step);
          return { score: earlier.score + gain, partCount, step, earlier };
        };
        return bestOf(before.map(extend));
      });
      if (left + right === 0)
        paths[0][0] = [{ score: 0, partCount: 0, step: undefined, earlier: undefined }];
    }
  }
  const end = bestOf(paths[own.length][other.length]);
  const parts = Array.from({ length: end.partCount }, (): Part => [0, 0]);
  for (let path: Path | undefined = end; path?.step; path = path.earlier) {
    parts[path.partCount - 1][0] += path.step[0];
    parts[path.partCount - 1][1] += path.step[1];
  }
  return parts;
}
