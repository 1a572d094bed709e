import type { VimError } from '../basics';
import { type Bytes, foldedWhileValid } from '../text';
import { toFloat, toInteger, toText } from './coerce';
import * as errors from './errors';
import { invalidOperationFor } from './errors';
import {
  type Blob,
  Dict,
  Float,
  Funcref,
  isInteger,
  type Kind,
  kindOf,
  type List,
  NULL_STRING,
  Opaque,
  type Tuple,
  type Value,
} from './value';

export type Comparison = '==' | '!=' | '>' | '>=' | '<' | '<=' | '=~' | '!~' | 'is' | 'isnot';

/** Does `text` match `pattern`? */
export type Matcher = (text: Bytes, pattern: Bytes, ignoreCase: boolean) => boolean;

const MAX_DEPTH = 1000;

/** A null String is a String, and `v:null` and `v:none` share a type. */
function typeOf(value: Value): Kind {
  const kind = kindOf(value);
  return kind === 'nullString' ? 'string' : kind === 'none' ? 'null' : kind;
}

function isSameTruth(a: Value, b: Value): boolean {
  return typeof a === 'boolean' ? Number(a) === b : typeof b === 'boolean' && Number(b) === a;
}

class Equality {
  private depth = 0;
  private limit = MAX_DEPTH;

  constructor(
    private readonly ignoreCase: boolean,
    private readonly mixesBools: boolean,
  ) {}

  readonly test = (a: Value, b: Value): boolean => {
    if (a === b) return !(a instanceof Float && Number.isNaN(a.value));
    const type = typeOf(a);
    if (type !== typeOf(b)) return this.mixesBools && isSameTruth(a, b);
    if (type === 'string') return compareText(toText(a), toText(b), this.ignoreCase) === 0;
    if (typeof a !== 'object' || a === null || b === null) return false;
    // Cycles that nest this deep are taken for equal. The limit shrinks, so that wide ones end.
    if (this.depth >= this.limit) return (this.limit--, true);
    this.depth++;
    const isEqual = this.boxed(a, b);
    this.depth--;
    return isEqual;
  };

  private boxed(a: Value & object, b: Value): boolean {
    switch (a.kind) {
      case 'float':
        return a.value === (b as Float).value;
      case 'list':
      case 'tuple':
        return this.items(a.items, (b as List | Tuple).items);
      case 'blob':
        return this.items(a.bytes, (b as Blob).bytes);
      case 'dict':
        return this.dicts(a, b as Dict);
      case 'func':
        return this.funcrefs(a, b as Funcref);
      default:
        return a instanceof Opaque && a.equals(b as Opaque, this.test);
    }
  }

  private items(a: ArrayLike<Value>, b: ArrayLike<Value>): boolean {
    if (a.length !== b.length) return false;
    for (let index = 0; index < a.length; index++) if (!this.test(a[index], b[index])) return false;
    return true;
  }

  private dicts(a: Dict, b: Dict): boolean {
    if (a.size !== b.size) return false;
    return a.entries().every(([key, item]) => b.has(key) && this.test(item, b.get(key) as Value));
  }

  private funcrefs(a: Funcref, b: Funcref): boolean {
    if (a.name !== b.name) return false;
    if (a.isNull) return true;
    const isSameSelf = a.self && b.self ? this.test(a.self, b.self) : a.self === b.self;
    return isSameSelf && this.items(a.args, b.args);
  }
}

/** Equality as `index()` and the items of a List have it: nothing is converted. Vim9 script `mixesBools`
 * with the Numbers 0 and 1. */
export function isEqual(a: Value, b: Value, ignoreCase = false, mixesBools = false): boolean {
  if (typeof a !== 'object' && typeof b !== 'object' && !ignoreCase && !mixesBools) return a === b;
  return new Equality(ignoreCase, mixesBools).test(a, b);
}

/** Orders by bytes: negative, 0 or positive. */
export function compareText(a: Bytes, b: Bytes, ignoreCase = false): number {
  if (ignoreCase) return compareText(foldedWhileValid(a), foldedWhileValid(b));
  return a === b ? 0 : a < b ? -1 : 1;
}

/** What `==` gives against `v:null`. */
export function isNullValue(value: Value): boolean {
  if (value === null || value === NULL_STRING) return true;
  return typeof value === 'object' && 'isNull' in value && value.isNull;
}

/** What `is` gives for two values of one type. */
export function isSame(a: Value, b: Value): boolean {
  if (a instanceof Funcref && b instanceof Funcref && !a.isPartial && !b.isPartial) {
    return a.name === b.name;
  }
  return a === b || (isNullValue(a) && isNullValue(b) && !(a instanceof Funcref));
}

function holds<T>(operator: Comparison, a: T, b: T): boolean {
  switch (operator) {
    case '==':
    case 'is':
      return a === b;
    case '!=':
    case 'isnot':
      return a !== b;
    case '>':
      return a > b;
    case '>=':
      return a >= b;
    case '<':
      return a < b;
    default:
      return a <= b;
  }
}

/** The types that allow only equality, with their errors for another type and another operator. */
const UNORDERED: readonly (readonly [Kind, (() => VimError) | undefined, () => VimError])[] = [
  ['blob', errors.compareBlobWithBlob, errors.invalidBlobOperation],
  ['list', errors.compareListWithList, errors.invalidListOperation],
  ['tuple', errors.compareTupleWithTuple, errors.invalidTupleOperation],
  ['object', undefined, () => invalidOperationFor('object')],
  ['dict', errors.compareDictWithDict, errors.invalidDictOperation],
  ['func', undefined, errors.invalidFuncrefOperation],
];

/** `undefined` if neither operand is of a type that allows only equality. */
function compareUnordered(
  operator: Comparison,
  a: Value,
  b: Value,
  ignoreCase: boolean,
): boolean | undefined {
  const [left, right] = [typeOf(a), typeOf(b)];
  const isEquality = operator === '==' || operator === '!=';
  if (isEquality && left !== right && (a === null || b === null)) {
    const other = a ?? b;
    const isZero = other === 0 || (other instanceof Float && other.value === 0);
    return (isZero || isNullValue(other)) === (operator === '==');
  }
  const refusals = UNORDERED.find(([kind]) => kind === left || kind === right);
  const isHandle = left === right && (left === 'job' || left === 'channel') && isEquality;
  if (!refusals && !isHandle) return undefined;
  if (operator === 'is' || operator === 'isnot') return isSame(a, b) === (operator === 'is');
  if (left !== right && refusals?.[1]) throw refusals[1]();
  if (!isEquality && refusals) throw refusals[2]();
  return isEqual(a, b, ignoreCase) === (operator === '==');
}

/** A comparison as legacy script makes it, with its conversions. */
export function compare(
  operator: Comparison,
  a: Value,
  b: Value,
  ignoreCase: boolean,
  matches: Matcher,
): boolean {
  if ((operator === 'is' || operator === 'isnot') && typeOf(a) !== typeOf(b)) {
    return operator === 'isnot';
  }
  if (typeof a === 'object' || typeof b === 'object') {
    const result = compareUnordered(operator, a, b, ignoreCase);
    if (result !== undefined) return result;
  }
  if (operator === '=~' || operator === '!~') {
    return matches(toText(a), toText(b), ignoreCase) === (operator === '=~');
  }
  if (a instanceof Float || b instanceof Float) return holds(operator, toFloat(a), toFloat(b));
  if (isInteger(a) || isInteger(b)) return holds(operator, toInteger(a), toInteger(b));
  return holds(operator, compareText(toText(a), toText(b), ignoreCase), 0);
}
