// Classes, interfaces and enums.
import { invalidArgumentText, noWhiteBefore, trailingCharacters } from '../../foundations/errors';
import type { Bytes } from '../../foundations/text';
import { type Cursor, isSeparated } from './cursor';
import { parseDefinition, parseHeader } from './definitions';
import * as errors from './errors';
import { functionNameCase, reservedName } from './errors';
import { isReservedName } from './names';
import { takeSpaced } from './operators';
import { parseArguments } from './postfixes';
import type { Parser } from './state';
import type { ClassSyntax, EnumValue, Field, Method, Mutability } from './tree';
import { parseAnnotation, parseTypeArguments } from './types';

type Flavor = ClassSyntax['flavor'];

interface Draft extends ClassSyntax {
  parent?: Bytes;
  readonly interfaces: Bytes[];
  readonly values: EnumValue[];
  readonly fields: Field[];
  readonly methods: Method[];
}

interface Qualifiers {
  readonly isPublic: boolean;
  readonly isAbstract: boolean;
  readonly isStatic: boolean;
  /** The whole line. */
  readonly text: Bytes;
}

const BAD_NAME = {
  class: errors.classNameCase,
  interface: errors.interfaceNameCase,
  enum: errors.enumNameCase,
};
const BAD_MEMBER = {
  class: errors.invalidInClass,
  interface: errors.invalidInInterface,
  enum: errors.invalidInEnum,
};
const CLASS_NAME = /[A-Za-z_][\w.]*/y;
const BUILTIN_METHODS: readonly string[] = ['len', 'empty', 'string'];

export const isConstructorName = (name: Bytes): boolean => /^_?new/.test(name);

export function parseAbstractClass(parser: Parser): ClassSyntax {
  const { cursor } = parser;
  if (!cursor.read(/class[ \t]+/y)) throw invalidArgumentText(cursor.rest);
  return parseClass(parser, 'class', true);
}

/** From the name to the end of `endclass` or its kin. */
export function parseClass(parser: Parser, flavor: Flavor, isAbstract = false): ClassSyntax {
  const { cursor } = parser;
  const { rest: text } = cursor;
  const name = cursor.read(/[A-Z]\w*/y);
  if (name === undefined) throw BAD_NAME[flavor](text);
  if (!isSeparated(cursor.text, cursor.at)) throw errors.whiteRequiredAfterName(text);
  const members = { interfaces: [], values: [], fields: [], methods: [] };
  const draft: Draft = { flavor, name, isAbstract, ...members, lastLine: 0 };
  parseAncestry(cursor, draft);
  let expectsValue = flavor === 'enum';
  while (!takesEnd(parser, flavor)) {
    if (expectsValue) expectsValue = parseEnumValues(parser, draft);
    else parseMember(parser, draft);
    expectLineEnd(cursor);
  }
  return { ...draft, lastLine: cursor.line };
}

function expectLineEnd(cursor: Cursor): void {
  if (cursor.isAtLineEnd) return;
  cursor.skipWhite();
  throw trailingCharacters(cursor.rest);
}

function parseAncestry(cursor: Cursor, draft: Draft): void {
  for (cursor.skipWhite(); cursor.look(/(?:extends|implements)(?![^ \t])/y); cursor.skipWhite()) {
    if (cursor.read(/extends[ \t]*/y)) {
      if (draft.flavor === 'enum') throw errors.enumExtends();
      if (draft.parent !== undefined) throw errors.duplicateExtends();
      draft.parent = readAncestor(cursor, /[ \t]|$/y);
      continue;
    }
    if (draft.flavor === 'interface') throw errors.interfaceImplements();
    if (draft.interfaces.length > 0) throw errors.duplicateImplements();
    cursor.read(/implements[ \t]*/y);
    do {
      if (cursor.isAtLineEnd) throw errors.missingInterfaceName();
      const name = readAncestor(cursor, /,?(?:[ \t]|$)/y);
      if (draft.interfaces.includes(name)) throw errors.duplicateInterface(name);
      draft.interfaces.push(name);
    } while (cursor.read(/,[ \t]*/y));
  }
  expectLineEnd(cursor);
}

function readAncestor(cursor: Cursor, follower: RegExp): Bytes {
  const { rest } = cursor;
  const name = cursor.read(CLASS_NAME) ?? '';
  if (cursor.look(follower) === undefined) throw errors.whiteRequiredAfterName(rest);
  return name;
}

/** Moves to the next line, and over the closing word if that is what it holds. */
function takesEnd(parser: Parser, flavor: Flavor): boolean {
  const { cursor } = parser;
  const end = `end${flavor}`;
  if (!cursor.toToken()) {
    const missing = flavor === 'enum' ? errors.missingEndenum() : errors.missingClassEnd(end);
    throw parser.at(cursor.lastLine + 1, missing);
  }
  if (cursor.sees('#{')) throw parser.at(cursor.line - 1, errors.legacyDictComment());
  const word = cursor.look(/end\w+/y);
  if (word === undefined) return false;
  if (word !== end) {
    if (word.length > 4 && end.startsWith(word)) throw errors.cannotShorten(cursor.rest);
    if (/^end(?:class|interface|enum)$/.test(word)) throw errors.wrongClassEnd(cursor.rest, end);
    return false;
  }
  cursor.at += word.length;
  expectLineEnd(cursor);
  return true;
}

/** Those on one line. Returns whether a comma promises more. */
function parseEnumValues(parser: Parser, { values }: Draft): boolean {
  const { cursor } = parser;
  do {
    cursor.skipWhite();
    const { rest: text, line } = cursor;
    const name = cursor.read(/[A-Za-z_]\w*/y);
    if (name === undefined) throw errors.invalidEnumValue(text);
    if (values.some((value) => value.name === name)) throw errors.duplicateEnumValue(name);
    if (cursor.look(/[ \t]+\(/y)) throw noWhiteBefore('(', text);
    const typeArgs = cursor.char === '<' ? parseTypeArguments(cursor) : undefined;
    const args = cursor.char === '(' ? parseArguments(parser, text) : [];
    values.push({ name, typeArgs, args, line });
    if (cursor.isAtLineEnd) return false;
    if (cursor.look(/[ \t]+,/y)) throw noWhiteBefore(',', text);
    cursor.skipWhite();
    if (!cursor.take(',')) throw errors.missingArgumentComma(cursor.rest);
    if (!isSeparated(cursor.text, cursor.at)) throw errors.whiteRequiredAfter(',', text);
  } while (!cursor.isAtLineEnd);
  return true;
}

/** Steps over the keyword, which may not be shortened. */
function takeKeyword(cursor: Cursor, keyword: Bytes, shortest: number): boolean {
  const word = cursor.look(/[a-z]+\b/y) ?? '';
  if (word.length < shortest || !keyword.startsWith(word)) return false;
  if (word !== keyword) throw errors.cannotShorten(cursor.rest);
  cursor.at += word.length;
  cursor.skipWhite();
  return true;
}

function parseQualifiers(cursor: Cursor, draft: Draft): Qualifiers {
  const { rest: text } = cursor;
  const isInterface = draft.flavor === 'interface';
  const isPublic = takeKeyword(cursor, 'public', 3);
  if (isPublic) {
    if (isInterface) throw errors.publicInInterface();
    if (cursor.look(/(?:static[ \t]+)?def\b/y)) throw errors.publicMethod();
    if (!cursor.look(/var|static|final|const/y)) throw errors.publicMustBeFollowed();
  }
  const isAbstract = takeKeyword(cursor, 'abstract', 3);
  if (isAbstract) {
    if (draft.flavor === 'enum') throw errors.abstractInEnum();
    if (isInterface) throw errors.abstractInInterface();
    if (!draft.isAbstract) throw errors.abstractInConcreteClass(text);
    if (!cursor.sees('def')) throw errors.abstractMustBeFollowed();
  }
  const isStatic = takeKeyword(cursor, 'static', 4);
  if (isStatic) {
    if (isInterface) throw errors.staticInInterface();
    if (!cursor.look(/(?:var|def|final|const)\b/y)) throw errors.staticMustBeFollowed();
  }
  return { isPublic, isAbstract, isStatic, text };
}

function parseMember(parser: Parser, draft: Draft): void {
  const { cursor } = parser;
  const qualifiers = parseQualifiers(cursor, draft);
  const mutability = cursor.read(/(?:var|final|const)\b/y) as Mutability | undefined;
  if (mutability) draft.fields.push(parseField(parser, draft, mutability, qualifiers));
  else if (cursor.read(/def[ \t]+(?=\w)/y))
    draft.methods.push(parseMethod(parser, draft, qualifiers));
  else throw BAD_MEMBER[draft.flavor](qualifiers.text);
}

const withoutUnderscore = (name: Bytes): Bytes => name.replace(/^_/, '');

function readFieldName(
  cursor: Cursor,
  draft: Draft,
  { isPublic, isStatic, text }: Qualifiers,
): Bytes {
  const name = cursor.read(/[A-Za-z_]\w*/y);
  if (name === undefined) {
    throw isStatic ? errors.invalidClassVariable(text) : errors.invalidObjectVariable(text);
  }
  if (name.startsWith('_') && isPublic) throw errors.publicWithUnderscore(text);
  if (name.startsWith('_') && draft.flavor === 'interface')
    throw errors.protectedVariableInInterface();
  if (isReservedName(name)) throw reservedName(name);
  const taken = draft.fields.map((field) => withoutUnderscore(field.name));
  if (draft.flavor === 'enum') taken.push('name', 'ordinal', 'values');
  if (taken.includes(withoutUnderscore(name))) throw errors.duplicateVariable(name);
  return name;
}

function parseField(
  parser: Parser,
  draft: Draft,
  mutability: Mutability,
  qualifiers: Qualifiers,
): Field {
  const { cursor } = parser;
  const { isPublic, isStatic } = qualifiers;
  if (draft.flavor === 'interface' && mutability !== 'var') {
    throw mutability === 'final' ? errors.finalInInterface() : errors.constInInterface();
  }
  cursor.skipWhite();
  const { rest: text, line } = cursor;
  const name = readFieldName(cursor, draft, qualifiers);
  if (cursor.look(/[ \t]+:/y)) throw errors.whiteBeforeColon(text);
  const type = cursor.char === ':' ? parseAnnotation(cursor) : undefined;
  const field = { name, type, mutability, isPublic, isStatic, line };
  if (!cursor.look(/[ \t]*=/y)) {
    if (!type) throw errors.typeOrValueRequired();
    return field;
  }
  if (draft.flavor === 'interface') throw errors.initializerInInterface();
  cursor.skipWhite();
  takeSpaced(cursor, '=');
  return { ...field, initial: parser.nextExpression() };
}

function parseMethod(parser: Parser, draft: Draft, qualifiers: Qualifiers): Method {
  const { cursor } = parser;
  const { isStatic } = qualifiers;
  const isAbstract = qualifiers.isAbstract || draft.flavor === 'interface';
  const name = cursor.look(/\w+/y) ?? '';
  const isConstructor = isConstructorName(name);
  if (BUILTIN_METHODS.includes(name)) {
    if (isStatic) throw errors.builtinClassMethod();
  } else if (!isConstructor && !/^[_A-Z]/.test(name)) throw functionNameCase(cursor.rest);
  if (name.startsWith('_') && draft.flavor === 'interface')
    throw errors.protectedMethodInInterface();
  const definition = isAbstract ? parseHeader(parser, false) : parseDefinition(parser, false);
  const member = definition.params.find((param) => param.isMember);
  if (member && !isConstructor) {
    throw parser.at(definition.line, errors.thisOutsideConstructor(member.name));
  }
  if (isConstructor) {
    if (draft.isAbstract) throw errors.constructorInAbstractClass();
    if (isStatic) throw errors.staticConstructor();
    const { returns } = definition;
    if (returns && (returns.kind !== 'named' || returns.name !== 'void'))
      throw errors.constructorReturnType();
  }
  const isTaken = (method: Method): boolean =>
    withoutUnderscore(method.definition.name) === withoutUnderscore(name);
  if (draft.methods.some(isTaken)) throw errors.duplicateMethod(name);
  return { definition, isStatic, isAbstract };
}
