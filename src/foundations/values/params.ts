// A builtin's parameters. One declaration gives the arity, the conversion that legacy script does,
// the check that Vim9 script does, and the TypeScript type that `run` receives.
import { dictRequired, listRequired } from '../errors';
import type { Bytes } from '../text';
import { isTrue, toInteger, toNumber, toText } from './coerce';
import { numberOrFloatRequired } from './errors';
import { Dict, Float, type Integer, isInteger, List, type Value } from './value';

/** What Vim9 script lets through. A parameter lists one or more; none means anything. */
export type Accepted =
  | 'string'
  | 'number'
  | 'float'
  | 'bool'
  | 'blob'
  | 'list'
  | 'list<string>'
  | 'list<number>'
  | 'tuple'
  | 'dict'
  | 'func'
  | 'job'
  | 'channel'
  | 'object'
  | 'class'
  /** A value of the first argument's own type, as for `extend()`. */
  | 'likeFirst'
  /** A value that the first argument may hold, as for `add()`. */
  | 'itemOfFirst';

export interface Param<T> {
  readonly accepts: readonly Accepted[];
  /** Converts as legacy script does, or throws. `position` counts from 1. */
  readonly convert: (value: Value, position: number) => T;
  /** How many arguments it may take when it is not exactly one. */
  readonly arity?: 'optional' | 'rest';
  /** The function changes this argument in place, so Vim9 script refuses a constant. */
  readonly isModified?: boolean;
}

export type ArgumentsOf<Params extends readonly Param<unknown>[]> = {
  -readonly [Index in keyof Params]: Params[Index] extends Param<infer T> ? T : never;
};

export function param<T>(accepts: readonly Accepted[], convert: Param<T>['convert']): Param<T> {
  return { accepts, convert };
}

/** `run` receives `undefined` when the argument is left out. */
export function optional<T>(required: Param<T>): Param<T | undefined> {
  return { ...required, arity: 'optional' };
}

/** All further arguments; `run` receives them as one array. */
export function rest(accepts: readonly Accepted[] = []): Param<Value[]> {
  return { accepts, arity: 'rest', convert: (value) => [value] };
}

export function modified<T>(unchanged: Param<T>): Param<T> {
  return { ...unchanged, isModified: true };
}

function toFloat(value: Value): number {
  if (value instanceof Float) return value.value;
  if (isInteger(value)) return Number(value);
  throw numberOrFloatRequired();
}

function toList(value: Value): List {
  if (value instanceof List) return value;
  throw listRequired();
}

function toDict(value: Value): Dict {
  if (value instanceof Dict) return value;
  throw dictRequired();
}

const asItIs = (value: Value): Value => value;

/** Checked in Vim9 script, and handed over as it is. */
const oneOf = (...accepts: Accepted[]): Param<Value> => param(accepts, asItIs);

/** The JavaScript type that a parameter takes without conversion, or `all` or `none`. */
export function passingType({ convert }: Param<unknown>): string {
  if (convert === toText) return 'string';
  return convert === toNumber || convert === toInteger
    ? 'number'
    : convert === asItIs
      ? 'all'
      : 'none';
}

export const arg = {
  any: oneOf(),
  oneOf,
  string: param<Bytes>(['string'], toText),
  /** A String, for which Vim9 script also takes a Number. */
  stringOrNumber: param<Bytes>(['string', 'number'], toText),
  /** A count, an index or an id. */
  number: param<number>(['number'], toNumber),
  /** A Number with all its 64 bits. */
  integer: param<Integer>(['number'], toInteger),
  bool: param<boolean>(['bool'], isTrue),
  float: param<number>(['float', 'number'], toFloat),
  list: param<List>(['list'], toList),
  strings: param<List>(['list<string>'], toList),
  dict: param<Dict>(['dict'], toDict),
  /** A line number, or a name for one such as '$'. */
  line: oneOf('string', 'number'),
  /** A buffer's number or name. */
  buffer: oneOf('string', 'number'),
  /** A Funcref or a function's name. */
  callback: oneOf('string', 'func'),
};
