// Reading a file into its own buffer.
import {
  markUnchanged,
  newFileNote,
  noteFileIdentity,
  noteTimestamp,
  rememberFormat,
  statusOf,
  type Transformation,
} from '../../../../core/buffers';
import type { DocumentText, Editor, EventDetails, EventName } from '../../../../core/editor';
import type { TextBuffer } from '../../../../core/model';
import * as opt from '../../../../core/optionTable';
import { isDirectory, pathSyntax } from '../../../../core/system';
import { type Bytes, skipWhite } from '../../../../foundations/text';
import { fileEvents } from './fileEvents';
import { loadState } from './loadState';
import type { FileFormatWish } from './plusOptions';
import {
  type Decoded,
  decodeData,
  describeRead,
  eventDetails,
  markLines,
  readAfter,
  say,
  takeFormat,
  takeWishes,
} from './read';

/** Vim's limit, which is also that of Linux. */
const LONGEST_PATH = 4096;

function transformationOf(buffer: TextBuffer, wish: FileFormatWish): Transformation | undefined {
  if (buffer.options.get(opt.binary)) return 'binary';
  if (wish.encoding) return 'encoding';
  return wish.format ? 'format' : undefined;
}

function fromDocument(document: DocumentText): Decoded {
  const { lines, fileFormat: format, endsInNewline, encoding, hasBom } = document;
  const size = lines.reduce((sum, line) => sum + line.length + (format === 'dos' ? 2 : 1), 0);
  return {
    encoding,
    hasBom,
    lines: [...lines],
    format,
    endsInNewline,
    endsInCtrlZ: false,
    isCrMissing: false,
    size,
  };
}

class Loading {
  private readonly buffer: TextBuffer;
  private readonly wish: FileFormatWish;
  private readonly details: EventDetails;

  constructor(
    private readonly editor: Editor,
    private readonly request: LoadRequest,
  ) {
    this.buffer = editor.layout.currentBuffer;
    this.wish = request.format ?? {};
    this.details = eventDetails(this.wish);
  }

  run(): void {
    const { editor, buffer, request } = this;
    const status = statusOf(buffer);
    Object.assign(status, {
      isNew: false,
      isNotEdited: false,
      hasReadErrors: false,
      hasWarnedReadonly: false,
    });
    status.transformation = undefined;
    if (request.input !== undefined) return this.loadInput(request.input);
    const path = buffer.fullName as Bytes;
    noteTimestamp(editor, buffer);
    if (this.loadByCommand()) return;
    if (/^(nofile|quickfix|terminal|prompt|popup)$/.test(buffer.options.get(opt.buftype))) return;
    if (/^[cb]dev$/.test(status.stored?.type ?? ''))
      return say(editor, buffer.shortName, 'is not a file');
    if (status.stored?.type === 'dir' || pathSyntax(editor).isSeparator(path.at(-1))) {
      buffer.options.set(opt.readonly, true);
      return say(editor, buffer.shortName, status.stored ? 'is a directory' : 'Illegal file name');
    }
    if (path.length >= LONGEST_PATH) return say(editor, buffer.shortName, 'Illegal file name');
    noteFileIdentity(editor, buffer);
    const { opening } = editor.state.get(fileEvents);
    const { declined } = editor.state.get(loadState);
    if (!request.isReload) opening.emit(buffer);
    status.hasReadErrors = declined.has(buffer);
    if (buffer !== editor.layout.currentBuffer || status.hasReadErrors) return;
    if (status.stored && !editor.frontEnd.isNewFile?.(buffer)) this.loadFile(path);
    else this.startNewFile(path);
  }

  private loadByCommand(): boolean {
    const { editor, buffer } = this;
    if (!editor.autocommands.matches('BufReadCmd')) return false;
    markLines(editor, buffer, 1, 1);
    if (!editor.autocommands.fire('BufReadCmd', this.details)) return false;
    statusOf(buffer).transformation = 'command';
    statusOf(buffer).isNotEdited = false;
    markUnchanged(buffer);
    buffer.undo.sync();
    return true;
  }

  private loadInput(input: Bytes): void {
    const { editor, buffer } = this;
    editor.autocommands.fire('StdinReadPre', this.details);
    this.take(decodeData(editor, '', input, this.wish, true));
    buffer.isModified = !buffer.isEmpty && !buffer.options.get(opt.readonly);
    editor.autocommands.fire('StdinReadPost', this.details);
  }

  private startNewFile(path: Bytes): void {
    const { editor, buffer, wish } = this;
    // One that the user has just made exists, and is this buffer's to write.
    statusOf(buffer).isNew = statusOf(buffer).stored === undefined;
    const document = editor.frontEnd.loadDocument?.(buffer, !!this.request.isReload);
    if (document) this.take(fromDocument(document));
    takeWishes(buffer, wish);
    const hasDirectory = isDirectory(editor, pathSyntax(editor).head(path));
    // A document without a file, such as one on a virtual file system, is no new file.
    const exists = document !== undefined && !buffer.isEmpty;
    if (editor.messages.silence === 0 && !exists && (hasDirectory || !document))
      say(editor, buffer.shortName, hasDirectory ? newFileNote(editor) : '[New DIRECTORY]');
    buffer.changedTick++;
    this.finish(exists ? 'BufReadPost' : 'BufNewFile', !!document?.isModified);
  }

  private loadFile(path: Bytes): void {
    const { editor, buffer, wish } = this;
    const { files } = editor.host;
    const status = statusOf(buffer);
    const isWritable = ((status.stored?.mode ?? 0) & 0o222) !== 0 && files.canAccess(path, 'write');
    if (!isWritable) buffer.options.set(opt.readonly, true);
    if (!files.canAccess(path, 'read')) return say(editor, buffer.shortName, '[Permission Denied]');
    // Until the file has been read, the empty buffer must not be written over it.
    status.hasReadErrors = true;
    const data = readAfter(editor, 'BufReadPre', path, this.details);
    if (data === undefined) return buffer.options.set(opt.readonly, true);
    let file = decodeData(editor, buffer.shortName ?? path, data, wish, true);
    status.hasReadErrors = false;
    status.transformation ??= transformationOf(buffer, wish);
    const document = status.transformation
      ? undefined
      : editor.frontEnd.loadDocument?.(buffer, !!this.request.isReload, { ...file, data });
    if (document) file = fromDocument(document);
    this.take(file);
    say(editor, buffer.shortName, describeRead(editor, file, buffer.options.get(opt.readonly)));
    if (file.badLine && wish.bad !== 'keep') buffer.options.set(opt.readonly, true);
    editor.state.get(fileEvents).read.emit({ buffer, isReload: !!this.request.isReload });
    this.finish('BufReadPost', !!document?.isModified);
  }

  private take(file: Decoded): void {
    const { editor, buffer } = this;
    buffer.load(file.lines);
    takeFormat(buffer, file, this.wish);
    markLines(editor, buffer, 1, buffer.lineCount);
    editor.layout.currentWindow.moveTo({ line: 1, col: skipWhite(buffer.line(1)) });
  }

  /** What autocommands do to the text now counts as part of reading it. */
  private finish(event: EventName, isModified: boolean): void {
    const { editor, buffer } = this;
    const { autocommands } = editor;
    const load = editor.state.get(loadState);
    buffer.isModified = false;
    rememberFormat(buffer);
    load.keepsModified.delete(buffer);
    const didFiletype = load.filetypeCount;
    autocommands.fire(event, this.details);
    if (!buffer.isValid || !buffer.isLoaded) return;
    const filetype = buffer.options.get(opt.filetype);
    if (event === 'BufReadPost' && filetype !== '' && didFiletype === load.filetypeCount) {
      autocommands.fire('FileType', {
        buffer,
        match: filetype,
        file: buffer.shortName,
        force: true,
      });
    }
    buffer.undo.sync();
    if (!load.keepsModified.has(buffer)) markUnchanged(buffer);
    if (isModified) buffer.isModified = true;
  }
}

/** Reads the current buffer's own file. The buffer is empty. */
export function readIntoBuffer(editor: Editor, request: LoadRequest): void {
  const buffer = editor.layout.currentBuffer;
  editor.autocommands.deferral.hold(() =>
    editor.autocommands.deferral.complete(() => new Loading(editor, request).run()),
  );
  if (buffer.isValid) editor.frontEnd.loaded?.(buffer);
}

export interface LoadRequest {
  readonly format?: FileFormatWish;
  /** `:edit` without a name: the front end gives up its own changes too. */
  readonly isReload?: boolean;
  /** The text comes from the standard input. */
  readonly input?: Bytes;
}
