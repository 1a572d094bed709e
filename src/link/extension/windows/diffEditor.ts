// Two of Vim's windows in diff mode share one editor group, as the sides of VS Code's diff editor.
import path from 'node:path';
import { allTabs } from '../workbench/queries';
import type { Tab, Workbench } from '../workbench/workbench';
import { readShape, widthOfPair } from './groupShapes';

/** The diff editor that stands for two windows. */
export interface SharedGroup {
  readonly index: number;
  readonly sides: readonly [left: string, right: string];
}

/** Tells the diff editor that Vim opened from those of VS Code's own, which count as one window. */
export class DiffEditor {
  private opened: SharedGroup['sides'] | undefined = undefined;

  constructor(private readonly workbench: Workbench) {}

  shown(): SharedGroup | undefined {
    if (!this.opened) return undefined;
    const index = this.workbench.groups().findIndex(({ activeTab }) => this.isOurs(activeTab));
    return index < 0 ? undefined : { index, sides: this.opened };
  }

  /** In VS Code's inline view the left side has no cursor, so that cannot stand for two windows. */
  async hasRoom(index: number): Promise<boolean> {
    const setting = (name: string): number => this.workbench.setting(`diffEditor.${name}`, 0);
    const width = widthOfPair(await readShape(this.workbench), index);
    if (width === undefined || !setting('renderSideBySide')) return false;
    const least = setting('renderSideBySideInlineBreakpoint');
    return width > least || !setting('useInlineViewWhenSpaceIsLimited');
  }

  async open(index: number, sides: SharedGroup['sides']): Promise<void> {
    const { uris } = this.workbench;
    this.opened = sides;
    const title = sides.map((side) => path.posix.basename(uris.parse(side).path)).join(' ↔ ');
    const options = { viewColumn: index + 1, preview: false };
    await this.workbench.run('vscode.diff', ...sides.map(uris.asArgument), title, options);
  }

  async focusSide(isLeft: boolean): Promise<void> {
    const side = isLeft ? 'Secondary' : 'Primary';
    await this.workbench.run(`workbench.action.compareEditor.focus${side}Side`);
  }

  async close(): Promise<void> {
    const tabs = allTabs(this.workbench).filter((tab) => this.isOurs(tab));
    await this.workbench.closeTabs(tabs, true);
  }

  private isOurs(tab: Tab | undefined): boolean {
    const [left, right] = this.opened ?? [];
    return tab?.kind === 'diff' && tab.original === left && tab.uri === right;
  }
}
