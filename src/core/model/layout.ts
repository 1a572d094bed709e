import { Signal, StateStore } from '../../foundations/basics';
import { Dict } from '../../foundations/values';
import { OptionStore } from '../optionTable';
import type { TextBuffer } from './buffer';
import { Frame } from './frame';
import { Window } from './window';

const FIRST_WINDOW_ID = 1000;

export class TabPage {
  readonly variables = new Dict();
  readonly state = new StateStore<'tab'>();
  /** In the order of their numbers. */
  windows: Window[];
  root: Frame;
  /** For `CTRL-W p`. */
  previousWindow: Window | undefined = undefined;

  /** Only `Layout.focus` changes `currentWindow`. */
  constructor(public currentWindow: Window) {
    this.windows = [currentWindow];
    this.root = new Frame(currentWindow, currentWindow.width, currentWindow.height);
  }
}

/** The tab pages and their windows. Changing it here fires no autocommand. */
export class Layout {
  tabs: TabPage[];
  /** `focus` changes these two together. Nearly every command reads the window, so it is no getter. */
  currentTab: TabPage;
  currentWindow: Window;
  /** Windows that belong to no tab page, and cannot be entered. */
  readonly popups: Window[] = [];
  /** For `g<Tab>`. */
  previousTab: TabPage | undefined = undefined;
  /** A window was made as a copy of another, whose jumps, folds and the like it should take over. */
  readonly windowCopied = new Signal<{ from: Window; to: Window }>();
  readonly windowClosed = new Signal<Window>();
  /** The current window is about to be left, or to show another buffer. Visual mode ends here. */
  readonly leaving = new Signal<{ window: Window; forBuffer: TextBuffer }>();
  /** A window shows another buffer now. */
  readonly bufferShown = new Signal<{ window: Window; previous: TextBuffer }>();
  private nextWindowId = FIRST_WINDOW_ID;

  constructor(firstBuffer: TextBuffer, globalOptions: OptionStore) {
    this.currentWindow = this.createWindow(firstBuffer, new OptionStore(globalOptions));
    this.currentTab = new TabPage(this.currentWindow);
    this.tabs = [this.currentTab];
  }

  get currentBuffer(): TextBuffer {
    return this.currentWindow.buffer;
  }

  /** False if no window has folds. It may be true without any. */
  get hasFolds(): boolean {
    return (
      this.tabs.length > 1 ||
      this.currentTab.windows.length > 1 ||
      this.currentWindow.folds !== undefined
    );
  }

  /** Makes `window` the current one of `tab`, and with `enters`, `tab` the current tab page. */
  focus(tab: TabPage, window: Window, enters = true): void {
    tab.currentWindow = window;
    if (enters) this.currentTab = tab;
    this.currentWindow = this.currentTab.currentWindow;
  }

  /** The window belongs to no tab page yet. */
  createWindow(buffer: TextBuffer, options: OptionStore): Window {
    return new Window(this.nextWindowId++, buffer, options);
  }

  /** Does nothing, and gives false, if the window has been closed. */
  makeCurrent(window: Window): boolean {
    const tab = this.tabOf(window);
    if (tab) this.focus(tab, window);
    return tab !== undefined;
  }

  allWindows(): Window[] {
    return this.everyWindow.slice();
  }

  /** The same without a copy, for a walk that opens and closes none. Every edit makes one. */
  get everyWindow(): readonly Window[] {
    const { tabs } = this;
    return tabs.length === 1
      ? tabs[0].windows
      : ([] as Window[]).concat(...tabs.map((tab) => tab.windows));
  }

  /** Those of the current tab page come first. */
  windowsShowing(buffer: TextBuffer): Window[] {
    const shows = (window: Window): boolean => window.buffer === buffer;
    const found = this.currentTab.windows.filter(shows);
    for (const tab of this.tabs)
      if (tab !== this.currentTab) found.push(...tab.windows.filter(shows));
    return found;
  }

  windowWithId(id: number): Window | undefined {
    return [...this.allWindows(), ...this.popups].find((window) => window.id === id);
  }

  tabOf(window: Window): TabPage | undefined {
    return this.tabs.find((tab) => tab.windows.includes(window));
  }

  /** From 1, within its tab page; 0 once it is closed. */
  windowNumber(window: Window): number {
    return (this.tabOf(window)?.windows.indexOf(window) ?? -1) + 1;
  }

  tabNumber(tab: TabPage | undefined = this.currentTab): number {
    return this.tabs.indexOf(tab) + 1;
  }
}
