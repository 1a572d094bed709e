// The headers of `:def` and `:function`, and `:import` and `:type`.
import {
  missingEquals,
  noBangAllowed,
  noWhiteBefore,
  trailingCharacters,
} from '../../foundations/errors';
import type { Bytes } from '../../foundations/text';
import { type Cursor, isSeparated } from './cursor';
import * as errors from './errors';
import { readFunctionLines } from './functionBody';
import { parseParameters } from './signature';
import type { Parser } from './state';
import type { Definition, TypeSyntax, UnplacedStatement } from './tree';
import { parseAnnotation, parseType, parseTypeParameters } from './types';

const FUNCTION_NAME = /(?:<S(?:ID|NR)>)?[\w:#.{}]+/y;
const HEADER = /(?:<S(?:ID|NR)>)?[\w:#.{}]+[ \t]*[(<]/y;

/** Without a parameter list, `:def` and `:function` list functions. */
export function seesHeader(cursor: Cursor): boolean {
  return cursor.look(HEADER) !== undefined;
}

/** From the name to the end of the line. */
export function parseHeader(parser: Parser, hasBang: boolean): Definition {
  const { cursor } = parser;
  const { line, rest: text } = cursor;
  const name = cursor.read(FUNCTION_NAME) ?? '';
  if (cursor.look(/[ \t]+</y)) throw noWhiteBefore('<', cursor.rest.replace(/^[ \t]+/, ''));
  const typeParams = cursor.char === '<' ? parseTypeParameters(cursor, name) : [];
  if (cursor.char !== '(') throw noWhiteBefore('(', cursor.rest);
  const params = parseParameters(parser, false);
  const returns = parseReturnType(cursor);
  if (!cursor.isAtLineEnd) {
    cursor.skipWhite();
    throw trailingCharacters(cursor.rest);
  }
  return { name, typeParams, params, returns, hasBang, line, text, body: [] };
}

function parseReturnType(cursor: Cursor): TypeSyntax | undefined {
  if (cursor.look(/[ \t]+:/y)) throw errors.whiteBeforeColon(cursor.rest);
  if (cursor.char !== ':') return undefined;
  if (cursor.look(/:[ \t]*$/y)) throw errors.typeExpected(cursor.rest.slice(1));
  return parseAnnotation(cursor);
}

/** From the name to the end of `enddef`. */
export function parseDefinition(parser: Parser, hasBang: boolean): Definition {
  const header = parseHeader(parser, hasBang);
  const body = readFunctionLines(parser, 'def', header.line).slice(0, -1);
  const { cursor } = parser;
  if (!parser.isAtCommandEnd) {
    cursor.skipWhite();
    throw errors.textAfterEnd('enddef', cursor.rest);
  }
  return { ...header, body };
}

export function parseLegacyFunction(
  parser: Parser,
  hasBang: boolean,
  isExported: boolean,
): UnplacedStatement {
  const { cursor } = parser;
  const { line } = cursor;
  const name = cursor.look(FUNCTION_NAME) ?? '';
  if (isSeparated(cursor.text, cursor.at + name.length)) {
    throw noWhiteBefore('(', cursor.rest.slice(name.length));
  }
  if (hasBang && !parser.isCompiled && !/^g:|#/.test(name)) throw noBangAllowed();
  let header = cursor.read(/[^\n]*/y) ?? '';
  while (!header.includes(')') && cursor.toToken()) header += cursor.read(/[^\n]*/y);
  const body = readFunctionLines(parser, 'function', line);
  if (!cursor.look(/[ \t]*\|/y)) cursor.read(/[^\n]*/y);
  body[body.length - 1] = 'endfunction';
  return { kind: 'function', name, hasBang, header, body, isExported };
}

export function parseImport(parser: Parser): UnplacedStatement {
  const { cursor } = parser;
  const isAutoload = cursor.read(/autoload[ \t]+/y) !== undefined;
  const { rest: source } = cursor;
  const path = parser.within(false, () => parser.expression());
  const next = cursor.peekToken();
  if (!next || !/^as(?![^ \t])/.test(next.text.slice(next.at))) {
    return { kind: 'import', path, isAutoload, source };
  }
  cursor.moveTo(next);
  cursor.at += 2;
  cursor.skipWhite();
  const { rest } = cursor;
  const name = cursor.read(/[A-Za-z_]\w*/y);
  if (name === undefined || !isSeparated(cursor.text, cursor.at)) throw errors.importSyntax(rest);
  return { kind: 'import', path, name, isAutoload, source };
}

export function parseAlias(parser: Parser, isExported: boolean): UnplacedStatement {
  const { cursor } = parser;
  const { rest: text } = cursor;
  if (cursor.isAtLineEnd) throw errors.missingAliasName();
  const name: Bytes | undefined = cursor.read(/[A-Z]\w*/y);
  if (name === undefined) throw errors.typeNameCase(text);
  if (!isSeparated(cursor.text, cursor.at)) throw errors.whiteRequiredAfterName(text);
  cursor.skipWhite();
  if (cursor.char !== '=') throw missingEquals(cursor.rest);
  if (!isSeparated(cursor.text, cursor.at + 1)) throw errors.whiteRequiredAfter('=', cursor.rest);
  cursor.at++;
  if (cursor.isAtLineEnd) throw errors.missingAliasType();
  cursor.skipWhite();
  const type = parseType(cursor);
  if (!parser.isAtCommandEnd) throw trailingCharacters(cursor.rest);
  return { kind: 'alias', name, type, isExported };
}
