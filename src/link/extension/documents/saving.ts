import { setTimeout as sleep } from 'node:timers/promises';
import * as vscode from 'vscode';
import { type EditorRequests, type SaveOutcome, SCRATCH_SCHEME } from '../../protocol';
import type { EngineClient } from '../engineClient';
import { activeEditorOf, allTabs, closeTabs, findDocument, tabUri, uriOf } from '../lookup';
import { firesEventsOnAutoSave } from '../settings';
import { setLineEnds } from './lineEnds';
import { notebookOf } from './notebooks';
import { Origins } from './origins';
import { ScratchFiles } from './scratchFiles';

/** VS Code gives all extensions 1.5 s together, and drops a listener that overruns too often. */
const WILL_SAVE_MS = 1000;
const SCRATCH_SAVE_DELAY_MS = 100;

type SaveRequest = Parameters<EditorRequests['save']>[0];

/** Saves for `:write`, and fires Vim's write events for the saves that VS Code starts. */
export class Saving implements vscode.Disposable {
  readonly scratch: ScratchFiles;
  private readonly origins: Origins;
  /** Saves of our own making, for which the engine has done or wants no events. */
  private readonly unseen = new Set<string>();
  /** Saves under our own scheme that wait for the engine, which therefore must not wait for them. */
  private readonly withEngine = new Set<string>();
  private readonly reasons = new Map<string, vscode.TextDocumentSaveReason>();
  private readonly timers = new Map<string, NodeJS.Timeout>();
  private readonly listeners: vscode.Disposable;

  constructor(
    private readonly client: EngineClient,
    storage: vscode.Memento,
  ) {
    const origins = (this.origins = new Origins(storage));
    this.scratch = new ScratchFiles(origins, (uri) => this.writeScratch(uri.toString()));
    this.listeners = vscode.Disposable.from(
      origins,
      vscode.workspace.registerFileSystemProvider(SCRATCH_SCHEME, this.scratch, {
        isCaseSensitive: true,
      }),
      vscode.workspace.onWillSaveTextDocument((event) => this.willSave(event)),
      vscode.workspace.onDidSaveTextDocument((document) => this.didSave(document)),
      vscode.workspace.onDidChangeTextDocument(({ document }) => this.keepScratchSaved(document)),
    );
    client.starting.subscribe(() => {
      this.scratch.startOver();
      // Their buffers went with the last engine. Unsaved text stays, and what the next one can take over.
      const isKept = (uri: vscode.Uri): boolean => {
        const origin = origins.get(`${uri}`);
        // A scratch buffer's text is in this window's memory alone.
        return origin !== undefined && (!origin.buftype || this.scratch.savesItself(uri));
      };
      const leftOver = allTabs().filter((tab) => {
        const uri = tabUri(tab);
        return uri?.scheme === SCRATCH_SCHEME && !tab.isDirty && !isKept(uri);
      });
      if (leftOver.length > 0) void closeTabs(leftOver);
    });
    client.serve('save', (request) => this.save(request));
    client.serve('readOrigin', ({ uri }) => origins.get(uri));
    client.on('origin', ({ uri, origin }) => origins.set(uri, origin));
    client.on(
      'forget',
      ({ uri }) => uri.startsWith(`${SCRATCH_SCHEME}:`) && origins.set(uri, undefined),
    );
  }

  async saveUnseen(document: vscode.TextDocument, plainly = false): Promise<boolean> {
    const uri = uriOf(document);
    if (this.withEngine.has(uri)) return true;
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

  private async save({ uri, plainly, usesCrLf, overwrites }: SaveRequest): Promise<SaveOutcome> {
    const document =
      findDocument(uri) ?? (await vscode.workspace.openTextDocument(vscode.Uri.parse(uri)));
    // VS Code would save it to memory.
    if (document.uri.scheme === SCRATCH_SCHEME) return 'refused';
    const notebook = notebookOf(document);
    if (notebook) return (await vscode.workspace.save(notebook.uri)) ? 'saved' : 'refused';
    if (!overwrites && (await this.origins.hasNewerFile(document))) return 'newer';
    await setLineEnds(document, usesCrLf);
    const isSaved = overwrites
      ? this.overwrite(document, plainly)
      : this.saveUnseen(document, plainly);
    return (await isSaved) ? 'saved' : 'refused';
  }

  /** No API overrides VS Code's check for a newer file, but one with the document's own text passes it. */
  private async overwrite(document: vscode.TextDocument, plainly: boolean): Promise<boolean> {
    const { fs, encode } = vscode.workspace;
    const attempt = async (): Promise<boolean> => {
      const { uri, encoding } = document;
      await fs.writeFile(uri, await encode(document.getText(), { encoding }));
      return this.saveUnseen(document, plainly);
    };
    const { version } = document;
    // Format on save may have made the text differ again.
    return (await attempt()) || (document.version !== version && attempt());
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

  /** Only a save that the user asked for reaches the real file. Any other fails, so that the dot stays. */
  private async writeScratch(uri: string): Promise<void> {
    const { FileSystemError, TextDocumentSaveReason } = vscode;
    // Save without Formatting gives no reason.
    const reason = this.reasons.get(uri) ?? TextDocumentSaveReason.Manual;
    this.reasons.delete(uri);
    if (this.unseen.has(uri)) return;
    if (reason !== TextDocumentSaveReason.Manual)
      throw FileSystemError.Unavailable('Auto-save leaves this file alone. Save it with :w.');
    this.withEngine.add(uri);
    const writing = this.client.call('writeScratch', { uri });
    if (await writing.finally(() => this.withEngine.delete(uri))) return;
    throw FileSystemError.Unavailable('Vim did not write it. See :messages.');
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
