// `algorithm:patience` and `algorithm:histogram`. Both pin rare lines first, and compare what lies between.
import type { Bytes } from '../../../foundations/text';

/** A line that is the same on both sides, by its indexes. */
export type Anchor = readonly [from: number, to: number];

/** Gives anchors in rising order, or none if the plain algorithm should take over. */
export type AnchorFinder = (before: readonly Bytes[], after: readonly Bytes[]) => Anchor[];

/** A line that stands more often than this is no guide. */
const MOST_REPEATS = 64;

function placesOf(lines: readonly Bytes[]): Map<Bytes, number[]> {
  const places = new Map<Bytes, number[]>();
  lines.forEach((text, index) => places.get(text)?.push(index) ?? places.set(text, [index]));
  return places;
}

/** The most lines that stand once on each side, and in the same order. */
const patience: AnchorFinder = (before, after) => {
  interface Chain {
    readonly anchor: Anchor;
    readonly earlier: Chain | undefined;
  }
  const theirs = placesOf(after);
  // For each length, the chain that ends earliest.
  const best: Chain[] = [];
  for (const [text, own] of placesOf(before)) {
    const other = theirs.get(text);
    if (own.length > 1 || other?.length !== 1) continue;
    let [low, high] = [0, best.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (best[middle].anchor[1] < other[0]) low = middle + 1;
      else high = middle;
    }
    best[low] = { anchor: [own[0], other[0]], earlier: best[low - 1] };
  }
  const anchors: Anchor[] = [];
  for (let chain = best.at(-1); chain; chain = chain.earlier) anchors.push(chain.anchor);
  return anchors.reverse();
};

/** The common run that holds the rarest line, or else the longest. */
const histogram: AnchorFinder = (before, after) => {
  const places = placesOf(before);
  let best = { from: 0, to: 0, length: 0, repeats: MOST_REPEATS };
  for (let index = 0, next = 1; index < after.length; index = next++) {
    const starts = places.get(after[index]) ?? [];
    for (const start of starts.length > best.repeats ? [] : starts) {
      let [from, to, length] = [start, index, 0];
      while (from > 0 && to > 0 && before[from - 1] === after[to - 1])
        [from, to] = [from - 1, to - 1];
      let repeats = starts.length;
      for (
        ;
        from + length < before.length && before[from + length] === after[to + length];
        length++
      )
        repeats = Math.min(repeats, places.get(before[from + length])?.length ?? repeats);
      next = Math.max(next, to + length);
      if (length > best.length || repeats < best.repeats) best = { from, to, length, repeats };
    }
  }
  return Array.from({ length: best.length }, (_, step) => [best.from + step, best.to + step]);
};

export const ANCHOR_FINDERS: Readonly<Record<string, AnchorFinder>> = { patience, histogram };
