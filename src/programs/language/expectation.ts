// What kind of word can stand at a place, by the grammar of the command that it is in.
import { findEvent } from '../../core/editor';
import { skipPattern } from '../../foundations/regex';
import { type Bytes, toBytes } from '../../foundations/text';
import { parseHead, parseTail } from '../../script/parser';
import { COMPLETION_NAMES } from '../../script/runtime';
import { syntaxSubcommands } from '../../subjects/display/syntax';
import type { Inquiry } from './inquiry';

/** A list has the very words. `undefined` is for keys, patterns, file names, prose and new names. */
export type Expectation =
  | 'command'
  | 'operand'
  | 'function'
  | 'variable'
  | 'type'
  | 'option'
  | 'event'
  | 'group'
  | readonly string[]
  | undefined;

type Reader = (argument: Bytes, inquiry: Inquiry) => Expectation;

const MAPS_KEYS = /^[a-z]?(?:map|noremap|abbrev(?:iate)?|noreabbrev)$/;
const RUNS_A_COMMAND = /^(?:(?:arg|buf|c|cf|l|lf|tab|win)do|folddo.*|debug)$/;
const STRINGS = /'[^']*'|"(?:[^"\\]|\\.)*"/g;
const BEFORE_TYPE = /[\w)]:\s+(?:\w+<)*$/;
/** In Vim9 script: a call, an assignment, or the rest of an expression from the line above. */
const STARTS_EXPRESSION =
  /^\s*(?:[\w:#]+(?:[(.[]|->|\s+(?:[-+*/%]|\.\.)?=)|[-+*/%.?&([{'"]|\|\||:\s)/;
const HEREDOC = /^\s*(?:let|var|const|final)\s.*=<<\s+(?:(?:trim|eval)\s+)*(\S+)/;

const firstWord =
  (words: () => readonly string[]): Reader =>
  (argument) =>
    argument === '' ? words() : undefined;

function inExpression(text: Bytes, { isVim9 }: Inquiry): Expectation {
  const code = text.replace(STRINGS, '0');
  if ((isVim9 ? /["']|(?:^|\s)#/ : /["']/).test(code)) return undefined;
  // After `$` and `@` come the names of the environment and of registers.
  return /[$@]$/.test(code) ? undefined : 'operand';
}

/** After an operand, only `:echo` and `:execute` take another without an operator. */
const inOneExpression: Reader = (text, inquiry) =>
  /[\w)\]'"](?<!\b(?:is|isnot))\s+$/.test(text) ? undefined : inExpression(text, inquiry);

const inDeclaration: Reader = (argument, inquiry) => {
  const value = /=|\sin\s/.exec(argument);
  if (value) return inOneExpression(argument.slice(value.index + value[0].length), inquiry);
  return BEFORE_TYPE.test(argument) ? 'type' : undefined;
};

const inAutocommand: Reader = (argument, inquiry) => {
  const [first = '', ...others] = argument.split(/(?<!\\)\s+/);
  const isEvents = (word: Bytes): boolean => word === '*' || word.split(',').every(findEvent);
  const words = others.length === 0 || isEvents(first) ? [first, ...others] : others;
  if (words.length === 1) return /^(?:\w+,)*$/.test(words[0]) ? 'event' : undefined;
  if (words.length === 2) return undefined;
  const command = words.slice(2).join(' ');
  return inCommand(command.replace(/^(?:(?:\+\+\w+|nested)\s+)*/, ''), inquiry);
};

const inUserCommand: Reader = (argument, inquiry) => {
  const body = /^(?:-\S+\s+)*[A-Z]\S*\s+/.exec(argument);
  if (body) return inCommand(argument.slice(body[0].length), inquiry);
  return argument.endsWith('-complete=') ? COMPLETION_NAMES : undefined;
};

/** Keys are no script, except in an `<expr>` mapping and in a command line that they type. */
const inMapping: Reader = (argument, inquiry) => {
  const [, flags, keys] =
    /^((?:<(?:buffer|nowait|silent|special|script|expr|unique)>\s*)*)(?:\S+\s+([^]*))?/.exec(
      argument,
    ) ?? [];
  if (keys === undefined || /<[\w-]*$/.test(keys)) return undefined;
  if (flags.includes('<expr>')) return inOneExpression(keys, inquiry);
  const typed = /^(?:(?:<Esc>|<C-O>)?:(?:<C-U>)?|<(?:Script)?Cmd>)([^]*)/i.exec(keys)?.[1];
  if (typed === undefined || /<(?:CR|Enter|Esc|C-.)>/i.test(typed)) return undefined;
  return inCommand(typed.replace(/<Bar>/gi, '|'), inquiry);
};

const afterPattern: Reader = (argument, inquiry) => {
  const end = skipPattern(argument, 1, argument[0]);
  return end < argument.length ? inCommand(argument.slice(end + 1), inquiry) : undefined;
};

const inOptions: Reader = (argument) =>
  /(?<!\\)"|\s#|\\ \S*$/.test(argument) ? undefined : 'option';

const READERS: Readonly<Record<string, Reader>> = {
  set: inOptions,
  setlocal: inOptions,
  setglobal: inOptions,
  let: (argument, inquiry) => (argument === '' ? 'variable' : inDeclaration(argument, inquiry)),
  unlet: (argument) =>
    /(?:^|\s)$/.test(argument) && !argument.includes('"') ? 'variable' : undefined,
  var: inDeclaration,
  const: inDeclaration,
  final: inDeclaration,
  for: inDeclaration,
  function: () => undefined,
  def: (argument) => (BEFORE_TYPE.test(argument) ? 'type' : undefined),
  call: (argument, inquiry) => (argument === '' ? 'function' : inOneExpression(argument, inquiry)),
  if: inOneExpression,
  elseif: inOneExpression,
  while: inOneExpression,
  return: inOneExpression,
  autocmd: inAutocommand,
  doautocmd: (argument) => (/^(?:\w+,)*$/.test(argument) ? 'event' : undefined),
  augroup: (argument) => (argument === '' ? 'group' : undefined),
  command: inUserCommand,
  global: afterPattern,
  vglobal: afterPattern,
  syntax: firstWord(syntaxSubcommands),
  filetype: (argument) =>
    /^(?:(?:plugin|indent)\s+)*$/.test(argument)
      ? ['plugin', 'indent', 'on', 'off', 'detect']
      : undefined,
};

function inCommand(text: Bytes, inquiry: Inquiry, isVim9 = false): Expectation {
  if (isVim9 && STARTS_EXPRESSION.test(text)) return inOneExpression(text, inquiry);
  const head = parseHead(text, 0, inquiry.vocabulary.commands, isVim9);
  const { entry, nameStart, end, argumentStart } = head;
  // After a lone `'` or inside `/pattern`, the range is still being typed.
  if (nameStart >= text.length)
    return /['/?]/.test(text.replace(/'.|\/[^/]*\//g, '')) ? undefined : 'command';
  if (!entry) return undefined;
  const { name, grammar } = entry;
  const takesBars = name === 'autocmd' || name === 'command';
  const { next } = parseTail(text, head, isVim9);
  if (next !== undefined && !takesBars) return inCommand(text.slice(next), inquiry, isVim9);
  const argument = text.slice(argumentStart);
  if (end === text.length || head.isUserDefined) return undefined;
  if (Object.hasOwn(READERS, name)) return READERS[name](argument, inquiry);
  if (MAPS_KEYS.test(name)) return inMapping(argument, inquiry);
  if (RUNS_A_COMMAND.test(name)) return inCommand(argument, inquiry, isVim9);
  const takesExpressions =
    grammar.argument?.ends === 'expressions' || grammar.complete === 'expression';
  return takesExpressions ? inExpression(argument, inquiry) : undefined;
}

function isInHeredoc({ file, at }: Inquiry): boolean {
  let marker: string | undefined;
  for (const line of file.lines.slice(0, at.line))
    marker =
      marker === undefined
        ? HEREDOC.exec(line)?.[1]
        : line.replace(/^\s+/, '') === marker
          ? undefined
          : marker;
  return marker !== undefined;
}

/** The command up to the word, with the lines that it continues. */
function commandSoFar({ file, at, before }: Inquiry): string {
  let text = before;
  for (let line = at.line - 1; line >= 0 && /^\s*\\/.test(text); line--)
    if (!/^\s*["#]\\ /.test(file.lines[line])) text = file.lines[line] + text.replace(/^\s*\\/, '');
  return text;
}

export function expectationAt(inquiry: Inquiry): Expectation {
  const { word, isVim9 } = inquiry;
  const text = toBytes(commandSoFar(inquiry));
  if (/^\d/.test(word) || (isVim9 ? /^\s*#/ : /^\s*"/).test(text) || isInHeredoc(inquiry))
    return undefined;
  return inCommand(text, inquiry, isVim9);
}
