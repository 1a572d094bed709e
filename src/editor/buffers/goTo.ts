// Going to a buffer, as `:buffer`, `:sbuffer` and a jump to another file do.
import { bufferIsClosing, noWriteSinceChange } from '../../base/errors/buffers';
import type { TextBuffer } from '../../model/buffer';
import * as opt from '../../options/all';
import { hasItem } from '../../options/commaList';
import type { Editor } from '../editor';
import { checkMayLeaveBuffer, closing } from '../locks';
import { enterWindow } from '../windows/enter';
import { splitWindow } from '../windows/split';
import { mayAbandon } from './abandon';
import { checkMaySwitch, showBuffer } from './switch';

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
  if (!mayAbandon(editor, old, { force })) throw noWriteSinceChange();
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
