import { defineError } from '../basics';
import type { Bytes } from '../text';

export const emptyBuffer = defineError(749, () => 'Empty buffer');
export const valueTooLarge = defineError(1510, (value: Bytes) => `Value too large: ${value}`);
export const markHasInvalidLine = defineError(19, () => 'Mark has invalid line number');
export const noInsertedText = defineError(29, () => 'No inserted text yet');
export const noPreviousCommandLine = defineError(30, () => 'No previous command line');
export const noStringUnderCursor = defineError(348, () => 'No string under cursor');
export const optionNotSet = defineError(764, (name: Bytes) => `Option '${name}' is not set`);
export const noIdentifierUnderCursor = defineError(349, () => 'No identifier under cursor');
export const bufferNotLoaded = defineError(681, () => 'Buffer is not loaded');
export const stringOrListExpected = defineError(777, () => 'String or List expected');
export const badPatternReference = defineError(10, () => '\\ should be followed by /, ? or &');
export const noPreviousSubstitute = defineError(
  33,
  () => 'No previous substitute regular expression',
);
export const noPreviousPattern = defineError(35, () => 'No previous regular expression');
export const invalidMatchCommand = defineError(476, () => 'Invalid command');
