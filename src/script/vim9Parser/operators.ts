// The operators of Vim9 expressions, which may stand at the end of a line or the start of the next.
import { invalidExpression, noWhiteBefore } from '../../foundations/errors';
import type { Bytes } from '../../foundations/text';
import { missingColon } from '../parser';
import { type Cursor, isSeparated } from './cursor';
import * as errors from './errors';
import { parseOperand } from './operands';
import { parsePostfixes } from './postfixes';
import type { Parser } from './state';
import type { BinaryOperator, Comparator, Expression } from './tree';
import { parseType } from './types';

const OPERATOR =
  /\?\??|\|\||&&|<<|>>|(?:[=!][=~]|[<>]=?|is(?:not)?(?!\w))[#?]?|\.\.(?!=)|\+(?![+=])|-(?![->=])|[*/%](?!=)/y;

const COMPARISON = 3;
const PRECEDENCE: Readonly<Record<string, number | undefined>> = {
  '?': 0,
  '??': 0,
  '||': 1,
  '&&': 2,
  '<<': 4,
  '>>': 4,
  '+': 5,
  '-': 5,
  '..': 5,
  '*': 6,
  '/': 6,
  '%': 6,
};

const precedenceOf = (operator: Bytes): number => PRECEDENCE[operator] ?? COMPARISON;

/** Moves to the next token if it is an operator that binds as `accepts` wants. */
function findOperator(cursor: Cursor, accepts: (precedence: number) => boolean): Bytes | undefined {
  const place = cursor.peekToken();
  if (!place) return undefined;
  OPERATOR.lastIndex = place.at;
  const operator = OPERATOR.exec(place.text)?.[0];
  if (operator === undefined || !accepts(precedenceOf(operator))) return undefined;
  cursor.moveTo(place);
  return operator;
}

/** Steps over the token under the cursor, which needs white space on both sides. */
export function takeSpaced(cursor: Cursor, token: Bytes): void {
  if (!cursor.isAfterWhite || !isSeparated(cursor.text, cursor.at + token.length)) {
    throw errors.whiteSpaceRequiredAround(token, cursor.rest);
  }
  cursor.at += token.length;
}

export function parseTernary(parser: Parser): Expression {
  const { cursor } = parser;
  const condition = parseBinary(parser, 1);
  const operator = findOperator(cursor, (precedence) => precedence === 0);
  if (operator === undefined) return condition;
  const { line } = cursor;
  takeSpaced(cursor, operator);
  const second = parser.nextExpression();
  if (operator === '??')
    return { kind: 'logical', operator: '??', left: condition, right: second, line };
  const colon = cursor.peekToken();
  if (colon?.text[colon.at] !== ':') throw missingColon();
  cursor.moveTo(colon);
  takeSpaced(cursor, ':');
  return { kind: 'ternary', condition, whenTrue: second, whenFalse: parser.nextExpression(), line };
}

function parseBinary(parser: Parser, weakest: number): Expression {
  const { cursor } = parser;
  let left = parseUnary(parser);
  let strongest = Infinity;
  for (;;) {
    const operator = findOperator(cursor, (level) => level >= weakest && level <= strongest);
    if (operator === undefined) return left;
    if (/^is.*[#?]$/.test(operator)) throw invalidExpression(cursor.rest);
    const precedence = precedenceOf(operator);
    takeSpaced(cursor, operator);
    parser.toOperand();
    left = combine(operator, left, parseBinary(parser, precedence + 1), cursor.line);
    // Comparisons do not chain.
    strongest = precedence === COMPARISON ? precedence - 1 : precedence;
  }
}

function combine(operator: string, left: Expression, right: Expression, line: number): Expression {
  if (operator === '&&' || operator === '||')
    return { kind: 'logical', operator, left, right, line };
  if (precedenceOf(operator) !== COMPARISON) {
    return { kind: 'binary', operator: operator as BinaryOperator, left, right, line };
  }
  const comparator = operator.replace(/[#?]$/, '') as Comparator;
  const ignoresCase = operator.endsWith('?');
  return { kind: 'compare', operator: comparator, ignoresCase, left, right, line };
}

function parseUnary(parser: Parser): Expression {
  const { cursor } = parser;
  const { line, rest } = cursor;
  const char: string = cursor.char;
  if (char === '<' && cursor.look(/<(?!S(?:ID|NR)>)[A-Za-z_]/y)) return parseCast(parser);
  if (char !== '!' && char !== '-' && char !== '+')
    return parsePostfixes(parser, parseOperand(parser), rest);
  if (cursor.look(/[-+][ \t]*[-+]/y)) throw invalidExpression(cursor.rest);
  cursor.at++;
  cursor.skipWhite();
  // The sign of a literal binds tighter than a method call.
  if (char !== '!' && cursor.look(/\.?\d/y) && !cursor.look(/0[zZ]/y)) {
    const operand = parseOperand(parser);
    return parsePostfixes(parser, { kind: 'unary', operator: char, operand, line }, rest);
  }
  return { kind: 'unary', operator: char, operand: parser.nested(parseUnary), line };
}

function parseCast(parser: Parser): Expression {
  const { cursor } = parser;
  cursor.at++;
  const type = parseType(cursor);
  if (!cursor.take('>')) {
    throw cursor.look(/[ \t]+>/y) ? noWhiteBefore('>', cursor.rest) : errors.missingCastEnd();
  }
  parser.toOperand();
  return { kind: 'cast', type, operand: parser.nested(parseUnary), line: cursor.line };
}
