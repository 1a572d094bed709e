// Showing another buffer in the current window.
import {
  addBuffer,
  announceCurrentFile,
  bufferIsClosing,
  type Fate,
  followBufferDirectory,
  isChanged,
  isListed,
  lastCursor,
  noteArgumentReached,
  releaseBuffer,
  rememberVisit,
  setAlternateBuffer,
  statusOf,
  staysHidden,
  takeBufferOptions,
  takeWindowOptions,
  windowCount,
} from '../../../core/buffers';
import { closing, type Editor, type Needs, nowInSeconds } from '../../../core/editor';
import type { TextBuffer, Window } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import { rememberJump } from '../../../core/places';
import { centerCursor } from '../../../core/screen';
import { skipWhite } from '../../../foundations/text';
import { bufferIsFixed } from './errors';
import { checkTimestamp } from './io/timestamps';
import { loadCurrentBuffer } from './load';

/** Throws under 'winfixbuf', unless forced. */
export function checkMaySwitch(editor: Needs<'layout'>, force = false): void {
  if (!force && editor.layout.currentWindow.options.get(opt.winfixbuf)) throw bufferIsFixed();
}

/** Puts a buffer in a window, with the options that belong to the pair. Nothing is read or fired. */
export function attachBuffer(
  editor: Needs<'buffers' | 'command' | 'layout' | 'options'>,
  window: Window,
  buffer: TextBuffer,
): void {
  const previous = window.buffer;
  window.buffer = buffer;
  takeBufferOptions(editor, buffer);
  takeWindowOptions(editor, window);
  window.cursor = { line: 1, col: 0 };
  window.otherCursors = [];
  window.wantedColumn = undefined;
  window.topLine = 1;
  window.leftColumn = 0;
  statusOf(buffer).lastUsed = nowInSeconds(editor);
  editor.layout.bufferShown.emit({ window, previous });
}

/** Goes to a line; to its first non-blank, or else to `col` without 'startofline'. */
export function resumeAt(editor: Needs<'layout' | 'options'>, line: number, col?: number): void {
  const window = editor.layout.currentWindow;
  window.moveTo({ line, col: col ?? 0 });
  if (col !== undefined && !editor.options.get(opt.startofline)) return;
  const reached = window.cursor.line;
  window.moveTo({ line: reached, col: skipWhite(window.buffer.line(reached)) });
}

/** Shows a buffer in the current window, whose old one has been released. */
export function enterBuffer(editor: Editor, buffer: TextBuffer): void {
  const { layout, autocommands } = editor;
  const window = layout.currentWindow;
  attachBuffer(editor, window, buffer);
  const { line, col } = lastCursor(buffer, window);
  const wasLoaded = buffer.isLoaded;
  if (wasLoaded) {
    checkTimestamp(editor, buffer);
    autocommands.fire('BufEnter');
    autocommands.fire('BufWinEnter');
  } else {
    loadCurrentBuffer(editor);
  }
  const { currentWindow } = layout;
  if (currentWindow.buffer === buffer && currentWindow.cursor.line === 1) {
    // With 'startofline', `:buffer` goes to column 0, where `:edit` goes to the first non-blank.
    if (currentWindow.cursor.col <= skipWhite(buffer.line(1)))
      currentWindow.moveTo({ line, col: editor.options.get(opt.startofline) ? 0 : (col ?? 0) });
    centerCursor(currentWindow, true);
  }
  noteArgumentReached(editor, currentWindow);
  followBufferDirectory(editor);
  if (wasLoaded) announceCurrentFile(editor);
}

/** A buffer for a window whose own has gone. */
export function fallbackBuffer(editor: Editor): TextBuffer {
  const usable = editor.buffers.all().findLast((each) => isListed(each) && !closing.isHeld(each));
  return (
    usable ?? editor.autocommands.blocked(() => addBuffer(editor, undefined, { isListed: true }))
  );
}

/**
 * Makes `buffer` the current one, as `:buffer` does once its checks have passed. The old one stays
 * loaded if it may hide or is changed, unless `fate` says otherwise.
 */
export function showBuffer(editor: Editor, buffer: TextBuffer, fate?: Fate): void {
  const { layout, autocommands, command } = editor;
  const window = layout.currentWindow;
  const old = window.buffer;
  if (buffer === old) return;
  if (closing.isHeld(buffer)) throw bufferIsClosing();
  layout.leaving.emit({ window, forBuffer: buffer });
  rememberJump(editor);
  if (!command.modifiers.keepalt) setAlternateBuffer(window, old);
  rememberVisit(window);
  autocommands.fire('BufLeave');
  autocommands.deferral.complete(() => {
    if (!buffer.isValid) return;
    const user = layout.currentWindow;
    if (user.buffer === old) {
      // Leaving a buffer ends its undo step, unless Insert mode goes on in another window on it.
      if (editor.mode.insert === undefined || windowCount(editor, old) <= 1) old.undo.sync();
      const usual = staysHidden(editor, old) || isChanged(old) ? 'hide' : 'unload';
      releaseBuffer(editor, old, fate ?? usual, user);
      layout.makeCurrent(user);
    }
    const current = layout.currentBuffer;
    const isIntact = current.isValid && current.isLoaded;
    if (isIntact && (current === buffer || !buffer.isValid || autocommands.deferral.isAborting))
      return;
    enterBuffer(editor, buffer.isValid ? buffer : fallbackBuffer(editor));
  });
}
