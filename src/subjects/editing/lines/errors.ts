import { defineError } from '../../../foundations/basics';

export const listenerInListener = defineError(
  1569,
  () => 'Cannot use listener_add in a listener callback',
);
