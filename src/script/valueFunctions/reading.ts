// The functions that look into a container, or at any value.
import { TYPE_NUMBERS } from '../../core/editor';
import { type Context, defineFunction } from '../../core/modes';
import {
  invalidArgument,
  invalidArgumentText,
  listOrBlobRequired,
  noSuchItem,
  stringAsNumber,
} from '../../foundations/errors';
import { type Bytes, foldedCase, splitChars } from '../../foundations/text';
import {
  arg,
  Blob,
  compare,
  deepCopy,
  Dict,
  Funcref,
  isEqual,
  isInteger,
  isTruthy,
  kindOf,
  List,
  mustBeContainer,
  mustBeListOrDict,
  mustBeListStringOrDict,
  needsIterable,
  noSuchTupleItem,
  Opaque,
  optional,
  shallowCopy,
  strict,
  toNumber,
  toText,
  Tuple,
  type Type,
  types,
  type Value,
} from '../../foundations/values';
import { Builtin, type UserFunction } from '../runtime';
import { invalidLenType } from './errors';
import { copyOfFirst, itemOfFirst } from './returnTypes';

const isSequence = (value: Value): value is List | Tuple =>
  value instanceof List || value instanceof Tuple;
const valuesOf = (dict: Dict): Value[] => dict.keys().map((key) => dict.get(key) as Value);

export const len = defineFunction({
  name: 'len',
  params: [arg.oneOf('string', 'number', 'blob', 'list', 'tuple', 'dict', 'object')],
  returns: types.number,
  run([value]) {
    if (typeof value === 'string') return value.length;
    if (isSequence(value)) return value.items.length;
    if (value instanceof Dict) return value.size;
    if (value instanceof Blob) return value.bytes.length;
    if (isInteger(value)) return String(value).length;
    if (value instanceof Opaque && value.length) return value.length();
    throw invalidLenType();
  },
});

export const empty = defineFunction({
  name: 'empty',
  params: [arg.any],
  returns: types.numberBool,
  run: ([value]) => (isTruthy(value) ? 0 : 1),
});

export const type = defineFunction({
  name: 'type',
  params: [arg.any],
  returns: types.number,
  run([value]) {
    if (value instanceof Opaque && value.typeNumber) return value.typeNumber();
    const kind = kindOf(value);
    return TYPE_NUMBERS[kind === 'null' ? 'none' : kind === 'nullString' ? 'string' : kind];
  },
});

function arityOf(funcref: Funcref, { script }: Pick<Context, 'script'>): Dict {
  if (funcref.isNull) return Dict.of({ required: 0, optional: 0, varargs: false });
  const target = script.functions.targetOf(funcref);
  const { required, optional, isVariadic } =
    target instanceof Builtin
      ? {
          required: target.minArgs,
          optional: Math.min(target.maxArgs, 20) - target.minArgs,
          isVariadic: false,
        }
      : ((target as UserFunction).arity ?? { required: 0, optional: 0, isVariadic: true });
  const bound = funcref.args.length;
  return Dict.of({
    required: Math.max(required - bound, 0),
    optional: Math.max(optional - Math.max(bound - required, 0), 0),
    varargs: isVariadic,
  });
}

function partOf(
  funcref: Funcref,
  what: Bytes,
  context: Pick<Context, 'script'>,
): Value | undefined {
  if (funcref.isNull && funcref.isPartial) return undefined;
  if (what === 'name' || what === 'func') {
    context.script.functions.pin(funcref);
    return what === 'name' ? funcref.name : new Funcref(funcref.name);
  }
  if (what === 'dict') return funcref.self;
  if (what === 'args') return new List([...funcref.args]);
  if (what === 'arity') return arityOf(funcref, context);
  throw invalidArgumentText(what);
}

export const get = defineFunction({
  name: 'get',
  params: [
    arg.oneOf('blob', 'list', 'tuple', 'dict', 'func'),
    arg.oneOf('string', 'number'),
    optional(arg.any),
  ],
  returns: types.any,
  onError: ([, , fallback]) => fallback ?? 0,
  run([container, key, fallback], context) {
    let found: Value | undefined;
    if (container instanceof Dict) found = container.get(toText(key));
    else if (isSequence(container)) found = container.items.at(toNumber(key));
    else if (container instanceof Funcref) found = partOf(container, toText(key), context);
    else if (container instanceof Blob)
      return container.bytes.at(toNumber(key)) ?? (fallback === undefined ? -1 : fallback);
    else throw mustBeContainer('get()');
    return found !== undefined ? found : fallback !== undefined ? fallback : 0;
  },
});

export const hasKey = defineFunction({
  name: 'has_key',
  params: [strict(arg.dict), arg.stringOrNumber],
  returns: types.numberBool,
  run: ([dict, key]) => (dict.has(key) ? 1 : 0),
});

export const keys = defineFunction({
  name: 'keys',
  params: [strict(arg.dict)],
  returns: types.list(types.string),
  run: ([dict]) => new List(dict.keys()),
});

export const values = defineFunction({
  name: 'values',
  params: [strict(arg.dict)],
  returns: (args): Type => types.list(itemOfFirst(args)),
  run: ([dict]) => new List(valuesOf(dict)),
});

export const items = defineFunction({
  name: 'items',
  params: [arg.oneOf('list', 'tuple', 'dict', 'blob', 'string')],
  returns: types.list(types.list(types.any)),
  run([value]) {
    if (value instanceof Dict) return new List(value.entries().map((entry) => new List(entry)));
    const all =
      typeof value === 'string'
        ? splitChars(value)
        : value instanceof Blob
          ? [...value.bytes]
          : isSequence(value) && value.items;
    if (!all) throw needsIterable(1);
    return new List(all.map((item, index) => new List([index, item])));
  },
});

export const index = defineFunction({
  name: 'index',
  params: [
    arg.oneOf('list', 'tuple', 'blob'),
    arg.oneOf('itemOfFirst'),
    optional(arg.number),
    optional(arg.bool),
  ],
  returns: types.number,
  onError: -1,
  run([sequence, wanted, start = 0, ignoreCase], { script }) {
    if (sequence instanceof Blob)
      return typeof wanted === 'number' ? sequence.bytes.indexOf(wanted, start) : -1;
    if (!isSequence(sequence)) throw listOrBlobRequired();
    const all = sequence.items;
    const from =
      start < 0 ? Math.max(start + all.length, sequence instanceof Tuple ? 0 : -1) : start;
    const { isVim9 } = script.stack.top;
    if (from < 0) return -1;
    if (typeof wanted === 'string' && wanted !== '' && !ignoreCase)
      return all.indexOf(wanted, from);
    for (let at = from; at < all.length; at++)
      if (isEqual(all[at], wanted, ignoreCase, isVim9)) return at;
    return -1;
  },
});

function countInText(text: Bytes, part: Bytes): number {
  let count = 0;
  for (
    let at = part === '' ? -1 : text.indexOf(part);
    at >= 0;
    at = text.indexOf(part, at + part.length)
  )
    count++;
  return count;
}

export const count = defineFunction({
  name: 'count',
  params: [
    arg.oneOf('string', 'list', 'tuple', 'dict'),
    arg.any,
    optional(arg.bool),
    optional(arg.number),
  ],
  returns: types.number,
  run([container, wanted, ignoreCase, start], { script }) {
    if (typeof container === 'string') {
      const part = toText(wanted);
      return ignoreCase
        ? countInText(foldedCase(container), foldedCase(part))
        : countInText(container, part);
    }
    if (container instanceof Dict && start !== undefined) throw invalidArgument();
    const all =
      container instanceof Dict ? valuesOf(container) : isSequence(container) && container.items;
    if (!all) throw mustBeListStringOrDict('count()');
    if (start !== undefined && all.length > 0 && all.at(start) === undefined)
      throw (container instanceof Tuple ? noSuchTupleItem : noSuchItem)(start);
    const { isVim9 } = script.stack.top;
    return all.slice(start).filter((item) => isEqual(item, wanted, ignoreCase, isVim9)).length;
  },
});

export const extremes = (['max', 'min'] as const).map((name) =>
  defineFunction({
    name,
    params: [arg.oneOf('list', 'tuple', 'dict')],
    returns: types.any,
    run([container], { script }) {
      const all =
        container instanceof Dict ? valuesOf(container) : isSequence(container) && container.items;
      if (!all) throw mustBeListOrDict(`${name}()`);
      const text = script.stack.top.isVim9
        ? all.find((item) => typeof item === 'string')
        : undefined;
      if (text !== undefined && all.some(isInteger)) throw stringAsNumber(text);
      let best = all.length > 0 ? all[0] : 0;
      for (const item of all.slice(1)) {
        if (compare(name === 'max' ? '>' : '<', item, best, false, () => false)) best = item;
      }
      return best;
    },
  }),
);

export const copy = defineFunction({
  name: 'copy',
  params: [arg.any],
  returns: copyOfFirst,
  run: ([value]) => shallowCopy(value),
});

export const deepcopy = defineFunction({
  name: 'deepcopy',
  params: [arg.any, optional(strict(arg.bool))],
  returns: copyOfFirst,
  run: ([value, copiesEach]) => deepCopy(value, !copiesEach),
});

const identities = new WeakMap<object, number>();
let identityCount = 0;

export const id = defineFunction({
  name: 'id',
  params: [arg.any],
  returns: types.string,
  run([value]) {
    if (
      typeof value !== 'object' ||
      value === null ||
      !('isNull' in value) ||
      value instanceof Funcref
    )
      return '';
    if (value.isNull) return '';
    if (!identities.has(value)) identities.set(value, ++identityCount);
    return (identities.get(value) as number).toString(16).padStart(12, '0');
  },
});
