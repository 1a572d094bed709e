// Two of Vim's windows in diff mode share one editor group, as the sides of VS Code's diff editor.
import path from 'node:path';
import * as vscode from 'vscode';
import { allTabs, sortedGroups } from '../lookup';
import { readShape, widthOfPair } from './groupShapes';

const run = vscode.commands.executeCommand;

/** The diff editor that stands for two windows. */
export interface SharedGroup {
  readonly index: number;
  readonly sides: readonly [left: vscode.Uri, right: vscode.Uri];
}

/** Tells the diff editor that Vim opened from those of VS Code's own, which count as one window. */
export class DiffEditor {
  private opened = '';

  shown(): SharedGroup | undefined {
    for (const [index, { activeTab }] of sortedGroups().entries()) {
      const sides = this.sidesOf(activeTab);
      if (sides) return { index, sides };
    }
    return undefined;
  }

  /** In VS Code's inline view the left side has no cursor, so that cannot stand for two windows. */
  async hasRoom(index: number): Promise<boolean> {
    const settings = vscode.workspace.getConfiguration('diffEditor');
    const width = widthOfPair(await readShape(), index);
    if (width === undefined || !settings.get('renderSideBySide')) return false;
    const least = settings.get('renderSideBySideInlineBreakpoint', 0);
    return width > least || !settings.get('useInlineViewWhenSpaceIsLimited');
  }

  async open(index: number, uris: readonly string[]): Promise<void> {
    const sides = uris.map((uri) => vscode.Uri.parse(uri));
    this.opened = sides.join('\n');
    const title = sides.map((side) => path.posix.basename(side.path)).join(' ↔ ');
    await run('vscode.diff', ...sides, title, { viewColumn: index + 1, preview: false });
  }

  async focusSide(isLeft: boolean): Promise<void> {
    await run(`workbench.action.compareEditor.focus${isLeft ? 'Secondary' : 'Primary'}Side`);
  }

  async close(): Promise<void> {
    await vscode.window.tabGroups.close(
      allTabs().filter((tab) => this.sidesOf(tab)),
      true,
    );
  }

  private sidesOf(tab: vscode.Tab | undefined): SharedGroup['sides'] | undefined {
    if (!(tab?.input instanceof vscode.TabInputTextDiff)) return undefined;
    const sides = [tab.input.original, tab.input.modified] as const;
    return sides.join('\n') === this.opened ? sides : undefined;
  }
}
