import { StateStore } from '../base/state';
import { OptionStore } from '../options/store';
import { Dict } from '../value/value';
import type { TextBuffer } from './buffer';
import { Window } from './window';

const FIRST_WINDOW_ID = 1000;

export class TabPage {
  readonly variables = new Dict();
  readonly state = new StateStore();
  /** In the order of their numbers. */
  windows: Window[];

  constructor(public currentWindow: Window) {
    this.windows = [currentWindow];
  }
}

/** The tab pages and their windows. Changing it here fires no autocommand. */
export class Layout {
  tabs: TabPage[];
  currentTab: TabPage;

  constructor(firstBuffer: TextBuffer, globalOptions: OptionStore) {
    const window = new Window(FIRST_WINDOW_ID, firstBuffer, new OptionStore(globalOptions));
    this.currentTab = new TabPage(window);
    this.tabs = [this.currentTab];
  }

  get currentWindow(): Window {
    return this.currentTab.currentWindow;
  }

  get currentBuffer(): TextBuffer {
    return this.currentWindow.buffer;
  }

  allWindows(): Window[] {
    return this.tabs.flatMap((tab) => tab.windows);
  }
}
