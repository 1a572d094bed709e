// Where `:earlier` and `:later` lead. `undefined` is the oldest text.
import type { UndoStep } from '../../../core/model';
import type { UndoTree } from './tree';

const inOrder = (tree: UndoTree): UndoStep[] =>
  tree.steps().sort((a, b) => a.sequence - b.sequence);

export function stepByCount(tree: UndoTree, by: number): UndoStep | undefined {
  const goal = (tree.current?.sequence ?? 0) + by;
  const steps = inOrder(tree);
  if (by < 0) return steps.findLast((step) => step.sequence <= goal);
  return steps.find((step) => step.sequence >= goal) ?? steps.at(-1);
}

export function stepByTime(tree: UndoTree, seconds: number): UndoStep | undefined {
  const goal = tree.currentTime + seconds;
  const here = tree.current?.sequence ?? 0;
  const steps = inOrder(tree).filter(({ sequence }) =>
    seconds < 0 ? sequence <= here : sequence > here,
  );
  const distance = steps.reduce(
    (least, { time }) => Math.min(least, Math.abs(time - goal)),
    Infinity,
  );
  const nearest = steps.filter(({ time }) => Math.abs(time - goal) === distance);
  // Going back undoes the changes of that moment too; going on redoes them.
  if (seconds < 0) return nearest[0]?.parent;
  return nearest.findLast(({ time }) => time <= goal) ?? nearest.at(-1) ?? tree.current;
}

/** The number of the last write at or before the current state. */
export function currentSaveNumber(tree: UndoTree): number {
  for (let step = tree.current; step; step = step.parent) {
    if (step.saveNumber > 0) return step.saveNumber;
  }
  return 0;
}

export function stepByWrites(tree: UndoTree, by: number): UndoStep | undefined {
  // Changes since the last write count as one step back.
  const hasUnsaved = by < 0 && tree.current?.saveNumber === 0;
  const goal = currentSaveNumber(tree) + by + (hasUnsaved ? 1 : 0);
  const steps = inOrder(tree);
  const written = steps.filter((step) => step.saveNumber > 0);
  written.sort((a, b) => a.saveNumber - b.saveNumber);
  if (by < 0) return written.findLast((step) => step.saveNumber <= goal);
  return written.find((step) => step.saveNumber >= goal) ?? steps.at(-1);
}
