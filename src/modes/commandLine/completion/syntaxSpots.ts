// Completion after `:highlight` and `:syntax`.
import type { Bytes } from '../../../base/bytes';
import { lastWordStart, oneOfWords, type Spot } from './spot';

const ATTRIBUTES =
  'NONE bold inverse italic nocombine reverse standout strikethrough undercurl underdashed underdotted underdouble underline';
const SETTINGS =
  'NONE cterm= ctermbg= ctermfg= ctermfont= ctermul= font= gui= guibg= guifg= guisp= start= stop= term=';
const SYNTAX_COMMANDS =
  'case clear cluster conceal enable foldlevel include iskeyword keyword list manual match off on region reset spell sync';
const SYNTAX_ARGUMENTS: Readonly<Record<string, string>> = {
  case: 'ignore match',
  spell: 'default notoplevel toplevel',
  sync: 'ccomment clear fromstart linebreaks= linecont lines= match maxlines= minlines= region',
};

const wordsBefore = (argument: Bytes, start: number): Bytes[] =>
  argument.slice(0, start).match(/\S+/g) ?? [];

export function highlightSpot(argument: Bytes): Spot | undefined {
  const start = lastWordStart(argument);
  const given = wordsBefore(argument, start);
  if (given.length === 0) return { kind: 'highlightOrVerb', start };
  const [verb, ...rest] = 'default'.startsWith(given[0]) ? given.slice(1) : given;
  if (verb === undefined) return { kind: 'highlightOrVerb', start };
  const groupCount = 'link'.startsWith(verb) ? 2 : 'clear'.startsWith(verb) ? 1 : 0;
  if (groupCount > 0) return rest.length < groupCount ? { kind: 'highlight', start } : undefined;
  const word = argument.slice(start);
  if (!word.includes('=')) return oneOfWords(SETTINGS, start);
  return /^(?:c?term|gui)=/.test(word)
    ? oneOfWords(ATTRIBUTES, start + word.search(/[^=,]*$/))
    : undefined;
}

export function syntaxSpot(argument: Bytes): Spot | undefined {
  const start = lastWordStart(argument);
  const [command, ...rest] = wordsBefore(argument, start);
  if (command === undefined) return oneOfWords(SYNTAX_COMMANDS, start);
  if (command === 'list' || command === 'clear') return { kind: 'highlight', start };
  if (rest.length > 0) return undefined;
  if (/^(?:keyword|match|region)$/.test(command)) return { kind: 'highlight', start };
  return Object.hasOwn(SYNTAX_ARGUMENTS, command)
    ? oneOfWords(SYNTAX_ARGUMENTS[command], start)
    : undefined;
}
