// `:argdo`, `:bufdo`, `:windo` and `:tabdo`.
import * as commands from './commands';

export const declarations: readonly object[] = [commands];
