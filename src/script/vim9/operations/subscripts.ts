// Reading `value[index]` and `value[first : last]`. A String is counted in characters.
import { type Bytes, charAt, charLength, isAscii, splitChars } from '../../../foundations/text';
import {
  Blob,
  type Callable,
  cannotSliceDict,
  checkIndexable,
  checkType,
  Dict,
  entryAt,
  isInteger,
  itemAt,
  kindName,
  List,
  noSuchByte,
  sliceBounds,
  toText,
  Tuple,
  types,
  type Value,
} from '../../../foundations/values';
import { duplicateKey } from '../../parser';
import { cannotIndexNumber, cannotLoopOver } from '../errors/types';
import { isString, type Level, strictIndex, textOf, usable } from './conversions';

function toIndex(index: Value, level: Level): number {
  return strictIndex(level === 'def' ? checkType(index, types.number) : index);
}

const NEAR_START = 16;
/** A loop over the indexes of a String asks about the same one each time. */
let latest: { text: Bytes; characters: Bytes | readonly Bytes[] } = { text: '', characters: '' };

/** An ASCII text serves as its own characters. */
function charactersOf(text: Bytes): Bytes | readonly Bytes[] {
  if (latest.text !== text) latest = { text, characters: isAscii(text) ? text : splitChars(text) };
  return latest.characters;
}

function characterAt(text: Bytes, index: number): Bytes {
  if (index < 0 || index > NEAR_START) return charactersOf(text).at(index) ?? '';
  let at = 0;
  for (let count = 0; count < index && at < text.length; count++) at += charLength(text, at);
  return charAt(text, at);
}

function checkBase(base: Value): void {
  if (isInteger(base)) throw cannotIndexNumber();
  checkIndexable(usable(base));
}

export function indexed(base: Value, index: Value, level: Level = 'def'): Value {
  if (base instanceof List || base instanceof Tuple) return itemAt(base, toIndex(index, level));
  if (base instanceof Dict) return entryAt(base, textOf(index, level));
  checkBase(base);
  const at = toIndex(index, level);
  if (!(base instanceof Blob)) return characterAt(toText(base), at);
  const byte = base.bytes.at(at);
  if (byte === undefined) throw noSuchByte(at);
  return byte;
}

/** For compiled code that expects a List. */
export function listItem(base: Value, index: Value): Value {
  if (
    base instanceof List &&
    typeof index === 'number' &&
    index >= 0 &&
    index < base.items.length
  ) {
    return base.items[index];
  }
  return indexed(base, index);
}

export function sliced(
  base: Value,
  from: Value | undefined,
  to: Value | undefined,
  level: Level = 'def',
): Value {
  if (base instanceof Dict) throw cannotSliceDict();
  if (typeof base !== 'string') checkBase(base);
  const first = from === undefined ? 0 : toIndex(from, level);
  const last = to === undefined ? -1 : toIndex(to, level);
  const bounds = (length: number): [number, number] => sliceBounds(length, first, last);
  if (base instanceof List) return new List(base.items.slice(...bounds(base.items.length)));
  if (base instanceof Tuple) return new Tuple(base.items.slice(...bounds(base.items.length)));
  if (base instanceof Blob) return new Blob(base.bytes.slice(...bounds(base.bytes.length)));
  const text = toText(base);
  // Only the characters up to the end of the slice need be single bytes.
  if (first >= 0 && last >= 0 && last < NEAR_START && isAscii(text.slice(0, last + 2)))
    return text.slice(first, last + 1);
  const characters = charactersOf(text);
  const part = characters.slice(...bounds(characters.length));
  return typeof part === 'string' ? part : part.join('');
}

/** What a `:for` loop walks. A List is itself, so that the loop sees it change. */
export function sequenceOf(value: Value): { readonly items: readonly Value[] } {
  if (value instanceof List || value instanceof Tuple) return value;
  if (value instanceof Blob) return { items: Array.from(value.bytes) };
  if (isString(value)) return { items: splitChars(toText(value)) };
  throw cannotLoopOver(kindName(value));
}

/** The numbers that `range()` would give. It is itself asked only about what is out of the ordinary. */
export function stepsOf(
  range: Callable,
  args: Value[],
): { first: Value; count: number; step: Value } {
  const [from, to, step = 1] = args as number[];
  const first = args.length > 1 ? from : 0;
  if (args.every((value) => typeof value === 'number') && step !== 0) {
    const count = Math.floor(((args.length > 1 ? to : from - 1) - first) / step) + 1;
    if (count > 0) return { first, count, step };
  }
  return { first, count: (range.invoke(args, undefined) as List).items.length, step };
}

/** A dictionary literal, from its keys and values in turn. */
export function dictOf(keysAndValues: readonly Value[]): Dict {
  const dict = new Dict();
  for (let at = 0; at < keysAndValues.length; at += 2) {
    const key = keysAndValues[at] as Bytes;
    if (dict.has(key)) throw duplicateKey(key);
    dict.set(key, keysAndValues[at + 1]);
  }
  return dict;
}
