import { defineError } from '../../../foundations/basics';

export const completeOutsideInsert = defineError(
  785,
  () => 'complete() can only be used in Insert mode',
);
export const completionDeletedText = defineError(840, () => 'Completion function deleted text');
