import type { Window } from '../../../core/model';
import * as opt from '../../../core/optionTable';

/**
 * The index of the first of two windows that VS Code's diff editor can show: the only two in diff
 * mode, next to each other, and on different buffers.
 */
export function diffPairAt(windows: readonly Window[]): number | undefined {
  const [left, right, third] = windows.filter(({ options }) => options.get(opt.diff));
  if (!right || third || left.buffer === right.buffer) return undefined;
  const index = windows.indexOf(left);
  return windows[index + 1] === right ? index : undefined;
}
