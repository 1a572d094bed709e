// Legacy script's implicit conversions. Each throws Vim's error for a value that has none.
import type { Bytes } from '../base/bytes';
import type { VimError } from '../base/error';
import * as errors from '../base/errors/coercion';
import { leadingInteger } from './integer';
import type { Boxed, Integer, Value } from './value';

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
