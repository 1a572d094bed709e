// A tree of folds, and the ways to walk it.
import type { LineRange } from '../../../foundations/text';

export interface Fold {
  first: number;
  last: number;
  /** `level` follows 'foldlevel'. */
  state: 'open' | 'closed' | 'level';
  /** In order, and not overlapping. */
  children: Fold[];
}

/** The index of the first fold that ends in or after `line`. */
export function indexFrom(folds: readonly Fold[], line: number): number {
  let low = 0;
  let high = folds.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (folds[middle].last < line) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function foldAt(folds: readonly Fold[], line: number): Fold | undefined {
  const index = indexFrom(folds, line);
  return index < folds.length && folds[index].first <= line ? folds[index] : undefined;
}

/** The folds that hold a line, the outermost first. */
export function pathTo(folds: readonly Fold[], line: number): Fold[] {
  const path: Fold[] = [];
  for (let fold = foldAt(folds, line); fold; fold = foldAt(fold.children, line)) path.push(fold);
  return path;
}

/** Those of `folds` that share a line with the range, and the index of the first. */
export function overlapping(
  folds: readonly Fold[],
  { first, last }: LineRange,
): { index: number; count: number } {
  const index = indexFrom(folds, first);
  let end = index;
  while (end < folds.length && folds[end].first <= last) end++;
  return { index, count: end - index };
}

/** Parents come before their children. `depth` counts from 0. */
export function eachFold(
  folds: readonly Fold[],
  visit: (fold: Fold, depth: number) => void,
  depth = 0,
): void {
  for (let at = 0; at < folds.length; at++) {
    const fold = folds[at];
    visit(fold, depth);
    if (fold.children.length > 0) eachFold(fold.children, visit, depth + 1);
  }
}

export function copyFolds(folds: readonly Fold[], by = 0): Fold[] {
  return folds.map(({ first, last, state, children }) => ({
    first: first + by,
    last: last + by,
    state,
    children: copyFolds(children, by),
  }));
}
