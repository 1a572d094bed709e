import {
  CELL_SCHEME,
  type ChangeCause,
  type DocumentSnapshot,
  type DocumentSource,
  type EditorRequests,
  isWithin,
} from '../../protocol';
import type { EngineClient } from '../engineClient';
import type { CursorSync } from '../keys/cursors';
import { activeEditorOf, editorsOf, roundTrip, schemeOf } from '../workbench/queries';
import type { Change, TextDocument, Workbench, WorkbenchEvent } from '../workbench/workbench';
import type { DocumentStates } from './documentState';
import { unlinkTags } from './linkedEditing';
import type { ScratchFiles } from './scratchFiles';

type EditRequest = Parameters<EditorRequests['applyEdits']>[0];

/** Knows a change as the work of a command that it has sent to the window. */
export type Claimant = (change: Change) => ChangeCause | undefined;

/** Reports every change to the documents that the engine mirrors, and makes the engine's edits. */
export class DocumentSync {
  readonly claimants = new Set<Claimant>();
  /** The last change, unless it was ours. */
  private previous: { uri: string; version: number } | undefined = undefined;

  constructor(
    private readonly workbench: Workbench,
    private readonly client: EngineClient,
    private readonly states: DocumentStates,
    private readonly scratch: ScratchFiles,
    private readonly cursors: CursorSync,
  ) {
    workbench.events.subscribe((event) => this.follow(event));
    client.starting.subscribe(() => states.uris().forEach((uri) => states.unmirror(uri)));
    client.serve('openDocument', (source) => this.open(source));
    client.serve('applyEdits', (request) => this.applyEdits(request));
    client.on('forget', ({ uri }) => {
      states.unmirror(uri);
      scratch.forget(uri);
    });
  }

  isMirrored(document: TextDocument): boolean {
    return this.states.mirrored(document.uri) !== undefined;
  }

  /** The engine itself sets this language, so it is not reported back as the user's change. */
  expectLanguage(uri: string, languageId: string): void {
    const state = this.states.mirrored(uri);
    if (state) state.known.languageId = languageId;
    this.client.report({ type: 'languageSet', uri, languageId });
  }

  private follow(event: WorkbenchEvent): void {
    switch (event.type) {
      case 'changed':
        return this.changed(event);
      case 'state':
        return this.stateChanged(event.document);
      case 'saved':
        if (this.states.mirrored(event.document.uri)?.step('saved'))
          this.stateChanged(event.document);
        return;
      case 'opened':
        return this.reopened(event.document);
      case 'notebookSaved':
        return event.cells.forEach((cell) => this.stateChanged(cell, cell.notebook?.isDirty));
      case 'willRename':
        for (const uri of this.states.uris())
          if (event.files.some(({ from }) => isWithin(uri, from)))
            this.states.of(uri).step('willRename');
    }
  }

  private async load(source: DocumentSource): Promise<TextDocument> {
    const { workbench } = this;
    if ('uri' in source) {
      const { uri, encoding } = source;
      if (!encoding) return workbench.document(uri) ?? workbench.open(uri);
      // The engine gets the whole new text, so the change is not reported.
      this.states.unmirror(uri);
      return workbench.open(uri, encoding);
    }
    if ('path' in source) return workbench.open(workbench.uris.ofFile(source.path));
    if ('scratch' in source) {
      const { scratch, id, text, writable } = source;
      return workbench.open(this.scratch.create(scratch, id, text, writable), 'utf8');
    }
    const { untitled } = source;
    return workbench.open(untitled ? workbench.uris.ofFile(untitled, 'untitled') : undefined);
  }

  private async open(source: DocumentSource): Promise<DocumentSnapshot | undefined> {
    const document = await this.load(source).catch(() => undefined);
    if (!document) return undefined;
    const { uri, version, languageId, encoding, usesCrLf } = document;
    const { isDirty } = document.notebook ?? document;
    const state = this.states.of(uri);
    state.text = isDirty ? 'dirty' : 'clean';
    state.known = { languageId, usesCrLf };
    return { uri, version, isDirty, languageId, encoding, usesCrLf, text: document.text() };
  }

  private changed(change: Change): void {
    const { document, edits, reason } = change;
    const { uri, version } = document;
    let cause: ChangeCause | undefined;
    for (const claim of this.claimants) cause ??= claim(change);
    const state = this.states.mirrored(uri);
    if (state) this.client.report({ type: 'changed', uri, version, edits, cause: cause ?? reason });
    if (cause) this.previous = undefined;
    else this.noteCompany(document);
    if (state && !cause && !reason) this.cursors.noteOthersEdit(change);
    if (!state) return;
    state.step('changed');
    const isDirty = document.isDirty || schemeOf(uri) === CELL_SCHEME;
    const isKnown = state.text === 'dirty' && state.known.usesCrLf === document.usesCrLf;
    if (isDirty && !isKnown) this.stateChanged(document);
    else if (state.text === 'unsure') void this.noticeReload(document);
  }

  /** VS Code reports an edit of several files as one change after another, and as nothing more. */
  private noteCompany({ uri, version }: TextDocument): void {
    if (!this.workbench.files.isWritableScheme(schemeOf(uri))) return;
    const { previous } = this;
    this.previous = { uri, version };
    if (!previous || previous.uri === uri) return;
    for (const each of [previous, this.previous])
      if (this.states.mirrored(each.uri)) this.client.report({ type: 'changedTogether', ...each });
  }

  private async noticeReload(document: TextDocument): Promise<void> {
    const { uri, version } = document;
    await roundTrip(this.workbench);
    // A later change has a wait of its own.
    if (document.version !== version || !this.states.mirrored(uri)?.step('quiet')) return;
    this.stateChanged(document);
    if (!document.isDirty && schemeOf(uri) === 'file') this.client.send({ type: 'reloaded', uri });
  }

  /** A notebook is slow to call itself dirty, so a cell that has changed counts as that until it is saved. */
  private stateChanged(
    document: TextDocument,
    isDirty = document.isDirty || schemeOf(document.uri) === CELL_SCHEME,
  ): void {
    const { uri, version, encoding, usesCrLf } = document;
    const state = this.states.mirrored(uri);
    state?.step(isDirty ? 'dirtied' : 'cleaned');
    if (!state || state.text === 'moving') return;
    state.known.usesCrLf = usesCrLf;
    this.client.report({ type: 'documentState', uri, version, isDirty, usesCrLf, encoding });
  }

  private reopened(document: TextDocument): void {
    const { uri, languageId, version } = document;
    const known = this.states.mirrored(uri)?.known;
    if (!known) return;
    this.client.report({ type: 'replaced', uri, version, text: document.text() });
    if (known.languageId === languageId) return;
    known.languageId = languageId;
    this.client.send({ type: 'language', uri, languageId });
  }

  private async applyEdits(request: EditRequest): Promise<'applied' | 'stale' | 'refused'> {
    const { uri, version } = request;
    const document = this.workbench.document(uri);
    if (!document) {
      // VS Code lets go of a document that no tab shows. Opening it again reports its text.
      return this.load({ uri }).then(
        () => 'stale',
        () => 'refused',
      );
    }
    if (document.version !== version) return 'stale';
    this.previous = undefined;
    // The window takes an edit only at this version, so the change that follows it is ours.
    const isDone = await this.edit(document, request).then(undefined, () => false);
    this.previous = undefined;
    if (!isDone) return 'stale';
    return document.version > version ? 'applied' : 'refused';
  }

  private edit(document: TextDocument, request: EditRequest): PromiseLike<boolean> {
    const { uri, edits, cursors, isTyped } = request;
    if (!isTyped) unlinkTags(this.workbench, document);
    const editor = activeEditorOf(this.workbench, uri) ?? editorsOf(this.workbench, uri).at(0);
    const done = (editor ?? document).edit(edits);
    // Sent right behind the edit, so that the text and the cursor reach the screen together.
    if (cursors) this.cursors.show(cursors, done);
    return done;
  }
}
