// What becomes of a buffer when a window lets go of it, or when it is deleted.
import { closing, type Editor, type EventName, inUse, type Needs } from '../editor';
import type { TextBuffer, Window } from '../model';
import * as opt from '../optionTable';
import { abortedByAutocommands, bufferInUse } from './errors';
import { isListed, statusOf } from './status';
import { dropBufferOptions, forgetVisits, lastCursor, rememberLine, rememberVisit } from './visits';

export type Fate = 'hide' | 'unload' | 'delete' | 'wipe';

const SEVERITY: readonly string[] = ['hide', 'unload', 'delete', 'wipe'];

export function checkNotInUse(buffer: TextBuffer): void {
  if (inUse.isHeld(buffer)) throw bufferInUse(buffer.shortName ?? '[No Name]');
}

function fireWhileClosing(
  editor: Needs<'autocommands'>,
  event: EventName,
  buffer: TextBuffer,
): void {
  if (!editor.autocommands.has(event)) return;
  inUse.during(buffer, () =>
    closing.during(buffer, () => editor.autocommands.fire(event, { buffer })),
  );
}

/** Drops the text, and with it undo and the changes. */
export function dropText(editor: Needs<'buffers'>, buffer: TextBuffer): void {
  editor.buffers.unloading.emit(buffer);
  buffer.isLoaded = false;
  buffer.load([]);
  buffer.undo.clear();
  buffer.isModified = false;
  statusOf(buffer).hasReadErrors = false;
}

export function fireFarewells(
  editor: Needs<'autocommands' | 'layout'>,
  buffer: TextBuffer,
  fate: Fate,
): void {
  const { layout } = editor;
  const window = layout.currentWindow;
  const wasCurrent = window.buffer === buffer;
  if (buffer.isLoaded) fireWhileClosing(editor, 'BufUnload', buffer);
  if (fate !== 'unload' && isListed(buffer)) fireWhileClosing(editor, 'BufDelete', buffer);
  if (fate === 'wipe') fireWhileClosing(editor, 'BufWipeout', buffer);
  if (wasCurrent) layout.makeCurrent(window);
}

function discard(
  editor: Needs<'autocommands' | 'buffers' | 'layout' | 'options'>,
  buffer: TextBuffer,
  fate: Fate,
  window?: Window,
): void {
  const { buffers, layout } = editor;
  const { deferral } = editor.autocommands;
  const wasAborting = deferral.isAborting;
  fireFarewells(editor, buffer, fate);
  const isShown = layout.windowsShowing(buffer).some((other) => other !== window);
  if (!buffer.isValid || isShown || deferral.isAborting !== wasAborting) return;
  if (buffer.isLoaded) dropText(editor, buffer);
  if (fate === 'unload') return;
  buffers.deleted.emit(buffer);
  buffer.variables.clear();
  if (fate === 'wipe') return buffers.remove(buffer);
  const { line } = lastCursor(buffer, layout.currentWindow);
  forgetVisits(buffer);
  rememberLine(buffer, Math.max(line, 1));
  dropBufferOptions(editor, buffer);
  buffer.options.set(opt.buflisted, false);
  statusOf(buffer).hasBeenLoaded = false;
}

/**
 * `window` is about to close or to show another buffer; without it, no window shows the buffer.
 * 'bufhidden' may make its fate worse. Gives false if it must stay.
 */
export function releaseBuffer(
  editor: Editor,
  buffer: TextBuffer,
  wanted: Fate,
  window?: Window,
): boolean {
  const { layout, autocommands, messages } = editor;
  const wasAborting = autocommands.deferral.isAborting;
  const choice = buffer.options.get(opt.bufhidden);
  let fate = SEVERITY.indexOf(choice) > SEVERITY.indexOf(wanted) ? (choice as Fate) : wanted;
  if (buffer.terminal && fate !== 'hide') fate = 'wipe';
  if ((fate === 'delete' || fate === 'wipe') && inUse.isHeld(buffer)) {
    autocommands.deferral.hold(() => messages.report(bufferInUse(buffer.shortName ?? '[No Name]')));
    return false;
  }
  const isShownElsewhere = (): boolean =>
    layout.windowsShowing(buffer).some((other) => other !== window);
  if (window) {
    if (!isShownElsewhere()) buffer.marks.set('"', window.cursor);
    rememberVisit(window, true);
    if (isShownElsewhere()) return true;
    fireWhileClosing(editor, 'BufWinLeave', buffer);
    if (fate === 'hide') fireWhileClosing(editor, 'BufHidden', buffer);
    if (!buffer.isValid) throw abortedByAutocommands();
  }
  if (fate === 'hide' || isShownElsewhere() || autocommands.deferral.isAborting !== wasAborting)
    return true;
  if (buffer.fullName === undefined && fate === 'unload') fate = 'delete';
  discard(editor, buffer, fate, window);
  return true;
}
