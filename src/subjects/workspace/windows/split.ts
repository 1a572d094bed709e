// New windows and tab pages.
import {
  alternateBuffer,
  ownDirectory,
  setAlternateBuffer,
  windowArguments,
} from '../../../core/buffers';
import { ALREADY_REPORTED, followedBy, VimError } from '../../../foundations/basics';
import {
  closing,
  type CommandModifiers,
  type Editor,
  layoutLock,
  type Needs,
  splitLock,
} from '../../../core/editor';
import {
  inheritableOptions,
  setWindowDefaults,
  TabPage,
  type Window,
  windowDefaults,
} from '../../../core/model';
import * as opt from '../../../core/optionTable';
import { bufferIsFixed } from '../files';
import { checkMayLeaveWindow, enterWindow, fireEntering, fireLeaving, focusWindow } from './enter';
import { layoutLocked, splitWhileClosing, splitWhileClosingBuffer, topAndBottom } from './errors';
import { checkRoom, insertWindow, type Placement } from './frames';
import { copyScreenRow, ensureCurrentSize, fitToScreen } from './sizes';

/** What is left out is taken from the modifiers of the command that is running. */
export interface SplitRequest extends Pick<CommandModifiers, 'vertical' | 'split' | 'tab'> {
  readonly size?: number;
  /** There must be room for 'winheight' or 'winwidth', not only for the least size. */
  readonly isRoomy?: boolean;
}

export function checkMayChangeLayout(editor: Needs<'state'>): void {
  if (layoutLock.isHeld(editor) || splitLock.isHeld(editor)) throw layoutLocked();
}

export function checkMaySplit(
  editor: Needs<'layout' | 'state'>,
  window = editor.layout.currentWindow,
): void {
  if (splitLock.isHeld(editor)) throw splitWhileClosing();
  if (closing.isHeld(window.buffer)) throw splitWhileClosingBuffer();
  checkMayChangeLayout(editor);
}

function copyWindow(editor: Needs<'buffers' | 'layout'>, from: Window): Window {
  const to = editor.layout.createWindow(from.buffer, inheritableOptions(from.options));
  const { cursor, wantedColumn, topLine, leftColumn, height, width } = from;
  Object.assign(to, { cursor, wantedColumn, topLine, leftColumn, height, width });
  copyScreenRow(from, to);
  to.options.inherit(opt.scroll, from.options);
  setWindowDefaults(to, inheritableOptions(windowDefaults(from)));
  setAlternateBuffer(to, alternateBuffer(editor, from));
  to.state.set(windowArguments, { ...from.state.get(windowArguments) });
  to.state.set(ownDirectory, { ...from.state.get(ownDirectory) });
  editor.layout.windowCopied.emit({ from, to });
  return to;
}

/** Opens a tab page after the one numbered `after`, with a copy of the current window. */
export function openTab(editor: Editor, after = editor.layout.tabNumber()): Window {
  const { layout } = editor;
  checkMayLeaveWindow(editor);
  if (layoutLock.isHeld(editor)) throw layoutLocked();
  checkMaySplit(editor);
  layout.leaving.emit({ window: layout.currentWindow, forBuffer: layout.currentBuffer });
  // An autocommand that closes the tab page on leaving it, as goyo's does, has the last word.
  if (!fireLeaving(editor, false, true)) throw ALREADY_REPORTED;
  const window = copyWindow(editor, layout.currentWindow);
  window.options.set(opt.scrollbind, false);
  window.options.set(opt.cursorbind, false);
  const tab = new TabPage(window);
  tab.state.set(ownDirectory, { ...layout.currentTab.state.get(ownDirectory) });
  layout.tabs.splice(after, 0, tab);
  fitToScreen(editor);
  focusWindow(editor, window);
  fireEntering(editor, ['WinNew', 'WinEnter', 'TabNew', 'TabEnter']);
  return window;
}

export function placementFor(
  editor: Needs<'options'>,
  request: SplitRequest,
  beside: Window,
): Placement {
  const { vertical, split, size } = request;
  const isAfter = editor.options.get(vertical ? opt.splitright : opt.splitbelow);
  return {
    axis: vertical ? 'row' : 'col',
    isBefore: split ? split === 'aboveleft' || split === 'topleft' : !isAfter,
    beside: split === 'topleft' || split === 'botright' ? undefined : beside,
    size: size || undefined,
  };
}

/** Splits the current window, and enters the new one, which shows the same buffer. */
export function splitWindow(editor: Editor, wish: SplitRequest = {}): Window {
  const { layout, autocommands, command } = editor;
  const request = { ...command.modifiers, ...wish };
  if (request.tab !== undefined) return openTab(editor, request.tab);
  if (request.topleft && request.botright) throw topAndBottom();
  checkMaySplit(editor);
  layoutLock.during(editor, () => autocommands.fire('WinNewPre', { match: '' }));
  const old = layout.currentWindow;
  const placement = placementFor(editor, request, old);
  checkRoom(editor, placement, request.isRoomy);
  layout.leaving.emit({ window: old, forBuffer: old.buffer });
  const window = copyWindow(editor, old);
  insertWindow(editor, window, placement);
  autocommands.fire('WinLeave');
  if (!window.isValid) return layout.currentWindow;
  focusWindow(editor, window);
  fireEntering(editor, ['WinNew', 'WinEnter']);
  ensureCurrentSize(editor, placement.size ? placement.axis : undefined);
  return window;
}

/** Under 'winfixbuf', goes to the previous window if that is free, or else to a new one. */
export function leaveFixedWindow(editor: Editor): void {
  const { layout } = editor;
  const isFixed = (window: Window): boolean => window.options.get(opt.winfixbuf);
  const { previousWindow } = layout.currentTab;
  const isList = previousWindow?.buffer.options.get(opt.buftype) === 'quickfix';
  if (isFixed(layout.currentWindow) && previousWindow && !isFixed(previousWindow) && !isList)
    enterWindow(editor, previousWindow);
  if (!isFixed(layout.currentWindow)) return;
  try {
    splitWindow(editor);
  } catch (error) {
    // The second error says why a window was wanted.
    throw error instanceof VimError ? followedBy(error, bufferIsFixed()) : error;
  }
}
