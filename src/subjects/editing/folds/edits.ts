// Changes to a tree of folds.
import type { LineShift } from '../../../core/model';
import type { LineRange } from '../../../foundations/text';
import { copyFolds, type Fold, foldAt, indexFrom, overlapping } from './fold';

/** Follows lines that were inserted or deleted. A fold goes with its last line. */
export function shiftFolds(folds: Fold[], shift: LineShift): void {
  const { first, last, after } = shift;
  let kept = indexFrom(folds, first);
  for (let index = kept; index < folds.length; index++) {
    const fold = folds[index];
    if (fold.first >= first) fold.first = Math.max(fold.first, last + 1) + after;
    fold.last = fold.last > last ? fold.last + after : first - 1;
    if (fold.last < fold.first) continue;
    shiftFolds(fold.children, shift);
    folds[kept++] = fold;
  }
  folds.length = kept;
}

/** The list that a fold for these lines belongs in. */
function listFor(folds: Fold[], { first, last }: LineRange): Fold[] {
  const around = foldAt(folds, first);
  return around && around.last >= last ? listFor(around.children, { first, last }) : folds;
}

/** Folds that it overlaps become its children, and it grows to hold them. */
export function addFold(folds: Fold[], range: LineRange): void {
  const list = listFor(folds, range);
  const { index, count } = overlapping(list, range);
  const children = list.slice(index, index + count);
  const first = Math.min(range.first, children[0]?.first ?? Infinity);
  const last = Math.max(range.last, children.at(-1)?.last ?? 0);
  list.splice(index, count, { first, last, state: 'closed', children });
}

/** Its children take its place, unless they go too. */
export function removeFold(list: Fold[], fold: Fold, withChildren: boolean): void {
  list.splice(list.indexOf(fold), 1, ...(withChildren ? [] : fold.children));
}

/** The outermost folds that lie wholly within a range. */
function foldsWithin(folds: readonly Fold[], range: LineRange): Fold[] {
  const { index, count } = overlapping(folds, range);
  return folds
    .slice(index, index + count)
    .flatMap((fold) =>
      fold.first >= range.first && fold.last <= range.last
        ? [fold]
        : foldsWithin(fold.children, range),
    );
}

/** Follows `:move`, after which the lines begin at `target`. */
export function moveFolds(folds: Fold[], range: LineRange, target: number): void {
  const count = range.last - range.first + 1;
  const moved = copyFolds(foldsWithin(folds, range), target - range.first);
  shiftFolds(folds, { ...range, by: 'deleted', after: -count });
  shiftFolds(folds, { first: target, last: target - 1, by: 'deleted', after: count });
  const list = listFor(folds, { first: target, last: target + count - 1 });
  list.splice(indexFrom(list, target), 0, ...moved);
}

/** New folds are open or closed as those were that they replace, or else as their neighbour is. */
export function inheritStates(
  folds: readonly Fold[],
  old: readonly Fold[],
  fallback: Fold['state'],
): void {
  // New folds follow 'foldlevel' to begin with.
  if (old.length === 0 && fallback === 'level') return;
  let previous = fallback;
  for (const fold of folds) {
    const { index, count } = overlapping(old, fold);
    const forerunners = old.slice(index, index + count);
    previous = fold.state = forerunners[0]?.state ?? previous;
    inheritStates(
      fold.children,
      count === 1 ? forerunners[0].children : forerunners.flatMap(({ children }) => children),
      fold.state === 'open' && count === 0 ? 'open' : 'level',
    );
  }
}
