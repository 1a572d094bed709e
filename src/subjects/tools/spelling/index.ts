// Spell checking.
import * as checking from './checking';
import * as dictionaries from './dictionaries';
import * as wordLists from './wordLists';

export const declarations: readonly object[] = [checking, dictionaries, wordLists];
