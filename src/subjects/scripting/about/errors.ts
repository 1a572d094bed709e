import { defineError } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';

export const cannotSetLanguage = defineError(
  197,
  (name: Bytes) => `Cannot set language to "${name}"`,
);
export const teapot = defineError(418, () => "I'm a teapot");
export const noCoffee = defineError(503, () => 'Coffee is currently not available');
