// Declarations, assignments, and the targets that they and `:for`, `:unlet` and `:lockvar` name.
import type { VimError } from '../../foundations/basics';
import {
  cannotLock,
  dotEqualUnsupported,
  invalidArgumentText,
  invalidRegister,
  trailingCharacters,
} from '../../foundations/errors';
import type { Bytes } from '../../foundations/text';
import { type Cursor, isSeparated } from './cursor';
import * as names from './errors';
import { parseHeredoc } from './heredoc';
import { scopeOf } from './names';
import { parseOperand } from './operands';
import { takeSpaced } from './operators';
import { parsePostfixes } from './postfixes';
import type { Parser } from './state';
import type {
  Expression,
  Mutability,
  Pattern,
  StatementOf,
  Target,
  UnplacedStatement,
} from './tree';
import { parseAnnotation } from './types';

type Operator = StatementOf<'assign'>['operator'];

export const ASSIGNMENT = /[ \t]*(?:=<<|=(?![=~>])|(?:[-+*/%]|\.\.)=)/y;
const TARGET_NAME = /(?:[gbwtvs]:(?![ \t]|$))?[A-Za-z_][\w#]*|[gbwtv]:(?:\d\w*|(?=\[))/y;
const PLACES: readonly Expression['kind'][] = [
  'name',
  'member',
  'index',
  'slice',
  'option',
  'environment',
  'register',
];

const SCOPE_WORDS: Readonly<Record<string, string>> = {
  g: 'a global',
  b: 'a buffer',
  w: 'a window',
  t: 'a tab',
  v: 'a v:',
};

function cannotDeclareScoped(name: Bytes): VimError {
  const word = SCOPE_WORDS[name[0]];
  return word ? names.cannotDeclare(word, name) : names.scriptVariableInFunction(name);
}

export function parseTarget(parser: Parser, allowsType: boolean): Target {
  const { cursor } = parser;
  const { rest: text, line } = cursor;
  const name = cursor.read(TARGET_NAME);
  if (name === undefined && !cursor.look(/[&$@]/y)) throw trailingCharacters(text);
  let place: Expression =
    name === undefined ? parseOperand(parser) : { kind: 'name', name, text, line };
  if (cursor.look(/\[|\.\w/y)) place = parsePostfixes(parser, place, text);
  const source = text.slice(0, text.length - cursor.rest.length);
  if (!PLACES.includes(place.kind)) throw trailingCharacters(text);
  if (!allowsType) return { place, text, source };
  if (cursor.look(/[ \t]+:/y)) {
    cursor.skipWhite();
    throw names.whiteBeforeColon(cursor.rest);
  }
  return { place, type: cursor.char === ':' ? parseAnnotation(cursor) : undefined, text, source };
}

export function parsePattern(parser: Parser, allowsType: boolean): Pattern {
  const { cursor } = parser;
  if (!cursor.take('[')) return single(parseTarget(parser, allowsType));
  const targets: Target[] = [];
  let hasRest = false;
  for (;;) {
    cursor.skipWhite();
    const target = parseTarget(parser, allowsType);
    targets.push(target);
    if (!allowsType && target.source !== '_') parser.before.push(target.place);
    cursor.skipWhite();
    if (cursor.take(']')) return { targets, unpacks: true, hasRest };
    if (hasRest) throw names.invalidAssignment();
    hasRest = cursor.char === ';';
    if (!cursor.read(/[,;]/y)) throw invalidArgumentText(cursor.rest);
  }
}

const single = (target: Target): Pattern => ({ targets: [target], unpacks: false, hasRest: false });

export function declaredNames({ targets }: Pattern): Bytes[] {
  return targets.flatMap(({ place }) => (place.kind === 'name' ? [place.name] : []));
}

/** The operator under the cursor, and the value after it. */
function parseValue(parser: Parser): { operator?: Operator; value: Expression } {
  const { cursor } = parser;
  const token = cursor.look(ASSIGNMENT)?.replace(/^[ \t]+/, '') ?? '';
  cursor.skipWhite();
  takeSpaced(cursor, token);
  if (token === '=<<') return { value: parseHeredoc(parser) };
  parser.expressionText = '';
  // The compiler looks at the targets before it gets to a mistake in the value.
  const value =
    parser.isCompiled && parser.braceDepth === 0
      ? parser.recover(() => parser.nextExpression())
      : parser.nextExpression();
  const next = cursor.peekToken();
  if (next?.text.startsWith('#{', next.at)) throw names.legacyDictComment();
  return { operator: (token.slice(0, -1) || undefined) as Operator, value };
}

export function parseDeclaration(
  parser: Parser,
  mutability: Mutability,
  isExported: boolean,
): UnplacedStatement {
  const { cursor } = parser;
  const pattern = parsePattern(parser, true);
  for (const target of pattern.targets) checkDeclarable(parser, target, mutability, isExported);
  const statement = { kind: 'declare', mutability, pattern, isExported } as const;
  const declare = (): void => declaredNames(pattern).forEach((name) => parser.declare(name));
  if (!cursor.look(ASSIGNMENT)) {
    if (mutability === 'final') throw names.finalNeedsValue();
    if (mutability === 'const') throw names.constNeedsValue();
    if (pattern.targets.some((target) => !target.type)) throw names.typeOrValueRequired();
    declare();
    return statement;
  }
  if (!cursor.look(/[ \t]*=/y)) throw names.operatorOnNewVariable(pattern.targets[0].source);
  const { value } = parseValue(parser);
  declare();
  return { ...statement, value };
}

function checkDeclarable(
  parser: Parser,
  target: Target,
  mutability: Mutability,
  isExported: boolean,
): void {
  const { place, source } = target;
  const hasValue = parser.cursor.look(ASSIGNMENT) !== undefined;
  switch (place.kind) {
    case 'name':
      if (scopeOf(place.name) === undefined || (isExported && !hasValue)) return;
      if (place.name[0] === 's' && !parser.isCompiled) return;
      if (mutability === 'var' || 'sv'.includes(place.name[0]))
        throw cannotDeclareScoped(place.name);
      if (target.type) throw names.typeOnScopedVariable(`${place.name}:`);
      return;
    case 'option':
      throw mutability === 'var' ? names.cannotDeclareOption(source) : cannotLock('an option');
    case 'register':
      if (parser.isCompiled && '.%:~'.includes(place.name)) throw invalidRegister(place.name);
      throw names.cannotDeclareRegister(source);
    case 'environment':
      if (!hasValue && !parser.isCompiled) throw invalidArgumentText(target.text);
      throw names.cannotDeclare('an environment', source);
    default: {
      const root = /^\w+/.exec(source)?.[0] ?? '';
      throw parser.isVariable(root) ? names.alreadyDeclared(root) : names.indexInDeclaration();
    }
  }
}

/** Whether the bracket under the cursor opens the targets of an assignment. */
export function seesUnpacking(cursor: Cursor): boolean {
  const token = /'[^']*'|"(?:[^"\\]|\\.)*"|@.|[^'"]/y;
  let depth = 0;
  for (token.lastIndex = cursor.at; ;) {
    const found = token.exec(cursor.text)?.[0];
    if (found === undefined) return false;
    if (found === '[') depth++;
    if (found === ']' && --depth === 0) break;
  }
  ASSIGNMENT.lastIndex = token.lastIndex;
  return ASSIGNMENT.test(cursor.text);
}

export function parseUnpacking(parser: Parser): UnplacedStatement {
  const pattern = parsePattern(parser, false);
  return { kind: 'assign', pattern, ...parseValue(parser) };
}

/** `++name` and `--name`. */
export function parseIncrement(parser: Parser): UnplacedStatement {
  const { cursor } = parser;
  const { rest, line } = cursor;
  cursor.at += 2;
  if (isSeparated(cursor.text, cursor.at)) throw names.noWhiteAfter(rest.slice(0, 2), rest);
  const pattern = single(parseTarget(parser, false));
  return {
    kind: 'assign',
    pattern,
    operator: rest[0] as Operator,
    value: { kind: 'literal', value: 1, line },
  };
}

/** A command that starts with an expression: an assignment to it, or else the expression itself. */
export function parseExpressionStatement(parser: Parser): UnplacedStatement {
  const { cursor } = parser;
  const { rest: text } = cursor;
  const place = parser.expression();
  const source = text.slice(0, text.length - cursor.rest.length);
  if (PLACES.includes(place.kind) && cursor.look(ASSIGNMENT)) {
    parser.before = [];
    return { kind: 'assign', pattern: single({ place, text, source }), ...parseValue(parser) };
  }
  if (place.kind === 'name' && scopeOf(place.name) && cursor.char === ':') {
    parser.before = [];
    if (parser.isCompiled) throw cannotDeclareScoped(place.name);
    parseAnnotation(cursor);
    throw names.typeOnScopedVariable(`${source}:`);
  }
  if (cursor.look(/[ \t]*\.=/y)) throw dotEqualUnsupported();
  return parser.isAtCommandEnd ? evaluation(place, text) : { kind: 'evaluate', value: place };
}

/** An expression whose value is dropped. A lone name can only be a mistake. */
export function evaluation(value: Expression, text: Bytes): UnplacedStatement {
  const isString = value.kind === 'literal' && typeof value.value === 'string';
  if (isString || ['name', 'option', 'environment', 'register'].includes(value.kind)) {
    throw names.expressionWithoutEffect(text);
  }
  return { kind: 'evaluate', value };
}
