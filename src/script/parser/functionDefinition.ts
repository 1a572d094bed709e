// `:function`: its header, and finding the end of its body. The body is parsed when it first runs.
import type { VimError } from '../../foundations/basics';
import {
  colonInFunctionName,
  defaultMustComeLast,
  duplicateParameter,
  functionNameRequired,
  functionNeedsCapital,
  illegalParameter,
  invalidArgumentText,
  missingEndfunction,
  missingHeredocEnd,
  noWhiteBefore,
  trailingCharacters,
} from '../../foundations/errors';
import { skipPattern } from '../../foundations/regex';
import { type Bytes, isAsciiUpper, skipWhite } from '../../foundations/text';
import { parsePlace } from './assignment';
import { nextCommand } from './command';
import * as errors from './errors';
import type { ExpressionParser } from './expression';
import { variableNamed } from './expressionTree';
import { endsHeredoc, parseHeredocHeader } from './heredoc';
import { endsCommand } from './modifiers';
import type { SourceCursor } from './sourceCursor';
import type { Action, FunctionDefinition, Parameter, PlaceSyntax } from './statementTree';

type Header = Pick<FunctionDefinition, 'params' | 'isVariadic' | 'attributes'>;

const OPENS =
  /^[ \t:]*fu(?:n(?:c(?:t(?:i(?:on?)?)?)?)?)?(?:![ \t]*|[ \t]+)(?:[\w:#.<>]|\{[^}]*\}|\[[^\]]*\])+[ \t]*\(/;
const CLOSES = /^[ \t:]*endf(?:u(?:n(?:c(?:t(?:i(?:on?)?)?)?)?)?)?(?![a-zA-Z])!?/;
const HEREDOC =
  /^[ \t:]*(?:let|cons|const|var|final)(?=[ \t[])(?:[^="']|'[^']*'|"[^"]*"|@")*=<<(.*)/;
const FOREIGN = /^[ \t:]*(?:py[a-z]*3?|pe[a-z]*|tc[a-z]*|lua|rub[a-z]*|mz[a-z]*)[ \t]*<<(.*)/;
const TAKES_TEXT =
  /^[ \t:\d,.$%+-]*(?:a|ap|app|appe|appen|append|i|in|ins|inse|inser|insert|c|ch|cha|chan|chang|change)!?[ \t]*(?:$|\|)/;

/** Most lines of a body are none of those, and this is the quick way to tell. */
const MAY_NEST = new RegExp(`^[ \\t:]*(?:fu|endf)|${TAKES_TEXT.source}|<<`);

export interface RawBody {
  readonly isLast: (line: Bytes) => boolean;
  readonly marker?: Bytes;
}

/** The test for the end of the lines that this one owns, and which hold no commands. */
export function rawBodyOf(line: Bytes): RawBody | undefined {
  if (TAKES_TEXT.test(line)) return { isLast: (next) => next === '.', marker: '.' };
  if (!line.includes('<<')) return undefined;
  const own = HEREDOC.exec(line)?.[1];
  const text = own ?? FOREIGN.exec(line)?.[1];
  if (text === undefined || (own !== undefined && !/[^ \t]/.test(own))) return undefined;
  const words = /^[ \t]*(?:(?:trim|eval)[ \t]+)*[^ \t]*/.exec(text)?.[0] ?? '';
  const header = parseHeredocHeader(words, { isForeign: true });
  return { isLast: (next) => endsHeredoc(header, line, next), marker: header.marker };
}

/** Leaves the cursor at the command that follows `:endfunction`. */
function readBody(cursor: SourceCursor): (Bytes | undefined)[] {
  const lines: (Bytes | undefined)[] = [];
  let depth = 0;
  const firstLine = cursor.lastNumber;
  for (let raw: RawBody | undefined; ;) {
    const line = cursor.takeLine(raw !== undefined);
    if (line === undefined)
      throw raw?.marker ? missingHeredocEnd(raw.marker) : missingEndfunction();
    while (lines.length < cursor.lastNumber - firstLine - 1) lines.push(undefined);
    if (!raw && !MAY_NEST.test(line)) {
      lines.push(line);
      continue;
    }
    const closing = raw ? null : CLOSES.exec(line);
    if (raw) raw = raw.isLast(line) ? undefined : raw;
    else if (closing) {
      if (depth-- === 0) {
        resumeAfter(cursor, line, skipWhite(line, closing[0].length));
        return lines;
      }
    } else if (OPENS.test(line)) depth++;
    else raw = rawBodyOf(line);
    lines.push(line);
  }
}

function resumeAfter(cursor: SourceCursor, line: Bytes, end: number): void {
  if (line[end] !== '|') return;
  const rest = cursor.at === undefined ? '' : `\n${cursor.text.slice(cursor.at)}`;
  cursor.load(line.slice(end + 1) + rest);
}

function parseParameter(parser: ExpressionParser, earlier: readonly Parameter[]): Parameter {
  const { rest } = parser;
  const name = parser.match(/[a-zA-Z_]\w*/y)?.[0];
  if (!name || name === 'firstline' || name === 'lastline') throw illegalParameter(rest);
  if (earlier.some((other) => other.name === name)) throw duplicateParameter(name);
  if (!parser.take('=')) {
    if (earlier.at(-1)?.fallback) throw defaultMustComeLast();
    return { name };
  }
  parser.skipWhite();
  const start = parser.at;
  const expression = parser.expression();
  return { name, fallback: { expression, text: parser.text.slice(start, parser.at) } };
}

function parseHeader(parser: ExpressionParser): Header {
  const params: Parameter[] = [];
  const { rest } = parser;
  let isVariadic = false;
  while (!parser.take(')')) {
    parser.skipWhite();
    if (isVariadic) throw invalidArgumentText(rest);
    if (parser.take('...')) isVariadic = true;
    else params.push(parseParameter(parser, params));
    if (/^[ \t]+,/.test(parser.rest)) throw noWhiteBefore(',', parser.rest);
    if ((isVariadic || !parser.take(',')) && parser.peek() !== ')') throw invalidArgumentText(rest);
  }
  const attributes = new Set<string>();
  for (let word; (word = parser.match(/[ \t]*(range|dict|abort|closure)/y));)
    attributes.add(word[1]);
  parser.skipWhite();
  if (!endsCommand(parser.text, parser.at) || parser.peek() === '|') {
    throw trailingCharacters(parser.rest);
  }
  return { params, isVariadic, attributes };
}

/** What is wrong with the name of a function that is about to be defined. */
export function functionNameError(name: Bytes, written = name): VimError | undefined {
  const [, prefix, bare] = /^(s:|g:|<SID>|<SNR>)?([^]*)$/i.exec(name) as RegExpExecArray;
  if (bare === '') return functionNameRequired();
  if (prefix === 'g:' && /^\d/.test(bare)) return invalidArgumentText(written);
  const isLocal = prefix !== undefined && prefix !== 'g:';
  if (!isLocal && !isAsciiUpper(bare.charCodeAt(0)) && !bare.includes('#') && bare[0] !== '_') {
    if (prefix || bare[1] !== ':') return functionNeedsCapital(written);
  }
  if (bare.includes(':')) return colonInFunctionName(written);
  return /^[\w#]+$/.test(bare) ? undefined : invalidArgumentText(written);
}

export function parseFunctionName(parser: ExpressionParser): PlaceSyntax {
  const lambda = parser.match(/<lambda>\d+/y)?.[0];
  if (lambda) return { kind: 'place', name: variableNamed(lambda), subscripts: [], text: lambda };
  const place = parsePlace(parser);
  if (!place) throw functionNameRequired();
  return place;
}

function parseListing(parser: ExpressionParser): Action | undefined {
  const { text, at } = parser;
  // Vim9 script's `:function` comes here too, with its own kind of comment.
  if (parser.match(/# [^\n]*/y) || endsCommand(text, at)) return { kind: 'listFunctions' };
  if (text[at] !== '/') return undefined;
  const end = skipPattern(text, at + 1, '/');
  parser.at = text[end] === '/' ? end + 1 : end;
  return { kind: 'listFunctions', pattern: text.slice(at + 1, end) };
}

/** A definition moves the cursor itself. A listing leaves that to the caller, like other statements. */
export function parseFunction(
  parser: ExpressionParser,
  cursor: SourceCursor,
  bang: boolean,
): Action {
  const listing = parseListing(parser);
  if (listing) return listing;
  const { rest } = parser;
  const name = parseFunctionName(parser);
  if (!parser.rest.includes('(')) return { kind: 'listFunctions', name };
  if (name.name.kind === 'variable' && name.subscripts.length === 0) {
    const error = functionNameError(name.name.name, rest);
    if (error) throw error;
  }
  if (!parser.take('(')) throw errors.missingOpenParen(rest);
  const header = parseHeader(parser);
  // An earlier command may yet make room for it.
  if (cursor.at === 0 && !cursor.hasAskedForLines) {
    cursor.hasAskedForLines = true;
    cursor.checkDefinition?.(name, bang);
  }
  cursor.at = nextCommand(parser.text, parser.at);
  return { kind: 'function', name, ...header, lines: readBody(cursor), bang };
}

/** Passes over the body of a function whose header is wrong. */
export function skipFunction(cursor: SourceCursor): void {
  if (OPENS.test(cursor.text)) readBody(cursor);
}
