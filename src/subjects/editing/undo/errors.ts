import { defineError } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';

export const undojoinAfterUndo = defineError(790, () => 'undojoin is not allowed after undo');
export const cannotReadUndoFile = defineError(
  822,
  (name: Bytes) => `Cannot open undo file for reading: ${name}`,
);
export const notAnUndoFile = defineError(823, (name: Bytes) => `Not an undo file: ${name}`);
export const incompatibleUndoFile = defineError(
  824,
  (name: Bytes) => `Incompatible undo file: ${name}`,
);
export const corruptUndoFile = defineError(
  825,
  (part: Bytes, name: Bytes) => `Corrupted undo file (${part}): ${name}`,
);
export const cannotWriteUndoFile = defineError(
  828,
  (name: Bytes) => `Cannot open undo file for writing: ${name}`,
);
export const noSuchUndoNumber = defineError(
  830,
  (number: number) => `Undo number ${number} not found`,
);
export const undoFileNotEncrypted = defineError(
  828,
  (name: Bytes) =>
    `Cannot open undo file for writing: ${name} would hold encrypted text in the clear`,
);
export const cannotDecryptUndoFile = defineError(
  826,
  (name: Bytes) => `Undo file decryption failed: ${name}`,
);
export const undoFileNeedsKey = defineError(
  832,
  (name: Bytes) => `Non-encrypted file has encrypted undo file: ${name}`,
);
