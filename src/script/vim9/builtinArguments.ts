// Checks the arguments of a builtin function at run time, against what its declaration accepts.
import type { VimError } from '../../base/error';
import * as errors from '../../base/errors/arguments';
import { flattenInVim9 } from '../../base/errors/vim9Names';
import { numberAsString } from '../../base/errors/vim9Types';
import { kindName } from '../../value/describe';
import type { Accepted, Param } from '../../value/params';
import { type FuncType, types } from '../../value/type';
import { Opaque, type Value } from '../../value/value';
import type { Builtin } from '../builtin';
import type { FunctionDeclaration } from '../declarations';
import { usable } from './operations/conversions';

type Refusal = (position: number) => VimError;

/** By the kinds that a parameter accepts, in alphabetical order. */
const REFUSALS: Readonly<Record<string, Refusal | undefined>> = {
  blob: errors.needsBlob,
  'blob dict list': errors.needsListDictOrBlob,
  'blob dict list string': errors.needsIterable,
  'blob dict list string tuple': errors.needsIterable,
  'blob list': errors.needsListOrBlob,
  'blob list number string tuple': errors.needsRepeatable,
  'blob list string': errors.needsStringListOrBlob,
  'blob list string tuple': errors.needsSequence,
  'blob list tuple': errors.needsListTupleOrBlob,
  'blob string': errors.needsStringOrBlob,
  bool: errors.needsBool,
  'bool number': errors.needsBoolOrNumber,
  'channel job': errors.needsChannelOrJob,
  dict: errors.needsDict,
  'dict list': errors.needsListOrDict,
  'dict number string': errors.needsString,
  'dict list string tuple': errors.needsStringOrCollection,
  'dict list tuple': errors.needsListTupleOrDict,
  'dict string': errors.needsStringOrDict,
  'float number': errors.needsFloatOrNumber,
  job: errors.needsJob,
  list: errors.needsList,
  'list number string': errors.needsStringNumberOrList,
  'list string': errors.needsStringOrList,
  'list tuple': errors.needsListOrTuple,
  number: errors.needsNumber,
  'number string': errors.needsStringOrNumber,
  string: errors.needsString,
  tuple: errors.needsTuple,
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
    if (/^(?:call|function|funcref)$/.test(name)) return errors.needsStringOrFunction;
    return kind === 'number' && /^(?:map|mapnew|filter|foreach)$/.test(name)
      ? numberAsString
      : undefined;
  }
  return /^(?:slice|function|funcref)$/.test(name) && key.includes('list')
    ? errors.needsList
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
