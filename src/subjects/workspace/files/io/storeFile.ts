// Putting bytes on the disk so that a failure leaves the old file whole; see `:help backup`.
import type { Editor, Needs } from '../../../../core/editor';
import type { TextBuffer } from '../../../../core/model';
import * as opt from '../../../../core/optionTable';
import { hasItem, splitCommas } from '../../../../core/optionTable';
import { attempt, diskPath, isDirectory, matchesAny, pathSyntax } from '../../../../core/system';
import type { VimError } from '../../../../foundations/basics';
import { FileError, type FileInfo } from '../../../../foundations/host';
import type { Bytes } from '../../../../foundations/text';
import { cannotMakeBackup, cannotOpenForWriting, writeFailed } from '../errors';

export interface Storing {
  readonly buffer: TextBuffer;
  readonly path: Bytes;
  readonly data: Bytes;
  readonly append: boolean;
  readonly force: boolean;
  /** Some of the text could not be converted, so the backup has to stay. */
  readonly isLossy?: boolean;
}

const OWNER_WRITES = 0o200;

function errorFor(error: unknown): VimError {
  if (!(error instanceof FileError)) throw error;
  return /^E(NOSPC|DQUOT|IO|FBIG)$/.test(error.code) ? writeFailed() : cannotOpenForWriting();
}

/** Where an entry of 'backupdir' or 'directory' puts the companion of a file. */
export function companionPath(
  editor: Needs<'host' | 'state'>,
  entry: Bytes,
  path: Bytes,
  name: Bytes,
): Bytes {
  const syntax = pathSyntax(editor);
  if (entry === '.' || /^\.[\\/](?![\\/])/.test(entry)) {
    return syntax.join(syntax.join(syntax.head(path), entry.slice(2)), name);
  }
  const whole = syntax.withEndSeparator(syntax.head(path)).replace(/[\\/:]/g, '%') + name;
  return syntax.join(
    diskPath(editor, entry.replace(/[\\/]+$/, '/')),
    /[\\/]{2}$/.test(entry) ? whole : name,
  );
}

/** Gives where the copy is, or `undefined` if no directory of 'backupdir' takes it. */
function makeBackup(
  editor: Needs<'host' | 'options' | 'state'>,
  path: Bytes,
  old: Bytes,
  mode: number,
): Bytes | undefined {
  const { options, host } = editor;
  const syntax = pathSyntax(editor);
  const name = syntax.tail(path) + (options.get(opt.backupext) || '.bak');
  for (const entry of splitCommas(options.get(opt.backupdir))) {
    let backup = companionPath(editor, entry, path, name);
    if (backup === path || !isDirectory(editor, syntax.head(backup))) continue;
    // A copy that is only for the time of the write must not replace a backup that is to stay.
    while (!options.get(opt.backup) && host.files.statLink(backup)) backup += '~';
    attempt(() => host.files.remove(backup));
    if (attempt(() => host.files.write(backup, old, { mode: mode & 0o777, isNew: true }) ?? true))
      return backup;
  }
  return undefined;
}

/** Node cannot copy ACLs or extended attributes, so a new file is made only where nothing else will do. */
function replacesFile(
  editor: Needs<'host'>,
  { buffer, path, append }: Storing,
  info: FileInfo,
): boolean {
  const method = buffer.options.get(opt.backupcopy);
  const isLink = editor.host.files.statLink(path)?.type === 'link';
  if (append) return false;
  if (isLink && hasItem(method, 'breaksymlink')) return true;
  if (info.links > 1 && hasItem(method, 'breakhardlink')) return true;
  return hasItem(method, 'no') && (isLink || info.links > 1 || !info.isOurs);
}

/** Writes beside the file and renames. Gives false if the directory does not allow it. */
function replace(editor: Needs<'host'>, { buffer, path, data }: Storing, mode: number): boolean {
  const { files, system } = editor.host;
  const fresh = `${path}.${system.processId}.tmp`;
  try {
    files.write(fresh, data, {
      mode: mode & 0o700,
      isNew: true,
      sync: buffer.options.get(opt.fsync),
    });
    files.setMode(fresh, mode);
    files.rename(fresh, path);
    return true;
  } catch (error) {
    if (!(error instanceof FileError) || error.code !== 'EEXIST')
      attempt(() => files.remove(fresh));
    const refusal = errorFor(error);
    if (refusal.code === writeFailed().code) throw refusal;
    return false;
  }
}

function overwrite(
  editor: Needs<'host'>,
  storing: Storing,
  info: FileInfo | undefined,
  old?: Bytes,
): void {
  const { files } = editor.host;
  const { buffer, path, data, append } = storing;
  const sync = (!info || info.type === 'file') && buffer.options.get(opt.fsync);
  whileUnlocked(editor, path, () => {
    try {
      files.write(path, data, { append, sync });
    } catch (error) {
      if (old !== undefined) attempt(() => files.write(path, old));
      throw errorFor(error);
    }
  });
}

/** Lifts the owner's write protection for the time of a write, as `:write!` does. */
export function whileUnlocked<T>(
  { host: { files } }: Needs<'host'>,
  path: Bytes,
  write: () => T,
): T {
  const mode = files.stat(path)?.mode ?? OWNER_WRITES;
  if (mode & OWNER_WRITES) return write();
  attempt(() => files.setMode(path, mode | OWNER_WRITES));
  try {
    return write();
  } finally {
    attempt(() => files.setMode(path, mode));
  }
}

function keepOriginal(
  editor: Needs<'host' | 'options'>,
  path: Bytes,
  old: Bytes,
  mode?: number,
): void {
  const { files } = editor.host;
  const extension = editor.options.get(opt.patchmode);
  if (extension === '' || files.statLink(path + extension)) return;
  attempt(() => files.write(path + extension, old, { mode, isNew: true }));
}

export function storeFile(editor: Editor, storing: Storing): void {
  const { options, host } = editor;
  const { path, force, append } = storing;
  const info = host.files.stat(path);
  const isSkipped = matchesAny(editor, options.get(opt.backupskip), path, path);
  if (info?.type !== 'file') {
    overwrite(editor, storing, info);
    if (!info && !isSkipped) keepOriginal(editor, path, '');
    return;
  }
  const isKept = options.get(opt.backup) && !isSkipped && !append;
  const isWanted = isKept || (options.get(opt.writebackup) && !isSkipped && !append);
  const old = attempt(() => host.files.read(path));
  if (old !== undefined && !isSkipped) keepOriginal(editor, path, old, info.mode);
  const backup =
    isWanted && old !== undefined ? makeBackup(editor, path, old, info.mode) : undefined;
  if (isWanted && backup === undefined && !force) throw cannotMakeBackup();
  const replaces = (isWanted || isSkipped) && replacesFile(editor, storing, info);
  // If this throws, the backup stays.
  if (!replaces || !replace(editor, storing, info.mode)) overwrite(editor, storing, info, old);
  if (backup !== undefined && !isKept && !storing.isLossy) attempt(() => host.files.remove(backup));
}

/** Makes what 'backup' and 'patchmode' keep, for a file that the front end is about to write. */
export function keepBackups(editor: Editor, path: Bytes): void {
  const { options, host } = editor;
  if (!options.get(opt.backup) && options.get(opt.patchmode) === '') return;
  const info = host.files.stat(path);
  if (info?.type !== 'file' || matchesAny(editor, options.get(opt.backupskip), path, path)) return;
  const old = attempt(() => host.files.read(path));
  if (old === undefined) return;
  keepOriginal(editor, path, old, info.mode);
  if (options.get(opt.backup) && !makeBackup(editor, path, old, info.mode)) {
    editor.messages.warn(cannotMakeBackup().message);
  }
}
