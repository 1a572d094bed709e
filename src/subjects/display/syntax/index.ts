// `:syntax`, `:highlight` and the matcher behind `synID()`.
import * as commands from './commands/commands';
import * as completion from './commands/completion';
import * as functions from './commands/functions';
import * as groupFunctions from './commands/groupFunctions';
import * as highlight from './commands/highlight';

export { syntaxSubcommands } from './commands/completion';
export { concealedStrokes } from './concealing';
export { noSuchGroup, unknownColour } from './errors';
export { styleOf } from './groupStyles';
export type { Group } from './groups';
export { type GroupList, isCluster } from './items';
export { activeSyntax, groupsOf, heldSyntax } from './syntax';

export const declarations: readonly object[] = [
  commands,
  completion,
  functions,
  groupFunctions,
  highlight,
];
