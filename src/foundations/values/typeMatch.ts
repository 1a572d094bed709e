// How two types relate: whether one may stand for the other, and what they have in common.
import { type FuncType, isOpen, type TupleType, type Type, types } from './type';

/** `maybe` leaves the decision to a check at run time. */
export type Match = 'yes' | 'maybe' | 'no';

function both(first: Match, second: Match): Match {
  if (first === 'no' || second === 'no') return 'no';
  return first === 'maybe' ? first : second;
}

/** Whether a value of type `actual` may be used where `expected` is asked for. */
export function matchType(expected: Type, actual: Type): Match {
  if (expected === actual || expected.kind === 'unknown') return 'yes';
  if (expected.kind === 'any') return actual.kind === 'void' ? 'no' : 'yes';
  if (actual.kind === 'unknown') return 'yes';
  if (actual.kind === 'any') return 'maybe';
  if (expected.kind !== actual.kind) return 'no';
  switch (expected.kind) {
    case 'list':
    case 'dict':
      return matchType(expected.item, (actual as typeof expected).item);
    case 'tuple':
      return matchTuple(expected, actual as TupleType);
    case 'func':
      return matchFunc(expected, actual as FuncType);
    case 'object': {
      const actualClass = (actual as typeof expected).class;
      if (!actualClass) return expected.class ? 'maybe' : 'yes';
      if (!expected.class) return actualClass.isEnum ? 'no' : 'yes';
      return actualClass.isKindOf(expected.class) ? 'yes' : 'no';
    }
    default:
      return 'yes';
  }
}

function matchTuple(expected: TupleType, actual: TupleType): Match {
  if (actual.items.length === 0 && actual.rest?.kind === 'unknown') return 'yes';
  if (!actual.rest && actual.items.length < expected.items.length) return 'no';
  let match: Match = actual.items.length < expected.items.length ? 'maybe' : 'yes';
  const count = Math.max(expected.items.length, actual.items.length);
  for (let index = 0; index < count; index++) {
    const wanted = expected.items[index] ?? expected.rest;
    if (!wanted) return 'no';
    match = both(match, matchType(wanted, actual.items[index] ?? actual.rest));
  }
  if (!actual.rest) return match;
  return both(match, expected.rest ? matchType(expected.rest, actual.rest) : 'maybe');
}

function matchFunc(expected: FuncType, actual: FuncType): Match {
  let match: Match = 'maybe';
  if (actual.returns.kind !== 'unknown' || expected.returns.kind === 'unknown') {
    match = matchType(expected.returns, actual.returns);
  }
  if (!expected.params) return match;
  if (!actual.params) return both(match, 'maybe');
  const most = (func: FuncType): number => (func.params?.length ?? 0) + (func.rest ? 1 : 0);
  if (most(actual) < (expected.required ?? expected.params.length) && !actual.rest) return 'no';
  if ((actual.required ?? actual.params.length) > most(expected) && !expected.rest) return 'no';
  const fits = expected.params.every((param, index) =>
    isSameParam(param, actual.params?.[index] ?? actual.rest),
  );
  return fits && (!expected.rest || isSameParam(expected.rest, actual.rest)) ? match : 'no';
}

/** Parameters are invariant: a subclass does not do for its parent, nor the other way round. */
function isSameParam(expected: Type, actual: Type | undefined): boolean {
  if (!actual || isOpen(actual)) return true;
  if (expected.kind === 'object' && actual.kind === 'object' && expected.class && actual.class) {
    return expected.class === actual.class;
  }
  return matchType(expected, actual) !== 'no';
}

export function isSameType(first: Type, second: Type): boolean {
  return (
    first === second || (matchType(first, second) === 'yes' && matchType(second, first) === 'yes')
  );
}

/** The most specific type that holds the values of both. */
export function commonType(first: Type, second: Type): Type {
  if (first === second || second.kind === 'unknown') return first;
  if (first.kind === 'unknown') return second;
  if (first.kind !== second.kind) return types.any;
  switch (first.kind) {
    case 'number':
      return types.number;
    case 'list':
    case 'dict':
      return types[first.kind](commonType(first.item, (second as typeof first).item));
    case 'tuple':
      return commonTuple(first, second as TupleType);
    case 'func':
      return commonFunc(first, second as FuncType);
    case 'object':
      return first.class === (second as typeof first).class ? first : commonObject(first, second);
    default:
      return first;
  }
}

function commonObject(first: Type, second: Type): Type {
  if (matchType(types.object, first) === 'no' || matchType(types.object, second) === 'no') {
    return types.any;
  }
  return types.object;
}

function commonTuple(first: TupleType, second: TupleType): Type {
  if (first === types.emptyTuple) return second;
  if (second === types.emptyTuple) return first;
  if (first.items.length !== second.items.length || !first.rest !== !second.rest)
    return types.tuple;
  return {
    kind: 'tuple',
    items: first.items.map((item, index) => commonType(item, second.items[index])),
    rest: first.rest && second.rest && commonType(first.rest, second.rest),
  };
}

function commonFunc(first: FuncType, second: FuncType): Type {
  if (first === types.func) return second;
  if (second === types.func) return first;
  const returns = commonType(first.returns, second.returns);
  const [params, others] = [first.params, second.params];
  if (!params || params.length !== others?.length || !first.rest !== !second.rest) {
    return { kind: 'func', returns };
  }
  return {
    kind: 'func',
    params: params.map((param, index) => commonType(param, others[index])),
    required: Math.min(first.required ?? params.length, second.required ?? params.length),
    rest: first.rest && second.rest && commonType(first.rest, second.rest),
    returns,
  };
}

/** The type of a variable that takes its type from a value: what was unknown becomes `any`. */
export function widenType(type: Type): Type {
  switch (type.kind) {
    case 'unknown':
      return types.any;
    case 'number':
      return types.number;
    case 'list':
    case 'dict':
      return types[type.kind](widenType(type.item));
    case 'tuple':
      if (type === types.emptyTuple || type === types.tuple) return types.tuple;
      return { ...type, items: type.items.map(widenType) };
    default:
      return type;
  }
}

/** The type of the items that a loop over a value of this type, or an index into it, gives. */
export function itemTypeOf(type: Type): Type {
  switch (type.kind) {
    case 'list':
    case 'dict':
      return type.item;
    case 'tuple':
      return type.items.reduce(commonType, type.rest ?? types.unknown);
    case 'string':
      return type;
    case 'blob':
      return types.number;
    default:
      return types.any;
  }
}
