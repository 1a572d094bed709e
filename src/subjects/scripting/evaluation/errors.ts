import { defineError } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';

export const rangeNotAllowed = defineError(786, () => 'Range not allowed');
export const tooManyCallArguments = defineError(699, () => 'Too many arguments');
export const noSuchFunction = defineError(700, (name: Bytes) => `Unknown function: ${name}`);
export const functionArgumentsInvalid = defineError(
  923,
  () => 'Second argument of function() must be a list or a dict',
);
