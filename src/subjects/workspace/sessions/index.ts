// Sessions, views and `:mkvimrc`.
import * as commands from './commands';

export const declarations: readonly object[] = [commands];
