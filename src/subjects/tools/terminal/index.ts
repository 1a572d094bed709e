// Terminal buffers, and the consoles behind them.
import * as commands from './commands';
import * as functions from './functions';
import * as setUp from './setUp';

export { Console, consoleScreen, type ConsoleView, TERMINAL_VARIABLES } from './console';
export { screenSize } from './size';
export { terminalOf } from './terminal';
export { typeInTerminal } from './typing';

export const declarations: readonly object[] = [commands, functions, setUp];
