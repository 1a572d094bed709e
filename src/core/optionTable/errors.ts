import { defineError } from '../../foundations/basics';
import type { Bytes } from '../../foundations/text';

export const unknownOptionName = defineError(355, (name: Bytes) => `Unknown option: ${name}`);
export const numberRequiredForOption = defineError(
  521,
  (name: Bytes, value: Bytes) => `Number required: &${name} = '${value}'`,
);
export const illegalCharacter = defineError(539, (char: Bytes) => `Illegal character <${char}>`);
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
export const wideShowbreak = defineError(
  595,
  () => "'showbreak' contains unprintable or wide character",
);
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
