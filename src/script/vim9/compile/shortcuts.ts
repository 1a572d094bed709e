// The commonest uses of the commonest builtins, done on the spot. Anything unusual goes to the builtin.
import { Dict, List, type Type, type Value } from '../../../foundations/values';
import type { Builtin } from '../../runtime';

/** `type` is that of the first argument. The compiler has checked the others against it. */
type Shortcut = (builtin: Builtin, type: Type, first: Value, second: Value) => Value;

/** By the builtin's name and the kind of its first argument. */
export const SHORTCUTS: ReadonlyMap<string, Shortcut> = new Map<string, Shortcut>([
  [
    'len list',
    (builtin, _, list) => (list instanceof List ? list.items.length : builtin.run([list])),
  ],
  [
    'len string',
    (builtin, _, text) => (typeof text === 'string' ? text.length : builtin.run([text])),
  ],
  ['has_key dict', hasKey],
  [
    'strlen string',
    (builtin, _, text) => (typeof text === 'string' ? text.length : builtin.run([text])),
  ],
  ['add list', append],
]);

function hasKey(builtin: Builtin, _: Type, dict: Value, key: Value): Value {
  return dict instanceof Dict && typeof key === 'string'
    ? Number(dict.has(key))
    : builtin.run([dict, key]);
}

function append(builtin: Builtin, type: Type, list: Value, item: Value): Value {
  const isPlain = list instanceof List && list.declared === type && !list.lock && !list.isNull;
  if (!isPlain) return builtin.run([list, item]);
  list.items.push(item);
  return list;
}
