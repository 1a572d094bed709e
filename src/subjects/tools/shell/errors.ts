import { defineError } from '../../../foundations/basics';

export const filterChangedBuffer = defineError(
  135,
  () => '*Filter* Autocommands must not change current buffer',
);
export const noPreviousCommand = defineError(34, () => 'No previous command');
