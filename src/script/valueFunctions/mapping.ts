// The functions that apply an expression or a function to each item.
import type { Needs } from '../../core/editor';
import { type Context, defineFunction } from '../../core/modes';
import { stringRequired } from '../../foundations/errors';
import { type Bytes, splitChars } from '../../foundations/text';
import {
  arg,
  Blob,
  checkItem,
  checkLock,
  type Container,
  Dict,
  Funcref,
  invalidBlobOperation,
  isContainer,
  isInteger,
  isTrue,
  List,
  type Lock,
  modified,
  mustBeIterable,
  mustBeIterableOrTuple,
  needsListTupleOrBlob,
  needsNumber,
  needsSequence,
  needsString,
  needsStringOrFunction,
  optional,
  strict,
  toNumber,
  toText,
  Tuple,
  types,
  type Value,
} from '../../foundations/values';
import { removeEntry } from '../runtime';
import { missingFunctionArgument, reduceOfEmpty, tupleNotAllowed } from './errors';
import { kindOfFirst, likeFirst } from './returnTypes';

type Mode = 'map' | 'mapnew' | 'filter' | 'foreach';

/** Gives `undefined` after an error, which ends the walk. */
type Visit = (key: Value, item: Value) => Value | undefined;

function visitor(
  how: Value,
  {
    script,
    vimVariables,
    messages,
    host,
  }: Pick<Context, 'host' | 'messages' | 'script' | 'vimVariables'>,
  isCommand = false,
): Visit {
  const text = how instanceof Funcref ? '' : toText(how);
  const { functions } = script;
  const run = isCommand
    ? () => Number(script.execute(text))
    : how instanceof Funcref
      ? undefined
      : script.prepare(text);
  return (key, item) => {
    if (host.interrupt.cell[0] !== 0) host.interrupt.check();
    vimVariables.key = key;
    vimVariables.val = item;
    const result =
      run && !(how instanceof Funcref) ? run() : functions.callFuncref(how as Funcref, [key, item]);
    return messages.hasFailed ? undefined : result;
  };
}

/** Keeps `v:key` and `v:val` for whoever is walking already, and looks only at new errors. */
function walking<T>(context: Needs<'messages' | 'vimVariables'>, work: () => T): T {
  const { messages, vimVariables } = context;
  const { hasFailed } = messages;
  const { key, val } = vimVariables;
  messages.hasFailed = false;
  try {
    return work();
  } finally {
    vimVariables.key = key;
    vimVariables.val = val;
    messages.hasFailed ||= hasFailed;
  }
}

/** The callback may not add or remove items. */
function whileLocked<T>(container: Container, work: () => T, how: Lock = 'locked'): T {
  const { lock } = container;
  container.lock ??= how;
  try {
    return work();
  } finally {
    container.lock = lock;
  }
}

class Walk {
  constructor(
    private readonly mode: Mode,
    private readonly visit: Visit,
    private readonly holds: (value: Value) => boolean,
  ) {}

  over(container: Value): Value {
    const { mode } = this;
    if (typeof container === 'string') return this.text(container);
    if (container instanceof Tuple) {
      if (mode !== 'foreach') throw tupleNotAllowed(`${mode}()`);
      container.items.every((item, index) => this.visit(index, item) !== undefined);
      return container;
    }
    if (!(container instanceof List || container instanceof Dict || container instanceof Blob)) {
      throw (mode === 'foreach' ? mustBeIterableOrTuple : mustBeIterable)(`${mode}()`);
    }
    if (mode === 'filter' || (mode === 'map' && container instanceof Blob))
      checkLock(container.lock, `${mode}() argument`);
    return whileLocked(container, () => {
      if (container instanceof List)
        return mode === 'filter' ? this.filterList(container) : this.list(container);
      return container instanceof Dict ? this.dict(container) : this.blob(container);
    });
  }

  private list(list: List): List {
    const { mode } = this;
    const results: Value[] = [];
    for (let index = 0; index < list.items.length; index++) {
      if (mode === 'map' && list.itemLocks) checkLock(list.itemLocks[index], 'map() argument');
      const result = this.visit(index, list.items[index]);
      if (result === undefined) break;
      if (mode === 'map') list.items[index] = checkItem(list, result, 'map()');
      else if (mode === 'mapnew') results.push(result);
    }
    return mode === 'mapnew' ? new List(results) : list;
  }

  private filterList(list: List): List {
    const kept: number[] = [];
    let index = 0;
    try {
      for (; index < list.items.length; index++) {
        const result = this.visit(index, list.items[index]);
        if (result === undefined) break;
        if (this.holds(result)) kept.push(index);
      }
    } finally {
      const { items, itemLocks } = list;
      while (index < items.length) kept.push(index++);
      list.items = kept.map((at) => items[at]);
      list.itemLocks = itemLocks && kept.map((at) => itemLocks[at]);
      for (const cursor of list.cursors ?? [])
        cursor.next = kept.filter((at) => at < cursor.next).length;
    }
    return list;
  }

  private dict(dict: Dict): Dict {
    const { mode } = this;
    const results = mode === 'mapnew' ? new Dict() : dict;
    for (const key of dict.keys()) {
      if (mode === 'map') checkLock(dict.itemLocks?.get(key), 'map() argument');
      const item = dict.get(key);
      const result = item === undefined ? item : this.visit(key, item);
      if (result === undefined) break;
      if (mode === 'map' || mode === 'mapnew')
        results.set(key, checkItem(results, result, 'map()'));
      else if (mode === 'filter' && !this.holds(result)) {
        dict.lock = undefined;
        removeEntry(dict, key, 'filter() argument');
        dict.lock = 'locked';
      }
    }
    return results;
  }

  private blob(blob: Blob): Blob {
    const bytes = this.items<number>([...blob.bytes], (result) => {
      if (!isInteger(result) && typeof result !== 'boolean') throw invalidBlobOperation();
      return toNumber(result);
    });
    if (this.mode === 'mapnew') return new Blob(Uint8Array.from(bytes));
    if (this.mode !== 'foreach') blob.bytes = Uint8Array.from(bytes);
    return blob;
  }

  private text(text: Bytes): Bytes {
    const chars = this.items<Bytes>(splitChars(text), (result) => {
      if (typeof result !== 'string' && this.mode !== 'filter') throw stringRequired();
      return result as Bytes;
    });
    return chars.join('');
  }

  private items<T extends Value>(items: readonly T[], convert: (result: Value) => T): T[] {
    const results: T[] = [];
    for (const [index, item] of items.entries()) {
      const result = this.visit(index, item);
      if (result === undefined) return [...results, ...items.slice(index)];
      const converted = this.mode === 'foreach' ? item : convert(result);
      if (this.mode !== 'filter') results.push(converted);
      else if (this.holds(result)) results.push(item);
    }
    return results;
  }
}

const conditionOf = ({ script }: Pick<Context, 'script'>): ((value: Value) => boolean) =>
  (script.stack.top.isVim9 ? script.vim9?.isTrue : undefined) ?? isTrue;

const iterable = arg.oneOf('list', 'tuple', 'dict', 'blob', 'string');

export const walkers = (['map', 'mapnew', 'filter', 'foreach'] as const).map((mode) =>
  defineFunction({
    name: mode,
    params: [mode === 'map' || mode === 'filter' ? modified(iterable) : iterable, arg.callback],
    returns: mode === 'mapnew' ? kindOfFirst : likeFirst,
    onError: ([container]) => (mode === 'mapnew' ? 0 : container),
    run([container, how], context) {
      if (how instanceof Funcref && how.isNull && isContainer(container)) return container;
      const walk = new Walk(mode, visitor(how, context, mode === 'foreach'), conditionOf(context));
      return walking(context, () => walk.over(container));
    },
  }),
);

export const indexof = defineFunction({
  name: 'indexof',
  params: [arg.oneOf('list', 'tuple', 'blob'), arg.callback, optional(strict(arg.dict))],
  returns: types.number,
  onError: -1,
  run([sequence, how, options], context) {
    const items =
      sequence instanceof Blob
        ? sequence.bytes
        : (sequence instanceof List || sequence instanceof Tuple) && sequence.items;
    if (!items) throw needsListTupleOrBlob(1);
    if (typeof how !== 'string' && !(how instanceof Funcref)) throw needsStringOrFunction(2);
    if (how === '' || (how instanceof Funcref && how.isNull)) return -1;
    const start = toNumber(options?.get('startidx') ?? 0);
    const first =
      start >= 0
        ? start
        : !(sequence instanceof List)
          ? Math.max(start + items.length, 0)
          : start + items.length;
    const [visit, holds] = [visitor(how, context), conditionOf(context)];
    return walking(context, () => {
      for (let index = first; index >= 0 && index < items.length; index++) {
        const result = visit(index, items[index]);
        if (result === undefined) break;
        if (holds(result)) return index;
      }
      return -1;
    });
  },
});

function reducible(
  value: Value,
  initial: Value | undefined,
): [name: string, items: readonly Value[]] {
  if (value instanceof List || value instanceof Tuple)
    return [value instanceof List ? 'List' : 'Tuple', value.items];
  if (typeof value === 'string') {
    if (initial !== undefined && typeof initial !== 'string') throw needsString(3);
    return ['String', splitChars(value)];
  }
  if (!(value instanceof Blob)) throw needsSequence(1);
  if (initial !== undefined && !isInteger(initial)) throw needsNumber(3);
  return ['Blob', [...value.bytes]];
}

export const reduce = defineFunction({
  name: 'reduce',
  params: [arg.oneOf('string', 'list', 'tuple', 'blob'), arg.any, optional(arg.any)],
  returns: types.any,
  run([sequence, how, initial], { script, messages }) {
    const [name, items] = reducible(sequence, initial);
    const funcref = how instanceof Funcref ? how : new Funcref(toText(how));
    if (funcref.isNull) throw missingFunctionArgument();
    if (initial === undefined && items.length === 0) throw reduceOfEmpty(name);
    const { errorCount } = messages;
    const fold = (): Value => {
      let result = initial === undefined ? items[0] : initial;
      for (let index = initial === undefined ? 1 : 0; index < items.length; index++) {
        result = script.functions.callFuncref(funcref, [result, items[index]]);
        if (messages.errorCount !== errorCount && messages.hasFailed) return 0;
      }
      return result;
    };
    return sequence instanceof List ? whileLocked(sequence, fold, 'fixed') : fold();
  },
});
