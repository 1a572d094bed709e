// The parameters of a `:def` or a lambda, and lambdas themselves.
import { VimError } from '../../foundations/basics';
import {
  defaultMustComeLast,
  duplicateParameter,
  illegalParameter,
  invalidArgumentText,
  noWhiteBefore,
  trailingCharacters,
} from '../../foundations/errors';
import type { Bytes } from '../../foundations/text';
import { Cursor, isSeparated } from './cursor';
import * as errors from './errors';
import { constructorDefault } from './errors';
import type { Parser } from './state';
import type { Lambda, Parameter, Statement, TypeSyntax } from './tree';
import { parseAnnotation, parseType } from './types';

const PARAMETER_NAME = /[A-Za-z_]\w*/y;
const LAMBDA_START = /\([ \t]*(?:\)|\.\.\.|[A-Za-z_]\w*[ \t]*(?:[,:)]|= ))/y;

/** The parameters in the parentheses under the cursor. */
export function parseParameters(parser: Parser, isLambda: boolean): Parameter[] {
  const { cursor } = parser;
  const params: Parameter[] = [];
  const { rest: text } = cursor;
  const toNext = (): void => {
    if (!cursor.toToken()) throw invalidArgumentText(text.slice(1));
  };
  cursor.at++;
  for (toNext(); !cursor.take(')'); toNext()) {
    if (params.at(-1)?.isRest) throw invalidArgumentText(text.slice(1));
    params.push(parseParameter(parser, params, isLambda));
    if (cursor.look(/[ \t]+,/y)) throw noWhiteBefore(',', cursor.rest);
    if (cursor.char === ',') {
      if (!isSeparated(cursor.text, cursor.at + 1))
        throw errors.whiteRequiredAfter(',', cursor.rest);
      cursor.at++;
    } else {
      toNext();
      if (!cursor.sees(')')) throw invalidArgumentText(text.slice(1));
    }
  }
  return params;
}

function parseParameter(
  parser: Parser,
  earlier: readonly Parameter[],
  isLambda: boolean,
): Parameter {
  const { cursor } = parser;
  const isRest = cursor.take('...');
  const isMember = !isLambda && cursor.take('this.');
  const { rest: text } = cursor;
  const name = cursor.read(PARAMETER_NAME);
  if (name === undefined) throw isRest ? errors.missingRestName() : illegalParameter(text);
  if (name !== '_' && earlier.some((param) => param.name === name && param.isMember === isMember)) {
    throw duplicateParameter(name);
  }
  if (cursor.look(/[ \t]+:/y)) throw errors.whiteBeforeColon(text);
  const type = cursor.char === ':' ? parseParameterType(cursor, isRest) : undefined;
  const param = { name, type, isRest, isMember, text };
  if (!cursor.look(/[ \t]*=(?![=>~])/y)) {
    if (!type && !isLambda && !isMember && name !== '_') throw errors.missingArgumentType(name);
    if (!isRest && earlier.at(-1)?.initial) throw defaultMustComeLast();
    return param;
  }
  if (isLambda) throw errors.defaultInLambda();
  if (isRest) throw errors.defaultForRest();
  if (isMember && !cursor.look(/[ \t]*=[ \t]*v:none\b/y)) throw constructorDefault(cursor.rest);
  cursor.read(/[ \t]*=[ \t]*/y);
  if (cursor.char === '') {
    cursor.toToken();
    throw illegalParameter(cursor.rest);
  }
  const { rest } = cursor;
  const initial = parser.within(false, () => parser.expression());
  return { ...param, initial, initialText: rest.slice(0, rest.length - cursor.rest.length) };
}

function parseParameterType(cursor: Cursor, isRest: boolean): TypeSyntax {
  const type = parseAnnotation(cursor);
  if (isRest && type.kind === 'named' && type.name === 'any') throw errors.restMustBeList('any');
  return type;
}

/** Whether the parenthesis under the cursor opens a lambda: its arrow is on the same line. */
export function seesLambda(cursor: Cursor): boolean {
  if (!cursor.look(LAMBDA_START) || !cursor.text.includes('=>', cursor.at)) return false;
  const probe = Cursor.over(cursor.rest);
  let depth = 0;
  do {
    const token = probe.read(/[^()'"]*[()]/y);
    if (token === undefined) return false;
    depth += token.endsWith('(') ? 1 : -1;
  } while (depth > 0);
  if (probe.read(/:[ \t]*/y) && !probe.sees('=>')) {
    try {
      parseType(probe);
    } catch (error) {
      if (!(error instanceof VimError)) throw error;
      return probe.rest.includes('=>');
    }
  }
  return probe.look(/[ \t]*=>/y) !== undefined;
}

export function parseLambda(parser: Parser): Lambda {
  const { cursor } = parser;
  const params = parseParameters(parser, true);
  if (cursor.look(/:[ \t]*=>/y)) throw errors.missingReturnType();
  const returns = cursor.char === ':' ? parseAnnotation(cursor) : undefined;
  const { line, rest } = cursor;
  cursor.skipWhite();
  if (!cursor.isAfterWhite || !isSeparated(cursor.text, cursor.at + 2)) {
    throw errors.whiteSpaceRequiredAround('=>', rest);
  }
  cursor.at += 2;
  parser.toOperand();
  const names = params.map(({ name }) => name);
  const isBlock = cursor.char === '{';
  const content = parser.apart(names, () =>
    isBlock ? parseBlockBody(parser) : parseExpressionBody(parser),
  );
  return { kind: 'lambda', params, returns, isBlock, line, ...content };
}

interface LambdaBody {
  readonly body: readonly Statement[];
  readonly lines: readonly Bytes[];
}

function parseExpressionBody(parser: Parser): LambdaBody {
  const { cursor } = parser;
  const { line, rest: text } = cursor;
  const value = parser.expression();
  const source = cursor.line === line ? text.slice(0, text.length - cursor.rest.length) : text;
  return { body: [{ kind: 'return', value, line, text }], lines: [`return ${source}`] };
}

function parseBlockBody(parser: Parser): LambdaBody {
  const { cursor } = parser;
  const start = cursor.place;
  cursor.at++;
  if (!cursor.isAtLineEnd) {
    cursor.skipWhite();
    throw trailingCharacters(cursor.rest);
  }
  const body = parser.within(true, () => parser.lambdaBlock());
  if (!cursor.take('}')) {
    const last = body.at(-1);
    const isHeredocOpen = last?.kind === 'invalid' && last.error.code === 1145;
    throw parser.at(
      parser.isCompiled ? 1 : start.line,
      isHeredocOpen ? last.error : errors.missingLambdaBrace(),
    );
  }
  return { body, lines: cursor.linesBetween(start.line, cursor.line) };
}
