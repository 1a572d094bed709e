// Which kind of document should show a buffer.
import { isChanged, isScratch, specialName, statusOf } from '../../../core/buffers';
import type { TextBuffer } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import type { Option } from '../../../core/optionTable';
import { type Bytes, toUtf16 } from '../../../foundations/text';
import type { DocumentSource } from '../../protocol';
import { documentLines } from '../text/bufferText';
import type { DocumentKind, Mirror } from '../text/mirror';
import { linesToWire } from '../text/wire';
import { sharesEncoding } from './fileEncoding';

/** The user has asked for a form of the file that VS Code would not write. */
function asksForOtherBytes(buffer: TextBuffer): boolean {
  const { options } = buffer;
  const { fileencoding, bomb } = statusOf(buffer).format ?? {};
  const isChosen = (option: Option): boolean => options.provenance(option) !== undefined;
  const isRecoded =
    isChosen(opt.fileencoding) &&
    (options.get(opt.fileencoding) || 'utf-8') !== (fileencoding || 'utf-8');
  return (
    isRecoded ||
    (isChosen(opt.bomb) && options.get(opt.bomb) !== !!bomb) ||
    options.get(opt.fileformat) === 'mac'
  );
}

/** A buffer whose text is not its file's is kept from VS Code's saving, auto-save above all. */
export function isForeign(buffer: TextBuffer): boolean {
  const { options } = buffer;
  const isSpecial = options.get(opt.buftype) !== '' || options.get(opt.key) !== '';
  return (
    isSpecial ||
    asksForOtherBytes(buffer) ||
    options.get(opt.binary) ||
    statusOf(buffer).transformation !== undefined
  );
}

export function kindFor(buffer: TextBuffer): DocumentKind {
  if (isForeign(buffer) || /^\w[\w+.-]+:\/\//.test(buffer.fullName ?? '')) return 'scratch';
  const { isNew, isNotEdited } = statusOf(buffer);
  return buffer.fullName === undefined || isNew || isNotEdited ? 'untitled' : 'file';
}

const isWritable = (buffer: TextBuffer): boolean =>
  !isScratch(buffer) && !/^(help|quickfix)$/.test(buffer.options.get(opt.buftype));

/** A listing, a help page or a plugin's panel. */
export const isTool = (buffer: TextBuffer): boolean => !isWritable(buffer) && !buffer.terminal;

/** A tool goes by its filetype where its name is a folder's or a temporary file's, which tells nothing. */
function titleOf(buffer: TextBuffer): Bytes {
  const name = specialName(buffer) ?? buffer.fullName ?? '';
  if (!isTool(buffer)) return name;
  const last = name.slice(name.search(/[^\\/]*$/));
  const filetype = buffer.options.get(opt.filetype);
  const isMute = /^\d*$/.test(last) || last.replace(/^\d+\./, '') === filetype;
  return isMute ? filetype || name : last;
}

/** What a document of our own scheme cannot change. A plugin may set 'buftype' after its window shows. */
export const formOf = (buffer: TextBuffer): string => (isTool(buffer) ? titleOf(buffer) : '');

/** Setting 'shellslash' turns the separators in the names of open buffers. */
const isSameName = (a: string | undefined, b: string | undefined): boolean =>
  a === b || a?.replaceAll('\\', '/') === b?.replaceAll('\\', '/');

export function isAtHome(mirror: Mirror): boolean {
  const { buffer, kind, name, encoding } = mirror;
  if (!isSameName(name, buffer.fullName) || !mirror.holdsText()) return false;
  if (mirror.form !== undefined && mirror.form !== formOf(buffer)) return false;
  // VS Code's own document stays, though its file be deleted or on another file system.
  return kind === 'file'
    ? !isForeign(buffer) && sharesEncoding(buffer, encoding)
    : kind === kindFor(buffer);
}

export function sourceFor(buffer: TextBuffer, kind: DocumentKind): DocumentSource {
  const path = toUtf16(buffer.fullName ?? '');
  if (kind === 'file') return { path };
  if (kind === 'untitled') return { untitled: path };
  const writable = isWritable(buffer);
  // The edit that takes it away gives the document its dirty dot, without which hot exit would lose it.
  const surplus = writable && isChanged(buffer) ? ' ' : '';
  return {
    scratch: toUtf16(titleOf(buffer)),
    id: buffer.number,
    // VS Code opens nothing that has a NUL, but takes one in the edit that follows.
    text: linesToWire(documentLines(buffer)).replaceAll('\0', ' ') + surplus,
    writable,
  };
}
