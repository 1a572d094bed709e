import { isChanged, isScratch, markUnchanged, statusOf } from '../../../core/buffers';
import type { TextBuffer } from '../../../core/model';
import type { Context } from '../../../core/modes';
import { onOptionSet } from '../../../core/options';
import * as opt from '../../../core/optionTable';
import { Signal } from '../../../foundations/basics';
import { fileEvents } from '../../../subjects/workspace/files';
import type {
  Cursors,
  DocumentSnapshot,
  EditorMessage,
  EditorReport,
  Screen,
  TextEdit,
} from '../../protocol';
import type { Channel } from '../channel';
import { readOnlyDocument } from '../errors';
import type { WaitingMoves } from '../keys/waitingMoves';
import { asBufferLines } from '../text/bufferText';
import { holdsLines } from '../text/encodings';
import { type DocumentKind, Mirror } from '../text/mirror';
import type { Splice } from '../text/splices';
import { linesToWire } from '../text/wire';
import {
  chooseEncoding,
  encodingOf,
  followEncoding,
  isEdited,
  isGuess,
  readStored,
  sharesEncoding,
} from './fileEncoding';
import { formOf, isAtHome, kindFor, sourceFor } from './homes';
import { Incoming } from './incoming';

const TEXT_REPORTS = ['changed', 'changedTogether', 'replaced', 'documentState'] as const;

export type TextReport = Extract<EditorReport, { type: (typeof TEXT_REPORTS)[number] }>;

const isTextReport = (message: EditorMessage): message is TextReport =>
  TEXT_REPORTS.some((type) => type === message.type);

export const isPast = (report: TextReport, uri: string, version: number): boolean =>
  report.uri === uri && report.version > version;

/**
 * How often to retry an edit that loses a race. An extension that edits non-stop must not block the
 * keys.
 */
const MOST_ATTEMPTS = 20;

/** Keeps each buffer that has a document equal to it. */
export class Documents {
  readonly incoming: Incoming;
  /** A buffer has got a document. */
  readonly attached = new Signal<Mirror>();
  /** A buffer's `BufWritePre` is over, and VS Code is about to save it. */
  readonly saving = new Signal();
  /** Documents whose tabs are to close, each with the version whose changes may be thrown away. */
  readonly closing = new Map<string, number | undefined>();
  private readonly byBuffer = new Map<TextBuffer, Mirror>();
  private readonly byUri = new Map<string, Mirror>();
  private readonly reports: TextReport[] = [];
  /** Buffers that changed since the last `push`. With `true`, by undo, a read, a write or 'modified'. */
  private readonly touched = new Map<TextBuffer, boolean>();

  constructor(
    private readonly editor: Context,
    private readonly channel: Channel,
    private readonly moves: WaitingMoves,
  ) {
    this.incoming = new Incoming(editor);
    editor.buffers.surroundings.changed.subscribe(({ buffer, change }) => {
      const mirror = this.byBuffer.get(buffer);
      if (mirror?.phase === 'reread' && change.cause === 'edit') mirror.phase = 'inStep';
      this.touched.set(buffer, change.cause !== 'edit');
    });
    onOptionSet(editor, opt.endofline, ({ buffer }) => this.touch(buffer));
    onOptionSet(editor, opt.modified, ({ buffer }) => this.touched.set(buffer, true));
    editor.state.get(fileEvents).written.subscribe((buffer) => {
      this.touched.set(buffer, true);
      this.noteFocus(editor.layout.currentBuffer);
    });
    editor.buffers.unloading.subscribe((buffer) => {
      const mirror = this.byBuffer.get(buffer);
      if (mirror) this.detach(mirror, mirror.kind !== 'file' || mirror.isDirty);
    });
    editor.state.get(fileEvents).read.subscribe(({ buffer }) => {
      const mirror = this.byBuffer.get(buffer);
      if (mirror?.kind === 'file' && mirror.phase === 'reread' && isAtHome(mirror))
        this.followReload(mirror);
    });
    channel.received.subscribe((message) => {
      if (isTextReport(message)) this.reports.push(message);
      if (message.type !== 'languageSet') return;
      const mirror = this.byUri.get(message.uri);
      if (mirror) mirror.languageId = message.languageId;
    });
  }

  mirrorOf(buffer: TextBuffer): Mirror | undefined {
    return this.byBuffer.get(buffer);
  }

  mirrorAt(uri: string): Mirror | undefined {
    return this.byUri.get(uri);
  }

  mirrors(): Mirror[] {
    return [...this.byUri.values()];
  }

  get hasReports(): boolean {
    return this.reports.length > 0;
  }

  /** Whether its newest change is part of an insert that is under way. */
  isTyping({ buffer }: Mirror): boolean {
    return this.editor.mode.insert !== undefined && buffer.undo.isOpen;
  }

  hasReport(test: (change: TextReport & { type: 'changed' }) => boolean): boolean {
    return this.reports.some((report) => report.type === 'changed' && test(report));
  }

  attach(buffer: TextBuffer, kind: DocumentKind, snapshot: DocumentSnapshot): Mirror {
    const mirror = new Mirror(buffer, kind, buffer.fullName, snapshot);
    this.byBuffer.set(buffer, mirror);
    this.byUri.set(mirror.uri, mirror);
    this.closing.delete(mirror.uri);
    this.touched.set(buffer, false);
    this.attached.emit(mirror);
    return mirror;
  }

  /** With `closes`, the document's tabs go, and its changes too: the buffer has had the last word on them. */
  detach(mirror: Mirror, closes: boolean): void {
    mirror.release();
    this.byBuffer.delete(mirror.buffer);
    this.byUri.delete(mirror.uri);
    if (closes) this.closing.set(mirror.uri, mirror.version);
    else this.channel.forget(mirror.uri);
  }

  /** Gives the buffer a document of the right kind, if VS Code can open one. */
  provide(buffer: TextBuffer): Mirror | undefined {
    const present = this.byBuffer.get(buffer);
    if (present && isAtHome(present)) return present;
    if (present) this.detach(present, true);
    const kind = kindFor(buffer);
    return this.open(buffer, kind) ?? (kind !== 'scratch' ? this.openAsForeign(buffer) : undefined);
  }

  /** Has VS Code read the file in another encoding. The mirror that results takes this one's place. */
  reopen(mirror: Mirror, encoding: string): Mirror | undefined {
    const snapshot = this.channel.request('openDocument', { uri: mirror.uri, encoding });
    if (!snapshot) return undefined;
    mirror.release();
    return this.attach(mirror.buffer, 'file', snapshot);
  }

  /** Its document's text may differ though no line changed, as after `:set noendofline`. */
  touch(buffer: TextBuffer): void {
    if (!this.touched.has(buffer)) this.touched.set(buffer, false);
  }

  /** Its document has the focus, so a dirty dot that had to stay may go now. */
  noteFocus(buffer: TextBuffer): void {
    const mirror = this.byBuffer.get(buffer);
    if (mirror?.kind === 'file' && mirror.isDirty && !isChanged(buffer))
      this.touched.set(buffer, true);
  }

  /** Whether its document may be behind it. */
  isTouched(buffer: TextBuffer): boolean {
    return this.touched.has(buffer);
  }

  /** Applies what has been reported, up to the first that `stopsAt`. Gives whether any text changed. */
  takeIn(stopsAt?: (report: TextReport) => boolean): boolean {
    let hasChanged = false;
    for (let report = this.reports.at(0); report; report = this.reports.at(0)) {
      if (stopsAt?.(report)) break;
      this.reports.shift();
      const mirror = this.byUri.get(report.uri);
      const tick = mirror?.buffer.changedTick;
      if (mirror) this.take(mirror, report);
      hasChanged ||= tick !== mirror?.buffer.changedTick;
    }
    return hasChanged;
  }

  hasTouchedOnly(buffer: TextBuffer): boolean {
    return this.touched.size === 1 && this.touched.has(buffer);
  }

  /** The changes that keys have made ahead, up to this version, count as asked for. */
  acceptAhead(version: number): void {
    for (const report of this.reports) {
      if (report.type === 'changed' && report.cause === 'ahead' && report.version <= version)
        report.cause = 'asked';
    }
  }

  /** Sends the buffers' changes. `cursorsFor` gives what should follow a document's edit at once. */
  push(cursorsFor: (mirror: Mirror) => Cursors | undefined): void {
    if (this.touched.size > 2) this.sendTogether();
    for (const [buffer, wasRestored] of [...this.touched]) {
      this.touched.delete(buffer);
      // Unsaved text always has a document, so that hot exit keeps it.
      const needsOne = buffer.isValid && buffer.isLoaded && isChanged(buffer) && !isScratch(buffer);
      const mirror = needsOne ? this.provide(buffer) : this.byBuffer.get(buffer);
      if (!mirror || !isAtHome(mirror)) continue;
      const hasSent = this.send(mirror, cursorsFor);
      if (mirror.phase === 'reread') mirror.phase = 'inStep';
      if (!isChanged(buffer) && !isScratch(buffer) && (hasSent || (wasRestored && mirror.isDirty)))
        this.markClean(mirror);
    }
  }

  markClean({ uri, kind }: Mirror, isReread = false): void {
    if (kind !== 'untitled') this.channel.request('markClean', { uri, isReread });
  }

  /** Gives the screen after the last tab has closed, if any did. */
  closePending(): Screen | undefined {
    let screen: Screen | undefined;
    for (const [uri, discardable] of [...this.closing]) {
      this.closing.delete(uri);
      screen = this.channel.request('closeDocument', { uri, discardable });
      this.channel.forget(uri);
    }
    return screen;
  }

  /** The document gets a reread file before any edit does, or VS Code would call the file newer. */
  private followReload(mirror: Mirror): void {
    this.channel.request('awaitReload', { uri: mirror.uri });
    this.takeIn();
    if (this.send(mirror, () => undefined) || mirror.isDirty) this.markClean(mirror, true);
    this.takeIn();
    mirror.phase = mirror.isDirty ? 'olderFile' : 'inStep';
  }

  private open(buffer: TextBuffer, kind: DocumentKind): Mirror | undefined {
    const opened = this.channel.request('openDocument', sourceFor(buffer, kind));
    if (!opened || this.byUri.has(opened.uri)) return undefined;
    if (kind === 'scratch')
      return Object.assign(this.attach(buffer, kind, opened), { form: formOf(buffer) });
    const snapshot = kind === 'file' ? this.inFileEncoding(buffer, opened) : opened;
    const isFresh = kind === 'file' && !isEdited(buffer);
    const losesCtrlZ = buffer.options.get(opt.endoffile);
    if (!snapshot || (!isFresh && (losesCtrlZ || !holdsLines(snapshot.encoding, buffer.lines())))) {
      // An untitled document has a tab from the start.
      if (kind === 'untitled') this.closing.set(opened.uri, opened.version);
      else this.channel.forget(opened.uri);
      return undefined;
    }
    const isChosen = kind === 'untitled' && buffer.options.get(opt.fileencoding) !== '';
    if (!isChosen && !sharesEncoding(buffer, snapshot.encoding))
      followEncoding(buffer, snapshot.encoding);
    const mirror = this.attach(buffer, kind, snapshot);
    if (!isFresh || (mirror.unsent().length === 0 && !losesCtrlZ)) return mirror;
    buffer.options.set(opt.endoffile, false);
    buffer.options.set(opt.fileformat, mirror.usesCrLf ? 'dos' : 'unix');
    this.adoptText(mirror);
    return mirror;
  }

  /** The document of a file that Vim has read by itself, if one can hold it. */
  private inFileEncoding(
    buffer: TextBuffer,
    snapshot: DocumentSnapshot,
  ): DocumentSnapshot | undefined {
    const file = { ...encodingOf(buffer), data: readStored(this.editor, buffer) };
    const encoding = chooseEncoding(file, snapshot.encoding, isGuess(file) && !isEdited(buffer));
    if (encoding === snapshot.encoding) return snapshot;
    return encoding === undefined
      ? undefined
      : this.channel.request('openDocument', { uri: snapshot.uri, encoding });
  }

  private openAsForeign(buffer: TextBuffer): Mirror | undefined {
    statusOf(buffer).transformation = 'encoding';
    return this.open(buffer, 'scratch');
  }

  /** The buffer gives up its text for the document's. */
  adoptText(mirror: Mirror): void {
    const { buffer } = mirror;
    const { lines, endsInNewline } = asBufferLines(mirror.documentText());
    buffer.load(lines);
    buffer.undo.clear();
    buffer.options.set(opt.endofline, endsInNewline);
    mirror.isOwedNewline = false;
    markUnchanged(buffer);
    buffer.isModified = mirror.isDirty;
    for (const window of this.editor.layout.windowsShowing(buffer)) window.moveTo(window.cursor);
  }

  private take(mirror: Mirror, report: TextReport): void {
    if (report.type === 'changedTogether') return mirror.outsideSteps.noteCompany(report.version);
    if (report.type === 'changed') {
      if (report.cause === 'ahead') report.cause = 'stray';
      // The snapshot that the mirror began with may hold this change already.
      if (report.version > mirror.version)
        this.withMoves(mirror, () => this.incoming.take(mirror, report));
      if (report.cause && report.cause !== 'asked') this.touched.set(mirror.buffer, true);
      return;
    }
    if (report.type === 'replaced') {
      const isSame = report.text.replaceAll('\r\n', '\n') === linesToWire(mirror.documentText());
      const edits = isSame ? [] : [mirror.replacement(report.text)];
      return this.incoming.take(mirror, { version: report.version, edits });
    }
    const { buffer } = mirror;
    if (mirror.usesCrLf !== report.usesCrLf)
      buffer.options.set(opt.fileformat, report.usesCrLf ? 'dos' : 'unix');
    if (mirror.kind !== 'scratch' && mirror.encoding !== report.encoding)
      followEncoding(buffer, (mirror.encoding = report.encoding));
    const isCurrent = report.version === mirror.version && mirror.unsent().length === 0;
    Object.assign(mirror, { isDirty: report.isDirty, usesCrLf: report.usesCrLf });
    if (mirror.phase === 'olderFile' && !report.isDirty) mirror.phase = 'inStep';
    mirror.version = Math.max(mirror.version, report.version);
    if (report.isDirty || !isCurrent || mirror.kind !== 'file' || !isChanged(buffer)) return;
    markUnchanged(buffer);
    buffer.undo.markUnmodified();
  }

  /** Gives whether the document changed. An edit that loses a race is made anew from what won. */
  private send(mirror: Mirror, cursorsFor: (mirror: Mirror) => Cursors | undefined): boolean {
    for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      const splices = mirror.unsent();
      if (splices.length === 0) return false;
      const { uri, version } = mirror;
      const edits = mirror.toEdits(splices);
      const outcome = this.channel.request('applyEdits', {
        uri,
        version,
        edits,
        cursors: cursorsFor(mirror),
        isTyped: this.isTyping(mirror),
      });
      if (outcome === 'applied') this.confirm(mirror, splices, edits);
      if (outcome === 'refused') this.refuse(mirror);
      this.takeIn();
      if (outcome !== 'stale') return outcome === 'applied';
    }
    this.touched.set(mirror.buffer, false);
    return false;
  }

  /** After a command such as `:bufdo`. Whatever does not go well here is left for `send`. */
  private sendTogether(): void {
    const batch = [...this.touched.keys()].flatMap((buffer) => {
      const mirror = this.byBuffer.get(buffer);
      const isElsewhere = buffer !== this.editor.layout.currentBuffer && isChanged(buffer);
      const splices = isElsewhere && mirror && isAtHome(mirror) ? mirror.unsent() : [];
      return mirror && splices.length > 0
        ? { mirror, splices, edits: mirror.toEdits(splices) }
        : [];
    });
    const outcomes = this.channel.requestAll(
      'applyEdits',
      batch.map(({ mirror: { uri, version }, edits }) => ({
        uri,
        version,
        edits,
        cursors: undefined,
        isTyped: false,
      })),
    );
    const applied = batch.filter((_, index) => outcomes[index] === 'applied');
    const unconfirmed = new Map(applied.map((sent) => [sent.mirror.uri, sent]));
    const isOurs = ({ type, uri, version }: TextReport): boolean =>
      type === 'changed' && unconfirmed.get(uri)?.mirror.version === version - 1;
    // Their reports may have come in any order, and none may pass for someone else's edit.
    while (unconfirmed.size > 0) {
      this.takeIn(isOurs);
      const sent = unconfirmed.get(this.reports.at(0)?.uri ?? '') ?? [...unconfirmed.values()][0];
      unconfirmed.delete(sent.mirror.uri);
      this.confirm(sent.mirror, sent.splices, sent.edits);
    }
    this.takeIn();
  }

  /** The report of the document's next version is that of our own edit. */
  private confirm(mirror: Mirror, splices: readonly Splice[], sent: readonly TextEdit[]): void {
    const version = mirror.version + 1;
    const isOurs = (report: TextReport): boolean =>
      report.type === 'changed' && report.uri === mirror.uri && report.version === version;
    this.takeIn(isOurs);
    const report = this.reports.shift();
    const edits = report?.type === 'changed' ? mirror.surplus(sent.toReversed(), report.edits) : [];
    this.withMoves(mirror, () => {
      mirror.confirm(splices);
      if (edits.length > 0) this.incoming.take(mirror, { version, edits });
    });
  }

  private withMoves(mirror: Mirror, change: () => void): void {
    mirror.carry(this.moves.placedIn(mirror.uri, mirror.version), change);
  }

  private refuse(mirror: Mirror): void {
    this.adoptText(mirror);
    this.editor.messages.showError(readOnlyDocument());
  }
}
