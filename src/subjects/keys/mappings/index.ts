// `:map`, `:abbreviate` and keymaps.
import * as commands from './commands';
import * as functions from './functions';
import * as keymaps from './keymaps';

export const declarations: readonly object[] = [commands, functions, keymaps];
