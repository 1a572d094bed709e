// Checks and runs Vim9 script.
import * as commands from './commands';
import * as compiling from './compiling';
import * as functions from './functions';

export { vim9Hooks } from './hooks';
export { strictBool, textOf, usable } from './operations/conversions';

export const declarations: readonly object[] = [commands, compiling, functions];
