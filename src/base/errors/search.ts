import type { Bytes } from '../bytes';
import { defineError } from '../error';

export const badPatternReference = defineError(10, () => '\\ should be followed by /, ? or &');
export const noPreviousSubstitute = defineError(
  33,
  () => 'No previous substitute regular expression',
);
export const noPreviousPattern = defineError(35, () => 'No previous regular expression');
export const searchHitTop = defineError(
  384,
  (pattern: Bytes) => `Search hit TOP without match for: ${pattern}`,
);
export const searchHitBottom = defineError(
  385,
  (pattern: Bytes) => `Search hit BOTTOM without match for: ${pattern}`,
);
export const expectedSearchAfterSemicolon = defineError(
  386,
  () => "Expected '?' or '/'  after ';'",
);
