// Types at run time: the type of a value, and the checks that keep typed containers to their type.
import type { Bytes } from '../text';
import { argumentMismatch, typeMismatch } from './errors';
import { type FuncType, isOpen, type Type, typeName, types } from './type';
import { commonType, matchType } from './typeMatch';
import {
  Blob,
  type Callable,
  Dict,
  Float,
  Funcref,
  isInteger,
  List,
  NullString,
  Tuple,
  type Value,
} from './value';

/** A function, an object or a class that knows its own type. */
export interface Typed {
  readonly type: Type;
}

/** For Funcrefs that hold only a name: the function that it stood for. */
const notedTargets = new WeakMap<Funcref, Callable | Typed>();
const DEEPEST = 100;

const ownType = (holder: object | undefined): Type | undefined =>
  (holder as Partial<Typed> | undefined)?.type;

export function noteTarget(funcref: Funcref, target: Callable | Typed): Funcref {
  notedTargets.set(funcref, target);
  return funcref;
}

/** A function that declares no types takes anything and may return anything. */
export function typeOfCallable(callable: Callable | Typed | undefined): Type {
  return ownType(callable) ?? types.func;
}

function typeOfFuncref(funcref: Funcref): Type {
  const type = typeOfCallable(notedTargets.get(funcref) ?? funcref.target) as FuncType;
  const bound = funcref.args.length;
  if (bound === 0 || !type.params) return type;
  const required = Math.max(0, (type.required ?? type.params.length) - bound);
  return { ...type, params: type.params.slice(bound), required };
}

function commonTypeOf(values: Iterable<Value>, outer: Value[]): Type {
  let type = types.unknown;
  for (const value of values) {
    type = commonType(type, typeWithin(value, outer));
    if (type === types.any) break;
  }
  return type;
}

function typeOfContainer(container: List | Dict | Tuple, outer: Value[]): Type {
  if (outer.length > DEEPEST || outer.includes(container)) {
    return container instanceof Tuple ? types.tuple : types[container.kind](types.any);
  }
  const path = [...outer, container];
  if (container instanceof List) return types.list(commonTypeOf(container.items, path));
  if (container instanceof Dict) return types.dict(commonTypeOf(valuesOf(container), path));
  if (container.items.length === 0) return types.emptyTuple;
  return { kind: 'tuple', items: container.items.map((item) => typeWithin(item, path)) };
}

const valuesOf = (dict: Dict): Value[] => [...dict.unorderedValues()];

/** The declared type, unless it leaves the items open. */
function bindingType({ declared }: List | Dict | Tuple): Type | undefined {
  if (!declared || declared === types.tuple) return undefined;
  return 'item' in declared && isOpen(declared.item) ? undefined : declared;
}

function typeWithin(value: Value, outer: Value[]): Type {
  if (typeof value === 'string') return types.string;
  if (typeof value === 'boolean') return types.bool;
  if (typeof value !== 'object') return types.number;
  if (value === null) return types.special;
  switch (value.kind) {
    case 'list':
    case 'dict':
    case 'tuple':
      return (
        (outer.length > 0 && value.kind !== 'tuple' ? value.declared : bindingType(value)) ??
        typeOfContainer(value, outer)
      );
    case 'func':
      return typeOfFuncref(value);
    case 'nullString':
      return types.string;
    case 'none':
      return types.special;
    default:
      return ownType(value) ?? types[value.kind as 'float' | 'blob' | 'job' | 'channel' | 'void'];
  }
}

export function typeOfValue(value: Value): Type {
  return typeWithin(value, []);
}

/** Whether the value, as it is, is of that type. */
function isOfType(value: Value, type: Type): boolean {
  switch (type.kind) {
    case 'any':
    case 'unknown':
      return true;
    case 'number':
      return typeof value === 'number' || typeof value === 'bigint';
    case 'string':
      return typeof value === 'string' || value instanceof NullString;
    case 'bool':
      return typeof value === 'boolean';
    case 'float':
      return value instanceof Float;
    case 'blob':
      return value instanceof Blob;
    case 'list':
      return value instanceof List && holdsOnly(value, type.item);
    case 'dict':
      return value instanceof Dict && holdsOnly(value, type.item);
    case 'tuple':
      return value instanceof Tuple && isTupleOfType(value, type);
    default:
      return matchType(type, typeOfValue(value)) !== 'no';
  }
}

function holdsOnly(container: List | Dict, item: Type): boolean {
  if (isOpen(item)) return true;
  const declared = bindingType(container);
  const match = declared && 'item' in declared ? matchType(item, declared.item) : 'maybe';
  if (match !== 'maybe') return match === 'yes';
  const values = container instanceof List ? container.items : valuesOf(container);
  return values.every((value) => isOfType(value, item));
}

function isTupleOfType(tuple: Tuple, type: Type & { kind: 'tuple' }): boolean {
  if (tuple.items.length === 0) return true;
  if (tuple.items.length < type.items.length) return false;
  if (tuple.declared && matchType(type, tuple.declared) === 'no') return false;
  return tuple.items.every((item, index) => {
    const wanted = type.items[index] ?? type.rest;
    return wanted !== undefined && isOfType(item, wanted);
  });
}

/** The value as one of that type, where 0 and 1 serve as bools and Numbers as Floats; `undefined` if it is none. */
export function asType(value: Value, type: Type): Value | undefined {
  if (isOfType(value, type)) return value;
  if (type.kind === 'float' && isInteger(value)) return value;
  return type.kind === 'bool' && (value === 0 || value === 1) ? value === 1 : undefined;
}

/** Like `asType`, with E1012 for a mismatch. `inside` names a function, as in `map()`. */
export function checkType(value: Value, type: Type, inside?: Bytes): Value {
  const checked = asType(value, type);
  if (checked !== undefined) return checked;
  throw typeMismatch(typeName(type), typeName(typeOfValue(value)), inside);
}

/** Checks a value that is about to become an item of the container, and gives what to store. */
export function checkItem(container: List | Dict, value: Value, inside?: Bytes): Value {
  const { declared } = container;
  return declared && 'item' in declared ? checkType(value, declared.item, inside) : value;
}

/** For `extend()`: argument 2 must be of the type that was declared for argument 1. */
export function checkExtension(container: List | Dict, more: Value, inside?: Bytes): void {
  const { declared } = container;
  if (!declared || isOfType(more, declared)) return;
  throw argumentMismatch(2, typeName(declared), typeName(typeOfValue(more)), inside);
}

/** Binds a container, and those inside it, to the type of the variable that holds it. */
export function declareType<T extends Value>(value: T, type: Type): T {
  if (value instanceof Tuple) {
    if (type.kind === 'tuple' && type !== types.tuple) declareTuple(value, type);
  } else if (value instanceof List || value instanceof Dict) {
    if (value.declared === type || !('item' in type) || value.lock === 'fixed') return value;
    if (value.declared && isOpen(type.item)) return value;
    value.declared = type;
    if (type.item.kind === 'list' || type.item.kind === 'dict' || type.item.kind === 'tuple') {
      const items = value instanceof List ? value.items : valuesOf(value);
      for (const item of items) declareType(item, type.item);
    }
  }
  return value;
}

function declareTuple(tuple: Tuple, type: Type & { kind: 'tuple' }): void {
  if (tuple.declared === type) return;
  tuple.declared = type;
  tuple.items.forEach((item, index) => {
    declareType(item, type.items[index] ?? type.rest ?? types.any);
  });
}
