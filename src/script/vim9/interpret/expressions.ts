// Expressions at the script level.
import {
  Blob,
  checkType,
  Dict,
  Funcref,
  kindName,
  List,
  Tuple,
  type Value,
} from '../../../foundations/values';
import {
  type Binary,
  type Comparison,
  type Expression,
  type Invalid,
  type Lambda,
  type Logical,
  type Member,
  noWhiteAfter,
} from '../../vim9Parser';
import { hasMembers } from '../classes/members';
import { DefFunction } from '../defFunction';
import { checkHeaderNames } from '../defineFunction';
import { readDotted } from '../dotted';
import { notCompiled } from '../errors/names';
import { cannotCompare } from '../errors/types';
import { negate, OPERATIONS } from '../operations/arithmetic';
import { compareValues } from '../operations/comparison';
import {
  hasContent,
  interpolated,
  strictBool,
  strictNumeric,
  textOf,
  usable,
} from '../operations/conversions';
import { dictOf, indexed, sliced } from '../operations/subscripts';
import { sigilPlace } from '../places';
import { resolveType } from '../resolveType';
import { prepareCall, requireValue } from './calls';
import type { Interpreter } from './interpreter';
import { moduleOf, readImported, readName, typeArguments } from './names';

export function evaluateExpression(interpreter: Interpreter, node: Expression): Value {
  const item = (part: Expression): Value => usable(interpreter.evaluate(part));
  switch (node.kind) {
    case 'literal':
      return node.value;
    case 'name':
      return readName(interpreter, node);
    case 'blob':
      return new Blob(node.bytes.slice());
    case 'list':
      return new List(node.items.map(item));
    case 'tuple':
      return new Tuple(node.items.map(item));
    case 'dict':
      return dictOf(
        node.entries.flatMap(([key, value]) => [textOf(item(key), 'script'), item(value)]),
      );
    case 'interpolation':
      return node.items.map((part) => interpolated(item(part), 'script')).join('');
    case 'option':
    case 'register':
    case 'environment':
      return sigilPlace(interpreter.runtime, { kind: node.kind, name: node.name }).read();
    case 'unary':
      if (node.operator === '!') return !hasContent(item(node.operand));
      return (node.operator === '-' ? negate : strictNumeric)(item(node.operand));
    case 'cast': {
      const type = resolveType(node.type, interpreter.scope);
      return checkType(item(node.operand), type);
    }
    case 'ternary':
      return interpreter.evaluate(
        condition(interpreter, node.condition) ? node.whenTrue : node.whenFalse,
      );
    case 'index':
      return bound(interpreter, interpreter.evaluate(node.base), item(node.index));
    case 'slice':
      return sliced(
        item(node.base),
        node.from && item(node.from),
        node.to && item(node.to),
        'script',
      );
    case 'call':
      return prepareCall(interpreter, node)();
    default:
      return evaluateCompound(interpreter, node);
  }
}

function evaluateCompound(
  interpreter: Interpreter,
  node: Binary | Comparison | Logical | Member | Lambda | Invalid,
): Value {
  switch (node.kind) {
    case 'binary':
    case 'compare':
      return evaluateOperator(interpreter, node);
    case 'logical':
      return evaluateLogical(interpreter, node);
    case 'member':
      return evaluateMember(interpreter, node);
    case 'lambda':
      return makeLambda(interpreter, node);
    case 'invalid':
      return fail(interpreter, node);
  }
}

export function fail(interpreter: Interpreter, { before, line, error }: Invalid): never {
  for (const part of before) interpreter.evaluate(part);
  interpreter.at(line);
  throw error;
}

export function condition(interpreter: Interpreter, node: Expression): boolean {
  const value = requireValue(interpreter, node);
  if (typeof value !== 'boolean') interpreter.at(node.line);
  return strictBool(value);
}

/** An item of a Dictionary that is a function may take that Dictionary as `self`. */
function bound({ runtime }: Interpreter, base: Value, index: Value): Value {
  const value = indexed(base, index, 'script');
  return base instanceof Dict && value instanceof Funcref
    ? runtime.script.functions.bind(value, base)
    : value;
}

function evaluateOperator(interpreter: Interpreter, node: Binary | Comparison): Value {
  const left = interpreter.evaluate(node.left);
  const isLeftVoid = interpreter.voidCall === node.left;
  const right = interpreter.evaluate(node.right);
  interpreter.at(node.line);
  if (node.kind === 'binary') return OPERATIONS[node.operator](left, right);
  if (isLeftVoid) throw cannotCompare('void', kindName(right));
  if (interpreter.voidCall === node.right) throw cannotCompare(kindName(left), 'void');
  return compareValues(
    node.operator,
    left,
    right,
    node.ignoresCase,
    interpreter.runtime.matches,
    'script',
  );
}

function evaluateLogical(interpreter: Interpreter, { operator, left, right }: Logical): Value {
  if (operator === '&&') return condition(interpreter, left) && condition(interpreter, right);
  if (operator === '||') return condition(interpreter, left) || condition(interpreter, right);
  const value = interpreter.evaluate(left);
  return hasContent(value) ? value : interpreter.evaluate(right);
}

function evaluateMember(interpreter: Interpreter, node: Member): Value {
  const { name, text } = node;
  const use = { inside: interpreter.inside, isCall: interpreter.calledMember === node };
  const module = moduleOf(interpreter, node.base);
  if (module) return readImported(interpreter, module, node);
  const base = interpreter.evaluate(node.base);
  if (name === '') {
    // The parser has left the dot where it was, and has an error of its own for it.
    if (hasMembers(base) && /^\.[ \t]/.test(text)) throw noWhiteAfter('.', text);
    return base;
  }
  const typeArgs = typeArguments(interpreter, node.typeArgs);
  return readDotted(interpreter.runtime, base, { level: 'script', name, text, use, typeArgs });
}

/** It is compiled at once, for the type of its result, and against the block that is running. */
function makeLambda(interpreter: Interpreter, syntax: Lambda): Value {
  const { runtime, scope } = interpreter;
  const firstLine = interpreter.scriptLine(syntax.line);
  const lambda = runtime.script.functions.addLambda(
    (name) => new DefFunction(runtime, { name, syntax, scope, firstLine }),
  );
  checkHeaderNames(lambda, scope);
  return new Funcref(lambda.name, lambda.compiled(notCompiled));
}
