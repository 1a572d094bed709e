// Types as written, and the type lists of generic functions.
import { noWhiteBefore } from '../../foundations/errors';
import { type Bytes, isWhite } from '../../foundations/text';
import { missingCloseParen } from '../parser';
import { type Cursor, isSeparated } from './cursor';
import * as errors from './errors';
import { unknownType } from './errors';
import type { TypeSyntax } from './tree';

const TYPE_NAME = /\w+(?:\.\w+)?/y;
const WORD = /\w+/y;
/** What follows a mistaken name as if it were `list` or `func`; the error quotes it too. */
const TYPE_SUFFIX = /(?:<[^ ]*>|\([^)]*\)(?:: \w+)?)?/y;
const MOST_PARAMETERS = 19;

export function parseType(cursor: Cursor): TypeSyntax {
  const start = cursor.at;
  const name: string | undefined = cursor.read(TYPE_NAME);
  if (name === undefined) throw unknownType(cursor.rest);
  if (name === 'list' || name === 'dict' || name === 'object') return parseItemType(cursor, name);
  if (name === 'tuple') return parseTupleType(cursor);
  if (name === 'func') return parseFuncType(cursor);
  cursor.read(TYPE_SUFFIX);
  return { kind: 'named', name, text: cursor.text.slice(start, cursor.at) };
}

/** The type after the colon under the cursor. */
export function parseAnnotation(cursor: Cursor): TypeSyntax {
  if (!isSeparated(cursor.text, cursor.at + 1)) throw errors.whiteRequiredAfter(':', cursor.rest);
  cursor.at++;
  cursor.skipWhite();
  return parseType(cursor);
}

function openAngle(cursor: Cursor, name: Bytes): void {
  if (cursor.take('<')) return cursor.skipWhite();
  throw cursor.look(/[ \t]+</y) ? noWhiteBefore('<', cursor.rest) : errors.missingTypeAfter(name);
}

function parseItemType(cursor: Cursor, kind: 'list' | 'dict' | 'object'): TypeSyntax {
  const text = cursor.rest;
  openAngle(cursor, kind);
  const item = parseType(cursor);
  cursor.skipWhite();
  if (!cursor.take('>')) throw errors.missingTypeEnd(text);
  return { kind, item };
}

/** Steps over the comma between two types, if there is one. */
function takeComma(cursor: Cursor): boolean {
  if (cursor.look(/[ \t]+,/y)) throw noWhiteBefore(',', cursor.rest);
  if (cursor.char !== ',') return false;
  if (!isWhite(cursor.text.charCodeAt(cursor.at + 1))) {
    throw errors.whiteRequiredAfter(',', cursor.rest);
  }
  cursor.at++;
  cursor.skipWhite();
  return true;
}

function parseTupleType(cursor: Cursor): TypeSyntax {
  const text = cursor.rest;
  openAngle(cursor, 'tuple');
  if (cursor.char === '>') throw errors.missingTypeAfter(cursor.rest);
  const items: TypeSyntax[] = [];
  let rest: TypeSyntax | undefined;
  do {
    if (!cursor.take('...')) items.push(parseType(cursor));
    else rest = parseRestType(cursor, errors.variadicTupleNeedsList);
  } while (!rest && takeComma(cursor));
  cursor.skipWhite();
  if (!cursor.take('>')) throw errors.missingTypeEnd(text);
  return { kind: 'tuple', items, rest };
}

/** A name is let through, unless it is one of Vim's own: it may be an alias for a list. */
function parseRestType(cursor: Cursor, notAList: typeof errors.restMustBeList): TypeSyntax {
  const start = cursor.at;
  const type = parseType(cursor);
  const text = cursor.text.slice(start, cursor.at);
  if (type.kind !== 'list' && /^[a-z]\w*($|[<(])/.test(text)) throw notAList(text);
  return type;
}

function parseFuncType(cursor: Cursor): TypeSyntax {
  let params: TypeSyntax[] | undefined;
  let rest: TypeSyntax | undefined;
  let required = 0;
  if (cursor.take('(')) {
    params = [];
    while (cursor.char !== ')' && cursor.char !== '' && !rest) {
      if (cursor.take('...')) rest = parseRestType(cursor, errors.restMustBeList);
      else if (cursor.take('?')) params.push(parseType(cursor));
      else if (required < params.length) throw errors.mandatoryAfterOptional();
      else required = params.push(parseType(cursor));
      if (params.length > MOST_PARAMETERS) throw errors.tooManyArgumentTypes();
      if (!rest && !takeComma(cursor) && cursor.char === '?') throw unknownType(cursor.rest);
      if (cursor.char === ':') break;
    }
    cursor.skipWhite();
    if (!cursor.take(')')) throw missingCloseParen();
  }
  const returns = cursor.char === ':' ? parseAnnotation(cursor) : undefined;
  return { kind: 'func', params, required, rest, returns };
}

/** The `<number, string>` after the name of a generic function that is being used. */
export function parseTypeArguments(cursor: Cursor): TypeSyntax[] {
  const text = cursor.rest;
  const args: TypeSyntax[] = [];
  cursor.at++;
  if (cursor.char === '>') throw errors.emptyTypeList(text);
  if (isWhite(cursor.text.charCodeAt(cursor.at))) throw errors.noWhiteAfter('<', text);
  for (;;) {
    if (cursor.char === '') throw errors.missingTypeListEnd(text);
    if (!cursor.look(WORD)) throw errors.missingTypeAfter(text);
    const start = cursor.at;
    args.push(parseType(cursor));
    if (cursor.take('>')) break;
    if (cursor.look(/[ \t]/y)) throw errors.noWhiteAfter(cursor.text.slice(start, cursor.at), text);
    if (cursor.char !== '' && !cursor.take(',')) throw errors.missingTypeComma(text);
    if (!isSeparated(cursor.text, cursor.at)) throw errors.whiteRequiredAfter(',', text);
    cursor.skipWhite();
  }
  if (cursor.look(/[ \t]+\(/y)) throw errors.noWhiteAfter('>', text);
  return args;
}

/** The `<T, U>` in the header of a generic function. */
export function parseTypeParameters(cursor: Cursor, functionName: Bytes): Bytes[] {
  const names: Bytes[] = [];
  let before = cursor.rest;
  cursor.at++;
  if (cursor.char === '>') throw errors.emptyTypeList(functionName);
  if (cursor.look(/[ \t]/y)) throw errors.noWhiteAfter('<', before);
  for (;;) {
    const text = cursor.rest;
    const name = cursor.read(WORD);
    if (name === undefined) throw errors.missingTypeAfter(before);
    if (!/^[A-Z]/.test(name)) throw errors.typeVariableCase(text);
    if (names.includes(name)) throw errors.duplicateTypeVariable(name);
    names.push(name);
    if (cursor.take('>')) return names;
    if (cursor.look(/[ \t]/y)) throw errors.noWhiteAfter(name, text);
    if (cursor.char !== ',') throw errors.missingTypeComma(text);
    if (!isSeparated(cursor.text, cursor.at + 1)) throw errors.whiteRequiredAfter(',', cursor.rest);
    cursor.at++;
    before = cursor.rest;
    cursor.skipWhite();
  }
}
