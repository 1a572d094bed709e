import type { Bytes } from '../base/bytes';
import { defineState } from '../base/state';
import type { Window } from '../model/window';

/** What other subjects add to a view or session. */
export const sessionHooks = defineState<{
  /** The commands that make a window's manual folds, and open and close its folds as they are now. */
  folds?: (window: Window) => Bytes[];
}>(() => ({}));
