import type { Bytes } from '../bytes';
import { defineError } from '../error';

export const noSuchBuffer = defineError(86, (number: number) => `Buffer ${number} does not exist`);
export const moreThanOneMatch = defineError(
  93,
  (pattern: Bytes) => `More than one match for ${pattern}`,
);
export const noMatchingBuffer = defineError(
  94,
  (pattern: Bytes) => `No matching buffer for ${pattern}`,
);
export const invalidBufferName = defineError(158, (name: Bytes) => `Invalid buffer name: ${name}`);
