// Making another window or tab page the current one.
import {
  followBufferDirectory,
  followWindowDirectory,
  takeBufferOptions,
} from '../../../core/buffers';
import { checkTextUnlocked, type Editor, type EventName, type Needs } from '../../../core/editor';
import type { TabPage, Window } from '../../../core/model';
import { checkCursor } from '../../../core/places';
import { invalidInCmdwin } from '../../../foundations/errors';
import { ensureCurrentSize } from './sizes';

/** Throws where the current window may not change. */
export function checkMayLeaveWindow(editor: Needs<'command'>): void {
  if (editor.command.isInCmdwin) throw invalidInCmdwin();
  checkTextUnlocked(editor);
}

/** Fires the events of leaving the current window. Gives false if they went elsewhere themselves. */
export function fireLeaving(
  editor: Needs<'autocommands' | 'layout'>,
  changesBuffer: boolean,
  changesTab: boolean,
): boolean {
  const { autocommands, layout } = editor;
  const tab = layout.currentTab;
  const events: (EventName | false)[] = [
    changesBuffer && 'BufLeave',
    'WinLeave',
    changesTab && 'TabLeave',
  ];
  return events.every((event) => {
    if (event) autocommands.fire(event);
    return tab === layout.currentTab;
  });
}

/** Makes a window the current one, and fires nothing. */
export function focusWindow(editor: Editor, window: Window): void {
  const { layout } = editor;
  const tab = layout.tabOf(window) ?? layout.currentTab;
  const old = layout.currentWindow;
  if (old.buffer !== window.buffer) old.buffer.undo.sync();
  if (tab !== layout.currentTab && layout.tabs.includes(layout.currentTab)) {
    layout.previousTab = layout.currentTab;
  }
  if (tab.currentWindow !== window && tab.currentWindow.isValid)
    tab.previousWindow = tab.currentWindow;
  layout.focus(tab, window);
  if (old.buffer !== window.buffer) takeBufferOptions(editor, window.buffer);
  checkCursor(editor, window);
  followWindowDirectory(editor);
}

/** Fires the events of having entered a window, in the order given. */
export function fireEntering(editor: Editor, events: readonly (EventName | false)[]): void {
  for (const event of events) if (event) editor.autocommands.fire(event);
  followBufferDirectory(editor);
}

/** Goes to a tab page and its current window. */
export function enterTab(editor: Editor, tab: TabPage): void {
  const { layout } = editor;
  if (tab === layout.currentTab) return;
  const old = layout.currentBuffer;
  layout.leaving.emit({ window: layout.currentWindow, forBuffer: tab.currentWindow.buffer });
  if (!fireLeaving(editor, old !== tab.currentWindow.buffer, true) || !layout.tabs.includes(tab))
    return;
  focusWindow(editor, tab.currentWindow);
  for (const event of ['WinEnter', 'TabEnter'] as const) editor.autocommands.fire(event);
  fireEntering(editor, [old !== layout.currentBuffer && 'BufEnter']);
}

/** Goes to a window, in whatever tab page it is. */
export function enterWindow(editor: Editor, window: Window): void {
  const { layout } = editor;
  const tab = layout.tabOf(window);
  if (tab) enterTab(editor, tab);
  if (window === layout.currentWindow || tab !== layout.currentTab || !window.isValid) return;
  const changesBuffer = window.buffer !== layout.currentBuffer;
  layout.leaving.emit({ window: layout.currentWindow, forBuffer: window.buffer });
  fireLeaving(editor, changesBuffer, false);
  if (!window.isValid) return;
  focusWindow(editor, window);
  fireEntering(editor, ['WinEnter', changesBuffer && 'BufEnter']);
  ensureCurrentSize(editor);
}
