// Works out what is being typed at the end of a command line.
import type { Needs } from '../../../../core/editor';
import type { Context, EditedLine } from '../../../../core/modes';
import * as opt from '../../../../core/optionTable';
import { skipPattern } from '../../../../foundations/regex';
import { type Bytes, skipWhite } from '../../../../foundations/text';
import {
  type CommandGrammar,
  type CommandHead,
  parseHead,
  parseTail,
  scanToBar,
} from '../../../../script/parser';
import { COMPLETION_NAMES, invalidCompletion, type UserCommand } from '../../../../script/runtime';
import { patternInLine } from '../patternInLine';
import { LOCATORS_BY_KIND, locatorsByCommand, mappingSpot, plusOptionSpot } from './argumentSpots';
import { expressionSpot } from './expressionSpot';
import { lastWord, ownLocators, shifted, type Spot } from './spot';

const RUNS_A_COMMAND = /^(?:(?:arg|buf|c|cf|l|lf|tab|win)do|folddo.*|debug|hide)$/;
const MAPS_KEYS = /^[a-z]?(?:map|noremap|unmap|abbrev(?:iate)?|noreabbrev|unabbrev(?:iate)?)$/;

const byCommand = locatorsByCommand((text, context) => commandSpot(context, text));

/** `kind` is as for `-complete=`, with the function's name after a comma. */
export function spotOfKind(context: Context, kind: Bytes, text: Bytes): Spot | undefined {
  const [name, functionName] = kind.split(',');
  if (name === 'command') return commandSpot(context, text);
  if (functionName) return { ...lastWord(name, text), custom: { name: functionName } };
  const locator = LOCATORS_BY_KIND[name] ?? context.state.get(ownLocators).get(name);
  return locator ? locator(text, context) : lastWord(name, text);
}

export function checkCompletionKind(kind: Bytes): void {
  if (!COMPLETION_NAMES.includes(kind.split(',')[0])) throw invalidCompletion(kind);
}

function userArgumentSpot(
  context: Context,
  { attributes, origin }: UserCommand,
  argument: Bytes,
): Spot | undefined {
  const { complete, completeFunction } = attributes;
  if (!complete) return undefined;
  if (completeFunction)
    return { ...lastWord(complete, argument), custom: { name: completeFunction, origin } };
  return complete === 'buffer'
    ? lastWord(complete, argument)
    : spotOfKind(context, complete, argument);
}

function builtinArgumentSpot(
  context: Context,
  name: string,
  grammar: CommandGrammar,
  argument: Bytes,
): Spot | undefined {
  const { plusOptions, plusCommand, files } = grammar.argument ?? {};
  const plus =
    plusOptions || plusCommand ? (/^(?:\+(?:\\.|\S)*\s+)*/.exec(argument)?.[0].length ?? 0) : 0;
  const rest = argument.slice(plus);
  if (plusOptions && rest.startsWith('++')) return shifted(plusOptionSpot(rest.slice(2)), plus + 2);
  if (plusCommand && rest[0] === '+') return shifted(commandSpot(context, rest.slice(1)), plus + 1);
  if ((name === 'read' || name === 'write') && rest[0] === '!')
    return shifted(byCommand['!'](rest.slice(1), context), plus + 1);
  if (Object.hasOwn(byCommand, name)) return shifted(byCommand[name](rest, context), plus);
  if (MAPS_KEYS.test(name)) return mappingSpot(name, rest);
  const kind = RUNS_A_COMMAND.test(name)
    ? 'command'
    : name.endsWith('mapclear')
      ? 'mapclear'
      : (grammar.complete ?? (files && 'file'));
  return kind ? shifted(spotOfKind(context, kind, rest), plus) : undefined;
}

function nameSpot(
  { options }: Needs<'options'>,
  text: Bytes,
  { entry, modifiers, range, nameStart, end }: CommandHead,
): Spot | undefined {
  // A modifier that ends the text may yet grow into another name, as `tab` into `tabnew`.
  if (modifiers && !range && nameStart === text.length && /[a-z]9?$/.test(text))
    return { kind: 'command', start: text.search(/[a-z][a-z\d]*$/) };
  const word = text.slice(nameStart);
  const isOneLetter =
    entry?.name === 'k' &&
    end === nameStart + 1 &&
    /^k(?:e$|[^e])/.test(word) &&
    !options.get(opt.wildoptions).includes('fuzzy');
  return /^[a-zA-Z*?][\w*?]*$|^$/.test(word) && !isOneLetter
    ? { kind: 'command', start: nameStart }
    : undefined;
}

/**
 * In `:read !ls` the `!` parses as the command's bang, but for completion it starts the argument.
 */
function argumentStartOf({ entry, bang, end, argumentStart }: CommandHead): number {
  return bang && entry?.name === 'read' ? end : argumentStart;
}

export function commandSpot(context: Context, text: Bytes, from = 0): Spot | undefined {
  const head = parseHead(text, from, context.script.commands.table);
  const { entry, isUserDefined } = head;
  const named = nameSpot(context, text, head);
  if (named || head.end === text.length) return named;
  if (text[head.nameStart] === '|') return commandSpot(context, text, head.nameStart + 1);
  // Nothing completes after what is no command, so the key beeps and is not inserted.
  if (!entry)
    return text[head.nameStart] === '"'
      ? undefined
      : { kind: 'word', start: text.length, words: [] };
  if (entry.name === 'filter' || (head.bang && MAPS_KEYS.test(entry.name) && !entry.grammar.bang))
    return undefined;
  const start = argumentStartOf(head);
  if (entry.name === 'global' || entry.name === 'vglobal') {
    const end = skipPattern(text, start + 1, text[start]);
    return end < text.length ? commandSpot(context, text, end + 1) : undefined;
  }
  const { next } = parseTail(text, head);
  if (next !== undefined && entry.name !== 'autocmd') return commandSpot(context, text, next);
  const syntax = entry.grammar.argument;
  if ((!syntax || syntax.ends === 'bar') && scanToBar(text, start, syntax).end < text.length)
    return undefined;
  const argument = text.slice(start);
  const spot = isUserDefined
    ? userArgumentSpot(context, entry.grammar as UserCommand, argument)
    : builtinArgumentSpot(context, entry.name, entry.grammar, argument);
  return shifted(spot, start);
}

/** What completes at the cursor. */
export function locate(context: Context, { type, before, options }: EditedLine): Spot | undefined {
  const typed = patternInLine(context, type, before);
  if (typed && typed.end === before.length) return { kind: 'searchPattern', start: typed.start };
  if (type === ':' || type === '>') return commandSpot(context, before);
  if (type === '=') return expressionSpot(before);
  if (!options.complete) return undefined;
  const spot = spotOfKind(context, options.complete, before);
  // At an `input()` prompt all the text is one name, so `my file` needs no backslash.
  return spot && /^(?:custom|file|dir)/.test(options.complete)
    ? { ...spot, start: skipWhite(before, 0), escape: (name) => name }
    : spot;
}
