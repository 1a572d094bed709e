import { setTimeout as sleep } from 'node:timers/promises';
import * as vscode from 'vscode';
import type { EngineClient } from './engineClient';
import { activeEditorOf, allTabs, closeTabs, findDocument, tabUri, uriOf } from './lookup';
import { setLineEnds } from './lineEnds';
import { SCRATCH_SCHEME, ScratchFiles } from './scratchFiles';
import { firesEventsOnAutoSave } from './settings';

/** VS Code gives all extensions 1.5 s together, and drops a listener that overruns too often. */
const WILL_SAVE_MS = 1000;
const SCRATCH_SAVE_DELAY_MS = 100;

/** Saves for `:write`, and fires Vim's write events for the saves that VS Code starts. */
export class Saving implements vscode.Disposable {
  readonly scratch = new ScratchFiles((uri) => this.writeScratch(uri.toString()));
  /** Saves of our own making, for which the engine has done or wants no events. */
  private readonly unseen = new Set<string>();
  private readonly reasons = new Map<string, vscode.TextDocumentSaveReason>();
  private readonly timers = new Map<string, NodeJS.Timeout>();
  private readonly listeners = vscode.Disposable.from(
    vscode.workspace.registerFileSystemProvider(SCRATCH_SCHEME, this.scratch, {
      isCaseSensitive: true,
    }),
    vscode.workspace.onWillSaveTextDocument((event) => this.willSave(event)),
    vscode.workspace.onDidSaveTextDocument((document) => this.didSave(document)),
    vscode.workspace.onDidChangeTextDocument(({ document }) => this.keepScratchSaved(document)),
  );

  constructor(private readonly client: EngineClient) {
    client.starting.subscribe(() => {
      this.scratch.startOver();
      // Their buffers went with the last engine. One with unsaved text stays, for Save As.
      const leftOver = allTabs().filter(
        (tab) => tabUri(tab)?.scheme === SCRATCH_SCHEME && !tab.isDirty,
      );
      if (leftOver.length > 0) void closeTabs(leftOver);
    });
    client.serve('save', async ({ uri, plainly, usesCrLf }) => {
      const document =
        findDocument(uri) ?? (await vscode.workspace.openTextDocument(vscode.Uri.parse(uri)));
      await setLineEnds(document, usesCrLf);
      return this.saveUnseen(document, plainly);
    });
  }

  async saveUnseen(document: vscode.TextDocument, plainly = false): Promise<boolean> {
    const uri = uriOf(document);
    this.unseen.add(uri);
    try {
      if (plainly && activeEditorOf(uri)) {
        await vscode.commands.executeCommand('workbench.action.files.saveWithoutFormatting');
        if (!document.isDirty) return true;
      }
      // Unlike `document.save()`, this also writes a clean document, as `:write` must.
      if (!document.isDirty) return (await vscode.workspace.save(document.uri)) !== undefined;
      return await document.save();
    } finally {
      this.unseen.delete(uri);
    }
  }

  dispose(): void {
    this.listeners.dispose();
    for (const timer of this.timers.values()) clearTimeout(timer);
  }

  private firesEvents(uri: string): boolean {
    const reason = this.reasons.get(uri);
    return (
      reason !== undefined &&
      (reason !== vscode.TextDocumentSaveReason.AfterDelay || firesEventsOnAutoSave())
    );
  }

  private willSave(event: vscode.TextDocumentWillSaveEvent): void {
    const uri = uriOf(event.document);
    if (this.unseen.has(uri)) return;
    this.reasons.set(uri, event.reason);
    if (!this.firesEvents(uri) || event.document.uri.scheme === SCRATCH_SCHEME) return;
    const events = this.client.call('willSave', { uri, deadline: Date.now() + WILL_SAVE_MS });
    event.waitUntil(Promise.race([events.catch(() => {}), sleep(WILL_SAVE_MS)]));
  }

  private didSave(document: vscode.TextDocument): void {
    const uri = uriOf(document);
    if (!this.unseen.has(uri) && document.uri.scheme !== SCRATCH_SCHEME) {
      this.client.send({ type: 'saved', uri, firesEvents: this.firesEvents(uri) });
    }
    this.reasons.delete(uri);
  }

  /** Only a save that the user asked for reaches the real file. */
  private async writeScratch(uri: string): Promise<void> {
    if (this.unseen.has(uri) || this.reasons.get(uri) !== vscode.TextDocumentSaveReason.Manual)
      return;
    if (await this.client.call('writeScratch', { uri })) return;
    throw vscode.FileSystemError.Unavailable('Vim could not write it. See :messages.');
  }

  private keepScratchSaved(document: vscode.TextDocument): void {
    if (document.uri.scheme !== SCRATCH_SCHEME || !this.scratch.savesItself(document.uri)) return;
    const uri = uriOf(document);
    clearTimeout(this.timers.get(uri));
    const save = (): void => {
      this.timers.delete(uri);
      if (document.isDirty && !document.isClosed) void document.save();
    };
    this.timers.set(uri, setTimeout(save, SCRATCH_SAVE_DELAY_MS));
  }
}
