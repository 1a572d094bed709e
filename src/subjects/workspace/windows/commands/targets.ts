import type { Needs } from '../../../../core/editor';
import type { Window } from '../../../../core/model';

/** The window that a count names: the last if there are fewer, and without one the current. */
export function windowAt({ layout }: Needs<'layout'>, count: number | undefined): Window {
  const { windows } = layout.currentTab;
  return count === undefined
    ? layout.currentWindow
    : windows[Math.min(Math.max(count, 1), windows.length) - 1];
}
