import type { Bytes } from '../text';

export interface FileInfo {
  readonly type: 'file' | 'dir' | 'link' | 'fifo' | 'socket' | 'cdev' | 'bdev' | 'other';
  readonly size: number;
  readonly modifiedMs: number;
  /** The permission bits. */
  readonly mode: number;
  /** Equal for two names of one file. */
  readonly identity: string;
  readonly links: number;
  /** Its owner and group are those that a new file of ours would have. */
  readonly isOurs: boolean;
}

/** The system refused. `code` is its name for why, such as `ENOENT`. */
export class FileError {
  constructor(
    readonly code: string,
    readonly path: Bytes,
  ) {}
}

export interface WriteOptions {
  readonly append?: boolean;
  /** The permissions, if the file is new. */
  readonly mode?: number;
  /** Fails with `EEXIST` if there is such a file, or a link. */
  readonly isNew?: boolean;
  /** Waits until the bytes are on the disk. */
  readonly sync?: boolean;
}

/** Paths are absolute, since the engine keeps its own directory. Failures throw `FileError`. */
export interface FileSystem {
  /** `undefined` when there is no such file. */
  stat(path: Bytes): FileInfo | undefined;
  /** Like `stat`, but of a symbolic link itself. */
  statLink(path: Bytes): FileInfo | undefined;
  canAccess(path: Bytes, purpose: 'read' | 'write' | 'execute'): boolean;
  read(path: Bytes): Bytes;
  /** At most `size` bytes from `offset` on. It works on a device that has no end, too. */
  readPart(path: Bytes, offset: number, size: number): Bytes;
  write(path: Bytes, data: Bytes, options?: WriteOptions): void;
  list(directory: Bytes): Bytes[];
  makeDirectory(path: Bytes, mode?: number): void;
  /** A new directory that only the user can read. */
  makeTemporaryDirectory(prefix: Bytes): Bytes;
  remove(path: Bytes): void;
  removeDirectory(path: Bytes): void;
  rename(from: Bytes, to: Bytes): void;
  readLink(path: Bytes): Bytes;
  makeLink(target: Bytes, path: Bytes): void;
  realPath(path: Bytes): Bytes;
  setMode(path: Bytes, mode: number): void;
}
