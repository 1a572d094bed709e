// What stands between the operators of a Vim9 expression: literals, names and lambdas.
import type { VimError } from '../../foundations/basics';
import { invalidExpression, invalidRegister, undefinedVariable } from '../../foundations/errors';
import type { Bytes } from '../../foundations/text';
import { Float, type Value } from '../../foundations/values';
import {
  missingCloseBrace,
  missingQuote,
  optionNameMissing,
  readBlob,
  readNumber,
  readString,
  readStringPart,
} from '../parser';
import { parseDict, parseGroup, parseList } from './containers';
import type { Cursor } from './cursor';
import * as errors from './errors';
import { NAME } from './names';
import { parseLambda, seesLambda } from './signature';
import type { Parser } from './state';
import type { Expression, TypeSyntax } from './tree';
import { parseTypeArguments } from './types';

const CONSTANTS: ReadonlyMap<Bytes, Value> = new Map([
  ['true', true],
  ['false', false],
  ['null', null],
]);
const REGISTER = /[\w"*+\-/.%:#=@~]/;

export function parseOperand(parser: Parser): Expression {
  const { cursor } = parser;
  const { char, line } = cursor;
  if (char >= '0' && char <= '9') return parseNumeric(cursor);
  switch (char) {
    case '"':
    case "'":
      return { kind: 'literal', value: advance(cursor, readString(cursor.text, cursor.at)), line };
    case '[':
      return parseList(parser);
    case '{':
      return parseDict(parser);
    case '(':
      return seesLambda(cursor) ? parseLambda(parser) : parseGroup(parser);
    case '&':
      return parseOption(cursor);
    case '$':
      return parseDollar(parser);
    case '@':
      return parseRegister(cursor);
    default:
      return cursor.look(/\.\d/y) ? parseFraction(cursor) : parseName(parser);
  }
}

function advance<T>(cursor: Cursor, { value, end }: { value: T; end: number }): T {
  cursor.at = end;
  return value;
}

function parseNumeric(cursor: Cursor): Expression {
  const { text, at, line } = cursor;
  if (cursor.look(/0[zZ]/y))
    return { kind: 'blob', bytes: advance(cursor, readBlob(text, at)), line };
  return {
    kind: 'literal',
    value: advance(cursor, readNumber(text, at, { isModern: true })),
    line,
  };
}

function parseFraction(cursor: Cursor): Expression {
  const value = new Float(Number(cursor.read(/\.\d+(?:[eE][-+]?\d+)?/y)));
  return { kind: 'literal', value, line: cursor.line };
}

function parseOption(cursor: Cursor): Expression {
  const option = cursor.read(/&(?:[gl]:)?(?:t_..|[a-zA-Z]+)/y);
  if (option === undefined) throw optionNameMissing(cursor.rest);
  return { kind: 'option', name: option.slice(1), line: cursor.line };
}

function parseRegister(cursor: Cursor): Expression {
  const name = cursor.text.charAt(cursor.at + 1);
  if (name === '') throw errors.syntaxError(cursor.rest);
  if (!REGISTER.test(name)) throw invalidRegister(name);
  cursor.at += 2;
  return { kind: 'register', name: name === '@' ? '"' : name, line: cursor.line };
}

function parseDollar(parser: Parser): Expression {
  const { cursor } = parser;
  if (cursor.look(/\$['"]/y)) return parseInterpolation(parser);
  const variable = cursor.read(/\$\w+/y);
  if (variable !== undefined)
    return { kind: 'environment', name: variable.slice(1), line: cursor.line };
  throw parser.isCompiled ? errors.syntaxError(cursor.rest) : invalidExpression(cursor.rest);
}

function parseInterpolation(parser: Parser): Expression {
  const { cursor } = parser;
  const { line } = cursor;
  const quote = cursor.text[cursor.at + 1];
  const items: Expression[] = [];
  for (cursor.at += 2; ; items.push(parseEmbedded(parser))) {
    const { rest } = cursor;
    const value = advance(cursor, readStringPart(cursor.text, cursor.at, quote, true));
    if (cursor.char === '') throw missingQuote(quote, rest);
    if (value !== '') items.push({ kind: 'literal', value, line });
    if (cursor.take(quote)) return { kind: 'interpolation', items, line };
  }
}

/** The expression in the braces under the cursor, within a string or a here-document. */
export function parseEmbedded(parser: Parser): Expression {
  const { cursor } = parser;
  const { rest } = cursor;
  cursor.at++;
  cursor.skipWhite();
  if (cursor.isAtLineEnd) throw missingCloseBrace(rest);
  const expression = parser.expression();
  cursor.skipWhite();
  if (!cursor.take('}')) throw missingCloseBrace(rest);
  return expression;
}

/** The `<types>` that may follow the name of a function. */
export function readTypeArguments(cursor: Cursor, name: Bytes): TypeSyntax[] | undefined {
  const mayBeGeneric = cursor.char === '<' && /(?:^|[:#])(?:[A-Z_]|new)\w*$/.test(name);
  return mayBeGeneric && !cursor.look(/<[<=]/y) ? parseTypeArguments(cursor) : undefined;
}

function parseName(parser: Parser): Expression {
  const { cursor } = parser;
  const { rest: text, line } = cursor;
  const name = cursor.read(NAME);
  if (!name) throw noOperand(parser);
  const value = CONSTANTS.get(name);
  if (value !== undefined) return { kind: 'literal', value, line };
  const node: Expression = {
    kind: 'name',
    name,
    typeArgs: readTypeArguments(cursor, name),
    text,
    line,
  };
  parser.before.push(node);
  return node;
}

function noOperand({ cursor, isCompiled, expressionText }: Parser): VimError {
  if (cursor.sees('#{')) return errors.legacyDictComment();
  if (isCompiled)
    return cursor.char === '' ? errors.emptyExpression('') : errors.nameExpected(cursor.rest);
  if (cursor.char === '#') return undefinedVariable(cursor.look(/[\w#]+/y) ?? '');
  return invalidExpression(cursor.rest || expressionText);
}
