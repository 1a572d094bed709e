// Syntax, quickfix, tags, help and the other tools.
import * as matches from '../../features/matches/matches';
import * as syntaxCommands from '../../features/syntax/commands';
import * as syntaxFunctions from '../../features/syntax/functions';
import * as groupFunctions from '../../features/syntax/groupFunctions';
import * as highlight from '../../features/syntax/highlight';

export const toolsFeatures: readonly object[] = [
  matches,
  syntaxCommands,
  syntaxFunctions,
  groupFunctions,
  highlight,
];
