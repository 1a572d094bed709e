// Storing into an item or a range of a container, removing one, and locking one.
import {
  dictNotSet,
  listOrBlobRequired,
  noSuchItem,
  noSuchKey,
  numberExpected,
} from '../../../foundations/errors';
import type { Bytes } from '../../../foundations/text';
import {
  assignBlobRange,
  assignByte,
  assignListRange,
  Blob,
  cannotModifyTuple,
  cannotSliceDict,
  cannotSliceTuple,
  checkItem,
  checkLock,
  checkType,
  declareType,
  Dict,
  isInteger,
  itemAt,
  itemIndex,
  kindName,
  List,
  lockItem,
  lockValue,
  noSuchByte,
  sliceNeedsList,
  spliceList,
  targetRange,
  Tuple,
  type Type,
  types,
  type Value,
} from '../../../foundations/values';
import { blobNotSet, indexNotAllowed, removeEntry, storeEntry } from '../../runtime';
import * as errors from '../errors/types';
import { isString, type Level, strictIndex, textOf } from './conversions';

/** Where a store is made. `text` is the command from its target on. */
export interface Site {
  readonly level: Level;
  readonly text: Bytes;
  /** For compiled code: the container's type, if the value is known to be of its items' type. */
  readonly type?: Type;
}

/** An item takes on the type that its container has declared for it. */
function admitted(container: List | Dict, value: Value): Value {
  const { declared } = container;
  return declared && 'item' in declared
    ? declareType(checkItem(container, value), declared.item)
    : value;
}

function storeInList(list: List, index: Value, value: Value, { level, text }: Site): void {
  if (level === 'def' && list.isNull) throw errors.listNotSet();
  if (level === 'def' && !isInteger(index)) throw numberExpected();
  const wanted = strictIndex(index);
  const appends =
    wanted === list.items.length && !(level === 'script' && (list.lock || list.isNull));
  const at = appends ? wanted : itemIndex(list, wanted);
  const lock = appends ? list.lock : list.itemLocks?.[at];
  if (lock && level === 'def') throw appends ? errors.listIsLocked() : errors.listItemIsLocked();
  checkLock(lock, text);
  list.items[at] = admitted(list, value);
}

function storeInDict(dict: Dict, key: Bytes, value: Value, { level, text }: Site): void {
  if (dict.isNull) throw dictNotSet();
  const { declared } = dict;
  const itemKind = declared && 'item' in declared ? declared.item.kind : 'any';
  const fits = typeof value !== 'object' && (itemKind === 'any' || itemKind === typeof value);
  if (fits && !dict.lock && !dict.itemLocks && !dict.rules) return dict.set(key, value);
  if (level === 'def' && (dict.lock || dict.itemLocks)) {
    if (dict.itemLocks?.get(key) === 'locked') throw errors.dictItemIsLocked();
    if (dict.lock && !dict.has(key)) throw errors.dictIsLocked();
  }
  storeEntry(dict, key, admitted(dict, value), dict.rules ? key : text);
}

function notIndexable(base: Value, { level, text }: Site): unknown {
  return level === 'def'
    ? errors.cannotIndexKind(kindName(base))
    : indexNotAllowed(kindName(base), text);
}

export function storeItem(base: Value, index: Value, value: Value, site: Site): void {
  if (base instanceof List) return storeInList(base, index, value, site);
  if (base instanceof Dict) return storeInDict(base, textOf(index, site.level), value, site);
  if (base instanceof Tuple) {
    itemAt(base, strictIndex(index));
    throw cannotModifyTuple();
  }
  if (!(base instanceof Blob)) throw notIndexable(base, site);
  if (base.isNull && site.level === 'def') throw blobNotSet();
  checkLock(base.lock, site.text);
  const at = strictIndex(index);
  const byte = site.level === 'def' ? strictIndex(value) : checkType(value, types.number);
  assignByte(base, at < 0 && at >= -base.bytes.length ? at + base.bytes.length : at, byte);
}

/** For compiled code that expects a List of simple items. */
export function storeListItem(base: Value, index: Value, value: Value, site: Site): void {
  if (
    base instanceof List &&
    typeof index === 'number' &&
    index >= 0 &&
    index < base.items.length
  ) {
    if (base.declared === site.type && base.itemLocks === undefined) {
      base.items[index] = value;
      return;
    }
  }
  storeItem(base, index, value, site);
}

type Bound = Value | undefined;

function boundsOf(from: Bound, to: Bound, { level }: Site): (number | undefined)[] {
  const toIndex = (bound: Value): number =>
    strictIndex(level === 'def' ? checkType(bound, types.number) : bound);
  return [from, to].map((bound) => (bound === undefined ? bound : toIndex(bound)));
}

export function storeRange(base: Value, from: Bound, to: Bound, value: Value, site: Site): void {
  if (base instanceof Tuple) throw cannotSliceTuple();
  if (base instanceof Dict) throw cannotSliceDict();
  if (!(base instanceof List || base instanceof Blob)) {
    throw site.level === 'def' ? listOrBlobRequired() : notIndexable(base, site);
  }
  const [first, last] = boundsOf(from, to, site);
  if (base instanceof List && value instanceof List) {
    const isAppended = (first ?? 0) === base.items.length && !base.isNull;
    const range = isAppended ? ([first ?? 0, last] as const) : targetRange(base, first, last);
    return assignListRange(base, range, value.items, undefined, site.text);
  }
  if (!(base instanceof Blob && value instanceof Blob)) throw sliceNeedsList();
  checkLock(base.lock, site.text);
  assignBlobRange(base, first, last, value);
}

function removalIndex(index: Value, { level }: Site): number {
  if (level === 'def' && !isInteger(index)) throw errors.expectedKind('number', kindName(index));
  return strictIndex(index);
}

function removeBytes(blob: Blob, first: number, last: number, site: Site): void {
  const { length } = blob.bytes;
  if (first < 0 || first >= length) throw noSuchByte(first);
  if (last < first || last >= length) throw noSuchByte(last);
  checkLock(blob.lock, site.text);
  blob.bytes = blob.bytes.filter((_, index) => index < first || index > last);
}

export function removeItem(base: Value, index: Value, site: Site, isForced = false): void {
  if (base instanceof Dict) {
    const key =
      site.level === 'def' && !isString(index)
        ? String(removalIndex(index, site))
        : textOf(index, 'script');
    if (base.has(key)) removeEntry(base, key, site.text);
    else if (!isForced || site.level === 'script') throw noSuchKey(key);
    return;
  }
  if (base instanceof Tuple) throw cannotModifyTuple();
  if (!(base instanceof List || base instanceof Blob)) throw notIndexable(base, site);
  const at = removalIndex(index, site);
  if (base instanceof Blob) return removeBytes(base, at, at, site);
  checkLock(base.lock, site.text);
  spliceList(base, itemIndex(base, at), 1);
}

function listRange(
  list: List,
  first: number | undefined,
  last: number | undefined,
): [number, number] {
  const [start, end = Infinity] = targetRange(list, first, last);
  return [start, Math.min(end + 1, list.items.length)];
}

export function removeRange(base: Value, from: Bound, to: Bound, site: Site): void {
  if (base instanceof Dict && site.level === 'script') throw cannotSliceDict();
  if (!(base instanceof List || base instanceof Blob)) throw notIndexable(base, site);
  const [first, last] = [from, to].map((bound) =>
    bound === undefined ? bound : removalIndex(bound, site),
  );
  if (base instanceof Blob)
    return removeBytes(base, first ?? 0, last ?? base.bytes.length - 1, site);
  const [start, end] = listRange(base, first, last);
  checkLock(base.lock, site.text);
  for (let at = start; at < end; at++) checkLock(base.itemLocks?.[at], site.text);
  spliceList(base, start, end - start);
}

export interface Locking {
  readonly locks: boolean;
  readonly depth: number;
}

export function lockItemOf(base: Value, index: Value, { locks, depth }: Locking, site: Site): void {
  if (base instanceof Dict) {
    const key = textOf(index, 'script');
    if (!base.has(key)) throw noSuchKey(key);
    if (depth !== 0) lockItem(base, key, locks, depth);
  } else if (base instanceof List) {
    const at = strictIndex(index);
    if (base.items.at(at) === undefined) throw noSuchItem(at);
    if (depth !== 0) lockItem(base, itemIndex(base, at), locks, depth);
  } else if (base instanceof Tuple) lockValue(itemAt(base, strictIndex(index)), locks, depth);
  else if (!(base instanceof Blob)) throw indexNotAllowed(kindName(base), site.text);
}

export function lockRange(
  base: Value,
  from: Bound,
  to: Bound,
  { locks, depth }: Locking,
  site: Site,
): void {
  if (!(base instanceof List)) throw indexNotAllowed(kindName(base), site.text);
  const [first, last] = boundsOf(from, to, site);
  const [start, end] = listRange(base, first, last);
  for (let at = start; at < end && depth !== 0; at++) lockItem(base, at, locks, depth);
}
