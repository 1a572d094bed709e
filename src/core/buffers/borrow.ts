// Running something with another window or buffer as the current one. No autocommand fires for it.
import { defineWindowState } from '../../foundations/basics';
import type { Editor } from '../editor';
import type { TextBuffer, Window } from '../model';
import { OptionStore } from '../optionTable';
import { currentDirectory } from '../system';
import { followBufferDirectory, followWindowDirectory, ownDirectory } from './directory';

const standIn = defineWindowState(() => true);

/** A window that only exists to run commands in a hidden buffer; see `:help autocmd-window`. */
export const isAutocommandWindow = (window: Window): boolean =>
  window.state.peek(standIn) !== undefined;

export function withWindow<T>(editor: Editor, window: Window, work: () => T): T {
  const { layout } = editor;
  const [tabBefore, windowBefore] = [layout.currentTab, layout.currentWindow];
  if (window === windowBefore) return work();
  const tab = layout.tabOf(window) ?? tabBefore;
  const [displaced, before] = [tab.currentWindow, currentDirectory(editor)];
  const directory = window.state.peek(ownDirectory)?.path;
  layout.focus(tab, window);
  try {
    return work();
  } finally {
    if (tab.windows.includes(displaced)) layout.focus(tab, displaced, false);
    if (!layout.makeCurrent(windowBefore) && layout.tabs.includes(tabBefore))
      layout.focus(tabBefore, tabBefore.currentWindow);
    // A `:lcd` in the other window must not hold in this one.
    if (window.state.peek(ownDirectory)?.path !== directory) followWindowDirectory(editor);
    if (currentDirectory(editor) !== before) followBufferDirectory(editor);
  }
}

function inStandInWindow<T>(editor: Editor, buffer: TextBuffer, work: () => T): T {
  const { layout } = editor;
  const tab = layout.currentTab;
  const { previousWindow } = tab;
  const window = layout.createWindow(buffer, new OptionStore(editor.options));
  window.state.set(standIn, true);
  tab.windows.unshift(window);
  try {
    return withWindow(editor, window, work);
  } finally {
    window.isValid = false;
    tab.windows = tab.windows.filter((other) => other !== window);
    if (tab.currentWindow === window) layout.focus(tab, tab.windows[0], false);
    tab.previousWindow = previousWindow?.isValid ? previousWindow : undefined;
    layout.windowClosed.emit(window);
  }
}

/** Uses a window of this tab page that shows the buffer, or else one that the user never sees. */
export function withBuffer<T>(editor: Editor, buffer: TextBuffer, work: () => T): T {
  const { currentTab, currentWindow } = editor.layout;
  if (currentWindow.buffer === buffer) return work();
  const window = currentTab.windows.find((candidate) => candidate.buffer === buffer);
  if (!window) return inStandInWindow(editor, buffer, work);
  try {
    return withWindow(editor, window, work);
  } finally {
    if (window.isValid && buffer.isValid && buffer.isLoaded) window.buffer = buffer;
  }
}
