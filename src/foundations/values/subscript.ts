// Reading `value[index]` and `value[first : last]`. Strings are indexed by byte, as in legacy script.
import { noSuchItem, noSuchKey } from '../errors';
import type { Bytes } from '../text';
import { toNumber, toText } from './coerce';
import * as errors from './errors';
import { Blob, Dict, Float, List, Tuple, type Value } from './value';

export function itemAt(sequence: List | Tuple, index: number): Value {
  const { items } = sequence;
  const item = items[index < 0 ? index + items.length : index];
  if (item !== undefined) return item;
  throw sequence instanceof List ? noSuchItem(index) : errors.noSuchTupleItem(index);
}

export function byteAt({ bytes }: Blob, index: number): number {
  const at = index < 0 ? index + bytes.length : index;
  if (at < 0 || at >= bytes.length) throw errors.noSuchByte(at);
  return bytes[at];
}

export function entryAt(dict: Dict, key: Bytes): Value {
  const item = dict.get(key);
  if (item === undefined) throw noSuchKey(key);
  return item;
}

/** Throws for a value that takes no subscript. */
export function checkIndexable(value: Value): void {
  if (typeof value === 'boolean' || value === null) throw errors.cannotIndexSpecial();
  if (typeof value !== 'object') return;
  if (value.kind === 'func') throw errors.cannotIndexFuncref();
  if (value.kind === 'float') throw errors.floatAsString();
  if (!['list', 'tuple', 'dict', 'blob', 'nullString'].includes(value.kind)) {
    throw errors.cannotIndexSpecial();
  }
}

/** Vim checks that a subscript could be a key before it asks whether it is a Number. */
export function toIndex(index: Value): number {
  if (typeof index === 'number') return index;
  if (!(index instanceof Float)) toText(index);
  return toNumber(index);
}

export function valueAt(base: Value, index: Value): Value {
  if (base instanceof List || base instanceof Tuple) return itemAt(base, toIndex(index));
  if (base instanceof Dict) return entryAt(base, toText(index));
  if (typeof base === 'string') return base.charAt(toIndex(index));
  if (base instanceof Blob) return byteAt(base, toIndex(index));
  checkIndexable(base);
  return toText(base).charAt(toIndex(index));
}

/** The offsets from and up to which `[first : last]` takes, in a sequence of `length`. */
export function sliceBounds(length: number, first = 0, last = -1): [start: number, end: number] {
  const start = first < 0 ? Math.max(first + length, 0) : first;
  return [start, Math.max(start, Math.min(last < 0 ? last + length + 1 : last + 1, length))];
}

export function sliceOf(base: Value, from: Value | undefined, to: Value | undefined): Value {
  checkIndexable(base);
  const first = from === undefined ? 0 : toIndex(from);
  const last = to === undefined ? -1 : toIndex(to);
  if (base instanceof Dict) throw errors.cannotSliceDict();
  if (base instanceof Blob) {
    return new Blob(base.bytes.slice(...sliceBounds(base.bytes.length, first, last)));
  }
  if (base instanceof List || base instanceof Tuple) {
    const { length } = base.items;
    const items = first < -length ? [] : base.items.slice(...sliceBounds(length, first, last));
    return base instanceof List ? new List(items) : new Tuple(items);
  }
  const text = toText(base);
  const [start, end] = sliceBounds(text.length, first, last);
  return text.slice(start, end);
}
