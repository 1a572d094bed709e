// What `:const` locks. Vim spares a container that something else refers to, and knows that from its
// count of references. Without such counts, the expression has to show that the container is new.
import { Dict, List, lockValue, Tuple, type Value } from '../../../foundations/values';
import type { Expression } from '../../vim9Parser';

/** Builtins that never give a container that existed before. */
const MAKES_NEW = new Set([
  'copy',
  'deepcopy',
  'mapnew',
  'extendnew',
  'flattennew',
  'range',
  'repeat',
  'split',
  'keys',
  'values',
  'items',
  'slice',
  'matchlist',
  'getline',
  'readfile',
  'str2list',
  'json_decode',
  'list2blob',
  'blob2list',
  'tuple2list',
]);

function isNew(expression: Expression): boolean {
  if (expression.kind === 'call')
    return expression.callee.kind === 'name' && MAKES_NEW.has(expression.callee.name);
  return ['list', 'tuple', 'dict', 'blob', 'slice', 'binary'].includes(expression.kind);
}

/** Locks the value, and those inside it, as far as `expression` made them. */
export function lockConstant(value: Value, expression: Expression): Value {
  if (!isNew(expression)) return value;
  lockValue(value, true, 1);
  if (value instanceof List) value.itemLocks = value.items.map(() => 'locked');
  if (value instanceof Dict) value.itemLocks = new Map(value.keys().map((key) => [key, 'locked']));
  if ((value instanceof List || value instanceof Tuple) && 'items' in expression) {
    expression.items.forEach((item, index) => lockConstant(value.items[index] ?? 0, item));
  } else if (value instanceof Dict && expression.kind === 'dict') {
    for (const [key, item] of expression.entries) {
      if (key.kind === 'literal') lockConstant(value.get(key.value as string) ?? 0, item);
    }
  }
  return value;
}
