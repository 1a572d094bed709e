import type { Bytes } from '../../base/bytes';
import { Signal } from '../../base/signal';
import { defineState } from '../../base/state';
import type { TextBuffer } from '../../model/buffer';

export interface Decrypting {
  readonly buffer: TextBuffer;
  readonly name: Bytes;
  readonly data: Bytes;
  /** The file is the buffer's own, not one that `:read` inserts. */
  readonly isOwn: boolean;
}

/** The bytes on the other side of the cipher, and how the file message names it. */
export interface Ciphered {
  readonly data: Bytes;
  readonly note: Bytes;
}

/** Where other subjects take part in reading and writing files. */
class FileHooks {
  /** A buffer's file is about to be read, or found to be new. */
  readonly opening = new Signal<TextBuffer>();
  /** A buffer holds its file's text, and `BufReadPost` is next. */
  readonly read = new Signal<{ buffer: TextBuffer; isReload: boolean }>();
  /** A whole buffer was written to its own file, and `BufWritePost` is next. */
  readonly written = new Signal<TextBuffer>();
  decrypt?: (file: Decrypting) => Ciphered | undefined;
  encrypt?: (buffer: TextBuffer, data: Bytes) => Ciphered | undefined;
  /** The output of a filter that fails in `BufWritePre` is taken back. Vim itself would save it. */
  guardsFilters = false;
  /** After `-R`, every file is opened with 'readonly'. */
  opensReadonly = false;
  /** Buffers for which an autocommand set 'modified' while they were read. */
  readonly keepsModified = new WeakSet<TextBuffer>();
  /** Buffers that the user chose not to edit after all, during `opening`. */
  readonly declined = new WeakSet<TextBuffer>();
  /** How often 'filetype' has been set. */
  filetypeCount = 0;
}

export const fileHooks = defineState(() => new FileHooks());
