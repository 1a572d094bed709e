// `sort()` and `uniq()`.
import type { Needs } from '../../core/editor';
import { type Context, defineFunction } from '../../core/modes';
import { followedBy, VimError } from '../../foundations/basics';
import { boolAsNumber, invalidArgument } from '../../foundations/errors';
import { asciiLower, type Bytes, toUtf16 } from '../../foundations/text';
import {
  arg,
  checkLock,
  compareText,
  describe,
  type Dict,
  Float,
  Funcref,
  isInteger,
  List,
  modified,
  mustBeList,
  needsStringOrFunction,
  NULL_STRING,
  optional,
  strict,
  toFloat,
  toInteger,
  toNumber,
  toText,
  type Value,
} from '../../foundations/values';
import { sortFailed, uniqFailed } from './errors';
import { likeFirst } from './returnTypes';

type Order = (a: Value, b: Value) => number;

const by =
  (key: (value: Value) => number | bigint): Order =>
  (a, b) => {
    const [left, right] = [key(a), key(b)];
    return left === right ? 0 : left > right ? 1 : -1;
  };

/** Against a value of another type, a String counts as its opening quote alone. */
const byText =
  (order: (a: Bytes, b: Bytes) => number): Order =>
  (left, right) => {
    const [a, b] = [left === NULL_STRING ? '' : left, right === NULL_STRING ? '' : right];
    if (typeof a === 'string' && typeof b === 'string') return order(a, b);
    return order(
      typeof a === 'string' ? "'" : describe(a),
      typeof b === 'string' ? "'" : describe(b),
    );
  };

const NAMED_ORDERS: Readonly<Record<string, Order | undefined>> = {
  '': byText((a, b) => (a === b ? 0 : a < b ? -1 : 1)),
  i: byText((a, b) => compareText(asciiLower(a), asciiLower(b))),
  n: by((value) => (isInteger(value) || value instanceof Float ? toFloat(value) : 0)),
  N: by(toInteger),
  f: by(toFloat),
};

function localeOrder({ vimVariables }: Needs<'vimVariables'>): Order {
  const locale = /^([a-z]{2,3})(?:_([A-Z]{2}))?/.exec(toText(vimVariables.get('collate') ?? ''));
  if (!locale) return NAMED_ORDERS[''] as Order;
  const collator = new Intl.Collator(locale.slice(1).filter(Boolean).join('-'));
  return byText((a, b) => collator.compare(toUtf16(a), toUtf16(b)));
}

function orderFor(
  how: Value,
  self: Dict | undefined,
  context: Pick<Context, 'messages' | 'script' | 'vimVariables'>,
  failed: () => VimError,
): Order {
  const { isVim9 } = context.script.stack.top;
  if (isInteger(how) && isVim9) throw needsStringOrFunction(2);
  if (isInteger(how) && how !== 0 && how !== 1) throw invalidArgument();
  const name = how instanceof Funcref ? undefined : how === 0 ? '' : how === 1 ? 'i' : toText(how);
  if (name === 'l') return localeOrder(context);
  const named = name !== undefined && name.length < 2 ? NAMED_ORDERS[name] : undefined;
  if (named || (how instanceof Funcref && how.isNull)) return named ?? (NAMED_ORDERS[''] as Order);
  const funcref = name === undefined ? (how as Funcref) : new Funcref(name);
  const { script, messages } = context;
  const { failureCount } = messages;
  return (a, b) => {
    try {
      const result = script.functions.callFuncref(funcref, [a, b], self);
      if (isVim9 && typeof result === 'boolean') throw boolAsNumber();
      if (messages.failureCount === failureCount || !messages.hasFailed) return toNumber(result);
    } catch (error) {
      throw error instanceof VimError ? followedBy(error, failed()) : error;
    }
    throw failed();
  };
}

/**
 * A stable merge sort that asks only "is this greater?", like Vim's. Scripts rely on that: many pass
 * a function that gives 0 or 1, with which JavaScript's own sort does nothing.
 */
function mergeSort(items: Value[], order: Order): Value[] {
  const spare = items.slice();
  const sort = (from: Value[], to: Value[], start: number, end: number): void => {
    if (end - start < 2) return;
    const middle = start + ((end - start) >> 1);
    sort(to, from, start, middle);
    sort(to, from, middle, end);
    for (let at = start, left = start, right = middle; at < end; at++) {
      const takesLeft = left < middle && (right >= end || order(from[left], from[right]) <= 0);
      to[at] = from[takesLeft ? left++ : right++];
    }
  };
  sort(spare, items, 0, items.length);
  return items;
}

function withoutRepeats(items: Value[], order: Order): Value[] {
  return items.filter((item, index) => index === 0 || order(items[index - 1], item) !== 0);
}

export const sorters = (['sort', 'uniq'] as const).map((name) =>
  defineFunction({
    name,
    params: [modified(arg.oneOf('list')), optional(arg.callback), optional(strict(arg.dict))],
    returns: likeFirst,
    onError: ([list]) => (list instanceof List ? list : 0),
    run([list, how = '', self], context) {
      if (!(list instanceof List)) throw mustBeList(`${name}()`);
      checkLock(list.lock, `${name}() argument`);
      if (list.items.length < 2) return list;
      const order = orderFor(how, self, context, name === 'sort' ? sortFailed : uniqFailed);
      list.lock = 'locked';
      try {
        list.items = (name === 'sort' ? mergeSort : withoutRepeats)(list.items.slice(), order);
      } finally {
        list.lock = undefined;
      }
      return list;
    },
  }),
);
