import { defineError } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';

export const tooManyDiffBuffers = defineError(
  96,
  (most: number) => `Cannot diff more than ${most} buffers`,
);
export const cannotCreateDiffs = defineError(97, () => 'Cannot create diffs');
export const notInDiffMode = defineError(99, () => 'Current buffer is not in diff mode');
export const noOtherDiffBuffer = defineError(100, () => 'No other buffer in diff mode');
export const ambiguousDiffBuffer = defineError(
  101,
  () => "More than two buffers in diff mode, don't know which one to use",
);
export const noSuchDiffBuffer = defineError(102, (name: Bytes) => `Can't find buffer "${name}"`);
export const bufferNotInDiffMode = defineError(
  103,
  (name: Bytes) => `Buffer "${name}" is not in diff mode`,
);
export const unknownDiffFormat = defineError(
  106,
  (format: Bytes) => `Unsupported diff output format: ${format}`,
);
export const noModifiableDiffBuffer = defineError(
  793,
  () => 'No other buffer in diff mode is modifiable',
);
export const cannotReadPatchOutput = defineError(816, () => 'Cannot read patch output');
export const tooManyAnchors = defineError(
  1549,
  (most: number) => `Cannot have more than ${most} diff anchors`,
);
export const anchorsNotFound = defineError(1550, () => 'Failed to find all diff anchors');
