import fs from 'node:fs';
import { sep } from 'node:path';
import { FileError, type FileInfo, type FileSystem } from '../../foundations/host';
import { type Bytes, isAscii } from '../../foundations/text';

/** A name need not be valid UTF-8, so it goes to the system as the bytes that it is. */
const native = (path: Bytes): string | Buffer =>
  isAscii(path) ? path : Buffer.from(path, 'latin1');

const OWNER = { user: process.getuid?.() ?? 0, group: process.getgid?.() ?? 0 };
const ACCESS = { read: fs.constants.R_OK, write: fs.constants.W_OK, execute: fs.constants.X_OK };

function attempt<T>(path: Bytes, work: (path: string | Buffer) => T): T {
  try {
    return work(native(path));
  } catch (error) {
    throw new FileError((error as NodeJS.ErrnoException).code ?? 'EIO', path);
  }
}

function typeOf(stats: fs.BigIntStats): FileInfo['type'] {
  if (stats.isFile()) return 'file';
  if (stats.isDirectory()) return 'dir';
  if (stats.isSymbolicLink()) return 'link';
  if (stats.isFIFO()) return 'fifo';
  if (stats.isSocket()) return 'socket';
  if (stats.isCharacterDevice()) return 'cdev';
  return stats.isBlockDevice() ? 'bdev' : 'other';
}

function describe(stat: fs.StatSyncFn, path: Bytes): FileInfo | undefined {
  try {
    // A file's id has 64 bits, and on NTFS two neighbours would round to the same double.
    const stats = stat(native(path), { throwIfNoEntry: false, bigint: true });
    // Node on Windows drops a separator at the end, though only a directory may have one.
    if (!stats || (stats.isFile() && (path.endsWith('/') || path.endsWith(sep)))) return undefined;
    return {
      type: typeOf(stats),
      size: Number(stats.size),
      modifiedMs: Number(stats.mtimeNs / 1000n) / 1000,
      mode: Number(stats.mode) & 0o7777,
      // Some network drives give every file the id 0.
      identity: stats.ino === 0n ? path : `${stats.dev}:${stats.ino}`,
      links: Number(stats.nlink),
      isOurs: Number(stats.uid) === OWNER.user && Number(stats.gid) === OWNER.group,
    };
  } catch {
    // A path through a file, or one that is too long, names nothing either.
    return undefined;
  }
}

function readPart(file: string | Buffer, offset: number, size: number): Bytes {
  const [descriptor, bytes] = [fs.openSync(file, 'r'), Buffer.alloc(size)];
  try {
    return bytes.toString('latin1', 0, fs.readSync(descriptor, bytes, 0, size, offset || null));
  } finally {
    fs.closeSync(descriptor);
  }
}

export const nodeFileSystem: FileSystem = {
  stat: (path) => describe(fs.statSync, path),
  statLink: (path) => describe(fs.lstatSync, path),
  canAccess(path, purpose) {
    try {
      fs.accessSync(native(path), ACCESS[purpose]);
      return true;
    } catch {
      return false;
    }
  },
  read: (path) => attempt(path, (file) => fs.readFileSync(file, 'latin1')),
  readPart: (path, offset, size) => attempt(path, (file) => readPart(file, offset, size)),
  write(path, data, { append, mode, isNew, sync } = {}) {
    // Windows opens a directory for appending, and refuses only the first byte.
    if (append && data === '' && describe(fs.statSync, path)?.type === 'dir')
      throw new FileError('EISDIR', path);
    const flag = (append ? 'a' : 'w') + (isNew ? 'x' : '');
    const options = { encoding: 'latin1', flag, mode, flush: sync } as const;
    attempt(path, (file) => fs.writeFileSync(file, data, options));
  },
  list: (path) => attempt(path, (directory) => fs.readdirSync(directory, 'latin1')),
  makeDirectory: (path, mode) => void attempt(path, (name) => fs.mkdirSync(name, { mode })),
  makeTemporaryDirectory: (prefix) =>
    attempt(prefix, (name) => fs.mkdtempSync(name.toString(), 'latin1')),
  remove: (path) => attempt(path, fs.unlinkSync),
  removeDirectory: (path) => attempt(path, fs.rmdirSync),
  rename: (from, to) => attempt(from, (source) => fs.renameSync(source, native(to))),
  readLink: (path) => attempt(path, (link) => fs.readlinkSync(link, 'latin1')),
  makeLink: (target, path) => attempt(path, (link) => fs.symlinkSync(native(target), link)),
  realPath: (path) => attempt(path, (name) => fs.realpathSync.native(name, 'latin1')),
  setMode: (path, mode) => attempt(path, (file) => fs.chmodSync(file, mode)),
};
