import { defineEngineState, Exit, Signal } from '../../foundations/basics';
import type { Editor } from '../editor';
import { removeTemporaryFiles } from './temporary';

export const exiting = defineEngineState(() => ({
  isUnderWay: false,
  /** Between `VimLeavePre` and `VimLeave`: the time to store what lasts. */
  storing: new Signal(),
  /** Added to the status: in Ex mode, 1 once there has been an error. */
  extraStatus: (): number => 0,
}));

/** Fires the events of leaving Vim. */
function prepareExit(editor: Editor, status: number): void {
  const { autocommands, layout, buffers } = editor;
  const state = editor.state.get(exiting);
  if (state.isUnderWay) return;
  state.isUnderWay = true;
  editor.vimVariables.set('exiting', status);
  for (const buffer of new Set(layout.allWindows().map((window) => window.buffer))) {
    if (buffer.isValid) autocommands.fire('BufWinLeave', { buffer });
  }
  for (const buffer of buffers.all()) {
    if (buffer.isLoaded) autocommands.fire('BufUnload', { buffer });
  }
  autocommands.fire('VimLeavePre', { force: true });
  state.storing.emit();
  autocommands.fire('VimLeave', { force: true });
}

export function exitVim(editor: Editor, status = 0): never {
  const total = status + editor.state.get(exiting).extraStatus();
  try {
    prepareExit(editor, total);
  } catch (error) {
    // Nothing that script throws may keep Vim from leaving.
    if (error instanceof Error || error instanceof Exit) throw error;
  } finally {
    removeTemporaryFiles(editor);
  }
  throw new Exit(total);
}
