// Legacy script's implicit conversions. Each throws Vim's error for a value that has none.
import type { VimError } from '../basics';
import type { Bytes } from '../text';
import * as errors from './errors';
import { usingAsFloat } from './errors';
import { leadingInteger } from './integer';
import { type Boxed, type Dict, Float, type Integer, type Kind, kindOf, type Value } from './value';

type Refusals = Partial<Record<Boxed['kind'], () => VimError>>;

const NOT_A_NUMBER: Refusals = {
  float: errors.floatAsNumber,
  list: errors.listAsNumber,
  tuple: errors.tupleAsNumber,
  dict: errors.dictAsNumber,
  blob: errors.blobAsNumber,
  func: errors.funcrefAsNumber,
  job: errors.jobAsNumber,
  channel: errors.channelAsNumber,
};

const NOT_A_STRING: Refusals = {
  list: errors.listAsString,
  tuple: errors.tupleAsString,
  dict: errors.dictAsString,
  blob: errors.blobAsString,
  func: errors.funcrefAsString,
};

const NOT_A_FLOAT: Partial<Record<Kind, readonly [number, string]>> = {
  bool: [362, 'boolean value'],
  func: [891, 'Funcref'],
  string: [892, 'String'],
  nullString: [892, 'String'],
  list: [893, 'List'],
  dict: [894, 'Dictionary'],
  job: [911, 'Job'],
  channel: [914, 'Channel'],
  blob: [975, 'Blob'],
  object: [1322, 'Object'],
  tuple: [1521, 'Tuple'],
};

export function toInteger(value: Value): Integer {
  if (typeof value === 'number' || typeof value === 'bigint') return value;
  if (typeof value === 'string') return leadingInteger(value);
  if (typeof value === 'boolean') return value ? 1 : 0;
  if (value === null || value.kind === 'none' || value.kind === 'nullString') return 0;
  throw (NOT_A_NUMBER[value.kind] ?? errors.objectAsNumber)();
}

/** For counts and indexes, where a Number beyond 53 bits need not be exact. */
export function toNumber(value: Value): number {
  return typeof value === 'number' ? value : Number(toInteger(value));
}

/** An entry of a Dictionary of options, which may be left out. */
export function numberIn(dict: Dict | undefined, key: Bytes): number | undefined {
  const value = dict?.get(key);
  return value === undefined ? undefined : toNumber(value);
}

/** Only a Number converts to a Float. */
export function toFloat(value: Value): number {
  if (value instanceof Float) return value.value;
  if (typeof value === 'number' || typeof value === 'bigint') return Number(value);
  throw usingAsFloat(...(NOT_A_FLOAT[kindOf(value)] ?? [907, 'special value']));
}

/** The opposite of `empty()`, which is what `??` asks. */
export function isTruthy(value: Value): boolean {
  if (typeof value !== 'object' || value === null) return Boolean(value);
  switch (value.kind) {
    case 'none':
    case 'nullString':
      return false;
    case 'float':
      return value.value !== 0;
    case 'list':
    case 'tuple':
      return value.items.length > 0;
    case 'dict':
      return value.size > 0;
    case 'blob':
      return value.bytes.length > 0;
    case 'func':
      return !value.isNull;
    default:
      return !value.isNull && !value.isEmpty?.();
  }
}

export function isTrue(value: Value): boolean {
  return toInteger(value) !== 0;
}

export function toText(value: Value): Bytes {
  if (typeof value === 'string') return value;
  if (typeof value === 'number' || typeof value === 'bigint') return String(value);
  if (typeof value === 'boolean' || value === null) return `v:${value}`;
  if (value.kind === 'none') return 'v:none';
  if (value.kind === 'nullString') return '';
  if (value.kind === 'float') return formatFloat(value.value);
  if (value.kind === 'job' || value.kind === 'channel') return value.describe(toText);
  throw (NOT_A_STRING[value.kind] ?? errors.objectAsString)();
}

/** A Float as `:echo` shows it. */
export function formatFloat(float: number): Bytes {
  if (Number.isNaN(float)) return 'nan';
  if (!Number.isFinite(float)) return float > 0 ? 'inf' : '-inf';
  const size = Math.abs(float);
  const isPlain = size === 0 || (size >= 0.001 && size < 1e7);
  const digits = isPlain ? size.toFixed(6) : size.toExponential(6).replace('+', '');
  const sign = float < 0 || Object.is(float, -0) ? '-' : '';
  return sign + digits.replace(/(\.\d+?)0*(?=e|$)/, '$1');
}
