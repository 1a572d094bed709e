// Spell checking.
import * as checking from './checking';
import * as wordLists from './wordLists';

export const declarations: readonly object[] = [checking, wordLists];
