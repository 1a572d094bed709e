// `:quit` and its kin.
import {
  argumentIndex,
  argumentListOf,
  globalArguments,
  isAutocommandWindow,
  isChanged,
  isHelp,
  plural,
  specialName,
  staysHidden,
} from '../../../core/buffers';
import { checkMayLeaveBuffer, type Editor, inUse, type Needs } from '../../../core/editor';
import type { TextBuffer, Window } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import { exitVim } from '../../../core/system';
import { defineEngineState, VimError } from '../../../foundations/basics';
import { isConfirming, mayAbandon, mayDrop, showBuffer } from '../files';
import { closeWindow, isLastWindow } from './close';
import { enterWindow } from './enter';
import { jobRunningIn, moreFilesToEdit, noWriteForBuffer } from './errors';

/** The buffer and its change count when E173 was last given, so that a second try succeeds. */
const warnedOfArguments = defineEngineState<{ mark?: string }>(() => ({}));

/** Help and preview windows do not keep Vim open. */
function wouldExit(editor: Needs<'layout'>, closed: Window): boolean {
  const { layout } = editor;
  const counts = (window: Window): boolean => {
    const isAside =
      (isHelp(window.buffer) && !isHelp(closed.buffer)) || window.options.get(opt.previewwindow);
    return !isAutocommandWindow(window) && (window === closed || !isAside);
  };
  return layout.tabs.length === 1 && layout.currentTab.windows.filter(counts).length <= 1;
}

function uneditedCount(editor: Needs<'layout' | 'state'>): number {
  if (editor.state.get(globalArguments).hasReachedLast) return 0;
  const { length } = argumentListOf(editor).entries;
  return length > 1 ? length - argumentIndex(editor.layout.currentWindow) - 1 : 0;
}

function mayLeaveArguments(editor: Editor): boolean {
  const count = uneditedCount(editor);
  const { number, changedTick } = editor.layout.currentBuffer;
  const warned = editor.state.get(warnedOfArguments);
  const mark = `${number} ${changedTick}`;
  if (count <= 0 || warned.mark === mark) return true;
  const files = plural(count, 'more file');
  if (isConfirming(editor))
    return editor.prompts.confirm(`${files} to edit.  Quit anyway?`, '&Yes\n&No', 1) === 1;
  warned.mark = mark;
  throw moreFilesToEdit(files);
}

function complainOf(editor: Editor, buffer: TextBuffer, refusal: VimError | undefined): void {
  const { layout, messages } = editor;
  if (refusal) {
    const error = noWriteForBuffer(specialName(buffer) ?? buffer.shortName ?? '');
    messages.report(refusal);
    messages.report(error);
  }
  const [window] = layout.windowsShowing(buffer);
  if (window) enterWindow(editor, window);
  else showBuffer(editor, buffer);
}

/** Gives whether nothing unsaved is in the way. Otherwise it shows the first buffer that is. */
function mayLeaveBuffers(editor: Editor, onlyHidden: boolean): boolean {
  const { layout, buffers } = editor;
  const shown = [layout.currentWindow, ...layout.currentTab.windows, ...layout.allWindows()];
  for (const buffer of new Set([...shown.map((window) => window.buffer), ...buffers.all()])) {
    if (!isChanged(buffer) || (onlyHidden && layout.windowsShowing(buffer).length > 0)) continue;
    if (buffer.terminal?.isRunning) {
      if (buffer.terminal.tryToStop()) continue;
      editor.messages.report(jobRunningIn(buffer.shortName ?? ''));
      complainOf(editor, buffer, undefined);
      return false;
    }
    let refusal: VimError | undefined;
    try {
      if (mayDrop(editor, buffer, { isEverywhere: true, isQuitting: true })) continue;
    } catch (error) {
      if (!(error instanceof VimError)) throw error;
      refusal = error;
    }
    complainOf(editor, buffer, refusal);
    return false;
  }
  return true;
}

/** Gives false if the autocommands left nothing to quit. */
export function announceQuit(
  editor: Needs<'autocommands' | 'layout' | 'state'>,
  window: Window,
  isAll: boolean,
  force: boolean,
): boolean {
  const { autocommands, layout } = editor;
  autocommands.fire('QuitPre', { buffer: window.buffer });
  if (
    !window.isValid ||
    (inUse.isHeld(window.buffer) && layout.windowsShowing(window.buffer).length === 1)
  ) {
    return false;
  }
  if (isAll || (wouldExit(editor, window) && (force || uneditedCount(editor) <= 0)))
    autocommands.fire('ExitPre');
  return window.isValid;
}

/** The second half of `:quit` and `:wq`, once the window's own buffer has been seen to. */
export function finishQuit(
  editor: Editor,
  window: Window,
  force: boolean,
  isNumbered = false,
): void {
  const { frontEnd } = editor;
  if (isNumbered ? isLastWindow(editor) : wouldExit(editor, window)) {
    if (frontEnd.quit?.('window', force)) return;
    if ((!force && !mayLeaveArguments(editor)) || !mayLeaveBuffers(editor, force)) return;
    if (isLastWindow(editor) || wouldExit(editor, window)) exitVim(editor);
  }
  frontEnd.closingWindow?.(window, force);
  closeWindow(editor, window, staysHidden(editor, window.buffer) && !force ? 'hide' : 'unload');
}

/** A window that was named by its number closes even if only help windows are left. */
export function quitWindow(
  editor: Editor,
  window: Window,
  force: boolean,
  isNumbered = false,
): void {
  checkMayLeaveBuffer(editor);
  if (!announceQuit(editor, window, false, force)) return;
  if (mayAbandon(editor, window.buffer, { force })) finishQuit(editor, window, force, isNumbered);
}

export function quitAll(editor: Editor, force: boolean): void {
  if (!force && !mayLeaveBuffers(editor, false)) return;
  if (!editor.frontEnd.quit?.('all', force)) exitVim(editor);
}
