import { defineError } from '../../foundations/basics';
import type { Bytes } from '../../foundations/text';

export const invalidSubmatch = defineError(
  935,
  (number: number) => `Invalid submatch number: ${number}`,
);
export const cellWidthNotList = defineError(
  1109,
  (index: number) => `List item ${index} is not a List`,
);
export const cellWidthNotThreeNumbers = defineError(
  1110,
  (index: number) => `List item ${index} does not contain 3 numbers`,
);
export const cellWidthBadRange = defineError(
  1111,
  (index: number) => `List item ${index} range invalid`,
);
export const cellWidthBadWidth = defineError(
  1112,
  (index: number) => `List item ${index} cell width invalid`,
);
export const cellWidthsOverlap = defineError(
  1113,
  (code: number) => `Overlapping ranges for 0x${code.toString(16)}`,
);
export const cellWidthTooLow = defineError(1114, () => 'Only values of 0x80 and higher supported');
export const cannotConvertFrom = defineError(
  1515,
  (encoding: Bytes) => `Unable to convert from '${encoding}' encoding`,
);
export const cannotConvertTo = defineError(
  1516,
  (encoding: Bytes) => `Unable to convert to '${encoding}' encoding`,
);
export const widthsAgainstListchars = defineError(834, () => "Conflicts with value of 'listchars'");
export const widthsAgainstFillchars = defineError(835, () => "Conflicts with value of 'fillchars'");
