import { MAX_NESTING } from './describe';
import { tooDeepToCopy } from './errors';
import { Blob, Dict, List, Tuple, type Value } from './value';

/** What `copy()` gives. The copy is not locked. */
export function shallowCopy(value: Value): Value {
  if (typeof value !== 'object' || value === null || ('isNull' in value && value.isNull)) {
    return value;
  }
  if (value instanceof List) return new List(value.items.slice());
  if (value instanceof Tuple) return new Tuple(value.items.slice());
  if (value instanceof Blob) return new Blob(value.bytes.slice());
  if (!(value instanceof Dict)) return value;
  const copy = new Dict();
  for (const key of value.keys()) copy.set(key, value.get(key) as Value);
  return copy;
}

/** What `deepcopy()` gives. With `keepsSharing`, a container that occurs twice is copied once. */
export function deepCopy(value: Value, keepsSharing = true): Value {
  const copies = new Map<Value, Value>();
  const copyAt = (original: Value, depth: number): Value => {
    if (depth >= MAX_NESTING) throw tooDeepToCopy();
    if (typeof original !== 'object') return original;
    const known = copies.get(original);
    if (known) return known;
    const copy = shallowCopy(original);
    if (copy === original) return copy;
    if (keepsSharing) copies.set(original, copy);
    if (copy instanceof Dict) {
      for (const key of (original as Dict).keys())
        copy.set(key, copyAt(copy.get(key) as Value, depth + 1));
    } else if (copy instanceof List || copy instanceof Tuple) {
      const items = copy.items as Value[];
      for (let index = 0; index < items.length; index++)
        items[index] = copyAt(items[index], depth + 1);
    }
    return copy;
  };
  return copyAt(value, 0);
}
