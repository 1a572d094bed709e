import { defineError } from '../../../foundations/basics';

export const windowChangedOrDeleted = defineError(
  199,
  () => 'Active window or buffer changed or deleted',
);
export const commandWindowIsOpen = defineError(1292, () => 'Command-line window is already open');
export const completionNeedsList = defineError(
  1303,
  (kind: string) => `Custom list completion function does not return a List but a ${kind}`,
);
export const atEndOfFile = defineError(501, () => 'At end-of-file');
