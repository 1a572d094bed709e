// Values on their way to and from Python. A string holds one byte in each code unit, as ours do.
import { type Bytes, bytesFromArray } from '../../../foundations/text';
import {
  Blob,
  Dict,
  describe,
  Float,
  Funcref,
  isInteger,
  List,
  NONE,
  toText,
  Tuple,
  type Value,
  wrapInteger,
} from '../../../foundations/values';
import { PythonError } from './errors';

/** Python's stand-in for something of the editor's. */
export interface Reference {
  readonly kind: 'editor' | 'buffer' | 'window' | 'tab' | 'options' | 'list' | 'dict' | 'func';
  readonly id: number;
}

export type Wire =
  | null
  | boolean
  | number
  | Bytes
  | readonly Wire[]
  | { readonly kind: 'number' | 'float' | 'bytes'; readonly text: Bytes }
  | { readonly kind: 'entries' | 'tuple'; readonly items: readonly Wire[] }
  | Reference;

/** Python's words for the Floats that have no digits. */
const FLOAT_WORDS: Readonly<Record<string, number>> = { inf: Infinity, '-inf': -Infinity };
const DEEPEST = 100;

export const tupleOf = (...items: Wire[]): Wire => ({ kind: 'tuple', items });
export const entriesOf = (items: Iterable<[Bytes, Wire]>): Wire => ({
  kind: 'entries',
  items: [...items],
});

/** A copy, with each scalar as `scalar` has it. */
export function copyOf(value: Value, scalar: (value: Value) => Wire, depth = 0): Wire {
  if (depth > DEEPEST) return null;
  const nested = (item: Value): Wire => copyOf(item, scalar, depth + 1);
  if (value instanceof List) return value.items.map(nested);
  if (value instanceof Tuple) return { kind: 'tuple', items: value.items.map(nested) };
  if (value instanceof Dict)
    return entriesOf(value.entries().map(([key, item]) => [key, nested(item)]));
  return scalar(value);
}

/** What `vim.eval()` makes of a scalar: numbers become strings. */
export function asEvaluated(value: Value): Wire {
  if (value === null || value === NONE) return null;
  if (typeof value === 'boolean' || typeof value === 'string') return value;
  if (value instanceof Blob) return { kind: 'bytes', text: bytesFromArray(value.bytes) };
  if (value instanceof Float) return value.value.toFixed(6);
  return isInteger(value) ? String(value) : null;
}

/** The Lists, Dictionaries and Funcrefs that Python holds. Each passing is a new id, which it releases. */
export class SharedValues {
  private readonly byId = new Map<number, Value>();
  private lastId = 0;

  release(ids: readonly number[]): void {
    for (const id of ids) this.byId.delete(id);
  }

  /** What `vim.bindeval()` gives. */
  toWire(value: Value): Wire {
    if (value instanceof List || value instanceof Dict || value instanceof Funcref) {
      this.byId.set(++this.lastId, value);
      return { kind: value.kind, id: this.lastId };
    }
    if (value instanceof Tuple) return tupleOf(...value.items.map((item) => this.toWire(item)));
    if (value instanceof Float)
      return {
        kind: 'float',
        text: Number.isFinite(value.value) ? String(value.value) : describe(value),
      };
    if (isInteger(value)) return { kind: 'number', text: String(value) };
    return typeof value === 'string' ? { kind: 'bytes', text: value } : asEvaluated(value);
  }

  fromWire(wire: Wire): Value {
    if (wire === null) return NONE;
    if (typeof wire !== 'object') return typeof wire === 'boolean' ? Number(wire) : wire;
    const all = (items: readonly Wire[]): Value[] => items.map((item) => this.fromWire(item));
    if (!('kind' in wire)) return new List(all(wire));
    if ('text' in wire)
      return wire.kind === 'float'
        ? new Float(FLOAT_WORDS[wire.text] ?? Number(wire.text))
        : wrapInteger(BigInt(wire.text));
    if ('id' in wire) {
      const held = /^(list|dict|func)$/.test(wire.kind) ? this.byId.get(wire.id) : undefined;
      if (held === undefined)
        throw new PythonError('TypeError', `unable to convert vim.${wire.kind} to a Vim structure`);
      return held;
    }
    if (wire.kind === 'tuple') return new Tuple(all(wire.items));
    const dict = new Dict();
    for (const [key, item] of wire.items as [Wire, Wire][])
      dict.set(toText(this.fromWire(key)), this.fromWire(item));
    return dict;
  }
}
