// Tells what a command is from how it starts: its modifiers, then an expression or a command name.
import { VimError } from '../../foundations/basics';
import type { Bytes } from '../../foundations/text';
import { commandRequiredAfter, type ModifierSyntax, parseModifiers } from '../parser';
import { ASSIGNMENT } from './assignments';
import { Cursor, isSeparated } from './cursor';
import * as errors from './errors';
import type { ParseContext, Parser } from './state';
import { parseTypeArguments } from './types';

export interface CommandStart {
  readonly line: number;
  /** The line from the first thing after the modifiers on. */
  readonly text: Bytes;
  readonly modifiers?: ModifierSyntax;
  readonly isLegacy: boolean;
  /** A colon stands right in front, so a range may follow and an expression may not. */
  readonly hasColon: boolean;
  readonly isExpression: boolean;
  /** The full name, if it is a command that the Vim9 parser reads itself. */
  readonly keyword?: Keyword;
}

/** The optional part of a name is in brackets. After a bar it is optional only in legacy script. */
const KEYWORDS = [
  ...['va|r', 'final', 'cons|t', 'let', 'unl[et]', 'lockv[ar]', 'unlo[ckvar]'],
  ...[
    'if',
    'elsei|f',
    'el|se',
    'en|dif',
    'wh|ile',
    'endw|hile',
    'for',
    'endfo|r',
    'brea|k',
    'con|tinue',
  ],
  ...['try', 'cat|ch', 'fina|lly', 'endt|ry', 'th|row', 'retu|rn', 'defe[r]', 'fini|sh'],
  ...[
    'def',
    'fu[nction]',
    'exp|ort',
    'imp|ort',
    'class',
    'abs|tract',
    'inte|rface',
    'enu|m',
    'typ|e',
  ],
  ...['ec[ho]', 'echon', 'echom[sg]', 'echoe[rr]', 'echow[indow]', 'echoc[onsole]', 'exe[cute]'],
  ...['cal[l]', 'ev[al]', 'redi[r]'],
];

export type Keyword = string;

let spellings: Map<Bytes, { keyword: Keyword; isAllowed: boolean }> | undefined;

function spell(): NonNullable<typeof spellings> {
  const all: NonNullable<typeof spellings> = new Map();
  for (const notation of KEYWORDS) {
    const keyword = notation.replace(/\W/g, '');
    const shortest = /^\w+/.exec(notation)?.[0].length ?? 0;
    for (let length = shortest; length <= keyword.length; length++) {
      const word = keyword.slice(0, length);
      const isAllowed = word === keyword || notation.includes('[');
      if (!all.has(word)) all.set(word, { keyword, isAllowed });
    }
  }
  return all;
}

/** The command that the Vim9 parser reads itself, which starts under the cursor. */
export function keywordAt(cursor: Cursor, isStrict = true): Keyword | undefined {
  const spelling = (spellings ??= spell()).get(cursor.look(/[a-z]+/y) ?? '');
  if (spelling && isStrict && !spelling.isAllowed) throw errors.cannotShorten(cursor.rest);
  return spelling?.keyword;
}

/** Steps over the command's name and its bang, and says whether there was one. */
export function takeCommandName(cursor: Cursor): boolean {
  const { rest } = cursor;
  const name = cursor.read(/[a-z]+/y) ?? '';
  const hasBang = cursor.take('!');
  if (!hasBang && !isSeparated(cursor.text, cursor.at) && cursor.char !== '|') {
    throw errors.commandNeedsWhite(name, rest);
  }
  cursor.skipWhite();
  return hasBang;
}

export function parseCommandStart(parser: Parser): CommandStart {
  const { cursor } = parser;
  const { line, text: whole, at } = cursor;
  if (seesExpression(parser)) {
    return { line, text: cursor.rest, isLegacy: false, hasColon: false, isExpression: true };
  }
  const { modifiers, end } = parseModifiers(whole, at, true);
  cursor.at = end;
  if (modifiers && parser.isAtCommandEnd) {
    throw modifiers.dialect
      ? commandRequiredAfter(modifiers.dialect)
      : errors.modifierWithoutCommand();
  }
  const isLegacy = modifiers?.dialect === 'legacy';
  const hasColon = /:[ \t]*$/.test(whole.slice(at, end));
  const isExpression = end > at && !hasColon && !isLegacy && seesExpression(parser);
  const keyword = isExpression ? undefined : keywordAt(cursor, !isLegacy);
  return { line, text: cursor.rest, modifiers, isLegacy, hasColon, isExpression, keyword };
}

const STARTS_VALUE =
  /[['"(]|\{(?![ \t]*(?:$|[|\n#]))|[&@][^ \t]|\$(?![-+,;. \t])|[gbwtvs]:|<S(?:ID|NR)>|\d[\w.']*[ \t]*->|\+\+|--/y;
const CONTINUES_NAME = /[([]|\.\w|[ \t]*->/y;

function seesExpression(parser: Parser): boolean {
  const { cursor } = parser;
  if (cursor.look(STARTS_VALUE)) return true;
  const start = cursor.at;
  const name = cursor.read(/[A-Za-z_][\w#]*/y);
  if (name === undefined) return false;
  try {
    if (cursor.look(CONTINUES_NAME)) return !/^[gsv]#/.test(name);
    if (cursor.char === '<' && /^[A-Z_]/.test(name)) return seesGenericCall(cursor.rest);
    if (parser.isVariable(name)) {
      const isAlone = parser.isAtCommandEnd || cursor.char === ':';
      return isAlone || cursor.look(ASSIGNMENT) !== undefined || !isCommand(parser, start);
    }
    if (cursor.look(ASSIGNMENT)) return name.includes('#') || !isCommand(parser, start);
    const next = cursor.isAtLineEnd ? cursor.peekToken() : undefined;
    return next?.text.startsWith('->', next.at) ?? false;
  } finally {
    cursor.at = start;
  }
}

function isCommand({ cursor, context }: Parser, at: number): boolean {
  return (
    parseModifiers(cursor.text, at, true).modifiers !== undefined ||
    isNamed(cursor.text, at, context)
  );
}

function isNamed(text: Bytes, at: number, { commands }: ParseContext): boolean {
  const { entry, end } = commands.read(text, at, true);
  return /^(?:[aciotx]|xit)\b/.test(text.slice(at)) || (entry !== undefined && text[end] !== '_');
}

/** A mistake in the types is reported as such, and not as an unknown command. */
function seesGenericCall(text: Bytes): boolean {
  const probe = Cursor.over(text);
  try {
    parseTypeArguments(probe);
    return probe.char === '(';
  } catch (error) {
    return error instanceof VimError;
  }
}
