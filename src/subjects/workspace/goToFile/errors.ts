import { defineError } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';

export const noFileUnderCursor = defineError(446, () => 'No file name under cursor');
export const cursorFileNotInPath = defineError(
  447,
  (name: Bytes) => `Can't find file "${name}" in path`,
);
