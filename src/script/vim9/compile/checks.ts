// Holds a compiled expression to a type: now if its own type tells, or else when it runs.
import type { VimError } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';
import {
  argumentMismatch,
  asType,
  declareType,
  Float,
  isOpen,
  matchType,
  type Type,
  typeMismatch,
  typeName,
  typeOfValue,
  types,
  type Value,
} from '../../../foundations/values';
import * as errors from '../errors/types';
import { floatOf } from '../operations/arithmetic';
import { strictBool, textOf, typeAsValue, usable } from '../operations/conversions';
import { defaultValue } from '../operations/nulls';
import type { Local, Term, Unit } from './unit';

export type Mismatch = (expected: Bytes, actual: Bytes) => VimError;

export const inArgument =
  (position: number): Mismatch =>
  (expected, actual) =>
    argumentMismatch(position, expected, actual);

export function constantTerm(unit: Unit, constant: Value): Term {
  return { js: unit.constant(constant), type: typeOfValue(constant), constant };
}

function checked(value: Value, type: Type, mismatch: Mismatch): Value {
  const result = asType(value, type);
  if (result !== undefined) return result;
  throw mismatch(typeName(type), typeName(typeOfValue(usable(value))));
}

/** Refuses a class or a type alias. */
export function notAType(term: Term): Term {
  const error = typeAsValue(term.type);
  if (error) throw error;
  return term;
}

/** Refuses also the result of a function that has none. */
export function requireValue(term: Term): Term {
  if (term.type.kind === 'void') throw errors.voidValue();
  return notAType(term);
}

export function requireType(
  unit: Unit,
  term: Term,
  expected: Type,
  mismatch: Mismatch = typeMismatch,
): Term {
  const { js, type, constant } = notAType(term);
  let match = matchType(expected, type);
  if (expected.kind === 'bool' && type.kind === 'number') {
    if (constant === 0 || constant === 1) return constantTerm(unit, constant === 1);
    if (type === types.numberBool && term.isLoose) return { js: `!!${js}`, type: expected };
    if (constant === undefined && (type === types.numberBool || term.isLoose)) match = 'maybe';
  }
  if (type.kind === 'unknown' && !isOpen(expected)) match = 'maybe';
  if (match === 'yes') return term;

  if (match === 'no' || term.isMixed) throw mismatch(typeName(expected), typeName(type));
  return {
    js: unit.apply(checked, unit.located(js), unit.constant(expected), unit.constant(mismatch)),
    type: expected,
  };
}

export function boxed(unit: Unit, unboxed: string): Term {
  return { js: `new ${unit.constant(Float)}(${unboxed})`, type: types.float, unboxed };
}

/** A Float or a Number as a number of JavaScript. */
export function unbox(unit: Unit, { js, type, unboxed, constant }: Term): string {
  if (unboxed !== undefined) return unboxed;
  if (constant !== undefined) return unit.constant(floatOf(constant));
  if (type.kind !== 'float') return unit.apply(floatOf, js);
  const held = unit.temporary();
  return `((${held} = ${js})?.value ?? ${unit.apply(floatOf, held)})`;
}

/** A local Float variable holds its number, so that arithmetic with it makes no objects. */
export function localValue(unit: Unit, { js, type, isArgument }: Local): Term {
  return type.kind === 'float' && !isArgument ? boxed(unit, js) : { js, type };
}

/** The assignment of a value that is of the variable's type. */
export function storeLocal(unit: Unit, { js, type }: Local, value: Term): string {
  return `${js} = ${type.kind === 'float' ? unbox(unit, value) : bound(unit, value.js, type)}`;
}

/** The value of a variable that is declared without one. */
export function initialValue(unit: Unit, type: Type): string {
  const isShared = !/^(?:list|dict|tuple|blob)$/.test(type.kind);
  return isShared
    ? unit.constant(defaultValue(type))
    : unit.apply(defaultValue, unit.constant(type));
}

/** For a value that goes into a variable of that type. */
export function bound(unit: Unit, js: string, type: Type): string {
  return 'item' in type || type.kind === 'tuple'
    ? unit.apply(declareType, js, unit.constant(type))
    : js;
}

/** For `while`, `&&` and `||`, which hold a constant to the same rules as an assignment does. */
export function strictCondition(unit: Unit, term: Term): Term {
  return term.constant === undefined ? condition(unit, term) : requireType(unit, term, types.bool);
}

/** Its JavaScript is truthy or falsy, but not always a boolean. */
export function condition(unit: Unit, term: Term): Term {
  const { js, type, constant } = term;
  if (constant !== undefined) return constantTerm(unit, strictBool(constant));
  if (type.kind !== 'number' && !isOpen(type)) return requireType(unit, term, types.bool);
  return { js: unit.apply(strictBool, unit.located(js)), type: types.bool };
}

const CONVERTIBLE = /^(?:any|unknown|string|number|float|bool|special)$/;

/** For an operand of `..`, or a key. */
export function asText(unit: Unit, term: Term): Term {
  const { js, type, constant } = term;
  if (!CONVERTIBLE.test(type.kind)) throw errors.cannotConvertToString(type.kind);
  if (constant !== undefined) return constantTerm(unit, textOf(constant, 'def'));
  return { js: unit.apply(textOf, js, "'def'"), type: types.string };
}
