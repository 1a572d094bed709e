// Changing Lists and Blobs in place, as assignments and builtins of both dialects do.
import { noSuchItem } from '../errors';
import type { Bytes } from '../text';
import { ARITHMETIC, type ArithmeticOperator } from './arithmetic';
import { toNumber } from './coerce';
import * as errors from './errors';
import { checkLock } from './lock';
import { checkItem } from './typeCheck';
import { Blob, Float, isInteger, List, NULL_STRING, Tuple, type Value } from './value';

/** Removes `count` items at `start` and puts `added` there. Loops over the List keep their place. */
export function spliceList(
  list: List,
  start: number,
  count: number,
  added: readonly Value[] = [],
): Value[] {
  const { items, itemLocks, cursors } = list;
  const { length } = items;
  let removed: Value[];
  if (added.length < 1000) removed = items.splice(start, count, ...added);
  else {
    removed = items.slice(start, start + count);
    list.items = items.slice(0, start).concat(added, items.slice(start + count));
  }
  if (itemLocks && start < itemLocks.length) {
    list.itemLocks = itemLocks
      .slice(0, start)
      .concat(new Array(added.length), itemLocks.slice(start + count));
  }
  for (const cursor of cursors ?? []) {
    if (cursor.next >= start + count && cursor.next < length) cursor.next += added.length - count;
    else if (cursor.next > start) cursor.next = start + added.length;
  }
  return removed;
}

function appendAll(list: List, more: readonly Value[]): void {
  const added = list.declared ? more.map((item) => checkItem(list, item)) : more;
  const { items } = list;
  for (let index = 0, count = added.length; index < count; index++) items.push(added[index]);
}

export function toByte(value: Value): number {
  const byte = toNumber(value);
  if (byte >= 0 && byte <= 0xff) return byte;
  const digits = BigInt.asUintN(64, BigInt(byte)).toString(16);
  throw errors.invalidByte(digits.replace(/[a-f]/g, (digit) => 'ABCDEF'[parseInt(digit, 16) - 10]));
}

/** Doubles the room, so that a Blob that is built piece by piece is not copied each time. */
function grow(blob: Blob, count: number): Uint8Array {
  const { bytes } = blob;
  const length = bytes.length + count;
  if (bytes.byteOffset === 0 && bytes.buffer.byteLength >= length)
    return (blob.bytes = new Uint8Array(bytes.buffer, 0, length));
  blob.bytes = new Uint8Array(new ArrayBuffer(bytes.length + length + 16), 0, length);
  blob.bytes.set(bytes);
  return blob.bytes;
}

export function appendByte(blob: Blob, byte: number): void {
  const { length } = blob.bytes;
  grow(blob, 1)[length] = byte;
}

export function appendBytes(blob: Blob, added: Uint8Array): void {
  const { length } = blob.bytes;
  grow(blob, added.length).set(added, length);
}

const isScalar = (value: Value): boolean =>
  typeof value === 'string' || isInteger(value) || value === NULL_STRING;

/** The value after `:let x += right` and its kin. A List or a Blob is changed in place. */
export function combine(
  operator: ArithmeticOperator,
  left: Value,
  right: Value,
  name: Bytes,
): Value {
  if (isScalar(left) && isScalar(right)) return ARITHMETIC[operator](left, right);
  if (operator === '+' && left instanceof List && right instanceof List) {
    if (left.isNull) return new List(right.items.slice());
    checkLock(left.lock, name);
    appendAll(left, right.items);
    return left;
  }
  if (operator === '+' && left instanceof Blob && right instanceof Blob) {
    if (left.isNull) return new Blob(right.bytes.slice());
    checkLock(left.lock, name);
    appendBytes(left, right.bytes);
    return left;
  }
  const hasFloat = left instanceof Float || right instanceof Float;
  const isSpecial =
    typeof right === 'boolean' || right === null || (right as { kind?: string }).kind === 'none';
  const isRefused =
    !(isScalar(left) || left instanceof Float) ||
    (hasFloat && (operator === '.' || operator === '%')) ||
    (isSpecial && operator !== '.') ||
    right instanceof List ||
    right instanceof Tuple ||
    ['func', 'dict'].includes((right as { kind?: string } | null)?.kind ?? '');
  if (isRefused) throw errors.wrongVariableType(operator);
  return ARITHMETIC[operator](left, right);
}

/** The index of an item that must exist. */
export function itemIndex({ items }: List, index: number): number {
  const at = index < 0 ? index + items.length : index;
  if (at < 0 || at >= items.length) throw noSuchItem(index);
  return at;
}

/** The first and last index of `list[first : last]` as a target. The last may lie beyond the end. */
export function targetRange(list: List, first = 0, last?: number): [number, number | undefined] {
  const start = itemIndex(list, first < -list.items.length ? 0 : first);
  const end = last !== undefined && last < 0 ? itemIndex(list, last) : last;
  if (end !== undefined && end < start) throw noSuchItem(end);
  return [start, end];
}

/** `:let list[start : last] = values`, with the bounds that `targetRange` gave. */
export function assignListRange(
  list: List,
  [start, last]: readonly [number, number | undefined],
  values: readonly Value[],
  operator: ArithmeticOperator | undefined,
  name: Bytes,
): void {
  const { items } = list;
  const count = Math.min(values.length, last === undefined ? Infinity : last - start + 1);
  for (let index = start; index < start + count; index++) {
    checkLock(index < items.length ? list.itemLocks?.[index] : list.lock, name);
  }
  values.slice(0, count).forEach((value, offset) => {
    const old = items[start + offset] ?? 0;
    items[start + offset] = checkItem(list, operator ? combine(operator, old, value, name) : value);
  });
  if (count < values.length) throw errors.listTooLong();
  if (start + count <= (last ?? items.length - 1)) throw errors.listTooShort();
}

/** `:let blob[first : last] = more` */
export function assignBlobRange(blob: Blob, first = 0, last: number | undefined, more: Blob): void {
  const { length } = blob.bytes;
  if (first < 0 || first > length) throw errors.noSuchByte(first);
  if (last !== undefined && (last < first || last >= length)) throw errors.noSuchByte(last);
  if ((last ?? length - 1) - first + 1 !== more.bytes.length) throw errors.wrongBlobLength();
  blob.bytes.set(more.bytes, first);
}

/** `:let blob[index] = value`. The index just past the end appends. */
export function assignByte(blob: Blob, index: number, value: Value): void {
  if (index < 0 || index > blob.bytes.length) throw errors.noSuchByte(index);
  const byte = toByte(value);
  if (index === blob.bytes.length) appendByte(blob, byte);
  else blob.bytes[index] = byte;
}
