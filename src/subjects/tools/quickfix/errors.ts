import { defineError } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';

export const cannotOpenErrorFile = defineError(40, (name: Bytes) => `Can't open errorfile ${name}`);
export const noErrors = defineError(42, () => 'No Errors');
export const tooManyInFormat = defineError(
  372,
  (letter: Bytes) => `Too many %${letter} in format string`,
);
export const unexpectedInFormat = defineError(
  373,
  (letter: Bytes) => `Unexpected %${letter} in format string`,
);
export const missingBracketInFormat = defineError(374, () => 'Missing ] in format string');
export const unsupportedInFormat = defineError(
  375,
  (letter: Bytes) => `Unsupported %${letter} in format string`,
);
export const invalidFormatPrefix = defineError(
  376,
  (letter: Bytes) => `Invalid %${letter} in format string prefix`,
);
export const invalidInFormat = defineError(
  377,
  (letter: Bytes) => `Invalid %${letter} in format string`,
);
export const emptyErrorformat = defineError(378, () => "'errorformat' contains no pattern");
export const missingDirectoryName = defineError(379, () => 'Missing or empty directory name');
export const atBottomOfStack = defineError(380, () => 'At bottom of quickfix stack');
export const atTopOfStack = defineError(381, () => 'At top of quickfix stack');
export const noMoreItems = defineError(553, () => 'No more items');
export const compilerNotSupported = defineError(
  666,
  (name: Bytes) => `Compiler not supported: ${name}`,
);
export const invalidSearchPattern = defineError(682, () => 'Invalid search pattern or delimiter');
export const fileNameMissing = defineError(683, () => 'File name missing or invalid pattern');
export const noLocationList = defineError(776, () => 'No location list');
export const windowWasClosed = defineError(924, () => 'Current window was closed');
export const quickfixListChanged = defineError(925, () => 'Current quickfix list was changed');
export const locationListChanged = defineError(926, () => 'Current location list was changed');
export const invalidAction = defineError(927, (action: Bytes) => `Invalid action: '${action}'`);
export const recursiveAutocommand = defineError(952, () => 'Autocommand caused recursive behavior');
