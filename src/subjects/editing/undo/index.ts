// The undo tree, travelling through it, and undo files.
import * as commands from './commands';
import * as history from './history';

export { type UndoCipher, undoCiphers } from './encrypting';
export { undoOrRedo } from './travel';
export { UndoTree, undoTreeOf } from './tree';

export const declarations: readonly object[] = [commands, history];
