import { defineError } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';

export const registerTakesOneLine = defineError(
  883,
  () => 'Search pattern and expression register may not contain two or more lines',
);
export const registerNameTooLong = defineError(
  1162,
  (name: Bytes) => `Register name must be one character: ${name}`,
);
