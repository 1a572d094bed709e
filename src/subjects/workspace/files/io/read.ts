// The steps of reading a file, and `:read`, which puts one into the middle of a buffer.
import {
  formatNote,
  isShortened,
  quotedName,
  readonlyNote,
  sizeNote,
} from '../../../../core/buffers';
import type { Editor, EventDetails, EventName, Needs } from '../../../../core/editor';
import type { TextBuffer } from '../../../../core/model';
import * as opt from '../../../../core/optionTable';
import { attempt, diskPath, fileInfo, pathSyntax } from '../../../../core/system';
import { isUtf8 } from '../../../../foundations/encodings';
import { cannotOpenFile } from '../../../../foundations/errors';
import { type Bytes, skipWhite } from '../../../../foundations/text';
import { madeUnreadable, readPreChangedBuffer } from '../errors';
import { cipher } from './cipher';
import { type DecodedFile, decodeFile } from './decodeFile';
import type { FileFormatWish } from './plusOptions';

export type Decoded = DecodedFile & { readonly cipherNote?: Bytes };

export function say(
  editor: Needs<'environment' | 'host' | 'layout' | 'messages' | 'options'>,
  name: Bytes | undefined,
  note: Bytes,
): void {
  if (isShortened(editor, 'F')) return;
  const isHelp = editor.layout.currentBuffer.options.get(opt.buftype) === 'help';
  const shown = name && isHelp ? pathSyntax(editor).tail(name) : name;
  editor.messages.show(shown === undefined ? note : `${quotedName(editor, shown)} ${note}`);
}

export function describeRead(
  editor: Needs<'host' | 'options'>,
  file: Decoded,
  isReadonly: boolean,
): Bytes {
  const isConverted = !isUtf8(file.encoding);
  const problem = isConverted ? 'CONVERSION ERROR' : 'ILLEGAL BYTE';
  const notes = [
    isReadonly && readonlyNote(editor),
    !file.endsInNewline && (isShortened(editor, 'i') ? '[noeol]' : '[Incomplete last line]'),
    file.isCrMissing && '[CR missing]',
    file.isUnconverted ? '[NOT converted]' : isConverted && '[converted]',
    file.cipherNote,
    file.badLine && `[${problem} in line ${file.badLine}]`,
    file.format && formatNote(editor, file.format),
  ];
  const size = sizeNote(editor, file.lines.length, file.size);
  return [notes.filter(Boolean).join(''), size].filter(Boolean).join(' ');
}

export function takeFormat(buffer: TextBuffer, file: DecodedFile, wish: FileFormatWish): void {
  const { options } = buffer;
  if (file.format) options.set(opt.fileformat, file.format);
  if (wish.binary !== undefined) options.set(opt.binary, wish.binary);
  options.set(opt.textmode, options.get(opt.fileformat) === 'dos');
  options.set(opt.fileencoding, file.encoding);
  options.set(opt.bomb, file.hasBom);
  options.set(opt.endofline, file.endsInNewline);
  options.set(opt.endoffile, file.endsInCtrlZ);
}

/** With no file to read, `++opt` just sets the options. */
export function takeWishes(
  { options }: TextBuffer,
  { binary, format, encoding }: FileFormatWish,
): void {
  if (binary !== undefined) options.set(opt.binary, binary);
  if (format) options.set(opt.fileformat, format);
  if (encoding) options.set(opt.fileencoding, encoding);
}

export function markLines(
  editor: Needs<'command'>,
  buffer: TextBuffer,
  first: number,
  last: number,
): void {
  if (editor.command.modifiers.lockmarks) return;
  buffer.marks.set('[', { line: first, col: 0 });
  buffer.marks.set(']', { line: last, col: 0 });
}

export function decodeData(
  editor: Editor,
  name: Bytes,
  data: Bytes,
  wish: FileFormatWish,
  isOwn: boolean,
): Decoded {
  const buffer = editor.layout.currentBuffer;
  const plain = editor.state.get(cipher).decrypt?.({ buffer, name, data, isOwn });
  return { ...decodeFile(editor, buffer, plain?.data ?? data, wish), cipherNote: plain?.note };
}

/** Fires a `*ReadPre` event, and then reads. */
export function readAfter(
  editor: Needs<'autocommands' | 'host' | 'layout' | 'state'>,
  event: EventName,
  name: Bytes,
  details: EventDetails,
): Bytes | undefined {
  const buffer = editor.layout.currentBuffer;
  const [path, { fullName }] = [diskPath(editor, name), buffer];
  const hasFired = editor.autocommands.fire(event, details);
  if (editor.autocommands.deferral.isAborting) return undefined;
  const isMoved = buffer !== editor.layout.currentBuffer || buffer.fullName !== fullName;
  const data = isMoved ? undefined : attempt(() => editor.host.files.read(path));
  if (data !== undefined || !hasFired) return data;
  editor.layout.currentBuffer.options.set(opt.readonly, true);
  throw isMoved ? readPreChangedBuffer() : madeUnreadable();
}

export function eventDetails(wish: FileFormatWish, match?: Bytes): EventDetails {
  return { match, variables: { cmdarg: wish.text ?? '' } };
}

/** Puts lines below line `after`, and sets the `'[` and `']` marks to them. */
export function insertRead(
  editor: Needs<'command' | 'layout'>,
  after: number,
  lines: readonly Bytes[],
): void {
  const window = editor.layout.currentWindow;
  const { buffer } = window;
  buffer.insertLines(after, lines);
  markLines(editor, buffer, after + 1, after + lines.length);
  const line = Math.min(after + 1, buffer.lineCount);
  window.moveTo({ line, col: skipWhite(buffer.line(line)) });
}

/** What `:read {file}` does. */
export function readFileAt(
  editor: Editor,
  name: Bytes,
  after: number,
  wish: FileFormatWish = {},
): void {
  const { autocommands, layout } = editor;
  const buffer = layout.currentBuffer;
  const details = eventDetails(wish, name);
  if (!editor.command.modifiers.lockmarks)
    buffer.marks.set('[', { line: Math.max(after, 1), col: 0 });
  if (autocommands.fire('FileReadCmd', details)) return;
  const type = fileInfo(editor, name)?.type;
  if (type === 'dir') say(editor, name, 'is a directory');
  const data =
    type && !/^(dir|[cb]dev)$/.test(type)
      ? readAfter(editor, 'FileReadPre', name, details)
      : undefined;
  if (data === undefined) throw cannotOpenFile(name);
  const file = decodeData(editor, name, data, wish, false);
  insertRead(editor, Math.min(after, buffer.lineCount), file.lines);
  if (wish.setsOptions) takeFormat(buffer, file, wish);
  if (file.badLine && wish.setsOptions && wish.bad !== 'keep')
    buffer.options.set(opt.readonly, true);
  say(editor, name, describeRead(editor, file, false));
  autocommands.fire('FileReadPost', details);
}
