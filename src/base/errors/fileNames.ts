import type { Bytes } from '../bytes';
import { defineError } from '../error';

export const tooManyFileNames = defineError(77, () => 'Too many file names');
export const noAlternateName = defineError(
  194,
  () => "No alternate file name to substitute for '#'",
);
export const noFileUnderCursor = defineError(446, () => 'No file name under cursor');
export const noMatch = defineError(480, (pattern: Bytes) => `No match: ${pattern}`);
export const noAutocommandFile = defineError(
  495,
  () => 'No autocommand file name to substitute for "<afile>"',
);
export const noAutocommandBuffer = defineError(
  496,
  () => 'No autocommand buffer number to substitute for "<abuf>"',
);
export const noAutocommandMatch = defineError(
  497,
  () => 'No autocommand match name to substitute for "<amatch>"',
);
export const emptyFileName = defineError(
  499,
  () => `Empty file name for '%' or '#', only works with ":p:h"`,
);
export const evaluatesToEmpty = defineError(500, () => 'Evaluates to an empty string');
export const noMatchAtAll = defineError(479, () => 'No match');
