// The functions that add to a List, Dictionary or Blob, or take from it.
import type { Needs } from '../../core/editor';
import { type Context, defineFunction } from '../../core/modes';
import {
  flattenInVim9,
  invalidArgumentText,
  invalidRange,
  listOrBlobRequired,
  noSuchItem,
  noSuchKey,
  tooManyArguments,
} from '../../foundations/errors';
import type { Bytes } from '../../foundations/text';
import {
  appendByte,
  arg,
  Blob,
  checkExtension,
  checkItem,
  checkLock,
  Dict,
  isContainer,
  itemIndex,
  joinBytes,
  List,
  modified,
  mustBeList,
  mustBeListDictOrBlob,
  mustBeListOrBlob,
  mustBeListOrDict,
  noSuchByte,
  optional,
  shallowCopy,
  spliceList,
  toNumber,
  toText,
  type Type,
  types,
  type Value,
} from '../../foundations/values';
import { removeEntry, storeEntry } from '../runtime';
import * as errors from './errors';
import { itemOfFirst, kindOfFirst, likeFirst } from './returnTypes';

const isVim9 = ({ script }: Pick<Context, 'script'>): boolean => script.stack.top.isVim9;

export const add = defineFunction({
  name: 'add',
  params: [modified(arg.oneOf('list', 'blob')), arg.oneOf('itemOfFirst')],
  returns: likeFirst,
  onError: 1,
  run([target, item], context) {
    if (!(target instanceof List || target instanceof Blob)) throw listOrBlobRequired();
    if (target.isNull) {
      if (!isVim9(context)) return 1;
      throw target instanceof List ? errors.addToNullList() : errors.addToNullBlob();
    }
    if (target.lock) checkLock(target.lock, 'add() argument');
    if (target instanceof List) target.items.push(target.declared ? checkItem(target, item) : item);
    else appendByte(target, toNumber(item) & 0xff);
    return target;
  },
});

/** Where to insert: before an item, or at the end. */
function insertionIndex(list: List, index: number): number {
  return index === list.items.length ? index : itemIndex(list, index);
}

function insertByte(blob: Blob, item: Value, index: number): void {
  const { bytes } = blob;
  if (index < 0 || index > bytes.length) throw invalidArgumentText(String(index));
  const byte = toNumber(item);
  if (byte < 0 || byte > 0xff) throw invalidArgumentText(toText(item));
  blob.bytes = Uint8Array.from([...bytes.subarray(0, index), byte, ...bytes.subarray(index)]);
}

export const insert = defineFunction({
  name: 'insert',
  params: [modified(arg.oneOf('list', 'blob')), arg.oneOf('itemOfFirst'), optional(arg.number)],
  returns: likeFirst,
  run([target, item, index = 0], context) {
    if (!(target instanceof List || target instanceof Blob)) throw mustBeListOrBlob('insert()');
    if (target.isNull) {
      if (!isVim9(context)) return 0;
      throw target instanceof List ? errors.addToNullList() : errors.addToNullBlob();
    }
    checkLock(target.lock, 'insert() argument');
    if (target instanceof Blob) insertByte(target, item, index);
    else spliceList(target, insertionIndex(target, index), 0, [checkItem(target, item)]);
    return target;
  },
});

function removeItems(list: List, first: number, last: number | undefined): Value {
  const start = itemIndex(list, first);
  if (last === undefined) return spliceList(list, start, 1)[0];
  const end = itemIndex(list, last);
  if (end < start) throw invalidRange();
  return new List(spliceList(list, start, end - start + 1));
}

function removeBytes(blob: Blob, first: number, last: number | undefined): Value {
  const { bytes } = blob;
  const [start, end] = [first, last ?? first].map((at) => (at < 0 ? at + bytes.length : at));
  if (start < 0 || start >= bytes.length) throw noSuchByte(start);
  if (end < start || end >= bytes.length) throw noSuchByte(end);
  blob.bytes = joinBytes(bytes.subarray(0, start), bytes.subarray(end + 1));
  return last === undefined ? bytes[start] : new Blob(bytes.slice(start, end + 1));
}

export const remove = defineFunction({
  name: 'remove',
  params: [
    modified(arg.oneOf('list', 'dict', 'blob')),
    arg.oneOf('string', 'number'),
    optional(arg.number),
  ],
  returns: (args): Type => (args.length === 3 ? likeFirst(args) : itemOfFirst(args)),
  run([target, first, last], { vimVariables }) {
    if (!isContainer(target) || target.kind === 'tuple') throw mustBeListDictOrBlob('remove()');
    if (target instanceof Dict && last !== undefined) throw tooManyArguments('remove()');
    if (target.isNull && !(target instanceof Blob)) return 0;
    checkLock(target === vimVariables ? 'fixed' : target.lock, 'remove() argument');
    if (target instanceof List) return removeItems(target, toNumber(first), last);
    if (target instanceof Blob) return removeBytes(target, toNumber(first), last);
    const key = toText(first);
    const value = target.get(key);
    if (value === undefined) throw noSuchKey(key);
    removeEntry(target, key, 'remove() argument');
    return value;
  },
});

function extendDict(dict: Dict, more: Dict, action: Bytes, name: Bytes): void {
  if (!['keep', 'force', 'error'].includes(action)) throw invalidArgumentText(action);
  for (const [key, value] of more.entries()) {
    if (dict.has(key) && action === 'error') throw errors.keyExists(key);
    if (dict.has(key) && (action === 'keep' || dict === more)) continue;
    checkLock(dict.itemLocks?.get(key), name);
    storeEntry(dict, key, value, key);
  }
}

function extended(
  name: string,
  target: Value,
  more: Value,
  where: Value | undefined,
  context: Pick<Context, 'script' | 'vimVariables'>,
): Value {
  const isLists = target instanceof List && more instanceof List;
  if (!isLists && !(target instanceof Dict && more instanceof Dict))
    throw mustBeListOrDict(`${name}()`);
  const container = target as List | Dict;
  if (container.isNull) throw isLists ? errors.extendNullList() : errors.extendNullDict();
  checkLock(container === context.vimVariables ? 'fixed' : container.lock, `${name}() argument`);
  if (isVim9(context)) checkExtension(container, more, `${name}()`);
  if (isLists) {
    const { length } = target.items;
    const index = where === undefined ? length : toNumber(where);
    if (index > length) throw noSuchItem(index);
    spliceList(
      target,
      insertionIndex(target, index),
      0,
      more.items.map((item) => checkItem(target, item)),
    );
  } else extendDict(target as Dict, more as Dict, toText(where ?? 'force'), `${name}() argument`);
  return target;
}

const extendParams = [arg.oneOf('likeFirst'), optional(arg.oneOf('number', 'string'))] as const;

export const extend = defineFunction({
  name: 'extend',
  params: [modified(arg.oneOf('list', 'dict')), ...extendParams],
  returns: likeFirst,
  run: ([target, more, where], context) => extended('extend', target, more, where, context),
});

export const extendnew = defineFunction({
  name: 'extendnew',
  params: [arg.oneOf('list', 'dict'), ...extendParams],
  returns: kindOfFirst,
  run: ([target, more, where], context) =>
    extended('extendnew', shallowCopy(target), more, where, context),
});

function flattened(list: Value, depth: number, { host }: Needs<'host'>): Value[] {
  if (!(list instanceof List)) throw mustBeList('flatten()');
  if (depth < 0) throw errors.negativeDepth();
  const items: Value[] = [];
  const visit = (from: List, left: number): void => {
    host.interrupt.check();
    // A List that holds itself is met in the state that it has by then.
    for (const item of from === list && left < depth ? items.slice() : from.items) {
      if (item instanceof List && left > 0) visit(item, left - 1);
      else items.push(item);
    }
  };
  visit(list, depth);
  return items;
}

export const flatten = defineFunction({
  name: 'flatten',
  params: [modified(arg.oneOf('list')), optional(arg.number)],
  returns: types.list(types.any),
  onError: 0,
  run([list, depth = Infinity], context) {
    if (isVim9(context)) throw flattenInVim9();
    const items = flattened(list, depth, context);
    checkLock((list as List).lock, 'flatten() argument');
    (list as List).items = items;
    return list;
  },
});

export const flattennew = defineFunction({
  name: 'flattennew',
  params: [arg.oneOf('list'), optional(arg.number)],
  returns: types.list(types.any),
  onError: 0,
  run: ([list, depth = Infinity], context) => new List(flattened(list, depth, context)),
});
