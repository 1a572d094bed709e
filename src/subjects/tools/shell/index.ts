// `:!`, filters and `system()`.
import * as commands from './commands';
import * as functions from './functions';

export { filterLines, showShellResult } from './filter';

export const declarations: readonly object[] = [commands, functions];
