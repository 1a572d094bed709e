// `:const` locks the containers that its expression makes, but not those that others refer to.
import { Dict, List, lockValue, toText, type Value } from '../../foundations/values';
import type { Expression } from '../parser';

export function lockConstant(node: Expression, value: Value): void {
  if (node.kind === 'variable' || node.kind === 'chain') return;
  lockValue(value, true, node.kind === 'call' ? 2 : 1);
  if (node.kind === 'list' && value instanceof List) {
    value.itemLocks = value.items.map(() => 'locked');
    node.items.forEach((item, index) => lockConstant(item, value.items[index]));
  } else if (node.kind === 'dict' && value instanceof Dict) {
    value.itemLocks = new Map(value.keys().map((key) => [key, 'locked']));
    for (const [key, item] of node.entries) {
      if (key.kind === 'literal') lockConstant(item, value.get(toText(key.value)) as Value);
    }
  }
}
