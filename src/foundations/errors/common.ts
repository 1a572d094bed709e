import { defineError } from '../basics';
import type { Bytes } from '../text';

const detail = (text?: Bytes): Bytes => (text === undefined ? '' : `: ${text}`);
export const invalidExpression = defineError(15, (text: Bytes) => `Invalid expression: "${text}"`);
export const invalidRange = defineError(16, () => 'Invalid range');
export const markNotSet = defineError(20, () => 'Mark not set');
export const notModifiable = defineError(21, () => "Cannot make changes, 'modifiable' is off");
export const noAlternateFile = defineError(23, () => 'No alternate file');
export const noFileName = defineError(32, () => 'No file name');
export const notInSandbox = defineError(48, () => 'Not allowed in sandbox');
export const unknownMark = defineError(78, () => 'Unknown mark');
export const invalidInCmdwin = defineError(
  11,
  () => 'Invalid in command-line window; :q<CR> closes the window',
);
export const notAvailable = defineError(
  319,
  (text?: Bytes) => `Sorry, the command is not available in this version${detail(text)}`,
);
export const outOfMemory = defineError(
  342,
  (size: number) => `Out of memory!  (allocating ${size} bytes)`,
);
export const invalidRegister = defineError(
  354,
  (name: Bytes) => `Invalid register name: '${name}'`,
);
export const argumentRequired = defineError(
  471,
  (text?: Bytes) => `Argument required${detail(text)}`,
);
export const invalidArgument = defineError(
  474,
  (text?: Bytes) => `Invalid argument${detail(text)}`,
);
export const invalidArgumentText = defineError(475, (text: Bytes) => `Invalid argument: ${text}`);
export const invalidValueFor = defineError(
  475,
  (name: Bytes, value?: Bytes) => `Invalid value for argument ${name}${detail(value)}`,
);
export const noBangAllowed = defineError(477, (text?: Bytes) => `No ! allowed${detail(text)}`);
export const noRangeAllowed = defineError(481, (text?: Bytes) => `No range allowed${detail(text)}`);
export const cannotOpenFile = defineError(484, (name: Bytes) => `Can't open file ${name}`);
export const patternNotFound = defineError(
  486,
  (pattern: Bytes) => `Pattern not found: ${pattern}`,
);
export const mustBePositive = defineError(
  487,
  (text?: Bytes) => `Argument must be positive${detail(text)}`,
);
export const trailingCharacters = defineError(
  488,
  (text?: Bytes) => `Trailing characters${detail(text)}`,
);
export const textLocked = defineError(565, () => 'Not allowed to change text or change window');
export const noSuchItem = defineError(
  684,
  (index: number | bigint) => `List index out of range: ${index}`,
);
export const listRequired = defineError(714, () => 'List required');
export const dictRequired = defineError(715, () => 'Dictionary required');
export const noSuchKey = defineError(
  716,
  (key: Bytes) => `Key not present in Dictionary: "${key}"`,
);
export const stringRequired = defineError(928, () => 'String required');
export const invalidWindowNumber = defineError(957, () => 'Invalid window number');
export const invalidColumn = defineError(964, (col: number) => `Invalid column number: ${col}`);
export const invalidLineNumber = defineError(966, (line: number) => `Invalid line number: ${line}`);
export const textTooLong = defineError(1240, () => 'Resulting text too long');
export const cannotReadScript = defineError(282, (path: Bytes) => `Cannot read from "${path}"`);
export const missingEquals = defineError(398, (text: Bytes) => `Missing '=': ${text}`);
