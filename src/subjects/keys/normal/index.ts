// Normal, Visual and Select mode.
import * as characterCodes from './commands/characterCodes';
import * as exKeys from './commands/exKeys';
import * as information from './commands/information';
import * as inserting from './commands/inserting';
import * as repeating from './commands/repeating';
import * as scrolling from './commands/scrolling';
import * as visualCommands from './commands/visualCommands';

export { NormalLoop } from './normalMode';
export { LITERAL } from './reader';

export const declarations: readonly object[] = [
  characterCodes,
  exKeys,
  information,
  inserting,
  repeating,
  scrolling,
  visualCommands,
];
