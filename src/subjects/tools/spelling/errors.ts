import { defineError } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';

export const nothingToRepeat = defineError(752, () => 'No previous spell replacement');
export const wordNotFound = defineError(753, (word: Bytes) => `Not found: ${word}`);
export const spellingIsOff = defineError(756, () => 'Spell checking is not possible');
export const spellfileTooShort = defineError(
  765,
  (count: number) => `'spellfile' does not have ${count} entries`,
);
export const illegalWord = defineError(1280, () => 'Illegal character in word');
