// The undo file of an encrypted file, as Vim writes it. The ciphers are another subject's.
import type { Needs } from '../../../core/editor';
import type { TextBuffer } from '../../../core/model';
import { defineEngineState } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';
import { BinaryReader } from './binary';
import { ENCRYPTED_VERSION, UNDO_MAGIC, UNDO_VERSION, unpackHistory } from './format';

export interface UndoCipher {
  readonly header: Bytes;
  /** The older methods leave all but the lines of text in the clear. */
  readonly coversAll: boolean;
  apply(data: Bytes): Bytes;
}

interface UndoCiphers {
  /** `undefined` for a method with which Vim keeps no undo file. */
  forWriting(buffer: TextBuffer): UndoCipher | undefined;
  /** `data` starts with the header. */
  forReading(buffer: TextBuffer, data: Bytes): UndoCipher | undefined;
}

export const undoCiphers = defineEngineState<Partial<UndoCiphers>>(() => ({}));

const START = UNDO_MAGIC.length + UNDO_VERSION.length;

/** Encrypts or decrypts what follows the version and the cipher's header. */
function convert(body: Bytes, buffer: TextBuffer, cipher: UndoCipher): Bytes {
  if (cipher.coversAll) return cipher.apply(body);
  const data = UNDO_MAGIC + UNDO_VERSION + body;
  const reader = new BinaryReader(data);
  unpackHistory(reader, buffer);
  const texts = cipher.apply(reader.textSpans.map((span) => data.slice(...span)).join(''));
  let [result, from, used] = ['', START, 0];
  for (const [start, end] of reader.textSpans) {
    result += data.slice(from, start) + texts.slice(used, (used += end - start));
    from = end;
  }
  return result + data.slice(from);
}

export function encryptHistory(data: Bytes, buffer: TextBuffer, cipher: UndoCipher): Bytes {
  return (
    UNDO_MAGIC + ENCRYPTED_VERSION + cipher.header + convert(data.slice(START), buffer, cipher)
  );
}

export function decryptHistory(
  { state }: Needs<'state'>,
  data: Bytes,
  buffer: TextBuffer,
): Bytes | undefined {
  const cipher = state.get(undoCiphers).forReading?.(buffer, data.slice(START));
  if (!cipher) return undefined;
  return (
    UNDO_MAGIC + UNDO_VERSION + convert(data.slice(START + cipher.header.length), buffer, cipher)
  );
}
