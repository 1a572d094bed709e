// Moving over folds.
import { defineMotion } from '../../../core/modes';
import { type Fold, foldAt, indexFrom } from './fold';
import { foldsIn, type WindowFolds } from './windowFolds';

/** The lists of folds that show around a line: the outermost ones, and the children of each open fold. */
function visibleLevels(
  folds: WindowFolds,
  line: number,
): { list: Fold[]; around: Fold | undefined }[] {
  const levels = [];
  for (let list: Fold[] | undefined = folds.folds; list;) {
    const fold: Fold | undefined = foldAt(list, line);
    const around: Fold | undefined =
      fold && !folds.isClosed(fold, levels.length) ? fold : undefined;
    levels.push({ list, around });
    list = around?.children;
  }
  return levels;
}

/** Where one step from `line` leads; `undefined` if nowhere. */
const STEPS: Readonly<
  Record<string, (levels: ReturnType<typeof visibleLevels>, line: number) => number | undefined>
> = {
  '[z': (levels, line) =>
    levels.findLast(({ around }) => around && around.first < line)?.around?.first,
  ']z': (levels, line) =>
    levels.findLast(({ around }) => around && around.last > line)?.around?.last,
  zj: (levels, line) =>
    levels
      .map(({ list }) => list[indexFrom(list, line) + (foldAt(list, line) ? 1 : 0)])
      .findLast(Boolean)?.first,
  zk: (levels, line) =>
    levels.map(({ list }) => list[indexFrom(list, line) - 1]).findLast(Boolean)?.last,
};

export const foldMotions = defineMotion({
  keys: Object.keys(STEPS),
  kind: 'exclusive',
  isJump: true,
  target({ keys, count, window }) {
    const folds = foldsIn(window);
    let reached: number | undefined;
    for (let left = count; folds && left > 0; left--) {
      const from: number = reached ?? window.cursor.line;
      const next = STEPS[keys](visibleLevels(folds, from), from);
      if (next === undefined) break;
      reached = next;
    }
    return reached === undefined ? undefined : { line: reached, col: 0 };
  },
});
