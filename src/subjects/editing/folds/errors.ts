import { defineError } from '../../../foundations/basics';

export const cannotCreateFold = defineError(
  350,
  () => "Cannot create fold with current 'foldmethod'",
);
export const cannotDeleteFold = defineError(
  351,
  () => "Cannot delete fold with current 'foldmethod'",
);
export const cannotEraseFolds = defineError(
  352,
  () => "Cannot erase folds with current 'foldmethod'",
);
export const noFoldFound = defineError(490, () => 'No fold found');
