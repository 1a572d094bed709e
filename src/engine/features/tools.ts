// Syntax, quickfix, tags, help and the other tools.
import * as about from '../../features/about/commands';
import * as aboutFunctions from '../../features/about/functions';
import * as matches from '../../features/matches/matches';
import * as spellChecking from '../../features/spelling/checking';
import * as wordLists from '../../features/spelling/wordLists';
import * as syntaxCommands from '../../features/syntax/commands';
import * as syntaxCompletion from '../../features/syntax/completion';
import * as syntaxFunctions from '../../features/syntax/functions';
import * as groupFunctions from '../../features/syntax/groupFunctions';
import * as highlight from '../../features/syntax/highlight';

export const toolsFeatures: readonly object[] = [
  about,
  aboutFunctions,
  matches,
  spellChecking,
  wordLists,
  syntaxCommands,
  syntaxCompletion,
  syntaxFunctions,
  groupFunctions,
  highlight,
];
