import type { Bytes } from '../bytes';
import { defineError } from '../error';

export const unknownOptionName = defineError(355, (name: Bytes) => `Unknown option: ${name}`);
export const unknownOption = defineError(518, () => 'Unknown option');
export const optionNotSupported = defineError(519, () => 'Option not supported');
export const notInModeline = defineError(520, () => 'Not allowed in a modeline');
export const numberRequiredAfterEquals = defineError(521, () => 'Number required after =');
export const numberRequiredForOption = defineError(
  521,
  (name: Bytes, value: Bytes) => `Number required: &${name} = '${value}'`,
);
export const illegalCharacter = defineError(539, (char: Bytes) => `Illegal character <${char}>`);
export const needsModelineexpr = defineError(
  992,
  () => "Not allowed in a modeline when 'modelineexpr' is off",
);
export const keyCodeNotSet = defineError(846, () => 'Key code not set');
export const spaceAfterOption = defineError(
  1205,
  (text: Bytes) => `No white space allowed between option and: ${text}`,
);
export const missingColon = defineError(524, () => 'Missing colon');
export const zeroLengthString = defineError(525, () => 'Zero length string');
export const missingNumberAfter = defineError(
  526,
  (char: Bytes) => `Missing number after <${char}>`,
);
export const missingComma = defineError(527, () => 'Missing comma');
export const quoteValueRequired = defineError(528, () => "Must specify a ' value");
export const illegalCharacterAfter = defineError(
  535,
  (char: Bytes) => `Illegal character after <${char}>`,
);
export const commaRequired = defineError(536, () => 'Comma required');
export const commentstringNeedsPlaceholder = defineError(
  537,
  () => "'commentstring' must be empty or contain %s",
);
export const unclosedExpression = defineError(540, () => 'Unclosed expression sequence');
export const unbalancedGroups = defineError(542, () => 'Unbalanced groups');
export const backupextIsPatchmode = defineError(589, () => "'backupext' and 'patchmode' are equal");
export const winheightTooSmall = defineError(
  591,
  () => "'winheight' cannot be smaller than 'winminheight'",
);
export const winwidthTooSmall = defineError(
  592,
  () => "'winwidth' cannot be smaller than 'winminwidth'",
);
export const tooFewLines = defineError(593, (count: number) => `Need at least ${count} lines`);
export const tooFewColumns = defineError(594, (count: number) => `Need at least ${count} columns`);
export const wideShowbreak = defineError(
  595,
  () => "'showbreak' contains unprintable or wide character",
);
export const invalidScrollSize = defineError(49, () => 'Invalid scroll size');
export const emptyTerm = defineError(529, () => "Cannot set 'term' to empty string");
export const emptyListHistory = defineError(
  1542,
  () => 'Cannot have a negative or zero number of quickfix/location lists',
);
export const longListHistory = defineError(
  1543,
  () => 'Cannot have more than a hundred quickfix/location lists',
);
export const wrongFieldLength = defineError(
  1511,
  (field: Bytes) => `Wrong number of characters for field "${field}"`,
);
export const wrongFieldWidth = defineError(
  1512,
  (field: Bytes) => `Wrong character width for field "${field}"`,
);
export const leadtabNeedsTab = defineError(
  1572,
  () => '\'listchars\' field "leadtab" requires "tab" to be specified',
);
