// `:!`, filters and `system()`.
import * as commands from './commands';
import * as functions from './functions';

export { filterLines } from './filter';
export { runAndKeepOutput } from './live';

export const declarations: readonly object[] = [commands, functions];
