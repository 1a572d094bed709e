// Takes one Ex command apart, by its grammar, without running anything.
import { VimError } from '../../foundations/basics';
import {
  argumentRequired,
  badPatternReference,
  noBangAllowed,
  noRangeAllowed,
  trailingCharacters,
} from '../../foundations/errors';
import {
  type Bytes,
  isDigit,
  isWhite,
  skipDigits,
  skipNonWhite,
  skipWhite,
  trimWhite,
} from '../../foundations/text';
import type { CommandEntry, CommandName, CommandTable } from './commandTable';
import * as errors from './errors';
import { skipExpressions } from './expression';
import type { ArgumentSyntax, CommandGrammar } from './grammar';
import { endsCommand, type ModifierSyntax, parseModifiers, skipColons } from './modifiers';
import { parseRange, type RangeSyntax } from './range';

/** A command up to where its argument starts. */
export interface CommandHead<Grammar = CommandGrammar> extends CommandName<Grammar> {
  readonly start: number;
  readonly modifiers: ModifierSyntax | undefined;
  /** Past the modifiers. */
  readonly rangeStart: number;
  readonly range: RangeSyntax | undefined;
  readonly nameStart: number;
  readonly bang: boolean;
  readonly argumentStart: number;
  /** See `:help cpo-b`. */
  readonly endsAtEscapedBar?: boolean;
}

export interface ExCommand<Grammar = CommandGrammar> {
  readonly head: CommandHead<Grammar>;
  /** As written, from its start to its end. */
  readonly source: Bytes;
  readonly argument: Bytes;
  readonly register: Bytes | undefined;
  readonly count: number | undefined;
  readonly flags: Bytes;
  readonly plusCommand: Bytes | undefined;
  readonly plusOptions: readonly Bytes[];
  /** What is wrong with it. This is reported only if it runs. */
  readonly error: VimError | undefined;
  /** Where the next command on the line starts. */
  readonly next: number | undefined;
}

type Draft<Grammar> = { -readonly [Key in keyof ExCommand<Grammar>]: ExCommand<Grammar>[Key] };

const CTRL_V = '\x16';
/** What can neither end an argument nor keep it from ending. */
const ORDINARY = /[^\x16`|\n"#]*/y;
const NONE: readonly Bytes[] = [];
const NO_ARGUMENT: ArgumentSyntax = { ends: 'bar' };
/** After these, `!` is the delimiter of a pattern. */
const TAKES_PATTERN_AT_ONCE = ['substitute', 'smagic', 'snomagic'];
/** These take the rest of the line, but not what follows a newline. */
const ENDS_AT_NEWLINE = ['!', 'terminal', 'global', 'vglobal'];

export const VISUAL_RANGE = "'<,'>";

/** The modifiers and the range. What `:` puts on the line in Visual mode may stand before the modifiers. */
function parseLead(
  line: Bytes,
  start: number,
  isVim9: boolean,
): Pick<CommandHead, 'modifiers' | 'rangeStart' | 'range'> & { rangeEnd: number } {
  const { modifiers, end: rangeStart } = parseModifiers(line, start, isVim9);
  const { range, end: rangeEnd } = parseRange(line, rangeStart);
  if (modifiers || !range || trimWhite(line.slice(rangeStart, rangeEnd)) !== VISUAL_RANGE)
    return { modifiers, rangeStart, range, rangeEnd };
  const later = parseModifiers(line, rangeEnd, isVim9);
  return { modifiers: later.modifiers, rangeStart, range, rangeEnd: later.end };
}

export function parseHead<Grammar extends CommandGrammar>(
  line: Bytes,
  start: number,
  table: CommandTable<Grammar>,
  isVim9 = false,
): CommandHead<Grammar> {
  const lead = parseLead(line, start, isVim9);
  const { modifiers, rangeStart } = lead;
  const isStarCommand = line[rangeStart] === '*' && table.hasCompatibleFlag('*');
  const range = isStarCommand ? undefined : lead.range;
  const rangeEnd = isStarCommand ? rangeStart : lead.rangeEnd;
  const nameStart = range ? skipColons(line, rangeEnd) : rangeEnd;
  const { entry, end, isUserDefined, isAmbiguous, flag } = table.read(
    line,
    nameStart,
    modifiers?.dialect ? modifiers.dialect === 'vim9' : isVim9,
  );
  const bang = line[end] === '!' && !(entry && TAKES_PATTERN_AT_ONCE.includes(entry.name));
  const argumentStart = skipWhite(line, bang ? end + 1 : end);
  return {
    start,
    modifiers,
    rangeStart,
    range,
    nameStart,
    bang,
    argumentStart,
    entry,
    end,
    isUserDefined,
    isAmbiguous,
    flag,
    endsAtEscapedBar: entry?.grammar.argument?.keepsCtrlV && table.hasCompatibleFlag('b'),
  };
}

/** Where the command after the one that ends at `end` starts. A comment runs up to a newline. */
export function nextCommand(line: Bytes, end: number): number | undefined {
  if (line[end] === '|' || line[end] === '\n' || line[end] === '\r') return end + 1;
  const newline = end < line.length ? line.indexOf('\n', end) : -1;
  return newline < 0 ? undefined : newline + 1;
}

export interface BarRules extends Omit<ArgumentSyntax, 'ends'> {
  readonly isVim9?: boolean;
  /** A quote at this offset names a register. */
  readonly registerAt?: number;
  readonly endsAtEscapedBar?: boolean;
}

function startsComment(line: Bytes, at: number, start: number, rules: BarRules): boolean {
  if (rules.isLiteral || at === rules.registerAt) return false;
  if (!rules.isVim9) return line[at] === '"';
  return (
    line[at] === '#' &&
    (at > start || /[ a-zA-Z{]/.test(line[at + 1] ?? ' ') || !rules.files) &&
    isWhite(line.charCodeAt(at - 1))
  );
}

/** Cuts an argument at a bar or comment that is not escaped. `end` is at that character. */
export function scanToBar(
  line: Bytes,
  start: number,
  rules: BarRules = {},
): { argument: Bytes; end: number } {
  let argument = '';
  let from = start;
  let at = start;
  for (; at < line.length; at++) {
    ORDINARY.lastIndex = at;
    ORDINARY.test(line);
    if ((at = ORDINARY.lastIndex) === line.length) break;
    const char = line[at];
    if (char === CTRL_V) {
      if (!rules.keepsCtrlV && !rules.files)
        [argument, from] = [argument + line.slice(from, at), at + 1];
      at++;
    } else if (char === '`' && line[at + 1] === '=' && rules.files) {
      at = skipExpressions(line, at + 2, 1);
    } else if (char === '|' || char === '\n' || startsComment(line, at, start, rules)) {
      if (line[at - 1] !== '\\' || at === start || rules.endsAtEscapedBar) break;
      [argument, from] = [argument + line.slice(from, at - 1), at];
    }
  }
  const end = Math.min(at, line.length);
  argument += line.slice(from, end);
  return { argument: rules.isLiteral ? argument : withoutTrailingWhite(argument), end };
}

function withoutTrailingWhite(text: Bytes): Bytes {
  let end = text.length;
  while (end > 1 && isWhite(text.charCodeAt(end - 1)) && !`\\${CTRL_V}`.includes(text[end - 2]))
    end--;
  return text.slice(0, end);
}

function upToNewline(line: Bytes, start: number): { argument: Bytes; end: number } {
  const newline = line.slice(start).search(/(?<!\\)\n/);
  const end = newline < 0 ? line.length : start + newline;
  return { argument: line.slice(start, end).replaceAll('\\\n', '\n'), end };
}

/** `:w !cmd`, `:r !cmd` and `:r! cmd`. */
export function isShellCommand({ entry, bang }: CommandHead, argument: Bytes): boolean {
  if (!entry?.grammar.argument?.takesShellCommand) return false;
  return argument[0] === '!' || (bang && entry.name === 'read');
}

function cutArgument(
  line: Bytes,
  start: number,
  { name, grammar }: CommandEntry<CommandGrammar>,
  isVim9: boolean,
  endsAtEscapedBar?: boolean,
): { argument: Bytes; end: number } {
  const syntax = grammar.argument ?? NO_ARGUMENT;
  if (syntax.ends === 'bar') {
    const isAfterAt = name === 'redir' && line[start] === '@';
    const registerAt = name === '@' || name === '*' ? start : isAfterAt ? start + 1 : undefined;
    return scanToBar(
      line,
      start,
      isVim9 || registerAt || endsAtEscapedBar
        ? { ...syntax, isVim9, registerAt, endsAtEscapedBar }
        : syntax,
    );
  }
  if (syntax.ends === 'line' && ENDS_AT_NEWLINE.includes(name)) return upToNewline(line, start);
  let end = line.length;
  if (syntax.ends === 'expressions') end = skipExpressions(line, start);
  else if (syntax.ends !== 'line') end = syntax.ends(line, start, isVim9);
  return { argument: line.slice(start, end), end };
}

function takePlusOptions(line: Bytes, from: number, draft: Draft<unknown>): number {
  let at = from;
  while (line.startsWith('++', at)) {
    const bar = line.indexOf('|', at);
    const end = Math.min(skipNonWhite(line, at), bar < 0 ? line.length : bar);
    draft.plusOptions = [...draft.plusOptions, line.slice(at + 2, end)];
    at = skipWhite(line, end);
  }
  return at;
}

/** A bar in it does not end the command. Gives where the rest starts. */
function takePlusCommand(line: Bytes, from: number, draft: Draft<unknown>): number {
  const match = /^\+((?:\\.|[^ \t\n])*)[ \t]*/s.exec(line.slice(from));
  if (!match) return from;
  draft.plusCommand = match[1].replace(/\\(.)/gs, '$1') || '$';
  return from + match[0].length;
}

function takeRegister(
  draft: Draft<unknown>,
  grammar: CommandGrammar,
  isUserDefined: boolean,
): void {
  const { argument } = draft;
  const name = argument[0] ?? '';
  if (grammar.count && isDigit(argument.charCodeAt(0))) return;
  const isReadOnly = grammar.register === 'read' && /[/.%:#=]/.test(name);
  if (!(isReadOnly || /[\w"*+-]/.test(name)) || (isUserDefined && name === '=')) return;
  draft.register = name;
  draft.argument = argument.slice(name === '=' ? 1 : skipWhite(argument, 1));
}

function takeCount(draft: Draft<unknown>, grammar: CommandGrammar, isVim9: boolean): void {
  const { argument } = draft;
  const end = isVim9 ? (/^\d+(?:'\d+)*/.exec(argument)?.[0].length ?? 0) : skipDigits(argument);
  const isName = end < argument.length && !isWhite(argument.charCodeAt(end));
  if (end === 0 || (isName && grammar.complete === 'buffer')) return;
  draft.count = Number(argument.slice(0, end).replaceAll("'", ''));
  draft.argument = argument.slice(skipWhite(argument, end));
  if (draft.count === 0 && !grammar.allowsZero) draft.error = errors.positiveCountRequired();
}

function takeFlags(draft: Draft<unknown>): void {
  const flags = /^[lp#][lp# \t]*/.exec(draft.argument)?.[0] ?? '';
  draft.flags += flags.replace(/[ \t]/g, '');
  draft.argument = draft.argument.slice(flags.length);
}

/** What is wrong before the argument is even looked at. */
export function headError({ entry, bang, range }: CommandHead): VimError | undefined {
  if (!entry) return undefined;
  if (range && !entry.grammar.range) return noRangeAllowed();
  return bang && !entry.grammar.bang ? noBangAllowed() : undefined;
}

function takeArgument(line: Bytes, draft: Draft<CommandGrammar>, isVim9: boolean): number {
  const { head } = draft;
  const entry = head.entry as CommandEntry<CommandGrammar>;
  const { grammar } = entry;
  const syntax = grammar.argument;
  let start = head.argumentStart;
  if (syntax?.plusOptions) start = takePlusOptions(line, start, draft);
  if (syntax?.plusCommand) start = takePlusCommand(line, start, draft);
  const { argument, end } = isShellCommand(head, line.slice(start))
    ? upToNewline(line, start)
    : cutArgument(line, start, entry, isVim9, head.endsAtEscapedBar);
  draft.argument = argument;
  if (grammar.register) takeRegister(draft, grammar, head.isUserDefined);
  if (grammar.count) takeCount(draft, grammar, isVim9);
  if (grammar.flags) takeFlags(draft);
  const isExtra = syntax ? syntax.isRefused && draft.argument[0] !== '"' : draft.register !== '=';
  if (isExtra && draft.argument !== '') {
    draft.error ??= trailingCharacters(draft.argument);
  }
  if (syntax?.isRequired && draft.argument === '') draft.error ??= argumentRequired();
  return end;
}

/** Parses the rest of the command whose head is given. */
export function parseTail<Grammar extends CommandGrammar>(
  line: Bytes,
  head: CommandHead<Grammar>,
  isVim9 = false,
): ExCommand<Grammar> {
  const draft: Draft<Grammar> = {
    head,
    source: '',
    argument: '',
    register: undefined,
    count: undefined,
    flags: head.flag ?? '',
    plusCommand: undefined,
    plusOptions: NONE,
    error: headError(head),
    next: undefined,
  };
  let end = line.length;
  try {
    if (head.entry) end = takeArgument(line, draft, isVim9);
    else if (endsCommand(line, head.nameStart, isVim9)) end = head.nameStart;
    else if (!isVim9 && hasStrayBackslash(head)) draft.error = badPatternReference();
    else draft.error = head.isAmbiguous ? errors.ambiguousUserCommand() : errors.notACommand();
  } catch (error) {
    if (!(error instanceof VimError)) throw error;
    draft.error ??= error;
  }
  draft.source = line.slice(head.start, end);
  draft.next = nextCommand(line, end);
  // A range followed by a bar prints its lines.
  if (!head.entry && line[end] === '|') draft.argument = '|';
  return draft;
}

export function parseCommand<Grammar extends CommandGrammar>(
  line: Bytes,
  start: number,
  table: CommandTable<Grammar>,
  isVim9 = false,
): ExCommand<Grammar> {
  return parseTail(line, parseHead(line, start, table, isVim9), isVim9);
}

/** As a continuation line has, where nothing joins it to the line above. */
function hasStrayBackslash({ range = [] }: CommandHead): boolean {
  return range.some(
    ({ address }) =>
      typeof address !== 'string' &&
      address.some((term) => term.kind === 'lastPattern' && !/^[/?&]$/.test(term.which)),
  );
}
