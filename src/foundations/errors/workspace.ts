import { defineError } from '../basics';
import type { Bytes } from '../text';

export const isADirectory = defineError(17, (name: Bytes) => `"${name}" is a directory`);
export const existsAddBang = defineError(
  189,
  (name: Bytes) => `"${name}" exists (add ! to override)`,
);
export const cannotOpenNamed = defineError(
  190,
  (name: Bytes) => `Cannot open "${name}" for writing`,
);
