import { defineError } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';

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
