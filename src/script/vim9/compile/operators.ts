// Operators. Those with constant operands are worked out here, which decides the branches to leave out.
import { VimError } from '../../../foundations/basics';
import {
  Blob,
  commonType,
  isInteger,
  isOpen,
  NONE,
  shiftNeedsNumbers,
  type TupleType,
  type Type,
  types,
} from '../../../foundations/values';
import type {
  BinaryOperator,
  Comparator,
  Comparison,
  Expression,
  ExpressionOf,
  Logical,
} from '../../vim9Parser';
import * as errors from '../errors/types';
import { concatenate, joinedTupleType, negate, OPERATIONS } from '../operations/arithmetic';
import { checkComparable, compareValues, textKey } from '../operations/comparison';
import { hasContent, strictBool, strictNumeric } from '../operations/conversions';
import {
  asText,
  boxed,
  constantTerm,
  notAType,
  requireType,
  strictCondition,
  unbox,
} from './checks';
import type { Term, Unit } from './unit';

const isNumeric = (type: Type): boolean => type.kind === 'number' || type.kind === 'float';

function joinedType(left: Type, right: Type): Type | undefined {
  const [known] = [left, right].filter((type) => /^(?:list|tuple|blob)$/.test(type.kind));
  if (!known) return undefined;
  if (isOpen(left) || isOpen(right)) return types.any;
  if (left.kind !== right.kind) return undefined;
  return left.kind === 'tuple'
    ? joinedTupleType(left, right as TupleType)
    : commonType(left, right);
}

function arithmeticType(operator: BinaryOperator, left: Type, right: Type): Type {
  const joined = operator === '+' ? joinedType(left, right) : undefined;
  if (joined) return joined;
  if (![left, right].every((type) => isNumeric(type) || isOpen(type))) {
    if (operator === '+') throw errors.wrongTypeForPlus();
    throw operator === '%' ? errors.moduloNeedsNumbers() : errors.operatorNeedsNumbers(operator);
  }
  const hasFloat = left.kind === 'float' || right.kind === 'float';
  if (operator === '%' && hasFloat) throw errors.moduloNeedsNumbers();
  if (operator !== '%' && (isOpen(left) || isOpen(right))) return types.any;
  return hasFloat ? types.float : types.number;
}

function shiftOperand(unit: Unit, term: Term): Term {
  if (term.constant !== undefined && !isInteger(term.constant)) throw shiftNeedsNumbers();
  return requireType(unit, term, types.number);
}

/** Small Numbers are added on the spot, which is quick even before V8 has optimised the code. */
function inlineSum(unit: Unit, operator: '+' | '-', left: Term, right: Term): string {
  const [a, b, sum] = [unit.temporary(), unit.temporary(), unit.temporary()];
  const limit = Number.MAX_SAFE_INTEGER;
  const isExact = `typeof ${a} === 'number' && typeof ${b} === 'number' && (${sum} = ${a} ${operator} ${b}) <= ${limit} && ${sum} >= -${limit}`;
  return `(${a} = ${left.js}, ${b} = ${unit.located(right.js)}, ${isExact} ? ${sum} : ${unit.apply(OPERATIONS[operator], a, b)})`;
}

export function binary(unit: Unit, operator: BinaryOperator, first: Term, second: Term): Term {
  let [left, right] = [first, second];
  if (operator === '..') [left, right] = [asText(unit, left), asText(unit, right)];
  else if (operator === '<<' || operator === '>>')
    [left, right] = [shiftOperand(unit, left), shiftOperand(unit, right)];
  const type =
    operator === '..'
      ? types.string
      : arithmeticType(operator, notAType(left).type, notAType(right).type);
  if (left.constant !== undefined && right.constant !== undefined) {
    return constantTerm(unit, OPERATIONS[operator](left.constant, right.constant));
  }
  if (type.kind === 'float') {
    const unboxed = `(${unbox(unit, left)} ${operator} ${unbox(unit, right)})`;
    return boxed(unit, unboxed);
  }
  if ((operator === '+' || operator === '-') && type.kind !== 'list')
    return { js: inlineSum(unit, operator, left, right), type, isLoose: true };
  return {
    js: unit.apply(
      operator === '..' ? concatenate : OPERATIONS[operator],
      left.js,
      unit.located(right.js),
    ),
    type,
    isLoose: true,
  };
}

const NATIVE: Partial<Record<Comparator, string>> = {
  '==': '==',
  '!=': '!=',
  '<': '<',
  '<=': '<=',
  '>': '>',
  '>=': '>=',
};

const comparedKind = ({ type, constant }: Term): string => (constant === NONE ? 'none' : type.kind);

/** Where JavaScript's own operator will do, gives the operand for it. */
function nativeOperand(unit: Unit, term: Term, other: Term): string | undefined {
  const { type, js, constant } = term;
  if (type.kind === 'number' && isNumeric(other.type)) return js;
  if (type.kind === 'bool' && other.type.kind === 'bool') return js;
  if (type.kind === 'float' && isNumeric(other.type)) return unbox(unit, term);
  if (type.kind !== 'string' || other.type.kind !== 'string') return undefined;
  return typeof constant === 'string' ? js : unit.apply(textKey, js);
}

export function compileComparison(unit: Unit, node: Comparison): Term {
  const { operator, ignoresCase } = node;
  const { matches } = unit.runtime;
  const [left, right] = [unit.expression(node.left), unit.expression(node.right)].map(notAType);
  unit.at(node.line);
  if (!isOpen(left.type) && !isOpen(right.type))
    checkComparable(operator, comparedKind(left), comparedKind(right));
  if (left.constant !== undefined && right.constant !== undefined) {
    return constantTerm(
      unit,
      compareValues(operator, left.constant, right.constant, ignoresCase, matches, 'script'),
    );
  }
  const native = ignoresCase ? undefined : NATIVE[operator];
  const key = native && nativeOperand(unit, left, right);
  if (key)
    return { js: `(${key} ${native} ${nativeOperand(unit, right, left)})`, type: types.bool };
  const rest = [ignoresCase, matches, 'def'].map((value) => unit.constant(value));
  const [first, second] = [unit.temporary(), unit.temporary()];
  let js = unit.apply(compareValues, unit.constant(operator), first, second, ...rest);
  const areAlike = `typeof ${first} === typeof ${second} && (typeof ${first} === 'number' || typeof ${first} === 'string')`;
  if (native) js = `${areAlike} ? ${first} ${native} ${second} : ${js}`;
  if (operator === '=~' || operator === '!~') {
    const test = `${operator === '!~' ? '!' : ''}${unit.apply(matches, first, second, rest[0])}`;
    js = `typeof ${first} === 'string' && typeof ${second} === 'string' ? ${test} : ${js}`;
  }
  return {
    js: `(${first} = ${left.js}, ${second} = ${unit.located(right.js)}, ${js})`,
    type: types.bool,
  };
}

function compileFallback(unit: Unit, node: Logical): Term {
  const left = notAType(unit.expression(node.left));
  if (left.constant !== undefined)
    return hasContent(left.constant) ? left : unit.expression(node.right);
  const right = notAType(unit.expression(node.right));
  const held = unit.temporary();
  const js = `(${unit.apply(hasContent, `${held} = ${left.js}`)} ? ${held} : ${right.js})`;
  return { js, type: commonType(left.type, right.type) };
}

/** In an operand that can never run, Vim minds only an unknown variable and a wrong type. */
function checkNamesOnly(compile: () => Term): void {
  try {
    compile();
  } catch (thrown) {
    if (!(thrown instanceof VimError) || [0, 1001, 1012].includes(thrown.code)) throw thrown;
  }
}

export function compileLogical(unit: Unit, node: Logical): Term {
  const { operator } = node;
  if (operator === '??') return compileFallback(unit, node);
  const operand = (expression: Logical['left']): Term => {
    const term = unit.expression(expression);
    unit.at(expression.line);
    return strictCondition(unit, term);
  };
  const left = operand(node.left);
  if (left.constant === (operator === '||')) {
    checkNamesOnly(() =>
      node.right.kind === 'literal' ? operand(node.right) : unit.expression(node.right),
    );
    return left;
  }
  const right = operand(node.right);
  if (left.constant !== undefined) return right;
  return { js: `!!(${left.js} ${operator} ${right.js})`, type: types.bool };
}

/** A Blob is no constant elsewhere, because each use makes a new one. */
function operandOf(unit: Unit, node: Expression): Term {
  const term = notAType(unit.expression(node));
  return node.kind === 'blob' ? { ...term, constant: new Blob(node.bytes) } : term;
}

export function compileTernary(unit: Unit, node: ExpressionOf<'ternary'>): Term {
  const { js, type, constant } = operandOf(unit, node.condition);
  if (constant !== undefined)
    return unit.expression(strictBool(constant) ? node.whenTrue : node.whenFalse);
  const test = type.kind === 'bool' ? js : unit.apply(strictBool, js);
  const [whenTrue, whenFalse] = [unit.expression(node.whenTrue), unit.expression(node.whenFalse)];
  return {
    js: `(${test} ? ${whenTrue.js} : ${whenFalse.js})`,
    type: commonType(whenTrue.type, whenFalse.type),
  };
}

export function compileUnary(unit: Unit, { operator, operand }: ExpressionOf<'unary'>): Term {
  const term = operandOf(unit, operand);
  const { js, type, constant } = term;
  if (operator === '!') {
    if (constant !== undefined) return constantTerm(unit, !hasContent(constant));
    return {
      js: `!${type.kind === 'bool' || type.kind === 'number' ? js : unit.apply(hasContent, js)}`,
      type: types.bool,
    };
  }
  const operation = operator === '-' ? negate : strictNumeric;
  if (constant !== undefined) return constantTerm(unit, operation(constant));
  if (type.kind === 'float') return { js: unit.apply(operation, js), type };
  return {
    js: unit.apply(operation, requireType(unit, term, types.number).js),
    type: types.number,
  };
}
