// Arithmetic in Vim9 script: legacy script's, without its conversions. Compiled code calls the
// narrow functions where the types are known. Those trust nothing, and fall back on the general ones.
import { textTooLong } from '../../../foundations/errors';
import * as legacy from '../../../foundations/values';
import {
  appendBytes,
  Blob,
  checkLock,
  checkType,
  Dict,
  Float,
  Funcref,
  isInteger,
  isSameType,
  List,
  Tuple,
  type TupleType,
  type Type,
  types,
  type Value,
  wrongVariableType,
} from '../../../foundations/values';
import type { ArithmeticOperator, BinaryOperator } from '../../vim9Parser';
import { divideByZero, variadicTupleConcatenation } from '../errors/types';
import { isString, type Level, strictInteger, strictNumeric, textOf, usable } from './conversions';

export type Operation = (left: Value, right: Value) => Value;

const LIMIT = Number.MAX_SAFE_INTEGER;

export function joinedTupleType(left: TupleType, right: TupleType): Type {
  if (left === types.tuple || right === types.tuple) return types.tuple;
  if (right === types.emptyTuple) return left;
  if (!left.rest || left.rest.kind === 'unknown') {
    return { kind: 'tuple', items: [...left.items, ...right.items], rest: right.rest };
  }
  if (
    left.items.length + right.items.length === 0 &&
    right.rest &&
    isSameType(left.rest, right.rest)
  )
    return left;
  throw variadicTupleConcatenation();
}

function addAny(left: Value, right: Value): Value {
  if (left instanceof Tuple && right instanceof Tuple && left.declared && right.declared) {
    joinedTupleType(left.declared as TupleType, right.declared as TupleType);
  }
  const joins = [List, Tuple, Blob].some((kind) => left instanceof kind && right instanceof kind);
  return joins ? legacy.add(left, right) : legacy.add(strictNumeric(left), strictNumeric(right));
}

export function add(left: Value, right: Value): Value {
  if (typeof left === 'number' && typeof right === 'number') {
    const sum = left + right;
    if (sum <= LIMIT && sum >= -LIMIT) return sum;
  }
  return addAny(left, right);
}

export function subtract(left: Value, right: Value): Value {
  if (typeof left === 'number' && typeof right === 'number') {
    const difference = left - right;
    if (difference <= LIMIT && difference >= -LIMIT) return difference;
  }
  return legacy.subtract(strictNumeric(left), strictNumeric(right));
}

export function multiply(left: Value, right: Value): Value {
  if (typeof left === 'number' && typeof right === 'number') {
    const product = left * right;
    if (product <= LIMIT && product >= -LIMIT) return product + 0;
  }
  return legacy.multiply(strictNumeric(left), strictNumeric(right));
}

function dividing(operation: Operation, left: Value, right: Value): Value {
  const [dividend, divisor] = [strictNumeric(left), strictNumeric(right)];
  if (divisor === 0 && isInteger(dividend)) throw divideByZero();
  return operation(dividend, divisor);
}

export function divide(left: Value, right: Value): Value {
  if (typeof left === 'number' && typeof right === 'number' && right !== 0) {
    return (left - (left % right)) / right + 0;
  }
  return dividing(legacy.divide, left, right);
}

export function modulo(left: Value, right: Value): Value {
  if (typeof left === 'number' && typeof right === 'number' && right !== 0)
    return (left % right) + 0;
  return dividing(legacy.modulo, left, right);
}

export function negate(value: Value): Value {
  return legacy.applyUnary('-', strictNumeric(value));
}

export function concatenate(left: Value, right: Value, level: Level = 'def'): Value {
  const head = typeof left === 'string' ? left : textOf(left, level);
  const tail = typeof right === 'string' ? right : textOf(right, level);
  if (head.length + tail.length > legacy.MAX_TEXT_LENGTH) throw textTooLong();
  return head + tail;
}

export const OPERATIONS: Readonly<Record<BinaryOperator, Operation>> = {
  '+': add,
  '-': subtract,
  '*': multiply,
  '/': divide,
  '%': modulo,
  '..': (left, right) => concatenate(left, right, 'script'),
  '<<': legacy.shiftLeft,
  '>>': legacy.shiftRight,
};

export function floatOf(value: Value): number {
  return value instanceof Float ? value.value : Number(strictInteger(value));
}

/** `+=`, which grows a List or a Blob in place. `name` is for the error about a lock. */
export function addInPlace(left: Value, right: Value, name = ''): Value {
  if (left instanceof List && right instanceof List && !left.isNull) {
    checkLock(left.lock, name);
    if (left.declared) checkType(right, left.declared);
    for (const item of right.items.slice()) left.items.push(item);
    return left;
  }
  if (left instanceof Blob && right instanceof Blob && !left.isNull) {
    checkLock(left.lock, name);
    appendBytes(left, right.bytes);
    return left;
  }
  return add(left, right);
}

/** `+=` and its kin at the script level. */
export function compound(
  operator: ArithmeticOperator | '..',
  left: Value,
  right: Value,
  name: string,
): Value {
  usable(left);
  const isGrowing =
    operator === '+' && [List, Blob].some((kind) => left instanceof kind && right instanceof kind);
  if (isGrowing) return addInPlace(left, right, name);
  const isScalar =
    isInteger(left) || isString(left) || (left instanceof Float && !'%..'.includes(operator));
  if (!isScalar || [List, Dict, Funcref].some((kind) => right instanceof kind)) {
    throw wrongVariableType(operator[0]);
  }
  return OPERATIONS[operator](left, right);
}
