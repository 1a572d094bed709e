import { defineError } from '../../foundations/basics';
import type { Bytes } from '../../foundations/text';

export const invalidLineValue = defineError(
  1209,
  (value: Bytes) => `Invalid value for a line number: "${value}"`,
);
