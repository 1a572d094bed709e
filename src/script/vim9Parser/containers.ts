// List, tuple and dictionary literals, and parentheses.
import { noWhiteBefore } from '../../foundations/errors';
import type { Bytes } from '../../foundations/text';
import {
  missingCloseParen,
  missingColonInDict,
  missingCommaInDict,
  missingCommaInList,
  missingCommaInTuple,
  missingEndOfDict,
  missingEndOfList,
  missingEndOfTuple,
  readString,
} from '../parser';
import { type Cursor, isSeparated } from './cursor';
import * as errors from './errors';
import type { Parser } from './state';
import type { Expression } from './tree';

const LITERAL_KEY = /[\w-]+/y;

/** Steps over a comma, which needs white space or else `closer` after it, and none before. */
export function takeComma(cursor: Cursor, closer: Bytes): boolean {
  const place = cursor.peekToken();
  if (place?.text[place.at] !== ',') return false;
  if (cursor.char !== ',' && !cursor.isAtLineEnd) throw noWhiteBefore(',', cursor.rest);
  cursor.moveTo(place);
  if (!isSeparated(cursor.text, cursor.at + 1) && cursor.text[cursor.at + 1] !== closer) {
    throw errors.whiteRequiredAfter(',', cursor.rest);
  }
  cursor.at++;
  return true;
}

export function parseList(parser: Parser): Expression {
  const { cursor } = parser;
  const items: Expression[] = [];
  let hasComma = true;
  cursor.at++;
  for (;;) {
    if (!cursor.toToken()) {
      const isUnfinished = parser.isCompiled || hasComma;
      throw parser.atLastLine(isUnfinished ? missingEndOfList('') : missingCommaInList(''));
    }
    if (cursor.take(']')) return { kind: 'list', items, line: cursor.line };
    if (!hasComma) throw missingCommaInList(cursor.rest);
    if (cursor.char === ',' && parser.isCompiled) throw noWhiteBefore(',', cursor.rest);
    items.push(parser.expression());
    hasComma = takeComma(cursor, ']');
  }
}

/** An expression in parentheses, or a tuple. */
export function parseGroup(parser: Parser): Expression {
  const { cursor } = parser;
  cursor.at++;
  parser.toOperand();
  if (cursor.take(')')) return { kind: 'tuple', items: [], line: cursor.line };
  const first = parser.expression();
  if (takeComma(cursor, ')')) return parseTupleRest(parser, first);
  if (!cursor.toToken()) throw parser.endOfInput(missingCloseParen());
  if (!cursor.take(')')) throw missingCloseParen();
  return first;
}

function parseTupleRest(parser: Parser, first: Expression): Expression {
  const { cursor } = parser;
  const items = [first];
  for (let hasComma = true; ; hasComma = takeComma(cursor, ')')) {
    if (!cursor.toToken()) throw parser.atLastLine(missingEndOfTuple(''));
    if (cursor.take(')')) return { kind: 'tuple', items, line: cursor.line };
    if (!hasComma) throw missingCommaInTuple(cursor.rest);
    if (cursor.char === ',' && parser.isCompiled) throw noWhiteBefore(',', cursor.rest);
    items.push(parser.expression());
  }
}

export function parseDict(parser: Parser): Expression {
  const { cursor } = parser;
  const entries: [Expression, Expression][] = [];
  let hasComma = true;
  cursor.at++;
  for (;;) {
    if (!cursor.toToken()) {
      const isUnfinished = parser.isCompiled || hasComma;
      throw parser.atLastLine(isUnfinished ? missingEndOfDict('') : missingCommaInDict(''));
    }
    if (cursor.take('}')) return { kind: 'dict', entries, line: cursor.line };
    if (!hasComma) throw missingCommaInDict(cursor.rest);
    const key = parseKey(parser);
    if (cursor.look(/[ \t]+:/y)) throw noWhiteBefore(':', cursor.rest);
    if (cursor.char !== ':') throw missingColonInDict(cursor.rest);
    if (!isSeparated(cursor.text, cursor.at + 1)) throw errors.whiteRequiredAfter(':', cursor.rest);
    cursor.at++;
    if (parser.isCompiled && !cursor.toToken()) throw parser.atLastLine(missingEndOfDict(''));
    entries.push([key, parser.nextExpression()]);
    hasComma = takeComma(cursor, '}');
  }
}

function parseKey(parser: Parser): Expression {
  const { cursor } = parser;
  const { line } = cursor;
  if (cursor.take('[')) {
    const key = parser.nextExpression();
    cursor.toToken();
    if (!cursor.take(']')) throw errors.missingKeyBracket();
    return key;
  }
  if (cursor.char === "'" || cursor.char === '"') {
    const { value, end } = readString(cursor.text, cursor.at);
    cursor.at = end;
    return { kind: 'literal', value, line };
  }
  const value = cursor.read(LITERAL_KEY);
  if (value === undefined) throw errors.invalidKey(cursor.rest);
  return { kind: 'literal', value, line };
}
