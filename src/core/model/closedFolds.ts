// All that motions, operators and scrolling know of folds. Folding plugs in as `Window.folds`.
import type { LineRange } from '../../foundations/text';
import * as opt from '../optionTable';
import type { Window } from './window';

/** The items of 'foldopen'. */
export type FoldOpenReason =
  'block' | 'hor' | 'insert' | 'jump' | 'mark' | 'percent' | 'quickfix' | 'search' | 'tag' | 'undo';

export const closedFoldAt = (window: Window, line: number): LineRange | undefined =>
  window.folds?.closedAt(line);

/** The first line of the closed fold at `line`, or `line` itself. */
export const foldStart = (window: Window, line: number): number =>
  closedFoldAt(window, line)?.first ?? line;

export const foldEnd = (window: Window, line: number): number =>
  closedFoldAt(window, line)?.last ?? line;

/** Opens the folds at the cursor, if 'foldopen' names the reason. */
export function openFoldsFor(window: Window, reason: FoldOpenReason): void {
  if (!window.folds) return;
  const reasons = window.options.get(opt.foldopen).split(',');
  if (reasons.includes(reason) || reasons.includes('all')) window.folds.reveal(window.cursor.line);
}

/** The line `count` rows down, where a closed fold is one row. It stops at the last line. */
export function lineBelow(window: Window, line: number, count: number): number {
  const { lineCount } = window.buffer;
  if (!window.folds) return Math.min(line + count, lineCount);
  let reached = line;
  for (let left = count; left > 0 && reached < lineCount; left--) {
    reached = foldEnd(window, reached) + 1;
  }
  return Math.min(reached, lineCount);
}

export function lineAbove(window: Window, line: number, count: number): number {
  if (!window.folds) return Math.max(line - count, 1);
  let reached = foldStart(window, line);
  for (let left = count; left > 0 && reached > 1; left--) reached = foldStart(window, reached - 1);
  return reached;
}
