// `:help :lockvar`. A container has a lock of its own, and keeps those of its items.
import type { Bytes } from '../text';
import { MAX_NESTING } from './describe';
import * as errors from './errors';
import { Blob, Dict, type ItemLock, List, Opaque, Tuple, type Value } from './value';

export type Container = List | Tuple | Dict | Blob;

export function isContainer(value: Value | undefined): value is Container {
  return (
    value instanceof List ||
    value instanceof Dict ||
    value instanceof Tuple ||
    value instanceof Blob
  );
}

/** Throws the error for a lock, if there is one. `name` is what the message calls the value. */
export function checkLock(lock: ItemLock, name: Bytes): void {
  if (lock === undefined) return;
  if (lock === 'locked') throw errors.valueIsLocked(name);
  if (lock === 'fixed') throw errors.cannotChangeValue(name);
  throw lock === 'name' ? errors.variableIsLocked(name) : errors.cannotChangeReadOnly(name);
}

const isPermanent = (lock: ItemLock): boolean => lock === 'fixed' || lock === 'readOnly';

function setItemLock(container: List | Dict, key: number | Bytes, lock: ItemLock): void {
  if (container instanceof List) {
    const index = key as number;
    if (isPermanent(container.itemLocks?.[index])) return;
    if (lock || container.itemLocks) (container.itemLocks ??= [])[index] = lock;
  } else if (!isPermanent(container.itemLocks?.get(key as Bytes))) {
    if (lock) (container.itemLocks ??= new Map()).set(key as Bytes, lock);
    else container.itemLocks?.delete(key as Bytes);
  }
}

/** Locks or unlocks an item or variable, and its value to `depth` levels. Negative is all of them. */
export function lockItem(
  container: List | Dict,
  key: number | Bytes,
  isLocked: boolean,
  depth: number,
  nesting = 0,
): void {
  const item =
    container instanceof List ? container.items[key as number] : container.get(key as Bytes);
  setItemLock(container, key, !isLocked ? undefined : depth === 0 ? 'name' : 'locked');
  lockValue(item as Value, isLocked, depth, nesting);
}

export function lockValue(value: Value, isLocked: boolean, depth: number, nesting = 0): void {
  if (depth === 0) return;
  if (nesting >= MAX_NESTING) throw errors.tooDeepToLock();
  if (value instanceof Opaque) return value.setLock?.(isLocked, depth);
  if (!isContainer(value) || value.isNull) return;
  if (value.lock !== 'fixed') value.lock = isLocked ? 'locked' : undefined;
  if (depth === 1 || value instanceof Blob) return;
  if (value instanceof Tuple) {
    for (const item of value.items) lockValue(item, isLocked, depth - 1, nesting + 1);
    return;
  }
  const keys = value instanceof List ? value.items.keys() : value.keys();
  for (const key of keys) lockItem(value, key, isLocked, depth - 1, nesting + 1);
}
