// Script's values as the tree that VS Code's debugger shows.
import { type Bytes, toUtf16 } from '../../../foundations/text';
import {
  describe,
  Dict,
  kindName,
  List,
  Opaque,
  Tuple,
  type Value,
} from '../../../foundations/values';
import type { DebugVariable } from '../../protocol';

const LONGEST_TEXT = 200;
/** More items than this are slow to draw, and a watch can pick any of the rest. */
const MOST_ITEMS = 2000;
const MOST_ITEMS_IN_TEXT = 20;

function partsOf(value: Value): (readonly [Bytes, Value])[] {
  if (value instanceof Dict) return value.entries().sort(([a], [b]) => (a < b ? -1 : 1));
  if (value instanceof List || value instanceof Tuple)
    return value.items.slice(0, MOST_ITEMS).map((item, index) => [String(index), item]);
  return value instanceof Opaque ? (value.members?.() ?? []) : [];
}

function textOf(value: Value, parts: readonly (readonly [Bytes, Value])[]): Bytes {
  const isFlat =
    parts.length <= MOST_ITEMS_IN_TEXT && parts.every(([, part]) => typeof part !== 'object');
  if (isFlat) return describe(value);
  return `${kindName(value)} of ${value instanceof List ? value.items.length : parts.length}`;
}

export class VariableTree {
  private held: Value[] = [];

  /** References hold only until script goes on. */
  clear(): void {
    this.held = [];
  }

  add(name: Bytes, value: Value, mayCut = true): DebugVariable {
    const parts = partsOf(value);
    const text = toUtf16(textOf(value, parts));
    return {
      name: toUtf16(name),
      value: mayCut && text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text,
      type: kindName(value),
      variablesReference: parts.length > 0 ? this.held.push(value) : 0,
    };
  }

  partsAt(reference: number): DebugVariable[] {
    return partsOf(this.held[reference - 1] ?? 0)
      .slice(0, MOST_ITEMS)
      .map(([name, part]) => this.add(name, part));
  }
}
