import * as opt from '../../options/all';
import { editFile, type EditRequest } from '../buffers/edit';
import { setAlternateBuffer } from '../buffers/find';
import type { Editor } from '../editor';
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
  if (!editFile(editor, { ...request, hides: true, keepsCurrent: true })) {
    if (window !== old && window.isValid) closeWindow(editor, window);
    return false;
  }
  const entered = layout.currentBuffer;
  if (request.name !== '' && old.isValid && old.buffer !== entered && !command.modifiers.keepalt) {
    setAlternateBuffer(old, entered);
  }
  return true;
}
