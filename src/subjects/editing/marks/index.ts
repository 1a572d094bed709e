// The commands, keys and functions of marks and jumps.
import * as commands from './commands';
import * as following from './following';
import * as functions from './functions';
import * as keys from './keys';

export const declarations: readonly object[] = [commands, following, functions, keys];
