import { defineError } from '../../../foundations/basics';

export const invalidFailsArgument = defineError(
  856,
  () => '"assert_fails()" second argument must be a string or a list with one or two strings',
);
export const failsLineNotNumber = defineError(
  1115,
  () => '"assert_fails()" fourth argument must be a number',
);
export const failsContextNotString = defineError(
  1116,
  () => '"assert_fails()" fifth argument must be a string',
);
