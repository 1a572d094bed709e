// Going to a buffer, as `:buffer`, `:sbuffer` and a jump to another file do.
import { bufferIsClosing, noWriteSinceChange } from '../../../core/buffers';
import { checkMayLeaveBuffer, closing, type Editor } from '../../../core/editor';
import type { TextBuffer } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import { hasItem } from '../../../core/optionTable';
import { checkMaySwitch, mayAbandon, showBuffer } from '../files';
import { enterWindow } from './enter';
import { splitWindow } from './split';

/** Enters a window that shows the buffer, if 'switchbuf' says so and there is one. */
export function enterWindowShowing(editor: Editor, buffer: TextBuffer): boolean {
  const { layout, options } = editor;
  const choice = options.get(opt.switchbuf);
  const [window] =
    layout.currentBuffer === buffer ? [layout.currentWindow] : layout.windowsShowing(buffer);
  const isAllowed =
    hasItem(choice, 'usetab') ||
    (hasItem(choice, 'useopen') && layout.currentTab.windows.includes(window));
  if (window && isAllowed) enterWindow(editor, window);
  return !!window && isAllowed;
}

/** Gives whether it got there, which autocommands may prevent. */
export function goToBuffer(editor: Editor, buffer: TextBuffer, force = false): boolean {
  const old = editor.layout.currentBuffer;
  if (buffer === old) return true;
  checkMayLeaveBuffer(editor);
  checkMaySwitch(editor, force);
  if (!mayAbandon(editor, old, { force })) {
    if (old.terminal) return false;
    throw noWriteSinceChange();
  }
  showBuffer(editor, buffer);
  return buffer === editor.layout.currentBuffer;
}

export function splitToBuffer(editor: Editor, buffer: TextBuffer): void {
  if (enterWindowShowing(editor, buffer)) return;
  if (closing.isHeld(buffer)) throw bufferIsClosing();
  const isOther = buffer !== editor.layout.currentBuffer;
  const window = splitWindow(editor);
  if (isOther)
    for (const option of [opt.scrollbind, opt.cursorbind]) window.options.set(option, false);
  if (buffer.isValid) showBuffer(editor, buffer);
}
