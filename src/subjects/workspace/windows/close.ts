import {
  type Fate,
  isAutocommandWindow,
  isChanged,
  releaseBuffer,
  staysHidden,
  windowCount,
  withWindow,
} from '../../../core/buffers';
import { type Editor, inUse, layoutLock, type Needs, splitLock } from '../../../core/editor';
import type { TabPage, Window } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import { hasItem } from '../../../core/optionTable';
import { defineState, defineWindowState } from '../../../foundations/basics';
import {
  askToSave,
  enterBuffer,
  fallbackBuffer,
  isConfirming,
  isSafeToDrop,
  mayDrop,
} from '../files';
import { fireEntering, fireLeaving, focusWindow } from './enter';
import { equalize, equalizedAxes } from './equalize';
import * as errors from './errors';
import { heirOf, removeWindow } from './frames';
import { ensureCurrentSize, fitToScreen } from './sizes';
import { checkMayChangeLayout } from './split';

/** The events that a tab page or window has had already, since closing may take several steps. */
const announced = defineState<Set<string>, 'tab' | 'window'>(() => new Set());

/** The window to go back to when this one closes, as for a help window. */
export const openedFrom = defineWindowState<{ window?: Window }>(() => ({}));

export const isOnlyWindow = (tab: TabPage): boolean => tab.root.window !== undefined;

export function isLastWindow({ layout }: Needs<'layout'>): boolean {
  return layout.tabs.length === 1 && isOnlyWindow(layout.currentTab);
}

/** The tab page that is entered when `tab` closes. */
function nextTab(editor: Needs<'layout' | 'options'>, tab: TabPage): TabPage {
  const { tabs, previousTab } = editor.layout;
  const choice = editor.options.get(opt.tabclose);
  if (hasItem(choice, 'uselast') && previousTab && previousTab !== tab) return previousTab;
  const [left, right] = [-1, 1].map((step) => tabs[tabs.indexOf(tab) + step]);
  return hasItem(choice, 'left') ? (left ?? right) : (right ?? left);
}

/** The window that is entered when `window` closes: a neighbour, and if possible an ordinary one. */
function nextWindow(editor: Needs<'options'>, tab: TabPage, window: Window): Window {
  const isList = window.buffer.options.get(opt.buftype) === 'quickfix';
  const origin = isList ? tab.previousWindow : window.state.peek(openedFrom)?.window;
  if (origin && origin !== window && tab.root.contains(origin)) return origin;
  const frame = tab.root.find(window);
  const windows = tab.root.windows().filter((other) => other !== window);
  const index = Math.max(
    0,
    windows.indexOf((frame && heirOf(editor, frame))?.windows()[0] ?? window),
  );
  const isOrdinary = ({ options, buffer }: Window): boolean =>
    !options.get(opt.previewwindow) && buffer.options.get(opt.buftype) !== 'quickfix';
  return [...windows.slice(index), ...windows.slice(0, index)].find(isOrdinary) ?? windows[index];
}

function isFirstTime(owner: Window | TabPage, event: string): boolean {
  const events = owner.state.get(announced);
  return !events.has(event) && !!events.add(event);
}

function announceTabClosing(editor: Editor, tab: TabPage): void {
  if (!editor.autocommands.has('TabClosedPre') || !isFirstTime(tab, 'TabClosedPre')) return;
  const before = editor.layout.currentWindow;
  withWindow(editor, tab.currentWindow, () =>
    layoutLock.during(editor, () =>
      splitLock.during(editor, () => editor.autocommands.fire('TabClosedPre', { match: '' })),
    ),
  );
  // An autocommand that goes to another tab page does not take the user along.
  if (editor.layout.tabOf(before) !== editor.layout.currentTab) editor.layout.makeCurrent(before);
}

/** Lets go of the buffer. Gives false if autocommands have made closing needless or impossible. */
function vacate(editor: Editor, window: Window, fate: Fate): boolean {
  const { autocommands } = editor;
  if (isFirstTime(window, 'WinClosed')) {
    autocommands.fire('WinClosed', { match: String(window.id), buffer: window.buffer });
  }
  const tab = editor.layout.tabOf(window);
  if (tab && isOnlyWindow(tab)) announceTabClosing(editor, tab);
  if (!window.isValid) return false;
  inUse.during(window, () => releaseBuffer(editor, window.buffer, fate, window));
  if (!isLastWindow(editor)) return true;
  if (!window.buffer.isValid || !window.buffer.isLoaded)
    enterBuffer(editor, fallbackBuffer(editor));
  return false;
}

function forget(editor: Needs<'layout'>, tab: TabPage, window: Window): void {
  window.isValid = false;
  if (tab.previousWindow === window) tab.previousWindow = undefined;
  editor.layout.windowClosed.emit(window);
}

function removeTab(editor: Editor, tab: TabPage, window: Window): void {
  const { layout } = editor;
  const next = layout.currentTab === tab ? nextTab(editor, tab) : undefined;
  layout.tabs = layout.tabs.filter((other) => other !== tab);
  if (layout.previousTab === tab) layout.previousTab = undefined;
  forget(editor, tab, window);
  if (next) focusWindow(editor, next.currentWindow);
  fitToScreen(editor);
  editor.autocommands.fire('TabClosed');
}

function closeWithTab(editor: Editor, tab: TabPage, window: Window, fate: Fate): void {
  const { layout } = editor;
  const wasCurrent = tab === layout.currentTab;
  if (wasCurrent) {
    fireLeaving(editor, nextTab(editor, tab).currentWindow.buffer !== window.buffer, true);
    if (!window.isValid || layout.tabs.length === 1) return;
    if (layout.currentTab === tab) focusWindow(editor, nextTab(editor, tab).currentWindow);
  }
  if (vacate(editor, window, fate)) remove(editor, window);
  if (wasCurrent) {
    fireEntering(editor, [
      'WinEnter',
      'TabEnter',
      window.buffer !== layout.currentBuffer && 'BufEnter',
    ]);
  }
}

/** Takes a vacated window out of the layout. */
function remove(editor: Editor, window: Window): void {
  const { layout, options } = editor;
  const tab = layout.tabOf(window);
  if (!tab) return;
  if (isOnlyWindow(tab)) {
    // Autocommands may have closed the tab page's other windows meanwhile.
    if (tab === layout.currentTab) editor.autocommands.fire('TabLeave');
    return removeTab(editor, tab, window);
  }
  const wasCurrent = window === layout.currentWindow;
  const next = tab.currentWindow === window ? nextWindow(editor, tab, window) : tab.currentWindow;
  const line = tab.root.find(window)?.parent;
  const isLocal = tab.root.find(next)?.parent === line;
  const axis = removeWindow(editor, tab, window);
  forget(editor, tab, window);
  if (wasCurrent) focusWindow(editor, next);
  layout.focus(tab, next, false);

  if (
    tab === layout.currentTab &&
    axis &&
    options.get(opt.equalalways) &&
    equalizedAxes(editor).includes(axis)
  ) {
    equalize(editor, [axis], { favoured: next, isLocal });
  }
  if (!wasCurrent) return;
  splitLock.during(editor, () =>
    fireEntering(editor, ['WinEnter', window.buffer !== next.buffer && 'BufEnter']),
  );
  ensureCurrentSize(editor);
}

/** Closes a window without asking about changes. `fate` is its buffer's, if no other window shows it. */
export function closeWindow(editor: Editor, window: Window, fate: Fate = 'hide'): void {
  const { layout, autocommands } = editor;
  const tab = layout.tabOf(window);
  if (!tab || inUse.isHeld(window)) return;
  const strandsStandIn = isOnlyWindow(tab) && tab.windows.length > 1;
  if (isAutocommandWindow(window) || (strandsStandIn && tab !== layout.currentTab))
    throw errors.cannotCloseAutocommandWindow();
  if (strandsStandIn) throw errors.onlyAutocommandWindowLeft();
  if (isLastWindow(editor)) throw errors.cannotCloseLastWindow();
  checkMayChangeLayout(editor);
  autocommands.deferral.complete(() => {
    if (isOnlyWindow(tab)) return closeWithTab(editor, tab, window, fate);
    if (window === layout.currentWindow) {
      const { buffer } = nextWindow(editor, tab, window);
      layout.leaving.emit({ window, forBuffer: buffer });
      inUse.during(window, () => fireLeaving(editor, buffer !== window.buffer, false));
      if (isLastWindow(editor) || autocommands.deferral.isAborting) return;
    }
    if (vacate(editor, window, fate)) remove(editor, window);
  });
}

/** What `:close` does: changes stay in a hidden buffer if that is allowed, or forced. */
export function closeKeepingChanges(editor: Editor, window: Window, force: boolean): void {
  const { buffer } = window;
  if (isAutocommandWindow(window)) throw errors.cannotCloseAutocommandWindow();
  checkMayChangeLayout(editor);
  const isAtRisk = isChanged(buffer) && windowCount(editor, buffer) <= 1;
  if (isAtRisk && !force && !staysHidden(editor, buffer) && !mayDrop(editor, buffer)) return;
  closeWindow(editor, window, isChanged(buffer) || staysHidden(editor, buffer) ? 'hide' : 'unload');
}

/** What `:only` does. Gives whether the current window is now the only one. */
export function closeOtherWindows(editor: Editor, force: boolean): boolean {
  const { layout } = editor;
  const kept = layout.currentWindow;
  for (const window of layout.currentTab.root.windows()) {
    if (window === kept || !window.isValid || !kept.isValid) continue;
    const { buffer } = window;
    if (
      !staysHidden(editor, buffer) &&
      !isSafeToDrop(editor, buffer, { force, autowrites: true })
    ) {
      if (isConfirming(editor)) askToSave(editor, buffer);
      if (isChanged(buffer)) continue;
    }
    closeWindow(
      editor,
      window,
      isChanged(buffer) || staysHidden(editor, buffer) ? 'hide' : 'unload',
    );
  }
  return isOnlyWindow(layout.currentTab);
}

/** What `:tabclose` does. */
export function closeTab(editor: Editor, tab: TabPage, force: boolean): void {
  const { layout } = editor;
  if (layout.tabs.length === 1) throw errors.cannotCloseLastTab();
  checkMayChangeLayout(editor);
  announceTabClosing(editor, tab);
  try {
    if (tab === layout.currentTab && !closeOtherWindows(editor, force))
      throw errors.otherWindowChanged();
    for (const window of tab.root.windows()) {
      if (window.isValid) closeKeepingChanges(editor, window, force);
      if (window.isValid) return;
    }
  } finally {
    tab.state.delete(announced);
  }
}
