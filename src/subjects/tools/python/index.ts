// Python, through the user's own `python3`.
import * as commands from './commands';

export const declarations: readonly object[] = [commands];
