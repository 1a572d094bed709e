// The command-line window, as far as commands elsewhere must know of it; see `:help cmdwin`.
import { defineEngineState } from '../../foundations/basics';
import type { Bytes } from '../../foundations/text';
import type { Window } from '../model';
import type { Needs } from './editor';

/** `enter` runs the cursor's line, `edit` takes it back to the command line, and `cancel` drops it. */
export type WindowOutcome = 'enter' | 'edit' | 'cancel';

export interface CommandWindow {
  /** What `getcmdwintype()` gives. */
  readonly type: Bytes;
  /** The window that the command line was started from. */
  readonly origin: Window;
  window?: Window;
  outcome?: WindowOutcome;
  /** A command to run once it has closed, such as `qa`. */
  thenRun?: Bytes;
}

export const commandWindow = defineEngineState((): { open?: CommandWindow } => ({}));

/** Closes the window when the running command is done. Gives false if it is not open. */
export function endCommandWindow(
  editor: Needs<'state'>,
  outcome: WindowOutcome,
  thenRun?: Bytes,
): boolean {
  const { open } = editor.state.get(commandWindow);
  if (open) Object.assign(open, { outcome, thenRun });
  return open !== undefined;
}
