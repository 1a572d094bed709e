// `:debug`, breakpoints and the profiler.
import * as commands from './commands';

export { lineOfCommand } from './breakpoints';
export { debuggerOf } from './commands';
export type { Resumption, Stop } from './debugger';

export const declarations: readonly object[] = [commands];
