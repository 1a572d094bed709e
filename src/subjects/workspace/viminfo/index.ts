// What lasts between runs: registers, marks and histories.
import * as commands from './commands';

export const declarations: readonly object[] = [commands];
