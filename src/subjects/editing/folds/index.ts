// Folds.
import * as creating from './creating';
import * as functions from './functions';
import * as motions from './motions';
import * as opening from './opening';
import * as setUp from './setUp';

export { moveFolds } from './edits';
export { diffFolding } from './methods';
export { commandsForFolds } from './saving';
export { foldRanges, foldsIn } from './windowFolds';

export const declarations: readonly object[] = [creating, functions, motions, opening, setUp];
