import { defineError } from '../../foundations/basics';
import type { Bytes } from '../../foundations/text';

export const invalidLenType = defineError(701, () => 'Invalid type for len()');
export const sortFailed = defineError(702, () => 'Sort compare function failed');
export const strideIsZero = defineError(726, () => 'Stride is zero');
export const startPastEnd = defineError(727, () => 'Start past end');
export const keyExists = defineError(737, (key: Bytes) => `Key already exists: ${key}`);
export const tooFewForPrintf = defineError(766, () => 'Insufficient arguments for printf()');
export const tooManyForPrintf = defineError(767, () => 'Too many arguments for printf()');
export const floatForPrintf = defineError(807, () => 'Expected Float argument for printf()');
export const uniqFailed = defineError(882, () => 'Uniq compare function failed');
export const negativeDepth = defineError(900, () => 'maxdepth must be non-negative number');
export const reduceOfEmpty = defineError(
  998,
  (type: Bytes) => `Reduce of an empty ${type} with no initial value`,
);
export const missingFunctionArgument = defineError(1132, () => 'Missing function argument');
export const mixedPositions = defineError(
  1500,
  (format: Bytes) => `Cannot mix positional and non-positional arguments: ${format}`,
);
export const unusedPosition = defineError(
  1501,
  (position: number | bigint, format: Bytes) =>
    `format argument ${position} unused in $-style format: ${format}`,
);
export const widthReused = defineError(
  1502,
  (position: number | bigint, types: Bytes) =>
    `Positional argument ${position} used as field width reused as different type: ${types}`,
);
export const positionOutOfBounds = defineError(
  1503,
  (position: number | bigint, format: Bytes) =>
    `Positional argument ${position} out of bounds: ${format}`,
);
export const inconsistentPosition = defineError(
  1504,
  (position: number | bigint, types: Bytes) =>
    `Positional argument ${position} type used inconsistently: ${types}`,
);
export const invalidSpecifier = defineError(
  1505,
  (format: Bytes) => `Invalid format specifier: ${format}`,
);
export const tupleNotAllowed = defineError(
  1524,
  (name: Bytes) => `Cannot use a tuple with function ${name}`,
);
export const addToNullList = defineError(1130, () => 'Cannot add to null list');
export const addToNullBlob = defineError(1131, () => 'Cannot add to null blob');
export const extendNullDict = defineError(1133, () => 'Cannot extend a null dict');
export const extendNullList = defineError(1134, () => 'Cannot extend a null list');
