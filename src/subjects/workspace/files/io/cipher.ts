// Where encryption takes part in reading and writing files.
import type { TextBuffer } from '../../../../core/model';
import { defineEngineState } from '../../../../foundations/basics';
import type { Bytes } from '../../../../foundations/text';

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

export interface Cipher {
  decrypt?: (file: Decrypting) => Ciphered | undefined;
  encrypt?: (buffer: TextBuffer, data: Bytes) => Ciphered | undefined;
}

export const cipher = defineEngineState((): Cipher => ({}));
