// What may follow an operand: an index, a slice, a member, a call or a method call.
import { invalidArguments, invalidExpression, trailingCharacters } from '../../foundations/errors';
import { type Bytes, skipWhite } from '../../foundations/text';
import {
  missingCloseBracket,
  missingCloseParen,
  missingMethodName,
  missingParentheses,
  spaceBeforeParen,
} from '../parser';
import { takeComma } from './containers';
import { isRestBlank, isSeparated } from './cursor';
import * as errors from './errors';
import { parseOperand, readTypeArguments } from './operands';
import type { Parser } from './state';
import type { Expression } from './tree';

const MEMBER_NAME = /\w+/y;
const CONTINUES = /->|\.\w/y;

/** `text` is the line from the operand on. */
export function parsePostfixes(parser: Parser, operand: Expression, text: Bytes): Expression {
  const { cursor } = parser;
  let base = operand;
  for (;;) {
    if (cursor.char === '(') base = parseCall(parser, base, text);
    else if (cursor.char === '[') base = parseIndex(parser, base);
    else if (cursor.char === '.' && !cursor.sees('..')) {
      const member = parseMember(parser, base);
      if (!member) return base;
      base = member;
    } else if (cursor.sees('->')) base = parseMethodCall(parser, base);
    else if (!toContinuation(parser, base)) return base;
  }
}

/** Moves to an arrow after white space, or to an arrow or a member at the start of the next line. */
function toContinuation({ cursor }: Parser, base: Expression): boolean {
  const place = cursor.peekToken();
  if (!place) return false;
  CONTINUES.lastIndex = place.at;
  const token = CONTINUES.exec(place.text)?.[0];
  if (token === undefined || (token !== '->' && !cursor.isAtLineEnd)) return false;
  if (token !== '->' && base.kind === 'literal') return false;
  cursor.moveTo(place);
  return true;
}

function parseMember(parser: Parser, base: Expression): Expression | undefined {
  const { cursor } = parser;
  const { rest: text, line } = cursor;
  cursor.at++;
  const name = cursor.read(MEMBER_NAME) ?? '';
  const wasNoted = parser.forget(base);
  const typeArgs = readTypeArguments(cursor, name);
  const member: Expression = { kind: 'member', base, name, typeArgs, text, line };
  if (wasNoted) parser.before.push(member);
  if (name !== '') return member;
  if (parser.isCompiled) {
    throw isSeparated(text, 1) || text[1] === '('
      ? errors.missingNameAfterDot()
      : errors.syntaxError(text);
  }
  cursor.at--;
  return undefined;
}

function parseIndex(parser: Parser, base: Expression): Expression {
  const { cursor } = parser;
  cursor.at++;
  parser.toOperand();
  const from = cursor.char === ':' ? undefined : parser.expression();
  toBracketPart(parser);
  if (from && cursor.char !== ':') {
    if (!cursor.take(']')) throw missingCloseBracket();
    return { kind: 'index', base, index: from, line: cursor.line };
  }
  const isClosed = cursor.text[skipWhite(cursor.text, cursor.at + 1)] === ']';
  const isSpaced = isClosed || isSeparated(cursor.text, cursor.at + 1);
  if (!isSpaced || (from && !cursor.isAfterWhite)) {
    throw errors.whiteSpaceRequiredAround(':', cursor.rest);
  }
  cursor.at++;
  parser.toOperand();
  const to = cursor.sees(']') ? undefined : parser.expression();
  toBracketPart(parser);
  if (!cursor.take(']')) throw missingCloseBracket();
  return { kind: 'slice', base, from, to, line: cursor.line };
}

function toBracketPart(parser: Parser): void {
  if (!parser.cursor.toToken()) throw parser.endOfInput(missingCloseBracket());
}

function parseMethodCall(parser: Parser, base: Expression): Expression {
  const { cursor } = parser;
  const { rest: text } = cursor;
  cursor.at += 2;
  if (isRestBlank(cursor.text, cursor.at)) {
    throw parser.isCompiled ? trailingCharacters(text) : missingMethodName();
  }
  cursor.skipWhite();
  const calleeText = cursor.rest;
  if (!cursor.look(/[\w(<]/y)) throw missingMethodName();
  let callee = parseOperand(parser);
  while (cursor.char === '[' || cursor.look(/\.\w/y)) {
    callee =
      cursor.char === '[' ? parseIndex(parser, callee) : (parseMember(parser, callee) ?? callee);
  }
  if (cursor.char === '(') return parseCall(parser, callee, text, base);
  parser.forget(callee);
  if (cursor.look(/[ \t]+\(/y)) throw spaceBeforeParen();
  throw cursor.look(/\w/y) ? invalidExpression(text) : missingParentheses(calleeText);
}

function parseCall(parser: Parser, callee: Expression, text: Bytes, base?: Expression): Expression {
  parser.forget(callee);
  const args = parseArguments(parser, callee.kind === 'name' ? callee.text : text);
  return { kind: 'call', callee, args, base, text, line: parser.cursor.line };
}

/** The arguments in the parentheses under the cursor. `text` is the call, from its name on. */
export function parseArguments(parser: Parser, text: Bytes): Expression[] {
  const { cursor } = parser;
  const args: Expression[] = [];
  const toNext = (): void => {
    if (cursor.toToken()) return;
    throw parser.isCompiled ? parser.atLastLine(missingCloseParen()) : invalidArguments(text);
  };
  cursor.at++;
  toNext();
  while (!cursor.take(')')) {
    if (cursor.char === ',' && !parser.isCompiled) throw invalidExpression(parser.expressionText);
    args.push(parser.expression());
    const hasComma = takeComma(cursor, parser.isCompiled ? '' : ')');
    toNext();
    if (!hasComma && !cursor.sees(')')) {
      throw parser.isCompiled ? errors.missingArgumentComma(cursor.rest) : invalidArguments(text);
    }
  }
  return args;
}
