import { setAlternateBuffer } from '../../../core/buffers';
import type { Editor } from '../../../core/editor';
import * as opt from '../../../core/optionTable';
import { editFile, type EditRequest, resumeAt, runPlusCommand } from '../files';
import { closeWindow } from './close';

/**
 * Opens a window with `open`, and edits a file in it if the request names one. The window goes again
 * if that is declined. Gives whether it stays.
 */
export function editInSplit(editor: Editor, open: () => void, request: EditRequest): boolean {
  const { layout, command } = editor;
  const old = layout.currentWindow;
  open();
  const window = layout.currentWindow;
  if (request.name === undefined && !request.buffer) return true;
  for (const option of [opt.scrollbind, opt.cursorbind]) window.options.set(option, false);
  const shown = window.buffer;
  if (
    !editFile(editor, {
      ...request,
      command: undefined,
      hides: true,
      isInNewWindow: true,
      keepsCurrent: true,
    })
  ) {
    if (window !== old && window.isValid) closeWindow(editor, window);
    return false;
  }
  const entered = layout.currentBuffer;
  if (entered === shown) {
    for (const event of ['BufEnter', 'BufWinEnter'] as const) editor.autocommands.fire(event);
    // Unlike a bare `:split`, naming the same file starts at its top.
    if (request.name && request.line === undefined) resumeAt(editor, 1);
  }
  runPlusCommand(editor, request.command);
  if (
    request.name !== '' &&
    layout.currentTab.windows.includes(old) &&
    old.buffer !== entered &&
    !command.modifiers.keepalt
  ) {
    setAlternateBuffer(old, entered);
  }
  return true;
}
