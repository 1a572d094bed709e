import type { Bytes } from '../bytes';
import { defineError } from '../error';

export const moveIntoItself = defineError(134, () => 'Cannot move a range of lines into itself');
export const badWindowSize = defineError(144, () => 'Non-numeric argument to :z');
export const letterAsDelimiter = defineError(
  146,
  () => "Regular expressions can't be delimited by letters",
);
export const nestedGlobalWithRange = defineError(
  147,
  () => 'Cannot do :global recursive with a range',
);
export const globalNeedsPattern = defineError(148, () => 'Regular expression missing from :global');
export const foundInEveryLine = defineError(
  538,
  (pattern: Bytes) => `Pattern found in every line: ${pattern}`,
);
export const emptyBuffer = defineError(749, () => 'Empty buffer');
export const patternReferenceInVim9 = defineError(
  1270,
  () => 'Cannot use :s\\/sub/ in Vim9 script',
);
export const valueTooLarge = defineError(1510, (value: Bytes) => `Value too large: ${value}`);
export const atEndOfFile = defineError(501, () => 'At end-of-file');
