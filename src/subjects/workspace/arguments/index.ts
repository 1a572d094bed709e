// The argument list.
import * as commands from './commands';
import * as functions from './functions';
import * as spreading from './spreading';

export { noMatchAtAll } from './errors';
export { editArgument } from './navigate';

export const declarations: readonly object[] = [commands, functions, spreading];
