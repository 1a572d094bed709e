// Vim9 script.
import * as commands from '../../features/vim9/commands';
import * as compiling from '../../features/vim9/compiling';
import * as functions from '../../features/vim9/functions';

export const vim9Features: readonly object[] = [commands, compiling, functions];
