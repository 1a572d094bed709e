// The few conversions that Vim9 script makes, and the errors for those that it refuses.
import type { VimError } from '../../../foundations/basics';
import { boolAsNumber, numberAsBool, stringAsNumber } from '../../../foundations/errors';
import type { Bytes } from '../../../foundations/text';
import {
  checkType,
  describe,
  Dict,
  Float,
  type Integer,
  isInteger,
  isTruthy,
  kindName,
  List,
  NONE,
  NULL_STRING,
  Opaque,
  toInteger,
  toText,
  Tuple,
  type Type,
  typeMismatch,
  typeOfValue,
  type Value,
} from '../../../foundations/values';
import { invalidValueAsString } from '../../parser';
import { enumAsNumber, enumAsString } from '../errors/classes';
import { specialAsNumber } from '../errors/general';
import * as errors from '../errors/types';

/** Vim words the same mistake differently in a script and in a compiled function. */
export type Level = 'script' | 'def';

export const isString = (value: Value): boolean =>
  typeof value === 'string' || value === NULL_STRING;

/** The error for using a class or a type alias where a value belongs. */
export function typeAsValue(type: Type): VimError | undefined {
  if (type.kind === 'typealias') return errors.aliasAsVariable();
  if (type.kind !== 'class') return undefined;
  return (type.class?.isEnum ? errors.enumAsValue : errors.classAsValue)(type.class?.name ?? '');
}

/** Lets through anything but a class or a type alias. */
export function usable(value: Value): Value {
  if (!(value instanceof Opaque)) return value;
  if (value.kind === 'typealias') throw errors.aliasAsValue(describe(value));
  if (value.kind === 'class') throw typeAsValue(typeOfValue(value));
  return value;
}

function enumOf(value: Value): Bytes | undefined {
  const type = value instanceof Opaque ? typeOfValue(usable(value)) : undefined;
  return type?.kind === 'object' && type.class?.isEnum ? type.class.name : undefined;
}

export function strictInteger(value: Value): Integer {
  if (isInteger(value)) return value;
  if (isString(value)) throw stringAsNumber(toText(value));
  if (typeof value === 'boolean') throw boolAsNumber();
  if (value === null || value === NONE) throw specialAsNumber();
  const enumName = enumOf(value);
  if (enumName) throw enumAsNumber(enumName);
  return toInteger(value);
}

export function strictIndex(value: Value): number {
  return typeof value === 'number' ? value : Number(strictInteger(value));
}

export function strictNumeric(value: Value): Integer | Float {
  return value instanceof Float ? value : strictInteger(value);
}

export function strictBool(value: Value): boolean {
  if (typeof value === 'boolean') return value;
  if (value === null || value === NONE) return false;
  if (isString(value)) throw errors.stringAsBool(toText(value));
  const integer = strictInteger(value);
  if (integer !== 0 && integer !== 1) throw numberAsBool(integer);
  return integer === 1;
}

/** What `!` and `??` ask. An object counts even if its `empty()` says otherwise. */
export function hasContent(value: Value): boolean {
  if (!(value instanceof Opaque) || value.kind === 'job' || value.kind === 'channel')
    return isTruthy(value);
  return usable(value) === value && !value.isNull;
}

/** The text of an operand of `..`, or of a key. */
export function textOf(value: Value, level: Level): Bytes {
  if (typeof value === 'string') return value;
  if (typeof value === 'boolean' || value === null) return String(value);
  if (
    typeof value !== 'object' ||
    value instanceof Float ||
    value === NONE ||
    value === NULL_STRING
  ) {
    return toText(value);
  }
  if (level === 'def') throw errors.cannotConvertToString(kindName(value));
  const enumName = enumOf(value);
  if (enumName) throw enumAsString(enumName);
  if (value.kind === 'job' || value.kind === 'channel') throw invalidValueAsString(value.kind);
  return toText(value);
}

/** The text of an expression inside `$"{...}"`, which may also be a container. */
export function interpolated(value: Value, level: Level): Bytes {
  const isContainer = value instanceof List || value instanceof Dict || value instanceof Tuple;
  return isContainer ? describe(value) : textOf(value, level);
}

/** `<type>value`, for which a Number is no Float. */
export function cast(value: Value, type: Type): Value {
  if (type.kind === 'float' && isInteger(value)) throw typeMismatch('float', 'number');
  return checkType(value, type);
}
