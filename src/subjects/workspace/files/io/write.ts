// Writing a buffer, or some of its lines, with the events that go with it.
import {
  bufferForFile,
  followBufferDirectory,
  formatNote,
  hasFileName,
  isChanged,
  isListed,
  isShortened,
  markUnchanged,
  newFileNote,
  noteFileIdentity,
  noteTimestamp,
  quotedName,
  releaseBuffer,
  setBufferName,
  sizeNote,
  statusOf,
  withBuffer,
} from '../../../../core/buffers';
import {
  checkTrusted,
  type Editor,
  type EventName,
  inUse,
  type Needs,
} from '../../../../core/editor';
import type { TextBuffer } from '../../../../core/model';
import { applyModelines } from '../../../../core/options';
import * as opt from '../../../../core/optionTable';
import { diskPath, isSameFile } from '../../../../core/system';
import { ALREADY_REPORTED, VimError } from '../../../../foundations/basics';
import { noFileName } from '../../../../foundations/errors';
import type { Bytes, LineRange } from '../../../../foundations/text';
import * as errors from '../errors';
import { hasConversionScript } from './charconvert';
import { cipher } from './cipher';
import { type EncodedFile, encodeFile } from './encodeFile';
import { fileEvents } from './fileEvents';
import { guardingFilters } from './filterGuard';
import { confirmNewerFile, isWriteProtected } from './overwrite';
import type { FileFormatWish } from './plusOptions';
import { keepBackups, storeFile } from './storeFile';
import { timestampLock } from './timestamps';
import { enqueueWrite, type QueuedWrite } from './writeQueue';

export interface WriteRequest {
  /** The default is the buffer's own file. */
  readonly name?: Bytes;
  readonly range?: LineRange;
  readonly append?: boolean;
  readonly force?: boolean;
  readonly format?: FileFormatWish;
}

/** Detects the type of a file that has just got its name. */
export function detectFiletype(editor: Editor): void {
  const group = editor.autocommands.table.groups.get('filetypedetect');
  if (editor.layout.currentBuffer.options.get(opt.filetype) !== '') return;
  if (group) editor.autocommands.fire('BufReadPost', { group, force: true });
  applyModelines(editor);
}

/** A buffer without a name takes that of the first file that it reads or writes. */
export function adoptName(editor: Editor, name: Bytes): void {
  const { autocommands, layout } = editor;
  const buffer = layout.currentBuffer;
  if (isListed(buffer)) autocommands.fire('BufDelete');
  autocommands.fire('BufWipeout');
  const namesake = bufferForFile(editor, name);
  if (buffer !== layout.currentBuffer) throw errors.autocommandsChangedBuffer();
  if (namesake?.isLoaded) return;
  if (namesake) releaseBuffer(editor, namesake, 'wipe');
  setBufferName(editor, buffer, name);
  statusOf(buffer).isNotEdited = true;
  autocommands.fire('BufNew');
  if (isListed(buffer)) autocommands.fire('BufAdd');
  detectFiletype(editor);
}

/** Records that the buffer and its file now agree. */
export function markSaved(editor: Needs<'buffers' | 'host'>, buffer: TextBuffer): void {
  markUnchanged(buffer);
  buffer.undo.markWritten();
  noteFileState(editor, buffer);
}

/** The file as it is now was written from this buffer. */
function noteFileState(editor: Needs<'buffers' | 'host'>, buffer: TextBuffer): void {
  const status = statusOf(buffer);
  Object.assign(status, { isNew: false, isNotEdited: false, hasReadErrors: false });
  noteTimestamp(editor, buffer);
  noteFileIdentity(editor, buffer);
}

class Writing implements QueuedWrite {
  private range: LineRange;
  private readonly isWhole: boolean;
  private readonly isOwn: boolean;
  private readonly family: 'BufWrite' | 'FileWrite' | 'FileAppend';

  constructor(
    private readonly editor: Editor,
    readonly buffer: TextBuffer,
    private name: Bytes,
    private readonly request: WriteRequest,
  ) {
    this.range = request.range ?? { first: 1, last: buffer.lineCount };
    this.isWhole = this.range.first === 1 && this.range.last === buffer.lineCount;
    this.isOwn =
      !!buffer.fullName && (name === buffer.shortName || isSameFile(editor, name, buffer.fullName));
    this.family = request.append ? 'FileAppend' : this.isWhole ? 'BufWrite' : 'FileWrite';
  }

  /** Gives false if the user chose not to. */
  run(): boolean {
    if (this.byCommand())
      return this.family !== 'BufWrite' || !this.isOwn || !isChanged(this.buffer);
    this.before();
    const { editor, buffer } = this;
    const { force } = this.request;
    if (this.isOffered) keepBackups(editor, buffer.fullName ?? '');
    const mayWait =
      this.isOffered &&
      !force &&
      !editor.command.modifiers.noautocmd &&
      buffer.options.get(opt.bufhidden) === '';
    return enqueueWrite(editor, this, mayWait) || this.finish(false);
  }

  finish(isSettled: boolean): boolean {
    if (!isSettled && !this.save()) return false;
    if (!isSettled) this.settle();
    this.fire('Post');
    return true;
  }

  private get savesBuffer(): boolean {
    return this.isOwn && this.family === 'BufWrite';
  }

  /** Whether the front end could make this write. */
  private get isOffered(): boolean {
    const { buffer } = this;
    const isPlain = !statusOf(buffer).transformation && !this.request.format?.text;
    const isKnown = this.editor.frontEnd.saveDocument !== undefined;
    return this.savesBuffer && isPlain && buffer.options.get(opt.key) === '' && isKnown;
  }

  private save(): boolean {
    const { editor, buffer, request } = this;
    const isSaved = this.isOffered
      ? editor.frontEnd.saveDocument?.(buffer, !!request.force)
      : undefined;
    if (isSaved !== undefined) return isSaved;
    if (this.isOwn && !request.append && !confirmNewerFile(editor, buffer)) return false;
    return this.storeOrFail();
  }

  before(): void {
    const { editor, buffer } = this;
    const count = buffer.lineCount;
    const follows = this.name === buffer.shortName;
    const marks = ['[', ']'].map((name) => [name, buffer.marks.get(name)] as const);
    this.markRange();
    guardingFilters(editor, buffer, () => this.fire('Pre'));
    if (!buffer.isValid || !buffer.isLoaded) throw errors.writeBufferGone();
    for (const [name, position] of editor.command.modifiers.lockmarks ? marks : []) {
      if (position) buffer.marks.set(name, position);
    }
    if (follows) this.name = buffer.shortName ?? this.name;
    const last = this.isWhole ? buffer.lineCount : this.range.last + buffer.lineCount - count;
    if (last < this.range.first) throw errors.lineCountChanged();
    this.range = { first: this.range.first, last };
  }

  fire(stage: 'Cmd' | 'Pre' | 'Post'): boolean {
    const { editor, buffer, request } = this;
    const event: EventName = `${this.family}${stage}`;
    if (!editor.autocommands.has(event)) return false;
    const variables = { cmdarg: request.format?.text ?? '', cmdbang: Number(!!request.force) };
    return withBuffer(editor, buffer, () =>
      editor.autocommands.fire(event, { match: this.name, variables }),
    );
  }

  private markRange(): void {
    this.buffer.marks.set('[', { line: this.range.first, col: 0 });
    this.buffer.marks.set(']', { line: this.range.last, col: 0 });
  }

  private byCommand(): boolean {
    const { editor, buffer } = this;
    const wasChanged = isChanged(buffer);
    if (editor.autocommands.matches(`${this.family}Cmd`, { buffer, match: this.name }))
      this.markRange();
    if (!this.fire('Cmd')) {
      const type = buffer.options.get(opt.buftype);
      if (this.isOwn && !hasFileName(buffer)) throw errors.noWriteCommand(type);
      return false;
    }
    if (!buffer.isValid || !this.isOwn) return true;
    if (wasChanged && !isChanged(buffer)) buffer.undo.markWritten();
    noteFileState(editor, buffer);
    return true;
  }

  /** The event that follows a write fires even if it failed, unless a `:try` takes the error. */
  private storeOrFail(): boolean {
    try {
      return inUse.during(this.buffer, () => this.store());
    } catch (error) {
      if (!(error instanceof VimError) || !this.editor.autocommands.has(`${this.family}Post`))
        throw error;
      this.editor.messages.report(error);
      this.fire('Post');
      throw ALREADY_REPORTED;
    }
  }

  /** Gives false if some of the text could not be converted. */
  private store(): boolean {
    const { editor, buffer, name } = this;
    const { append = false, force = false, format } = this.request;
    const path = diskPath(editor, name);
    const info = editor.host.files.stat(path);
    if (info?.type === 'dir') throw errors.writingDirectory(name);
    if (info?.type === 'bdev') throw errors.notWritableDevice(name);
    if (append && !info && !force && !editor.options.get(opt.writeany))
      throw errors.cannotOpenForWriting();
    const staysLocked = editor.options.get(opt.cpoptions).includes('W');
    if ((staysLocked || !force) && isWriteProtected(editor, path))
      throw (staysLocked ? errors.cannotOverride : errors.fileIsReadOnly)(name);
    const file = encodeFile(editor, buffer, this.range, { ...format, omitsBom: append && !!info });
    if (file.conversion === 'unknown' && hasConversionScript(editor))
      throw errors.conversionFailed();
    if (file.conversion === 'unknown' && !force) throw errors.cannotConvert();
    // If a character does not fit latin1 or ucs-2, Vim writes the rest and keeps 'modified'. Other
    // encodings fail.
    const isLossy = /^(latin1|ucs-2)/.test(
      format?.encoding ?? buffer.options.get(opt.fileencoding),
    );
    if (file.badLine && !isLossy)
      throw errors.conversionFailed(file.badLine + this.range.first - 1);
    const ciphered = editor.state.get(cipher).encrypt?.(buffer, file.data);
    storeFile(editor, {
      buffer,
      path,
      data: ciphered?.data ?? file.data,
      append,
      force,
      isLossy: !!file.badLine,
    });
    if (ciphered && this.isOwn) statusOf(buffer).transformation = 'encryption';
    const kind = info ? (info.type === 'file' ? '' : '[Device]') : newFileNote(editor);
    this.announce(file, kind, ciphered?.note ?? '');
    if (file.badLine && this.isOwn) noteFileState(editor, buffer);
    return !file.badLine;
  }

  private announce(file: EncodedFile, kind: Bytes, cipher: Bytes): void {
    const { editor } = this;
    const conversion = { none: '', done: '[converted]', unknown: '[NOT converted]' }[
      file.conversion
    ];
    const ending = file.endsInNewline
      ? ''
      : isShortened(editor, 'i')
        ? '[noeol]'
        : '[Incomplete last line]';
    const verb = this.request.append ? 'appended' : 'written';
    const parts = [
      quotedName(editor, this.name),
      (file.badLine ? `CONVERSION ERROR in line ${file.badLine};` : conversion) +
        kind +
        ending +
        formatNote(editor, file.format) +
        cipher,
      sizeNote(editor, file.lineCount, file.size),
      isShortened(editor, 'W') ? '' : isShortened(editor, 'w') ? `[${verb[0]}]` : verb,
    ];
    editor.messages.show(parts.filter(Boolean).join(' '));
  }

  settle(): void {
    const { editor, buffer, savesBuffer } = this;
    const flags = editor.options.get(opt.cpoptions);
    if (this.isOwn && this.request.force && !flags.includes('Z'))
      buffer.options.set(opt.readonly, false);
    if (savesBuffer) {
      markSaved(editor, buffer);
      editor.state.get(fileEvents).written.emit(buffer);
    } else if (this.isOwn) {
      noteFileState(editor, buffer);
    } else if (this.family === 'BufWrite' && flags.includes('+')) {
      markUnchanged(buffer);
    }
  }
}

/** Writes without the checks of `:write`, such as for 'readonly'. Gives false if it was declined. */
export function writeBuffer(
  editor: Editor,
  buffer: TextBuffer,
  request: WriteRequest = {},
): boolean {
  checkTrusted(editor);
  let name = request.name ?? buffer.shortName ?? '';
  if (name === '') throw noFileName();
  const takesName = editor.options.get(opt.cpoptions).includes(request.append ? 'P' : 'F');
  const { first = 1, last = buffer.lineCount } = request.range ?? {};
  const isWhole = first === 1 && last === buffer.lineCount;
  if (
    !buffer.fullName &&
    takesName &&
    isWhole &&
    hasFileName(buffer) &&
    buffer === editor.layout.currentBuffer
  ) {
    adoptName(editor, name);
    followBufferDirectory(editor);
    name = buffer.shortName ?? name;
  }
  return timestampLock.during(editor, () => new Writing(editor, buffer, name, request).run());
}

/** The first half of a save that the front end makes: `BufWritePre`. */
export function beforeSave(editor: Editor, buffer: TextBuffer): void {
  new Writing(editor, buffer, buffer.shortName ?? '', {}).before();
  keepBackups(editor, buffer.fullName ?? '');
}

/** The second half: the buffer counts as saved, and `BufWritePost` fires. */
export function afterSave(editor: Editor, buffer: TextBuffer): void {
  markSaved(editor, buffer);
  editor.state.get(fileEvents).written.emit(buffer);
  new Writing(editor, buffer, buffer.shortName ?? '', {}).fire('Post');
}
