// Whether the members of a class fit those of the class that it extends and the interfaces that it implements.
import { type FuncType, matchType, type Type, typeName, types } from '../../../foundations/values';
import * as errors from '../errors/classes';
import type { ClassFunction, Variable, VimClass } from './model';

const BUILTIN_METHODS: ReadonlyMap<string, Type> = new Map([
  ['len', types.number],
  ['empty', types.bool],
  ['string', types.string],
]);

function checkMethodType(expected: FuncType, method: ClassFunction): void {
  const actual = method.signature;
  const isSameShape = !expected.rest === !actual.rest;
  if (isSameShape && matchType(expected, actual) !== 'no') return;
  throw errors.methodTypeMismatch(method.name, typeName(expected), typeName(actual));
}

/** `len()`, `empty()` and `string()`, which the builtin functions of those names call. */
export function checkBuiltinMethod(method: ClassFunction): void {
  const returns = BUILTIN_METHODS.get(method.name);
  if (returns) checkMethodType({ kind: 'func', params: [], returns }, method);
}

export function checkOverride(overridden: ClassFunction, method: ClassFunction): void {
  const [theirs, ours] = [overridden.typeParams.length, method.typeParams.length];
  const where = [method.name, overridden.scope.class?.name ?? ''] as const;
  if (theirs > 0 && ours === 0) throw errors.genericOverriddenByConcrete(...where);
  if (theirs === 0 && ours > 0) throw errors.concreteOverriddenByGeneric(...where);
  if (theirs !== ours) throw errors.typeVariableCountDiffers(...where);
  checkMethodType(overridden.signature, method);
}

export function checkVariableType(expected: Variable, actual: Variable): void {
  if (matchType(expected.type, actual.type) !== 'no') return;
  throw errors.variableTypeMismatch(actual.name, typeName(expected.type), typeName(actual.type));
}

export function checkImplements(implementer: VimClass, contract: VimClass): void {
  for (const [name, expected] of contract.variables) {
    const actual = implementer.variables.get(name);
    if (!actual) throw errors.variableNotImplemented(name, contract.name);
    if (actual.isPublic) throw errors.variableAccessDiffers(name, contract.name);
    checkVariableType(expected, actual);
    // One that would take its type from its value takes the interface's.
    if (!actual.syntax?.type && actual.type === types.any) actual.type = expected.type;
  }
  for (const [name, expected] of contract.methods) {
    const actual = implementer.methods.get(name);
    if (!actual) throw errors.methodNotImplemented(name, contract.name);
    checkOverride(expected, actual);
  }
}
