// `:help persistent-undo`
import type { Editor, Needs } from '../../../core/editor';
import type { TextBuffer } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import { splitCommas } from '../../../core/optionTable';
import {
  attempt,
  diskPath,
  expandEnvironment,
  fileInfo,
  fullPath,
  isDirectory,
  pathSyntax,
} from '../../../core/system';
import { FileError } from '../../../foundations/host';
import type { Bytes } from '../../../foundations/text';
import { BinaryReader, Corrupt } from './binary';
import { decryptHistory, encryptHistory, type UndoCipher, undoCiphers } from './encrypting';
import * as errors from './errors';
import { ENCRYPTED_VERSION, packHistory, UNDO_MAGIC, UNDO_VERSION, unpackHistory } from './format';
import { undoTreeOf } from './tree';

/** The places in 'undodir' for a file's history, best first. */
function candidates(
  editor: Needs<'environment' | 'host' | 'options' | 'state'>,
  file: Bytes,
): Bytes[] {
  const syntax = pathSyntax(editor);
  const real =
    attempt(() => editor.host.files.realPath(diskPath(editor, file))) ?? fullPath(editor, file);
  return splitCommas(editor.options.get(opt.undodir)).flatMap((item) => {
    if (item === '.') return syntax.join(syntax.head(real), `.${syntax.tail(real)}.un~`);
    const directory = expandEnvironment(editor, item);
    const flat = real.replace(editor.host.system.platform === 'windows' ? /[\\/:]/g : /\//g, '%');
    return isDirectory(editor, directory) ? syntax.join(directory, flat) : [];
  });
}

/** What `undofile()` gives. */
export function undoFileName(
  editor: Needs<'environment' | 'host' | 'options' | 'state'>,
  file: Bytes,
): Bytes {
  return file === '' ? '' : (candidates(editor, file)[0] ?? '');
}

function readIfPresent(editor: Needs<'host' | 'state'>, name: Bytes): Bytes | undefined {
  return attempt(() => editor.host.files.read(diskPath(editor, name)));
}

const cipherFor = ({ state }: Needs<'state'>, buffer: TextBuffer): UndoCipher | undefined =>
  state.get(undoCiphers).forWriting?.(buffer);

/** Gives false if the file holds the history of another text. */
export function readUndoFile(
  editor: Needs<'host' | 'state'>,
  buffer: TextBuffer,
  name: Bytes,
): boolean {
  const data = readIfPresent(editor, name);
  if (data === undefined) throw errors.cannotReadUndoFile(name);
  if (!data.startsWith(UNDO_MAGIC)) throw errors.notAnUndoFile(name);
  const isEncrypted = data.startsWith(ENCRYPTED_VERSION, UNDO_MAGIC.length);
  if (isEncrypted && buffer.options.get(opt.key) === '') throw errors.undoFileNeedsKey(name);
  if (!isEncrypted && !data.startsWith(UNDO_VERSION, UNDO_MAGIC.length))
    throw errors.incompatibleUndoFile(name);
  try {
    const plain = isEncrypted ? decryptHistory(editor, data, buffer) : data;
    if (plain === undefined) throw errors.cannotDecryptUndoFile(name);
    const history = unpackHistory(new BinaryReader(plain), buffer);
    if (!history) return false;
    undoTreeOf(buffer).clear();
    Object.assign(undoTreeOf(buffer), history);
    return true;
  } catch (error) {
    throw error instanceof Corrupt ? errors.corruptUndoFile(error.part, name) : error;
  }
}

/** Without `force`, only a file that we could have read is replaced: another may be a newer Vim's. */
export function writeUndoFile(
  editor: Needs<'host' | 'messages' | 'state'>,
  buffer: TextBuffer,
  name: Bytes,
  force: boolean,
): void {
  const { files } = editor.host;
  const cipher = cipherFor(editor, buffer);
  if (buffer.options.get(opt.key) !== '' && !cipher) throw errors.undoFileNotEncrypted(name);
  if (fileInfo(editor, name)) {
    const old = readIfPresent(editor, name);
    const versions = cipher ? [UNDO_VERSION, ENCRYPTED_VERSION] : [UNDO_VERSION];
    const isOurs = versions.some((version) => old?.startsWith(UNDO_MAGIC + version));
    if (!isOurs && !force)
      return editor.messages.show(`Will not overwrite, this is not an undo file: ${name}`);
    attempt(() => files.remove(diskPath(editor, name)));
  }
  if (undoTreeOf(buffer).stepCount === 0 && !buffer.undo.savedLine) return;
  buffer.undo.sync();
  // The history holds the file's text, so it is no more public than the file.
  const mode = (fileInfo(editor, buffer.fullName ?? '')?.mode ?? 0o600) & 0o666;
  try {
    const data = packHistory(buffer);
    files.write(diskPath(editor, name), cipher ? encryptHistory(data, buffer, cipher) : data, {
      mode,
    });
  } catch (error) {
    throw error instanceof FileError ? errors.cannotWriteUndoFile(name) : error;
  }
}

const keepsHistory = (editor: Needs<'state'>, buffer: TextBuffer): boolean =>
  buffer.options.get(opt.undofile) &&
  (buffer.options.get(opt.key) === '' || cipherFor(editor, buffer) !== undefined);

/** For 'undofile', once a buffer's file has been read. */
export function restoreHistory(editor: Editor, buffer: TextBuffer): void {
  if (!keepsHistory(editor, buffer) || !buffer.fullName) return;
  const name = candidates(editor, buffer.fullName).find((each) => fileInfo(editor, each));
  if (name) editor.evaluator.isolated(() => readUndoFile(editor, buffer, name));
}

/** For 'undofile', once a whole buffer has been written to its own file. */
export function storeHistory(editor: Editor, buffer: TextBuffer): void {
  const name = keepsHistory(editor, buffer) && undoFileName(editor, buffer.fullName ?? '');
  if (name) editor.evaluator.isolated(() => writeUndoFile(editor, buffer, name, false));
}
