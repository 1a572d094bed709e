// Ordinary Ex commands within Vim9 script: where they end, and the expressions inside them.
import { VimError } from '../../foundations/basics';
import {
  commandNotInVim9,
  invalidRange,
  noRangeAllowed,
  separatorNotSupported,
  trailingCharacters,
  whiteBeforeSeparator,
} from '../../foundations/errors';
import { skipPattern } from '../../foundations/regex';
import type { Bytes } from '../../foundations/text';
import {
  ambiguousUserCommand,
  type CommandHead,
  notACommand,
  parseHead,
  parseTail,
} from '../parser';
import { type CommandStart, keywordAt } from './commandStart';
import { Cursor, isRestBlank, isSeparated } from './cursor';
import * as errors from './errors';
import type { Parser } from './state';
import type { Embedded, UnplacedStatement } from './tree';

const RANGE_START = /[-+\d%.$'/?,;\\*]/y;
/** Too easily taken for variables. */
const BANNED =
  /^(?:a|ap|app|appe|appen|append|c|ch|cha|chan|chang|change|i|in|ins|inse|inser|insert|o|op|ope|open|t|x|xi|xit|k)$/;
const TAKES_PATTERN = /^(?:substitute|smagic|snomagic|global|vglobal)$/;
const NEEDS_NO_WHITE = /^(?:substitute|smagic|snomagic|global|vglobal|l?vimgrep(?:add)?|\W)$/;
const TAKES_EXPRESSION = /^[cl](?:get|add)?expr$/;
const TAKES_RANGE: readonly string[] = ['call', 'echowindow'];

/** Stands in a command for an expression that has been parsed already. */
const PLACEHOLDER = '_';

export function parseExCommand(parser: Parser, start: CommandStart): UnplacedStatement {
  const { cursor, context } = parser;
  const { isLegacy } = start;
  const { text, at } = cursor;
  if (!isLegacy && !start.hasColon && cursor.look(RANGE_START))
    throw errors.colonBeforeRange(cursor.rest);
  const head = parseHead(text, at, context.commands, !isLegacy);
  const command = { kind: 'command', body: [], embedded: [], isLegacy } as const;
  if (!isLegacy) {
    const unknown = checkName(parser, head, start.text);
    if (unknown) return unknown;
    const withExpression = parseExpressionArgument(parser, head);
    if (withExpression) return { ...command, ...withExpression };
  }
  const { source, argument, next } = parseTail(text, head, !isLegacy);
  const interpolates =
    parser.isCompiled &&
    !isLegacy &&
    source.includes('`=') &&
    takesFileNames(parser, head, argument);
  const isSubstitute =
    parser.isCompiled && !isLegacy && /^s(?:ubstitute|magic|nomagic)$/.test(head.entry?.name ?? '');
  const texts = interpolates ? backticksOf(source) : isSubstitute ? replacementOf(argument) : [];
  const embedded = texts.map((inner) => ({
    text: inner,
    expression: parser.over(inner, () => parser.lastExpression()),
  }));
  cursor.at = next === undefined ? text.length : next - 1;
  return {
    ...command,
    source,
    embedded,
    interpolates,
    body: readFollowingLines(cursor, head, argument),
  };
}

/** A script may yet define the command before it gets there. Compiled code cannot wait for that. */
function checkName(parser: Parser, head: CommandHead, text: Bytes): UnplacedStatement | undefined {
  const { cursor, isCompiled } = parser;
  const named = Cursor.over(cursor.text.slice(head.nameStart));
  const keyword = keywordAt(named);
  if (head.range && keyword && !TAKES_RANGE.includes(keyword)) throw noRangeAllowed(text);
  const isCount = /^[\d \t]*$/.test(cursor.text.slice(head.rangeStart, head.nameStart));
  if (isCompiled && keyword === 'echowindow' && !isCount) throw invalidRange();
  const word = named.look(/[A-Za-z]+/y) ?? '';
  named.at = head.end - head.nameStart;
  if (BANNED.test(word)) {
    if (head.range && word === 'k') throw noRangeAllowed(text);
    const takesNothing = !isCompiled && /^[aci]/.test(word) && !named.isAtLineEnd;
    throw takesNothing ? trailingCharacters(named.rest) : commandNotInVim9(text);
  }
  const name = head.entry?.name;
  if (isCompiled && head.range && head.entry && !head.entry.grammar.range)
    throw noRangeAllowed(text);
  const isRetired = name === 'Print' || name === 'mode';
  if (name !== undefined && !isRetired) return void checkSeparation(named, name, text);
  if (!isRetired && (!isCompiled || (head.range && word === '' && named.isAtLineEnd) || keyword))
    return undefined;
  let error = isCompiled ? errors.invalidCommand(text) : withDetail(notACommand(), text);
  if (head.isAmbiguous) error = withDetail(ambiguousUserCommand(), text);
  cursor.read(/[^\n]*/y);
  return { kind: 'invalid', error, before: [], line: cursor.line, isSkippable: true };
}

export const withDetail = ({ code, text }: VimError, detail: Bytes): VimError =>
  new VimError(code, `${text}: ${detail}`);

function checkSeparation(named: Cursor, name: string, text: Bytes): void {
  if (TAKES_PATTERN.test(name) && named.at === 1) {
    if (named.look(/[-:.]/y)) throw separatorNotSupported(named.rest);
    if (named.look(/[ \t]+[^\w \t|]/y)) throw whiteBeforeSeparator(named.rest);
  }
  if (NEEDS_NO_WHITE.test(name) || isSeparated(named.text, named.at) || named.look(/[!|]/y)) return;
  throw errors.commandNeedsWhite(name, text);
}

/** For `:put =` and `:cexpr`, whose expression may go on over several lines. */
function parseExpressionArgument(
  parser: Parser,
  { entry, argumentStart }: CommandHead,
): { source: Bytes; embedded: Embedded[] } | undefined {
  const { cursor } = parser;
  const name = entry?.name ?? '';
  const isPut = /^i?put$/.test(name) && cursor.text[argumentStart] === '=';
  if (!isPut && !TAKES_EXPRESSION.test(name)) return undefined;
  const start = argumentStart + (isPut ? 1 : 0);
  if (isRestBlank(cursor.text, start)) return undefined;
  const source = cursor.text.slice(cursor.at, start) + PLACEHOLDER;
  cursor.at = start;
  return { source, embedded: [{ text: PLACEHOLDER, expression: parser.nextExpression() }] };
}

/** Whether the command, or one that it runs, expands `` `=name` ``. */
function takesFileNames(parser: Parser, { entry }: CommandHead, argument: Bytes): boolean {
  const name = entry?.name ?? '';
  if (name === 'syntax') return argument.startsWith('include');
  const isGlobal = /^v?global$/.test(name) && argument !== '';
  if (!isGlobal && !/do$|^folddo/.test(name)) return entry?.grammar.argument?.files !== undefined;
  const inner = isGlobal
    ? argument.slice(skipPattern(argument, 1, argument[0], true) + 1)
    : argument;
  const head = parseHead(inner, 0, parser.context.commands, true);
  return takesFileNames(parser, head, inner.slice(head.argumentStart));
}

/** The expression after `\=`, which may name local variables. */
function replacementOf(argument: Bytes): Bytes[] {
  const [delimiter] = argument;
  if (!delimiter || /[\w\\"|]/.test(delimiter)) return [];
  const start = skipPattern(argument, 1, delimiter, true) + 1;
  if (!argument.startsWith('\\=', start)) return [];
  let end = start + 2;
  while (end < argument.length && argument[end] !== delimiter)
    end += argument[end] === '\\' ? 2 : 1;
  if (/^\d/.test(argument.slice(end + 1))) throw trailingCharacters(argument.slice(end + 1));
  return [argument.slice(start + 2, end)];
}

function backticksOf(argument: Bytes): Bytes[] {
  return [...argument.matchAll(/`=([^`]*)(`?)/g)].map(([, text, closer]) => {
    if (!closer) throw errors.missingBacktick();
    return text;
  });
}

/** The `{}` block of `:command` or `:autocmd`, or the script for another language. */
function readFollowingLines(cursor: Cursor, { entry }: CommandHead, argument: Bytes): Bytes[] {
  const isLast = entry?.grammar.bodyEnd?.(argument);
  const lines: Bytes[] = [];
  while (isLast) {
    const line = cursor.takeRawLine();
    if (line !== undefined) lines.push(line);
    if (line === undefined || isLast(line)) break;
  }
  return lines;
}
