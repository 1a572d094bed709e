// Checks the arguments of a builtin function at run time, against what its declaration accepts.
import type { VimError } from '../../foundations/basics';
import { flattenInVim9 } from '../../foundations/errors';
import {
  type Accepted,
  type FuncType,
  kindName,
  needsBlob,
  needsBool,
  needsBoolOrNumber,
  needsChannelOrJob,
  needsDict,
  needsFloatOrNumber,
  needsIterable,
  needsJob,
  needsList,
  needsListDictOrBlob,
  needsListOrBlob,
  needsListOrDict,
  needsListOrTuple,
  needsListTupleOrBlob,
  needsListTupleOrDict,
  needsNumber,
  needsRepeatable,
  needsSequence,
  needsString,
  needsStringListOrBlob,
  needsStringNumberOrList,
  needsStringOrBlob,
  needsStringOrCollection,
  needsStringOrDict,
  needsStringOrFunction,
  needsStringOrList,
  needsStringOrNumber,
  needsTuple,
  Opaque,
  type Param,
  types,
  type Value,
} from '../../foundations/values';
import type { Builtin, FunctionDeclaration } from '../runtime';
import { numberAsString } from './errors/types';
import { usable } from './operations/conversions';

type Refusal = (position: number) => VimError;

/** By the kinds that a parameter accepts, in alphabetical order. */
const REFUSALS: Readonly<Record<string, Refusal | undefined>> = {
  blob: needsBlob,
  'blob dict list': needsListDictOrBlob,
  'blob dict list string': needsIterable,
  'blob dict list string tuple': needsIterable,
  'blob list': needsListOrBlob,
  'blob list number string tuple': needsRepeatable,
  'blob list string': needsStringListOrBlob,
  'blob list string tuple': needsSequence,
  'blob list tuple': needsListTupleOrBlob,
  'blob string': needsStringOrBlob,
  bool: needsBool,
  'bool number': needsBoolOrNumber,
  'channel job': needsChannelOrJob,
  dict: needsDict,
  'dict list': needsListOrDict,
  'dict number string': needsString,
  'dict list string tuple': needsStringOrCollection,
  'dict list tuple': needsListTupleOrDict,
  'dict string': needsStringOrDict,
  'float number': needsFloatOrNumber,
  job: needsJob,
  list: needsList,
  'list number string': needsStringNumberOrList,
  'list string': needsStringOrList,
  'list tuple': needsListOrTuple,
  number: needsNumber,
  'number string': needsStringOrNumber,
  string: needsString,
  tuple: needsTuple,
};

/** These take a class or a type alias as an argument. */
export const TAKES_TYPES = /^(?:type|typename|string|instanceof)$/;
/** These have an error of their own for a first argument of the wrong type. */
const CHECKS_ITSELF = /^(?:len|get|extend|extendnew|exists_compiled)$/;

export const kindOfAccepted = (accepted: Accepted): string => accepted.replace(/<.*/, '');

export function paramAt(
  { params }: FunctionDeclaration<never>,
  index: number,
): Param<unknown> | undefined {
  const last = params.at(-1);
  return params[index] ?? (last?.arity === 'rest' ? last : undefined);
}

/** `remove()` and `extend()` take a key for a Dictionary where they take an index for a List. */
export function acceptedBy(
  declaration: FunctionDeclaration<never>,
  index: number,
  firstKind: string,
): readonly Accepted[] {
  const { name } = declaration;
  if (index === 1 && firstKind === 'blob' && /^(?:add|insert|index)$/.test(name)) return ['number'];
  if (index === 1 && name === 'index') return ['itemOfFirst'];
  if (index === 4 && name.startsWith('search')) return ['string', 'func', 'number', 'bool'];
  const isKeyOrIndex =
    (name === 'remove' && index === 1) || (name.startsWith('extend') && index === 2);
  if (!isKeyOrIndex || firstKind === 'any') return paramAt(declaration, index)?.accepts ?? [];
  if (firstKind !== 'dict') return ['number'];
  return name === 'remove' ? ['string', 'number'] : ['string'];
}

export function refusalFor(
  name: string,
  accepts: readonly Accepted[],
  kind: string,
): Refusal | undefined {
  const key = [...new Set(accepts.map(kindOfAccepted))].sort().join(' ');
  if (key === 'func string') {
    if (/^(?:call|function|funcref)$/.test(name)) return needsStringOrFunction;
    return kind === 'number' && /^(?:map|mapnew|filter|foreach)$/.test(name)
      ? numberAsString
      : undefined;
  }
  return /^(?:slice|function|funcref)$/.test(name) && key.includes('list')
    ? needsList
    : REFUSALS[key];
}

function isAccepted(accepts: readonly Accepted[], value: Value, kind: string): boolean {
  return accepts.some((accepted) => {
    if (accepted === kind || accepted === 'likeFirst' || accepted === 'itemOfFirst') return true;
    if (accepted === 'bool') return value === 0 || value === 1;
    return kind === 'list' && accepted.startsWith('list<');
  });
}

/** The usual case, which is told quickly: Strings and Numbers, just where the declaration wants them. */
function areScalarsAsDeclared(
  { params }: FunctionDeclaration<never>,
  args: readonly Value[],
): boolean {
  if (args.length > params.length) return false;
  for (let index = 0; index < args.length; index++) {
    const type = typeof args[index];
    const { accepts } = params[index];
    if (type !== 'string' && type !== 'number') return false;
    if (accepts.length > 0 && !accepts.includes(type)) return false;
  }
  return true;
}

export function checkBuiltinArguments(
  declaration: FunctionDeclaration<never>,
  args: Value[],
): Value[] {
  const { name } = declaration;
  if (name === 'flatten') throw flattenInVim9();
  if (areScalarsAsDeclared(declaration, args)) return args;
  const firstKind = args.length > 0 ? kindName(args[0]) : 'any';
  for (let index = 0; index < args.length; index++) {
    const value = args[index];
    if (value instanceof Opaque && !TAKES_TYPES.test(name)) usable(value);
    const accepts = acceptedBy(declaration, index, firstKind);
    const kind = kindName(value);
    if (accepts.length === 0 || isAccepted(accepts, value, kind)) continue;
    const refusal = refusalFor(name, accepts, kind);
    if (refusal && !(index === 0 && CHECKS_ITSELF.test(name))) throw refusal(index + 1);
  }
  return args;
}

/** The type of a Funcref to a builtin. */
export function builtinType({ declaration, minArgs, maxArgs }: Builtin): FuncType {
  const { returns } = declaration;
  const params = Number.isFinite(maxArgs) ? new Array(maxArgs).fill(types.unknown) : undefined;
  return {
    kind: 'func',
    params,
    required: minArgs,
    returns: typeof returns === 'function' ? types.any : returns,
  };
}
