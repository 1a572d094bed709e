import * as vscode from 'vscode';
import { CELL_SCHEME, type Resource, type Screen } from '../../protocol';
import type { EngineClient } from '../engineClient';
import { allTabs, editorsOf, roundTrip, sortedGroups, tabUri, uriOf } from '../lookup';
import { fromSelections, toPoint } from '../positions';
import { DiffEditor } from './diffEditor';

const QUIET_MS = 30;
/** A binary or huge file never gets an editor, so the wait for one has an end. */
const LOADING_MS = 2000;

function nameOf(uri: vscode.Uri): string | undefined {
  if (uri.scheme === 'file') return uri.fsPath;
  if (uri.scheme === 'untitled') return uri.path.startsWith('/') ? uri.fsPath : undefined;
  const path = uri.path.startsWith('/') ? uri.path : `/${uri.path}`;
  return `${uri.scheme}://${uri.authority}${path}${uri.fragment && `#${uri.fragment}`}`;
}

export function describe(uri: vscode.Uri, kind: Resource['kind']): Resource {
  return { uri: uri.toString(), name: nameOf(uri), kind };
}

/** Documents that are not the user's to write, such as a file's old version or an output pane. */
function isQuiet(uri: vscode.Uri): boolean {
  return uri.scheme !== 'untitled' && vscode.workspace.fs.isWritableFileSystem(uri.scheme) !== true;
}

function describeTab(tab: vscode.Tab | undefined): Resource | undefined {
  const uri = tab && tabUri(tab);
  if (!uri) return undefined;
  if (tab.input instanceof vscode.TabInputCustom) return describe(uri, 'media');
  return describe(uri, isQuiet(uri) ? 'quiet' : 'text');
}

/** Whether the active group's text is in an editor yet. `undefined` if it shows something else. */
function hasActiveText(): boolean | undefined {
  const { activeTab, viewColumn } = vscode.window.tabGroups.activeTabGroup;
  if (!(activeTab?.input instanceof vscode.TabInputText)) return undefined;
  return editorsOf(`${activeTab.input.uri}`).some((editor) => editor.viewColumn === viewColumn);
}

/** A modal page such as Settings counts as a last group, though the one behind it stays active. */
function groupsOfWindows(): vscode.TabGroup[] {
  const groups = sortedGroups();
  const { activeTab, isActive } = groups[groups.length - 1];
  const isPage = !isActive && activeTab !== undefined && tabUri(activeTab) === undefined;
  const isModal = isPage && !vscode.window.activeTextEditor && hasActiveText();
  return isModal ? groups.slice(0, -1) : groups;
}

/** Tells the engine which documents the editor groups show, and which has the keyboard. */
export class ScreenSync implements vscode.Disposable {
  readonly diff = new DiffEditor();
  private arrangements = 0;
  private isArranging = 0;
  private lastReported = '';
  private timer: NodeJS.Timeout | undefined = undefined;
  private readonly listeners = vscode.Disposable.from(
    vscode.window.onDidChangeActiveTextEditor(() => this.reportSoon()),
    vscode.window.onDidChangeVisibleTextEditors(() => this.reportSoon()),
    vscode.window.tabGroups.onDidChangeTabs(() => this.reportSoon()),
    vscode.window.tabGroups.onDidChangeTabGroups(() => this.reportSoon()),
    vscode.window.onDidChangeWindowState(({ focused }) => this.reportFocus(focused)),
    vscode.workspace.onDidCreateFiles(({ files }) => {
      for (const uri of files) this.client.report({ type: 'created', uri: uri.toString() });
    }),
    vscode.workspace.onDidRenameFiles(({ files }) => {
      for (const { oldUri, newUri } of files) {
        this.client.send({
          type: 'renamed',
          from: oldUri.toString(),
          to: describe(newUri, 'text'),
        });
      }
    }),
  );
  private isFocused = vscode.window.state.focused;
  /** While files are renamed their tabs close and open, which must not read as that. */
  private renamingUntil = 0;
  private readonly renames = vscode.Disposable.from(
    vscode.workspace.onWillRenameFiles(() => (this.renamingUntil = Date.now() + 5000)),
    vscode.workspace.onDidRenameFiles(() => (this.renamingUntil = 0)),
  );

  constructor(private readonly client: EngineClient) {
    client.serve('readScreen', () => this.rearrange(() => Promise.resolve()));
    // A key belongs to the screen that the user sees now.
    client.sending.subscribe(() => this.reportNow());
    client.starting.subscribe(() => (this.arrangements = 0));
  }

  /** Runs something that the engine asked for, and gives the screen that results. */
  async rearrange(work: () => Thenable<unknown>): Promise<Screen> {
    this.isArranging++;
    try {
      await work();
    } finally {
      this.isArranging--;
    }
    this.arrangements++;
    const screen = this.read();
    this.lastReported = this.fingerprint(screen);
    return screen;
  }

  private reportNow(): void {
    if (this.timer === undefined) return;
    clearTimeout(this.timer);
    this.timer = undefined;
    if (this.isArranging > 0 || Date.now() < this.renamingUntil) return this.reportSoon();
    const screen = this.read();
    const fingerprint = this.fingerprint(screen);
    if (fingerprint !== this.lastReported) this.client.send({ type: 'screen', screen });
    this.lastReported = fingerprint;
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.listeners.dispose();
    this.renames.dispose();
  }

  private fingerprint({ groups, active, tabs }: Screen): string {
    return JSON.stringify([groups, active, tabs]);
  }

  /**
   * One action gives several events, with states between them that the user never sees. A busy window
   * can pause between them for any time, so only its answer shows that the action is over.
   */
  private reportSoon(deadline = Date.now() + LOADING_MS): void {
    clearTimeout(this.timer);
    const timer = setTimeout(async () => {
      await roundTrip();
      if (this.timer !== timer) return;
      if (hasActiveText() === false && Date.now() < deadline) this.reportSoon(deadline);
      else this.reportNow();
    }, QUIET_MS);
    this.timer = timer;
  }

  private reportFocus(isFocused: boolean): void {
    if (isFocused !== this.isFocused) this.client.send({ type: 'focus', isFocused });
    this.isFocused = isFocused;
  }

  private read(): Screen {
    const all = groupsOfWindows();
    const groups = all.map(({ activeTab }) => describeTab(activeTab));
    const editor = vscode.window.activeTextEditor;
    const byColumn = all.findIndex(({ viewColumn }) => viewColumn === editor?.viewColumn);
    let active = Math.max(0, byColumn >= 0 ? byColumn : all.findIndex(({ isActive }) => isActive));
    const shared = this.diff.shown();
    if (shared) {
      groups.splice(shared.index, 1, ...shared.sides.map((side) => describe(side, 'text')));
      const isOnLeft = editor !== undefined && uriOf(editor.document) === `${shared.sides[0]}`;
      if (active > shared.index || (active === shared.index && !isOnLeft)) active++;
    }
    if (editor && groups[active]?.uri !== uriOf(editor.document)) {
      // A notebook cell, the left of a diff, a peek or an output pane stands in for its group's tab.
      const { uri } = editor.document;
      const isCell = uri.scheme === CELL_SCHEME;
      groups[active] = describe(uri, isQuiet(uri) && !isCell ? 'quiet' : 'text');
    }
    return {
      groups,
      active,
      tabs: allTabs().flatMap((tab) => describeTab(tab) ?? []),
      hasDiffEditor: shared !== undefined,
      selections: fromSelections(editor?.selections ?? []),
      cursors: groups.map((group, index) => {
        const shown = editorsOf(group?.uri ?? '').find(
          ({ viewColumn }) => viewColumn === index + 1,
        );
        return shown && toPoint(shown.selection.active);
      }),
      version: editor?.document.version,
      arrangements: this.arrangements,
    };
  }
}
