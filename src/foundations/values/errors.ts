import { defineError, VimError } from '../basics';
import type { Bytes } from '../text';

export const invalidJson = defineError(491, (text: Bytes) => `JSON decode error at '${text}'`);
export const duplicateJsonKey = defineError(938, (key: Bytes) => `Duplicate key in JSON: "${key}"`);
export const cannotEncodeJson = defineError(1161, (type: Bytes) => `Cannot json encode a ${type}`);
export const funcrefAsNumber = defineError(703, () => 'Using a Funcref as a Number');
export const dictAsNumber = defineError(728, () => 'Using a Dictionary as a Number');
export const funcrefAsString = defineError(729, () => 'Using a Funcref as a String');
export const listAsString = defineError(730, () => 'Using a List as a String');
export const dictAsString = defineError(731, () => 'Using a Dictionary as a String');
export const listAsNumber = defineError(745, () => 'Using a List as a Number');
export const floatAsNumber = defineError(805, () => 'Using a Float as a Number');
export const numberOrFloatRequired = defineError(808, () => 'Number or Float required');
export const jobAsNumber = defineError(910, () => 'Using a Job as a Number');
export const channelAsNumber = defineError(913, () => 'Using a Channel as a Number');
export const blobAsNumber = defineError(974, () => 'Using a Blob as a Number');
export const blobAsString = defineError(976, () => 'Using a Blob as a String');
export const objectAsNumber = defineError(1320, () => 'Using an Object as a Number');
export const objectAsString = defineError(1324, () => 'Using an Object as a String');
export const tupleAsNumber = defineError(1520, () => 'Using a Tuple as a Number');
export const tupleAsString = defineError(1522, () => 'Using a Tuple as a String');
export const listTooLong = defineError(710, () => 'List value has more items than targets');
export const listTooShort = defineError(711, () => 'List value does not have enough items');
export const compareListWithList = defineError(691, () => 'Can only compare List with List');
export const invalidListOperation = defineError(692, () => 'Invalid operation for List');
export const invalidFuncrefOperation = defineError(694, () => 'Invalid operation for Funcrefs');
export const cannotIndexFuncref = defineError(695, () => 'Cannot index a Funcref');
export const tooDeepToCopy = defineError(698, () => 'Variable nested too deep for making a copy');
export const sliceNeedsList = defineError(709, () => '[:] requires a List or Blob value');
export const cannotSliceDict = defineError(719, () => 'Cannot slice a Dictionary');
export const tooDeepToDisplay = defineError(724, () => 'Variable nested too deep for displaying');
export const wrongVariableType = defineError(
  734,
  (operator: Bytes) => `Wrong variable type for ${operator}=`,
);
export const compareDictWithDict = defineError(
  735,
  () => 'Can only compare Dictionary with Dictionary',
);
export const invalidDictOperation = defineError(736, () => 'Invalid operation for Dictionary');
export const valueIsLocked = defineError(741, (name: Bytes) => `Value is locked: ${name}`);
export const cannotChangeValue = defineError(
  742,
  (name: Bytes) => `Cannot change value of ${name}`,
);
export const tooDeepToLock = defineError(743, () => 'Variable nested too deep for (un)lock');
export const cannotChangeReadOnly = defineError(
  46,
  (name: Bytes) => `Cannot change read-only variable "${name}"`,
);
export const variableIsLocked = defineError(1122, (name: Bytes) => `Variable is locked: ${name}`);
export const moduloOfFloat = defineError(804, () => "Cannot use '%' with Float");
export const floatAsString = defineError(806, () => 'Using a Float as a String');
export const cannotIndexSpecial = defineError(909, () => 'Cannot index a special variable');
export const wrongBlobLength = defineError(
  972,
  () => 'Blob value does not have the right number of bytes',
);
export const compareBlobWithBlob = defineError(977, () => 'Can only compare Blob with Blob');
export const invalidBlobOperation = defineError(978, () => 'Invalid operation for Blob');
export const noSuchByte = defineError(
  979,
  (index: number | bigint) => `Blob index out of range: ${index}`,
);
export const invalidByte = defineError(1239, (hex: Bytes) => `Invalid value for blob: 0x${hex}`);
export const shiftNeedsNumbers = defineError(1282, () => 'Bitshift operands must be numbers');
export const shiftMustBePositive = defineError(
  1283,
  () => 'Bitshift amount must be a positive number',
);
export const compareTupleWithTuple = defineError(1517, () => 'Can only compare Tuple with Tuple');
export const invalidTupleOperation = defineError(1518, () => 'Invalid operation for Tuple');
export const noSuchTupleItem = defineError(
  1519,
  (index: number | bigint) => `Tuple index out of range: ${index}`,
);
export const cannotModifyTuple = defineError(1532, () => 'Cannot modify a tuple');
export const cannotSliceTuple = defineError(1533, () => 'Cannot slice a tuple');
export const usingAsFloat = (code: number, what: string): VimError =>
  new VimError(code, `Using ${what === 'Object' ? 'an' : 'a'} ${what} as a Float`);
export const invalidOperationFor = defineError(
  1153,
  (kind: Bytes) => `Invalid operation for ${kind}`,
);
const mismatch = (expected: Bytes, actual: Bytes, inside?: Bytes): Bytes =>
  `expected ${expected} but got ${actual}${inside ? ` in ${inside}` : ''}`;
export const typeMismatch = defineError(
  1012,
  (expected: Bytes, actual: Bytes, inside?: Bytes) =>
    `Type mismatch; ${mismatch(expected, actual, inside)}`,
);
export const argumentMismatch = defineError(
  1013,
  (position: number, expected: Bytes, actual: Bytes, inside?: Bytes) =>
    `Argument ${position}: type mismatch, ${mismatch(expected, actual, inside)}`,
);
export const variableMismatch = defineError(
  1163,
  (position: number, expected: Bytes, actual: Bytes) =>
    `Variable ${position}: type mismatch, ${mismatch(expected, actual)}`,
);
