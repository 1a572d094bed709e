// The window or tab page that a builtin's argument names.
import type { TabPage, Window } from '../model';
import type { Needs } from './editor';

const LOWEST_ID = 1000;

/** `number` is a window's number in `tab`, a window ID, or 0 for the current window. */
export function findWindow(editor: Needs<'layout'>, number = 0, tab?: TabPage): Window | undefined {
  const { layout } = editor;
  if (number >= LOWEST_ID) {
    return [...(tab?.windows ?? layout.allWindows()), ...layout.popups].find(
      (window) => window.id === number,
    );
  }
  const owner = tab ?? layout.currentTab;
  return number === 0 ? owner.currentWindow : owner.windows[number - 1];
}

/** 0 is the current tab page. */
export function findTab({ layout }: Needs<'layout'>, number = 0): TabPage | undefined {
  return number === 0 ? layout.currentTab : layout.tabs[number - 1];
}

/** For the optional `{winnr} [, {tabnr}]` of many builtins. */
export function findTabWindow(
  editor: Needs<'layout'>,
  number?: number,
  tabNumber?: number,
): Window | undefined {
  if (tabNumber === undefined) return findWindow(editor, number);
  const tab = findTab(editor, tabNumber);
  return tab && findWindow(editor, number, tab);
}
