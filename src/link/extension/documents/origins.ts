import * as vscode from 'vscode';
import type { Origin } from '../../protocol';
import { uriOf } from '../lookup';

const PREFIX = 'origin ';

const modifiedMs = (uri: vscode.Uri): Thenable<number | undefined> =>
  vscode.workspace.fs.stat(uri).then(
    ({ mtime }) => mtime,
    () => undefined,
  );

/**
 * Remembers which file, as of when, each unsaved text comes from. Like the text itself under hot exit,
 * that outlasts the engine and the window.
 */
export class Origins implements vscode.Disposable {
  private readonly listeners = vscode.Disposable.from(
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      // An event without changes says that the dirty dot has come or gone.
      if (contentChanges.length === 0) void this.follow(document);
    }),
    vscode.workspace.onDidSaveTextDocument((document) => this.saved(document)),
  );

  constructor(private readonly storage: vscode.Memento) {}

  get(uri: string): Origin | undefined {
    return this.storage.get(PREFIX + uri);
  }

  set(uri: string, origin: Origin | undefined): void {
    if (origin || this.get(uri)) void this.storage.update(PREFIX + uri, origin);
  }

  /** Whether someone else has written the file since the document got its unsaved changes. */
  async hasNewerFile(document: vscode.TextDocument): Promise<boolean> {
    const now = document.uri.scheme === 'file' ? await modifiedMs(document.uri) : undefined;
    const known = this.get(uriOf(document))?.modifiedMs;
    return document.isDirty && now !== undefined && known !== undefined && now !== known;
  }

  dispose(): void {
    this.listeners.dispose();
  }

  /** The user may have typed on while the save was under way. */
  private saved(document: vscode.TextDocument): void {
    if (document.uri.scheme === 'file') this.set(uriOf(document), undefined);
    void this.follow(document);
  }

  private async follow(document: vscode.TextDocument): Promise<void> {
    const uri = uriOf(document);
    if (document.uri.scheme !== 'file') return;
    if (!document.isDirty) return this.set(uri, undefined);
    if (this.get(uri)) return;
    const origin = { path: document.uri.fsPath, modifiedMs: await modifiedMs(document.uri) };
    if (document.isDirty) this.set(uri, origin);
  }
}
