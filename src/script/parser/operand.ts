// What stands between the operators of a legacy expression: literals, names, lambdas.
import { ALREADY_REPORTED } from '../../foundations/basics';
import { duplicateParameter, invalidArguments, invalidExpression } from '../../foundations/errors';
import { type Bytes, isAlpha, isDigit, isNameChar, skipWhite } from '../../foundations/text';
import * as errors from './errors';
import { argumentListTooLong } from './errors';
import {
  type Expression,
  type Lambda,
  literal,
  type Name,
  type OptionName,
  rootOf,
  SNR_KEY,
  variableNamed,
} from './expressionTree';
import {
  matchAt,
  missingQuote,
  readBlob,
  readNumber,
  readString,
  readStringPart,
} from './literals';
import type { Scanner } from './scanner';

export const MAX_ARGUMENTS = 20;

const SCRIPT_PREFIX = new RegExp(`<(?:SID|SNR)>|${SNR_KEY}`, 'iy');
const OPTION = /&(?:([gl]):)?(t_..|[a-zA-Z]*)/y;
const ENVIRONMENT = /\$(\w*)/y;
const LAMBDA_HEAD = /\{[ \t]*((?:(?:[a-zA-Z_]\w*|\.\.\.)[ \t]*(?:,[ \t]*|(?=->)))*)->/y;
const LITERAL_KEY = /[\w-]+/y;

function isColonInName(text: Bytes, start: number, at: number): boolean {
  return at === start + 1 ? 'abglstvw'.includes(text[start]) : text[at - 1] === '}';
}

/** `first` is the expression of a leading `{...}` that has been read already. */
export function parseName(scanner: Scanner, first?: Expression): Name | undefined {
  const { text, at: start } = scanner;
  const parts: (Bytes | Expression)[] = first ? [first] : [];
  let from = start;
  if (!first) {
    const code = text.charCodeAt(start);
    const isPrefixed = (code === 0x3c || code === 0x80) && scanner.match(SCRIPT_PREFIX);
    if (!isPrefixed && !isAlpha(code) && text[start] !== '_' && text[start] !== '{')
      return undefined;
  }
  while (scanner.at < text.length) {
    const { at } = scanner;
    const char = text[at];
    if (isNameChar(text.charCodeAt(at)) || char === '#') scanner.at++;
    else if (char === ':' && isColonInName(text, start, at)) scanner.at++;
    else if (char === '{') {
      scanner.at++;
      parts.push(text.slice(from, at), scanner.expression());
      if (!scanner.take('}')) throw invalidExpression(text.slice(start));
      from = scanner.at;
    } else break;
  }
  const last = text.slice(from, scanner.at);
  const name: Name =
    parts.length > 0
      ? { kind: 'curly', parts: [...parts, last] }
      : variableNamed(last, scanner.version);
  if (name.kind === 'curly' || 'al'.includes(name.scope ?? 'l')) scanner.mentions?.push(name);
  return name;
}

export function parseOptionName(scanner: Scanner): OptionName {
  const { rest } = scanner;
  const [, letter, name] = scanner.match(OPTION) as RegExpExecArray;
  if (!name) throw errors.optionNameMissing(rest);
  return {
    kind: 'option',
    name,
    scope: letter ? (letter === 'g' ? 'global' : 'local') : undefined,
  };
}

/** The scanner is at the `$`. The name may be empty. */
export function parseEnvironmentName(scanner: Scanner): Bytes {
  return (scanner.match(ENVIRONMENT) as RegExpExecArray)[1];
}

/** The scanner is at the opening parenthesis. */
export function parseArguments(scanner: Scanner, name: Bytes): Expression[] {
  const args: Expression[] = [];
  const { colonsDue } = scanner;
  scanner.colonsDue = 0;
  scanner.at++;
  scanner.openCalls.push(name);
  while (![')', ',', undefined].includes(scanner.peek()) && args.length <= MAX_ARGUMENTS) {
    args.push(scanner.expression());
    if (!scanner.take(',')) break;
  }
  scanner.openCalls.pop();
  if (args.length > MAX_ARGUMENTS) throw argumentListTooLong(name);
  if (!scanner.take(')')) throw invalidArguments(name);
  scanner.colonsDue = colonsDue;
  return args;
}

function parseList(scanner: Scanner): Expression {
  const items: Expression[] = [];
  scanner.at++;
  while (!scanner.take(']')) {
    scanner.skipWhite();
    if (scanner.peek() === undefined) throw errors.missingEndOfList(scanner.rest);
    items.push(scanner.expression());
    scanner.skipWhite();
    if (!scanner.take(',') && scanner.peek() !== ']') throw errors.missingCommaInList(scanner.rest);
  }
  return { kind: 'list', items };
}

function parseParenthesized(scanner: Scanner): Expression {
  scanner.at++;
  if (scanner.take(')')) return { kind: 'tuple', items: [] };
  const items = [scanner.expression()];
  if (scanner.take(')')) return items[0];
  if (!scanner.take(',')) throw errors.missingCloseParen();
  while (!scanner.take(')')) {
    scanner.skipWhite();
    if (scanner.peek() === undefined) throw errors.missingEndOfTuple(scanner.rest);
    items.push(scanner.expression());
    scanner.skipWhite();
    if (!scanner.take(',') && scanner.peek() !== ')')
      throw errors.missingCommaInTuple(scanner.rest);
  }
  return { kind: 'tuple', items };
}

function parseKey(scanner: Scanner, isLiteral: boolean): Expression {
  scanner.skipWhite();
  if (!isLiteral) return scanner.expression();
  const key = scanner.match(LITERAL_KEY)?.[0];
  if (key === undefined) throw invalidExpression(scanner.rest);
  return literal(key);
}

/** A Dictionary, or a name that starts with `{expression}`. */
function parseDict(scanner: Scanner, isLiteral: boolean): Expression {
  const entries: [Expression, Expression][] = [];
  scanner.at += isLiteral ? 2 : 1;
  while (!scanner.take('}')) {
    if (scanner.peek() === undefined) throw errors.missingEndOfDict('');
    const key = parseKey(scanner, isLiteral);
    if (entries.length === 0 && !isLiteral && scanner.take('}'))
      return parseName(scanner, key) as Name;
    scanner.skipWhite();
    if (!scanner.take(':')) throw errors.missingColonInDict(scanner.rest);
    entries.push([key, scanner.expression()]);
    scanner.skipWhite();
    if (!scanner.take(',') && scanner.peek() !== '}') throw errors.missingCommaInDict(scanner.rest);
  }
  return { kind: 'dict', entries };
}

export function parseLambda(scanner: Scanner): Lambda | undefined {
  const head = scanner.match(LAMBDA_HEAD);
  if (!head) return undefined;
  const params: Bytes[] = head[1].match(/\w+/g) ?? [];
  const repeated = params.find((name, index) => params.indexOf(name) < index);
  if (repeated) throw duplicateParameter(repeated);
  scanner.skipWhite();
  const start = scanner.at;
  const outer = scanner.mentions;
  const mentions: Name[] = (scanner.mentions = []);
  const body = rootOf(scanner.expression());
  scanner.mentions = outer;
  outer?.push(...mentions);
  const source = scanner.text.slice(start, scanner.at);
  scanner.skipWhite();
  if (!scanner.take('}')) throw errors.expectedCloseBrace(scanner.rest);
  return { kind: 'lambda', params, body, source, mentions, prepared: undefined };
}

/** The scanner is at the `{` of an expression inside a String or a heredoc. */
export function parseEmbedded(scanner: Scanner): Expression {
  const { rest } = scanner;
  scanner.at++;
  if (scanner.peek() === undefined) throw errors.missingCloseBrace(rest);
  const expression = scanner.expression();
  if (!scanner.take('}')) throw errors.missingCloseBrace(rest);
  return expression;
}

function parseInterpolated(scanner: Scanner): Expression {
  const { text } = scanner;
  const quote = text[scanner.at + 1];
  const parts: (Bytes | Expression)[] = [];
  for (scanner.at += 2; ; parts.push(parseEmbedded(scanner))) {
    const { value, end } = readStringPart(text, scanner.at, quote, true);
    if (end >= text.length) throw missingQuote(quote, scanner.rest);
    parts.push(value);
    scanner.at = end;
    if (text[end] === quote) break;
  }
  scanner.at++;
  return { kind: 'interpolated', parts };
}

function parseNumeric(scanner: Scanner, allowsFloat: boolean): Expression {
  const { text, at } = scanner;
  if (text[at] === '0' && (text[at + 1] === 'z' || text[at + 1] === 'Z')) {
    const { value, end } = readBlob(text, at);
    scanner.at = end;
    return { kind: 'blob', bytes: value };
  }
  const { value, end } = readNumber(text, at, { allowsFloat, isModern: scanner.version >= 4 });
  scanner.at = end;
  return literal(value);
}

/** A name with the call that may follow it. Legacy script allows white space in between. */
function withCall(scanner: Scanner, callee: Name): Expression {
  const at = skipWhite(scanner.text, scanner.at);
  if (scanner.text[at] !== '(') return callee;
  scanner.at = at;
  const name = callee.kind === 'variable' ? callee.name : '';
  const quoted = name ? name + scanner.text.slice(at) : undefined;
  const args = parseArguments(scanner, name);
  return { kind: 'call', site: { callee, args, quoted, resolved: undefined } };
}

function parseBraced(scanner: Scanner): Expression {
  const braced = parseLambda(scanner) ?? parseDict(scanner, false);
  return braced.kind === 'curly' ? withCall(scanner, braced) : braced;
}

function parseDollar(scanner: Scanner): Expression {
  const { text, at } = scanner;
  if (text[at + 1] === '"' || text[at + 1] === "'") return parseInterpolated(scanner);
  const name = parseEnvironmentName(scanner);
  if (!name)
    throw scanner.openCalls.length > 0 ? ALREADY_REPORTED : invalidExpression(text.slice(at));
  return { kind: 'environment', name };
}

/** Gives `undefined` if nothing that could be an operand starts here. */
export function parseOperand(scanner: Scanner, allowsFloat: boolean): Expression | undefined {
  const { text, at } = scanner;
  if (isDigit(text.charCodeAt(at))) return parseNumeric(scanner, allowsFloat);
  switch (text[at]) {
    case '"':
    case "'": {
      const { value, end } = readString(text, at);
      scanner.at = end;
      return literal(value);
    }
    case '[':
      return parseList(scanner);
    case '(':
      return parseParenthesized(scanner);
    case '{':
      return parseBraced(scanner);
    case '#':
      if (text[at + 1] === '{') return parseDict(scanner, true);
      return variableNamed(scanner.match(/[\w#]+/y)?.[0] ?? '#');
    case '&':
      return parseOptionName(scanner);
    case '$':
      return parseDollar(scanner);
    case '@':
      scanner.at = Math.min(at + 2, text.length);
      return { kind: 'register', name: text[at + 1] ?? '"' };
    case '.':
      return scanner.version >= 2 ? parseFraction(scanner) : undefined;
  }
  const name = parseName(scanner);
  return name && withCall(scanner, name);
}

/** `.5`, from `:scriptversion 2` on. */
function parseFraction(scanner: Scanner): Expression | undefined {
  const fraction = matchAt(/\.\d+(?:[eE][-+]?\d+)?/y, scanner.text, scanner.at)?.[0];
  if (fraction === undefined) return undefined;
  scanner.at += fraction.length;
  return literal(readNumber(`0${fraction}`, 0).value);
}
