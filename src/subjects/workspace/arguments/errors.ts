import { defineError } from '../../../foundations/basics';

export const beforeFirstFile = defineError(164, () => 'Cannot go before first file');
export const beyondLastFile = defineError(165, () => 'Cannot go beyond last file');
export const noArgumentToDelete = defineError(610, () => 'No argument to delete');
export const argumentListLocked = defineError(
  1156,
  () => 'Cannot change the argument list recursively',
);
export const noMatchAtAll = defineError(479, () => 'No match');
