// Between script's values and the JSON that VS Code's commands take and give.
import { invalidArgument } from '../../foundations/errors';
import { toBytes, toUtf16 } from '../../foundations/text';
import {
  Blob,
  Dict,
  Float,
  Funcref,
  List,
  toText,
  Tuple,
  type Value,
} from '../../foundations/values';

const DEEPEST = 100;

export function toPlain(value: Value, depth = 0): unknown {
  if (depth > DEEPEST) throw invalidArgument('nested too deeply');
  const inner = (item: Value): unknown => toPlain(item, depth + 1);
  if (typeof value === 'bigint') return Number(value);
  if (typeof value === 'string') return toUtf16(value);
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Float) return value.value;
  if (value instanceof Blob) return [...value.bytes];
  if (value instanceof List || value instanceof Tuple) return value.items.map(inner);
  if (value instanceof Dict)
    return Object.fromEntries(value.entries().map(([key, item]) => [toUtf16(key), inner(item)]));
  if (value instanceof Funcref) return toUtf16(value.name);
  return value.kind === 'none' ? null : toUtf16(toText(value));
}

export function fromPlain(data: unknown): Value {
  if (typeof data === 'string') return toBytes(data);
  if (typeof data === 'boolean') return data;
  if (typeof data === 'number') return Number.isSafeInteger(data) ? data : new Float(data);
  if (Array.isArray(data)) return new List(data.map(fromPlain));
  if (typeof data !== 'object' || data === null) return null;
  const dict = new Dict();
  for (const [key, item] of Object.entries(data)) dict.set(toBytes(key), fromPlain(item));
  return dict;
}
