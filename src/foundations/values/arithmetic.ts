// The arithmetic operators. Those on Integers wrap at 64 bits; the others convert as legacy script does.
import { textTooLong } from '../errors';
import { toInteger, toText } from './coerce';
import * as errors from './errors';
import { MAX_INTEGER, MIN_INTEGER, wrapInteger } from './integer';
import { Blob, Float, type Integer, isInteger, List, Tuple, type Value } from './value';

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%' | '.' | '<<' | '>>';

/** Just under the longest string that V8 can hold. */
export const MAX_TEXT_LENGTH = 0x1fff_0000;

const { isSafeInteger } = Number;

export function addIntegers(a: Integer, b: Integer): Integer {
  if (typeof a === 'number' && typeof b === 'number' && isSafeInteger(a + b)) return a + b;
  return wrapInteger(BigInt(a) + BigInt(b));
}

export function subtractIntegers(a: Integer, b: Integer): Integer {
  if (typeof a === 'number' && typeof b === 'number' && isSafeInteger(a - b)) return a - b;
  return wrapInteger(BigInt(a) - BigInt(b));
}

// In the three that follow, adding 0 turns JavaScript's -0 into 0.

function multiplyIntegers(a: Integer, b: Integer): Integer {
  if (typeof a === 'number' && typeof b === 'number' && isSafeInteger(a * b)) return a * b + 0;
  return wrapInteger(BigInt(a) * BigInt(b));
}

/** Dividing by zero gives the Numbers that stand for infinity; see `:help expr-/`. */
function divideIntegers(a: Integer, b: Integer): Integer {
  if (b === 0) return a === 0 ? MIN_INTEGER : a < 0 ? -MAX_INTEGER : MAX_INTEGER;
  if (typeof a === 'number' && typeof b === 'number') return (a - (a % b)) / b + 0;
  return a === MIN_INTEGER && b === -1 ? MAX_INTEGER : wrapInteger(BigInt(a) / BigInt(b));
}

function moduloIntegers(a: Integer, b: Integer): Integer {
  if (b === 0) return 0;
  if (typeof a === 'number' && typeof b === 'number') return (a % b) + 0;
  return wrapInteger(BigInt(a) % BigInt(b));
}

const asFloat = (value: Value): number =>
  value instanceof Float ? value.value : Number(toInteger(value));

export function joinBytes(a: Uint8Array, b: Uint8Array): Uint8Array {
  const joined = new Uint8Array(a.length + b.length);
  joined.set(a);
  joined.set(b, a.length);
  return joined;
}

export function add(a: Value, b: Value): Value {
  if (typeof a === 'object' || typeof b === 'object') {
    if (a instanceof List && b instanceof List) return new List(a.items.concat(b.items));
    if (a instanceof Tuple && b instanceof Tuple) return new Tuple(a.items.concat(b.items));
    if (a instanceof Blob && b instanceof Blob) return new Blob(joinBytes(a.bytes, b.bytes));
    if (a instanceof Float || b instanceof Float) return new Float(asFloat(a) + asFloat(b));
  }
  return addIntegers(toInteger(a), toInteger(b));
}

export function subtract(a: Value, b: Value): Value {
  if (a instanceof Float || b instanceof Float) return new Float(asFloat(a) - asFloat(b));
  return subtractIntegers(toInteger(a), toInteger(b));
}

export function multiply(a: Value, b: Value): Value {
  if (a instanceof Float || b instanceof Float) return new Float(asFloat(a) * asFloat(b));
  return multiplyIntegers(toInteger(a), toInteger(b));
}

export function divide(a: Value, b: Value): Value {
  if (a instanceof Float || b instanceof Float) return new Float(asFloat(a) / asFloat(b));
  return divideIntegers(toInteger(a), toInteger(b));
}

export function modulo(a: Value, b: Value): Value {
  if (!(a instanceof Float || b instanceof Float)) {
    return moduloIntegers(toInteger(a), toInteger(b));
  }
  [a, b].forEach(asFloat); // A value that is no number at all is the first complaint.
  throw errors.moduloOfFloat();
}

export function concatenate(a: Value, b: Value): Value {
  const left = toText(a);
  const right = toText(b);
  if (left.length + right.length > MAX_TEXT_LENGTH) throw textTooLong();
  return left + right;
}

function shift(a: Value, b: Value, by: (bits: bigint, count: bigint) => bigint): Integer {
  if (!isInteger(a) || !isInteger(b)) throw errors.shiftNeedsNumbers();
  if (b < 0) throw errors.shiftMustBePositive();
  return b >= 64 ? 0 : wrapInteger(by(BigInt.asUintN(64, BigInt(a)), BigInt(b)));
}

export const shiftLeft = (a: Value, b: Value): Integer => shift(a, b, (bits, n) => bits << n);
export const shiftRight = (a: Value, b: Value): Integer => shift(a, b, (bits, n) => bits >> n);

export const ARITHMETIC: Readonly<Record<ArithmeticOperator, (a: Value, b: Value) => Value>> = {
  '+': add,
  '-': subtract,
  '*': multiply,
  '/': divide,
  '%': modulo,
  '.': concatenate,
  '<<': shiftLeft,
  '>>': shiftRight,
};

export function applyUnary(operator: '!' | '-' | '+', value: Value): Value {
  if (value instanceof Float) {
    if (operator === '!') return value.value === 0 ? 1 : 0;
    return operator === '-' ? new Float(-value.value) : value;
  }
  const integer = toInteger(value);
  if (operator === '!') return integer === 0 ? 1 : 0;
  return operator === '-' ? subtractIntegers(0, integer) : integer;
}
