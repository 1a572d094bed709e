// The functions that make a new sequence, out of nothing or out of another.
import { defineFunction } from '../../core/modes';
import { invalidArgumentText, outOfMemory, textTooLong } from '../../foundations/errors';
import { bytesFromArray, bytesToArray, splitChars } from '../../foundations/text';
import {
  addIntegers,
  arg,
  Blob,
  checkLock,
  Dict,
  type Integer,
  List,
  MAX_TEXT_LENGTH,
  modified,
  needsBlob,
  needsListOrTuple,
  needsSequence,
  needsTuple,
  optional,
  param,
  sliceOf,
  strict,
  stringify,
  toByte,
  toText,
  Tuple,
  type Type,
  types,
  type Value,
} from '../../foundations/values';
import { startPastEnd, strideIsZero } from './errors';
import { itemOfFirst, likeFirst } from './returnTypes';

/** A longer List would take more memory than the engine has. */
const MAX_ITEMS = 100_000_000;

function checkSize(count: number): void {
  if (count > MAX_ITEMS) throw outOfMemory(count * 8);
}

const blobArg = param<Blob>(['blob'], (value, position) => {
  if (value instanceof Blob) return value;
  throw needsBlob(position);
});

export const range = defineFunction({
  name: 'range',
  params: [arg.integer, optional(arg.integer), optional(arg.integer)],
  returns: types.list(types.number),
  run([from, to, stride = 1]) {
    const [first, last] = to === undefined ? [0, addIntegers(from, -1)] : [from, to];
    if (stride === 0) throw strideIsZero();
    const span = Number(BigInt(last) - BigInt(first));
    if (stride > 0 ? span < -1 : span > 1) throw startPastEnd();
    const count = Math.max(Math.floor(span / Number(stride)) + 1, 0);
    checkSize(count);
    const items: Value[] = [];
    for (let next: Integer = first; items.length < count; next = addIntegers(next, stride))
      items.push(next);
    return new List(items);
  },
});

function repeated<T>(items: ArrayLike<T>, count: number): T[] {
  checkSize(items.length * count);
  // Doubling copies whole blocks, which is far quicker than adding item by item.
  let all = count > 0 ? Array.from(items) : [];
  const length = items.length * count;
  while (all.length < length)
    all = all.concat(2 * all.length <= length ? all : all.slice(0, length - all.length));
  return all;
}

export const repeat = defineFunction({
  name: 'repeat',
  params: [arg.oneOf('string', 'number', 'list', 'tuple', 'blob'), arg.number],
  returns: (args): Type =>
    args[0]?.kind === 'number'
      ? types.string
      : args[0]?.kind === 'tuple'
        ? types.tuple
        : likeFirst(args),
  onError: '',
  run([value, times]) {
    const count = Math.max(times, 0);
    if (value instanceof List) return new List(repeated(value.items, count));
    if (value instanceof Tuple) return new Tuple(repeated(value.items, count));
    if (value instanceof Blob) return new Blob(Uint8Array.from(repeated(value.bytes, count)));
    const text = toText(value);
    if (text.length * count > MAX_TEXT_LENGTH) throw textTooLong();
    return text === '' ? '' : text.repeat(count);
  },
});

export const reverse = defineFunction({
  name: 'reverse',
  params: [modified(arg.oneOf('string', 'list', 'tuple', 'blob'))],
  returns: likeFirst,
  run([value]) {
    if (typeof value === 'string') return splitChars(value).reverse().join('');
    if (value instanceof Tuple) return new Tuple(value.items.toReversed());
    if (!(value instanceof List || value instanceof Blob)) throw needsSequence(1);
    checkLock(value.lock, 'reverse() argument');
    (value instanceof List ? value.items : value.bytes).reverse();
    return value;
  },
});

export const slice = defineFunction({
  name: 'slice',
  params: [arg.oneOf('string', 'list', 'tuple', 'blob'), arg.number, optional(arg.number)],
  returns: (args): Type => (args[0]?.kind === 'tuple' ? types.tuple : likeFirst(args)),
  run([value, start, end]) {
    if (typeof value === 'boolean' || value === null) return 0;
    if (value instanceof List) return new List(value.items.slice(start, end));
    if (value instanceof Tuple) return new Tuple(value.items.slice(start, end));
    if (value instanceof Blob) return new Blob(value.bytes.slice(start, end));
    if (value instanceof Dict) return value;
    if (typeof value === 'object') return sliceOf(value, start, end);
    return splitChars(toText(value)).slice(start, end).join('');
  },
});

export const join = defineFunction({
  name: 'join',
  params: [arg.oneOf('list', 'tuple'), optional(strict(arg.string))],
  returns: types.string,
  run([sequence, separator = ' '], { script }) {
    if (!(sequence instanceof List || sequence instanceof Tuple)) throw needsListOrTuple(1);
    return sequence.items.map((item) => stringify(item, script.stack.top.isVim9)).join(separator);
  },
});

export const list2tuple = defineFunction({
  name: 'list2tuple',
  params: [strict(arg.list)],
  returns: types.tuple,
  run: ([list]) => new Tuple(list.items.slice()),
});

export const tuple2list = defineFunction({
  name: 'tuple2list',
  params: [arg.oneOf('tuple')],
  returns: (args): Type => types.list(itemOfFirst(args)),
  onError: () => new List(),
  run([tuple]) {
    if (!(tuple instanceof Tuple)) throw needsTuple(1);
    return new List(tuple.items.slice());
  },
});

export const list2blob = defineFunction({
  name: 'list2blob',
  params: [{ ...strict(arg.list), accepts: ['list<number>'] as const }],
  returns: types.blob,
  run: ([list]) => new Blob(Uint8Array.from(list.items.map(toByte))),
});

export const blob2list = defineFunction({
  name: 'blob2list',
  params: [blobArg],
  returns: types.list(types.number),
  run: ([blob]) => new List([...blob.bytes]),
});

export const base64Encode = defineFunction({
  name: 'base64_encode',
  params: [blobArg],
  returns: types.string,
  run: ([blob]) => btoa(bytesFromArray(blob.bytes)),
});

export const base64Decode = defineFunction({
  name: 'base64_decode',
  params: [strict(arg.string)],
  returns: types.blob,
  run([text]) {
    const isWellFormed = text.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(text);
    if (!isWellFormed || btoa(atob(text)) !== text) throw invalidArgumentText(text);
    return new Blob(bytesToArray(atob(text)));
  },
});
