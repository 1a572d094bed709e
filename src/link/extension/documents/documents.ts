import * as vscode from 'vscode';
import type { DocumentSnapshot, DocumentSource, EditorRequests, TextEdit } from '../../protocol';
import type { EngineClient } from '../engineClient';
import type { CursorSync } from '../keys/cursors';
import { activeEditorOf, editorsOf, findDocument, roundTrip, uriOf } from '../lookup';
import { toPoint, toRange } from '../positions';
import { usesCrLf } from './lineEnds';
import { isCell, notebookOf } from './notebooks';
import type { ScratchFiles } from './scratchFiles';

type EditRequest = Parameters<EditorRequests['applyEdits']>[0];

/** A change as it was when it happened: the event's document shows only its latest version. */
interface SeenChange {
  readonly version: number;
  readonly changes: readonly vscode.TextDocumentContentChangeEvent[];
}

function expectedGrowth(document: vscode.TextDocument, edits: readonly TextEdit[]): number {
  let growth = 0;
  for (const edit of edits) {
    const { start, end } = toRange(edit);
    const text = usesCrLf(document) ? edit.text.replaceAll('\n', '\r\n') : edit.text;
    growth += text.length - (document.offsetAt(end) - document.offsetAt(start));
  }
  return growth;
}

/** Reports changes to the documents that the engine mirrors, and makes the engine's edits. */
export class DocumentSync implements vscode.Disposable {
  /** Each mirrored document, with the language that the engine knows it to have. */
  private readonly languages = new Map<string, string>();
  /** While an edit of ours is on its way, changes wait here until we know which one is ours. */
  private readonly held = new Map<string, SeenChange[]>();
  /** Those that the engine knows to end their lines in CR LF. */
  private readonly withCrLf = new WeakSet<vscode.TextDocument>();
  /** Dirty documents about to be renamed. VS Code calls each clean first, though nothing is saved. */
  private readonly moving = new Set<string>();
  private readonly listeners = vscode.Disposable.from(
    vscode.workspace.onDidChangeTextDocument((event) => this.changed(event)),
    vscode.workspace.onDidOpenTextDocument((document) => this.reopened(document)),
    vscode.workspace.onDidSaveNotebookDocument((notebook) => this.reportCells(notebook)),
    vscode.workspace.onWillRenameFiles((event) => this.willRename(event)),
    vscode.workspace.onDidRenameFiles(() => this.moving.clear()),
  );

  constructor(
    private readonly client: EngineClient,
    private readonly scratch: ScratchFiles,
    private readonly cursors: CursorSync,
  ) {
    client.starting.subscribe(() => this.languages.clear());
    client.serve('openDocument', (source) => this.open(source));
    client.serve('applyEdits', (request) => this.applyEdits(request));
    client.on('forget', ({ uri }) => {
      this.languages.delete(uri);
      scratch.forget(uri);
    });
  }

  isMirrored(document: vscode.TextDocument): boolean {
    return this.languages.has(uriOf(document));
  }

  /** The engine itself set this language, so it is not reported back as the user's change. */
  async setLanguage(document: vscode.TextDocument, languageId: string): Promise<void> {
    if (document.languageId === languageId) return;
    if (!(await vscode.languages.getLanguages()).includes(languageId)) return;
    if (this.isMirrored(document)) this.languages.set(uriOf(document), languageId);
    this.client.report({ type: 'languageSet', uri: uriOf(document), languageId });
    await vscode.languages.setTextDocumentLanguage(document, languageId);
  }

  dispose(): void {
    this.listeners.dispose();
  }

  private load(source: DocumentSource): Thenable<vscode.TextDocument> {
    const { openTextDocument } = vscode.workspace;
    if ('uri' in source) {
      const { uri, encoding } = source;
      if (encoding) return this.reopen(uri, encoding);
      const open = findDocument(source.uri);
      return open ? Promise.resolve(open) : openTextDocument(vscode.Uri.parse(source.uri));
    }
    if ('path' in source) return openTextDocument(vscode.Uri.file(source.path));
    if ('scratch' in source) {
      const { scratch, id, text, writable } = source;
      return openTextDocument(this.scratch.create(scratch, id, text, writable), {
        encoding: 'utf8',
      });
    }
    if (source.untitled === '') return openTextDocument();
    return openTextDocument(vscode.Uri.file(source.untitled).with({ scheme: 'untitled' }));
  }

  /** The engine gets the whole new text, so the change is not reported. */
  private async reopen(uri: string, encoding: string): Promise<vscode.TextDocument> {
    this.languages.delete(uri);
    return vscode.workspace.openTextDocument(vscode.Uri.parse(uri), { encoding });
  }

  private async open(source: DocumentSource): Promise<DocumentSnapshot | undefined> {
    // VS Code refuses a file that is binary or too large.
    const document = await this.load(source).then(undefined, () => undefined);
    if (!document) return undefined;
    const { version, languageId, encoding } = document;
    const { isDirty } = notebookOf(document) ?? document;
    const uri = uriOf(document);
    this.languages.set(uri, languageId);
    return {
      uri,
      version,
      isDirty,
      languageId,
      encoding,
      text: document.getText(),
      usesCrLf: this.noteLineEnds(document),
    };
  }

  private changed({ document, contentChanges }: vscode.TextDocumentChangeEvent): void {
    const uri = uriOf(document);
    if (!this.languages.has(uri)) return;
    const change = { version: document.version, changes: contentChanges };
    const held = this.held.get(uri);
    if (contentChanges.length === 0) {
      if (!held && !this.moving.delete(uri)) this.reportState(document);
    } else if (held) {
      held.push(change);
    } else {
      this.reportChange(uri, change);
      if (!document.isDirty) void this.noticeReload(document);
      else if (this.withCrLf.has(document) !== usesCrLf(document)) this.reportState(document);
    }
  }

  private willRename({ files }: vscode.FileWillRenameEvent): void {
    for (const document of vscode.workspace.textDocuments) {
      const uri = uriOf(document);
      const isMoved = files.some(({ oldUri }) => `${uri}/`.startsWith(`${oldUri}/`));
      if (isMoved && document.isDirty) this.moving.add(uri);
    }
  }

  /** `isDirty` is stale during a change. A document that is still clean afterwards was read anew. */
  private async noticeReload(document: vscode.TextDocument): Promise<void> {
    await roundTrip();
    if (document.isDirty || document.uri.scheme !== 'file') return;
    this.reportState(document);
    this.client.send({ type: 'reloaded', uri: uriOf(document) });
  }

  /** A notebook is slow to call itself dirty, so a cell that has changed counts as that until it is saved. */
  private reportState(
    document: vscode.TextDocument,
    isDirty = document.isDirty || isCell(document),
  ): void {
    const { version, encoding } = document;
    const state = { uri: uriOf(document), version, isDirty, usesCrLf: this.noteLineEnds(document) };
    this.client.report({ type: 'documentState', ...state, encoding });
  }

  private reportCells(notebook: vscode.NotebookDocument): void {
    for (const { document } of notebook.getCells())
      if (this.isMirrored(document)) this.reportState(document, notebook.isDirty);
  }

  private noteLineEnds(document: vscode.TextDocument): boolean {
    if (usesCrLf(document)) this.withCrLf.add(document);
    else this.withCrLf.delete(document);
    return usesCrLf(document);
  }

  private reportChange(uri: string, { version, changes }: SeenChange): void {
    const edits = changes.map(({ range, text }) => ({
      start: toPoint(range.start),
      end: toPoint(range.end),
      text,
    }));
    this.client.report({ type: 'changed', uri, version, edits });
  }

  /** A change of language shows as the document closing and opening again. */
  private reopened(document: vscode.TextDocument): void {
    const uri = uriOf(document);
    const { languageId, version } = document;
    const known = this.languages.get(uri);
    if (known === undefined) return;
    this.client.report({ type: 'replaced', uri, version, text: document.getText() });
    if (known === languageId) return;
    this.languages.set(uri, languageId);
    this.client.send({ type: 'language', uri, languageId });
  }

  private async applyEdits(request: EditRequest): Promise<'applied' | 'stale' | 'refused'> {
    const { uri, version, edits } = request;
    const document = findDocument(uri);
    if (!document) {
      // VS Code lets go of a document that no tab shows. Opening it again reports its text.
      return this.load({ uri }).then(
        () => 'stale',
        () => 'refused',
      );
    }
    if (document.version !== version) return 'stale';
    const growth = expectedGrowth(document, edits);
    const seen: SeenChange[] = [];
    this.held.set(uri, seen);
    const isDone = await this.edit(document, request).then(undefined, () => false);
    this.held.delete(uri);
    const ours = isDone ? seen.shift() : undefined;
    const grown = ours?.changes.reduce(
      (sum, { text, rangeLength }) => sum + text.length - rangeLength,
      0,
    );
    if (ours && (grown !== growth || ours.version !== version + 1)) {
      this.client.report({
        type: 'replaced',
        uri,
        version: document.version,
        text: document.getText(),
      });
    } else {
      for (const change of seen) this.reportChange(uri, change);
    }
    this.reportState(document);
    if (ours) return 'applied';
    return isDone ? 'refused' : 'stale';
  }

  private edit(
    document: vscode.TextDocument,
    { uri, edits, cursors }: EditRequest,
  ): Thenable<boolean> {
    const editor = activeEditorOf(uri) ?? editorsOf(uri)[0];
    if (!editor) {
      const change = new vscode.WorkspaceEdit();
      change.set(
        document.uri,
        edits.map((edit) => vscode.TextEdit.replace(toRange(edit), edit.text)),
      );
      return vscode.workspace.applyEdit(change);
    }
    const done = editor.edit((builder) => {
      for (const edit of edits) builder.replace(toRange(edit), edit.text);
    });
    // Sent right behind the edit, so that the text and the cursor reach the screen together.
    if (cursors) this.cursors.show(cursors, done);
    return done;
  }
}
