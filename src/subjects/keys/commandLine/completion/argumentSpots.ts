// Where completion is in the argument of a command, for each kind of argument.
import { findEvent } from '../../../../core/editor';
import type { Context } from '../../../../core/modes';
import { ENCODING_NAMES } from '../../../../foundations/encodings';
import type { Bytes } from '../../../../foundations/text';
import { COMPLETION_NAMES } from '../../../../script/runtime';
import { expressionSpot } from './expressionSpot';
import { LOCALES } from './names';
import { optionSpot } from './optionSpot';
import { lastWord, lastWordStart, type Locator, oneOfWords, shifted, type Spot } from './spot';

type ArgumentLocator = Locator<Context>;

const PLUS_OPTION_VALUES: Readonly<Record<string, readonly Bytes[]>> = {
  fileformat: ['unix', 'dos', 'mac'],
  ff: ['unix', 'dos', 'mac'],
  encoding: ENCODING_NAMES,
  enc: ENCODING_NAMES,
  bad: ['?', 'keep', 'drop'],
};

/** `word` is what follows `++`. */
export function plusOptionSpot(word: Bytes): Spot | undefined {
  const equals = word.indexOf('=');
  if (equals < 0) return oneOfWords('fileformat= encoding= binary nobinary bad= edit', 0);
  const words = PLUS_OPTION_VALUES[word.slice(0, equals)];
  return words && { kind: 'word', start: equals + 1, words };
}

export function fileSpot(kind: string, argument: Bytes): Spot | undefined {
  const start = Math.max(lastWordStart(argument), /^>>/.test(argument) ? 2 : 0);
  const word = argument.slice(start);
  if (word.split('`').length % 2 === 0) return undefined;
  if (/^\$\w*$/.test(word)) return { kind: 'environment', start: start + 1 };
  return /^~\w+$/.test(word) ? { kind: 'user', start: start + 1 } : { kind, start };
}

function shellSpot(argument: Bytes): Spot | undefined {
  const start = Math.max(...[...'|;&<>'].map((char) => argument.lastIndexOf(char))) + 1;
  const spot = shifted(fileSpot('file', argument.slice(start)), start);
  const isFirstWord = /^[ \t]*(?:\+\+\S+\s+)*$/.test(argument.slice(start, spot?.start));
  return spot?.kind === 'file' && isFirstWord ? { ...spot, kind: 'shellcmd' } : spot;
}

const secondWord =
  (first: string, then: (firstWord: Bytes, rest: Bytes) => Spot | undefined): ArgumentLocator =>
  (argument) => {
    const match = /^(\S+)\s+/.exec(argument);
    return match
      ? shifted(then(match[1], argument.slice(match[0].length)), match[0].length)
      : oneOfWords(first, 0);
  };

const breakpointSpot = (places: string): ArgumentLocator =>
  secondWord(places, (place, rest) => {
    if (place === 'expr') return { kind: 'expression', start: 0 };
    const number = /^(?:\d+\s+|(?!\d))/.exec(rest);
    if (!number) return undefined;
    return {
      kind: { file: 'file', func: 'userFunction' }[place as string] ?? 'word',
      start: number[0].length,
    };
  });

/** `nested` finds the spot in the command that follows. */
function autocommandSpot(
  argument: Bytes,
  context: Context,
  nested?: ArgumentLocator,
): Spot | undefined {
  const group = /^(\S+)\s+/.exec(argument);
  const hasGroup = group !== null && context.autocommands.table.groups.has(group[1]);
  const start = hasGroup ? group[0].length : 0;
  const [, events, gap, files] = /^(\S*)(\s*)([^]*)/.exec(argument.slice(start)) as RegExpExecArray;
  if (gap === '') {
    const kind = hasGroup || events.includes(',') ? 'event' : 'eventOrGroup';
    return { kind, start: start + events.lastIndexOf(',') + 1 };
  }
  if (events !== '*' && !events.split(',').every(findEvent)) return undefined;
  const filesStart = argument.length - files.length;
  const command = /^(?:\\.|\S)+\s+(?:(?:\+\+\w+|nested)\s+)*/.exec(files);
  if (!command) return nested ? undefined : { kind: 'file', start: filesStart };
  return shifted(nested?.(files.slice(command[0].length), context), filesStart + command[0].length);
}

function userCommandSpot(
  argument: Bytes,
  context: Context,
  nested: ArgumentLocator,
): Spot | undefined {
  const [attributes] = /^(?:-\S*\s+)*/.exec(argument) as RegExpExecArray;
  const rest = argument.slice(attributes.length);
  const name = /^\S+\s+/.exec(rest);
  if (name)
    return shifted(nested(rest.slice(name[0].length), context), attributes.length + name[0].length);
  if (rest[0] !== '-') return { kind: 'userCommand', start: attributes.length };
  const valueStart = attributes.length + rest.indexOf('=') + 1;
  if (rest.startsWith('-complete='))
    return { kind: 'word', start: valueStart, words: COMPLETION_NAMES };
  if (rest.startsWith('-nargs=')) return oneOfWords('* + 0 1 ?', valueStart);
  if (rest.startsWith('-addr='))
    return oneOfWords(
      'arguments buffers lines loaded_buffers other quickfix tabs windows',
      valueStart,
    );
  const names = 'addr bang bar buffer complete count keepscript nargs range register';
  return rest.includes('=') ? undefined : oneOfWords(names, attributes.length + 1);
}

export function mappingSpot(command: string, argument: Bytes): Spot {
  const [arguments_] = /^(?:<(?:buffer|nowait|silent|special|script|expr|unique)>\s*)*/.exec(
    argument,
  ) as RegExpExecArray;
  return { kind: command.includes('abbr') ? 'abbreviation' : 'mapping', start: arguments_.length };
}

const menuSpot = (argument: Bytes): Spot => ({
  kind: 'menu',
  start: Math.max(lastWordStart(argument), argument.search(/(?<=(?<!\\)\.)(?:\\.|[^.\s])*$/)),
});

const FILETYPE_WORDS = ['indent', 'off', 'on', 'plugin'];

/** By the name of a command. `nested` finds the spot in a command that is part of the argument. */
export function locatorsByCommand(
  nested: ArgumentLocator,
): Readonly<Record<string, ArgumentLocator>> {
  const variable: ArgumentLocator = (argument) => expressionSpot(argument, 'var');
  return {
    set: (argument, context) => optionSpot(context, argument, 'both'),
    setlocal: (argument, context) => optionSpot(context, argument, 'local'),
    setglobal: (argument, context) => optionSpot(context, argument, 'global'),
    let: variable,
    const: variable,
    var: variable,
    final: variable,
    call: (argument) => expressionSpot(argument, 'function'),
    function: () => ({ kind: 'userFunction', start: 0 }),
    delfunction: () => ({ kind: 'userFunction', start: 0 }),
    disassemble: (argument) =>
      lastWord(/\s/.test(argument) ? 'userFunction' : 'disassembly', argument),
    autocmd: (argument, context) => autocommandSpot(argument, context, nested),
    doautocmd: autocommandSpot,
    doautoall: autocommandSpot,
    command: (argument, context) => userCommandSpot(argument, context, nested),
    delcommand: (argument) => lastWord('userCommand', argument),
    bdelete: (argument) => lastWord('buffer', argument),
    bwipeout: (argument) => lastWord('buffer', argument),
    bunload: (argument) => lastWord('buffer', argument),
    breakadd: breakpointSpot('expr file func here'),
    breakdel: breakpointSpot('file func here'),
    profdel: breakpointSpot('file func'),
    language: secondWord(`collate ctype messages time ${LOCALES}`, (_, rest) =>
      lastWord('locale', rest),
    ),
    syntime: (argument) => lastWord('syntime', argument),
    highlight(argument) {
      // `clear` takes one group, and `link` two.
      const isFull = /^(?:clear|(?:def\w*\s+)?link\s+\S+)\s+\S+\s/.test(argument);
      if (isFull) return undefined;
      if (!/^(?:def\w*\s+)?(?!(?:def\w*|link|clear)\s)\S+\s/.test(argument))
        return lastWord('highlightCommand', argument);
      const start = Math.max(lastWordStart(argument), argument.search(/(?<=[=,])[^=,\s]*$/));
      return { kind: 'highlightSetting', start };
    },
    popup: (argument) => ({ ...menuSpot(argument), kind: 'popupMenu' }),
    match: (argument) => (/\s/.test(argument) ? undefined : { kind: 'highlight', start: 0 }),
    scriptnames: (argument) =>
      /^\d/.test(argument) ? undefined : { kind: 'scriptnames', start: 0 },
    '!': shellSpot,
  };
}

/** By how a command says that its argument completes. Any other kind completes the last word. */
export const LOCATORS_BY_KIND: Readonly<Record<string, ArgumentLocator>> = {
  expression: (argument) => expressionSpot(argument),
  var: (argument) => fileSpot('var', argument),
  option: (argument, context) => optionSpot(context, argument, 'both'),
  shellcmdline: shellSpot,
  mapping: (argument) => mappingSpot('map', argument),
  buffer: () => ({ kind: 'buffer', start: 0 }),
  help: () => ({ kind: 'help', start: 0 }),
  menu: menuSpot,
  filetypecmd(argument) {
    const start = lastWordStart(argument);
    const given = argument.slice(0, start).split(/\s+/);
    return {
      kind: 'filetypecmd',
      start,
      words: FILETYPE_WORDS.filter((word) => word[0] === 'o' || !given.includes(word)),
    };
  },
  ...Object.fromEntries(
    ['file', 'dir', 'file_in_path', 'dir_in_path', 'shellcmd'].map((kind) => [
      kind,
      (argument: Bytes) => fileSpot(kind, argument),
    ]),
  ),
};
