// Signs.
import * as command from './command';
import * as completion from './completion';
import * as functions from './functions';

export const declarations: readonly object[] = [command, completion, functions];
