import { defineError } from '../../../foundations/basics';

export const cannotBeModifiable = defineError(
  946,
  () => 'Cannot make a terminal with running job modifiable',
);
export const notATerminal = defineError(955, () => 'Not a terminal buffer');
export const terminalInCmdwin = defineError(
  1188,
  () => 'Cannot open a terminal from the command line window',
);
