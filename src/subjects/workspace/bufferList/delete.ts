// `:bunload`, `:bdelete` and `:bwipeout`.
import {
  checkNotInUse,
  type Fate,
  isAutocommandWindow,
  isChanged,
  isHelp,
  isListed,
  jobStillRunning,
  releaseBuffer,
  windowCount,
} from '../../../core/buffers';
import { closing, type Editor, inUse, type Needs } from '../../../core/editor';
import type { TextBuffer } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import { jumpsOf } from '../../../core/places';
import { askToSave, editFile, isConfirming, showBuffer } from '../files';
import { closeWindow, isLastWindow } from '../windows';
import { cannotUnloadLast, noWriteForBufferNumber } from './errors';

/** The buffer to show in the place of the current one: the latest visited, or else a neighbour. */
function successor(editor: Needs<'buffers' | 'layout'>, old: TextBuffer): TextBuffer | undefined {
  const { buffers, layout } = editor;
  const isUsable = (buffer: TextBuffer | undefined): buffer is TextBuffer =>
    !!buffer?.isValid &&
    buffer !== old &&
    isListed(buffer) &&
    !closing.isHeld(buffer) &&
    buffer.options.get(opt.buftype) !== 'quickfix';
  const jumps = jumpsOf(layout.currentWindow);
  const visited = jumps.list.map((jump) => buffers.get(jump.bufferNumber));
  const recent = [...visited.slice(jumps.index), ...visited.slice(0, jumps.index)].reverse();
  const all = buffers.all();
  const near = [
    ...all.filter(({ number }) => number > old.number),
    ...all.filter(({ number }) => number < old.number).reverse(),
  ];
  const alike = near.filter((buffer) => isUsable(buffer) && isHelp(buffer) === isHelp(old));
  const candidates = [...recent.filter(isUsable), ...alike];
  return candidates.find((buffer) => buffer.isLoaded) ?? candidates[0] ?? near.find(isUsable);
}

function closeWindowsOf(editor: Editor, buffer: TextBuffer, sparesCurrent: boolean): void {
  const { layout } = editor;
  for (const window of layout.windowsShowing(buffer)) {
    if (!window.isValid || window.buffer !== buffer || isAutocommandWindow(window)) continue;
    if (isLastWindow(editor) || (sparesCurrent && window === layout.currentWindow)) continue;
    closeWindow(editor, window);
  }
}

/** With no other buffer to go to, the window gets an empty one. */
function emptyCurrent(editor: Editor, fate: Fate): void {
  const buffer = editor.layout.currentBuffer;
  if (fate === 'unload') throw cannotUnloadLast();
  closeWindowsOf(editor, buffer, true);
  editFile(editor, { name: '', force: true, hides: false });
  if (buffer.isValid && windowCount(editor, buffer) === 0) releaseBuffer(editor, buffer, fate);
}

function mayDelete(editor: Editor, buffer: TextBuffer, force: boolean): boolean {
  if (force || !isChanged(buffer)) return true;
  if (buffer.terminal?.isRunning) {
    if (!isConfirming(editor)) throw jobStillRunning(true);
    return buffer.terminal.tryToStop();
  }
  if (!isConfirming(editor) || !editor.options.get(opt.write))
    throw noWriteForBufferNumber(buffer.number);
  askToSave(editor, buffer);
  return buffer.isValid && !isChanged(buffer);
}

/** Closes the buffer's windows, and disposes of it. Gives false if there was nothing to do. */
export function deleteBuffer(
  editor: Editor,
  buffer: TextBuffer,
  fate: Fate,
  force: boolean,
): boolean {
  const { layout, buffers, autocommands } = editor;
  checkNotInUse(buffer);
  if (fate !== 'wipe' && !buffer.isLoaded && !isListed(buffer)) return false;
  if (!mayDelete(editor, buffer, force)) return false;
  autocommands.deferral.complete(() => {
    const isLast = !buffers.all().some((other) => other !== buffer && isListed(other));
    if (isLast && buffer === layout.currentBuffer) return emptyCurrent(editor, fate);
    while (buffer === layout.currentBuffer && !isLastWindow(editor)) {
      const window = layout.currentWindow;
      if (inUse.isHeld(window) || isAutocommandWindow(window)) break;
      closeWindow(editor, window);
      if (window.isValid) break;
    }
    closeWindowsOf(editor, buffer, true);
    if (!buffer.isValid) return;
    if (buffer !== layout.currentBuffer) {
      if (windowCount(editor, buffer) === 0) releaseBuffer(editor, buffer, fate);
      return;
    }
    const next = successor(editor, buffer);
    if (next) showBuffer(editor, next, fate);
    else emptyCurrent(editor, fate);
  });
  return true;
}
