import { defineError } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';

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
export const patternReferenceInVim9 = defineError(
  1270,
  () => 'Cannot use :s\\/sub/ in Vim9 script',
);
