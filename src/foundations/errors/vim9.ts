import { defineError } from '../basics';
import type { Bytes } from '../text';

export const flattenInVim9 = defineError(
  1158,
  () => 'Cannot use flatten() in Vim9 script, use flattennew()',
);
export const missingBrace = defineError(1026, () => 'Missing }');
export const noWhiteBefore = defineError(
  1068,
  (token: Bytes, text: Bytes) => `No white space allowed before '${token}': ${text}`,
);
export const commandNotInVim9 = defineError(
  1100,
  (text: Bytes) => `Command not supported in Vim9 script (missing :var?): ${text}`,
);
export const missingHeredocEnd = defineError(
  1145,
  (marker: Bytes) => `Missing heredoc end marker: ${marker}`,
);
export const separatorNotSupported = defineError(
  1241,
  (text: Bytes) => `Separator not supported: ${text}`,
);
export const whiteBeforeSeparator = defineError(
  1242,
  (text: Bytes) => `No white space allowed before separator: ${text}`,
);
export const argumentRequiredFor = defineError(
  179,
  (what: Bytes) => `Argument required for ${what}`,
);
export const numberAsBool = defineError(
  1023,
  (number: number | bigint) => `Using a Number as a Bool: ${number}`,
);
export const stringAsNumber = defineError(
  1030,
  (text: Bytes) => `Using a String as a Number: "${text}"`,
);
export const dictNotSet = defineError(1103, () => 'Dictionary not set');
export const boolAsNumber = defineError(1138, () => 'Using a Bool as a Number');
export const tupleRequired = defineError(1536, () => 'Tuple required');
export const numberExpected = defineError(39, () => 'Number expected');
export const listOrBlobRequired = defineError(897, () => 'List or Blob required');
