// Comparisons in Vim9 script, which wants both sides of one type.
import {
  compare,
  isNullValue,
  kindName,
  type Matcher,
  NONE,
  NULL_STRING,
  toText,
  type Value,
} from '../../../foundations/values';
import type { Comparator } from '../../vim9Parser';
import * as errors from '../errors/types';
import { isString, type Level, strictInteger, usable } from './conversions';

const isEquality = (operator: Comparator): boolean => operator === '==' || operator === '!=';
const isIdentity = (operator: Comparator): boolean => operator === 'is' || operator === 'isnot';
const isNumeric = (kind: string): boolean => kind === 'number' || kind === 'float';

/** The kinds are those of types, and `none` for `v:none`, which compares only with a String. */
export function checkComparable(operator: Comparator, left: string, right: string): void {
  const [first, second] = [left, right].map((kind) => (kind === 'none' ? 'special' : kind));
  if (first === second) {
    if (isIdentity(operator) && /^(?:bool|special|number|float)$/.test(first)) {
      throw errors.cannotUseOperator(operator, first);
    }
    const isOrdered = !/^(?:bool|special|blob|list)$/.test(first);
    if (isOrdered || isEquality(operator) || isIdentity(operator)) return;
  } else if (isNumeric(first) && isNumeric(second)) return;
  else if (isEquality(operator) || isIdentity(operator)) {
    if (left === 'special' || right === 'special') return;
    if ([left, right].includes('none') && [left, right].includes('string')) return;
  }
  throw errors.cannotCompare(first, second);
}

const comparedKind = (value: Value): string => (value === NONE ? 'none' : kindName(value));

/** Compiled code that knows no types converts first, and so complains of the conversion. */
function checkLate(operator: Comparator, left: Value, right: Value): void {
  const [first, second] = [kindName(left), kindName(right)];
  const kinds = [first, second];
  if (first === second || left === null || right === null || isIdentity(operator)) return;
  if (kinds.includes('object')) throw errors.compareObjectWithObject();
  if (kinds.some((kind) => /^(?:list|tuple|dict|blob|func|float)$/.test(kind))) return;
  const isMatch = operator === '=~' || operator === '!~';
  if (kinds.includes('number') && !isMatch) [left, right].forEach(strictInteger);
  checkComparable(operator, comparedKind(left), comparedKind(right));
}

export function compareValues(
  operator: Comparator,
  left: Value,
  right: Value,
  ignoresCase: boolean,
  matches: Matcher,
  level: Level,
): boolean {
  const isPlain =
    typeof left === typeof right && typeof left !== 'object' && typeof left !== 'boolean';
  if (level === 'script' && (!isPlain || isIdentity(operator))) {
    checkComparable(operator, comparedKind(usable(left)), comparedKind(usable(right)));
  } else if (!isPlain) checkLate(operator, left, right);
  if (isIdentity(operator) && isString(left) && isString(right)) {
    // Strings are copied, so no two are the same one.
    return (left === NULL_STRING && right === NULL_STRING) === (operator === 'is');
  }
  if (isEquality(operator) && (left === null || right === null)) {
    return isNullValue(left ?? right) === (operator === '==');
  }
  if (isEquality(operator) && (left === NONE || right === NONE))
    return (left === right) === (operator === '==');
  return compare(operator, left, right, ignoresCase, matches);
}

export function textKey(value: Value): string {
  return typeof value === 'string' ? value : toText(value);
}
