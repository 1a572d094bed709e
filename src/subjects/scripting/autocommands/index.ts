// Defining and running autocommands.
import * as commands from './commands';
import * as functions from './functions';
import * as ignoring from './ignoring';

export { autocommandExists } from './exists';
export { AutocommandRunner } from './runner';

export const declarations: readonly object[] = [commands, functions, ignoring];
