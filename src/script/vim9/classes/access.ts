// Which member a name stands for, and who may use it. The compiler and the interpreter both ask here.
import type { VimError } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';
import * as errors from '../errors/classes';
import type { ClassFunction, ClassVariable, ObjectVariable, VimClass } from './model';

export type ObjectMember =
  { readonly variable: ObjectVariable } | { readonly method: ClassFunction };
export type ClassMember = { readonly variable: ClassVariable } | { readonly method: ClassFunction };

export interface Use {
  /** The class whose code this is. */
  readonly inside: VimClass | undefined;
  readonly isCall?: boolean;
  /** What an error about a protected method quotes, if more than its name. */
  readonly text?: Bytes;
}

const isProtected = (name: Bytes): boolean => name[0] === '_';

/** Code of the class that declares a member may use it, and so may that of its subclasses. */
function isInsider({ inside }: Use, of: VimClass, owner: VimClass | undefined): boolean {
  return inside !== undefined && (inside.isKindOf(owner ?? of) || of.isKindOf(inside));
}

export function findObjectMember(of: VimClass, name: Bytes, use: Use): ObjectMember {
  const variable = of.variables.get(name);
  if (variable) {
    if (!isProtected(name) || use.inside?.isKindOf(variable.owner)) return { variable };
    throw errors.protectedVariable(name, variable.owner.name);
  }
  const method = of.methods.get(name);
  if (method && (!isProtected(name) || isInsider(use, of, method.scope.class))) return { method };
  if (method || (isProtected(name) && of.classMethods.has(name)))
    throw errors.protectedMethod(use.text ?? name);
  throw missingInObject(of, name, use);
}

function missingInObject(of: VimClass, name: Bytes, { isCall }: Use): VimError {
  if (of.classMethods.has(name)) return errors.classMethodNeedsClass(name, of.name);
  if (isCall) return errors.methodNotFound(name, of.name);
  if (of.classVariables.has(name)) return errors.classVariableNeedsClass(name, of.name);
  return errors.objectVariableNotFound(name, of.name);
}

export function findClassMember(of: VimClass, name: Bytes, use: Use): ClassMember {
  if (of.isNull) throw errors.nullClass();
  const isAllowed = !isProtected(name) || use.inside === of;
  const variable = of.classVariables.get(name);
  if (variable && !isAllowed) throw errors.protectedVariable(name, of.name);
  if (variable) return { variable };
  const method = of.classMethods.get(name);
  if (method && !isAllowed) throw errors.protectedMethod(use.text ?? name);
  // Only an enum itself makes its values.
  if (method && !(of.isEnum && method.isConstructor)) return { method };
  throw missingInClass(of, name, use);
}

function missingInClass(of: VimClass, name: Bytes, use: Use): VimError {
  if (of.methods.has(name)) {
    return isProtected(name)
      ? errors.protectedMethod(name)
      : errors.objectMethodNeedsObject(name, of.name);
  }
  if (use.isCall) return errors.methodNotFound(name, of.name);
  if (of.variables.has(name)) return errors.objectVariableNeedsObject(name, of.name);
  return of.isEnum
    ? errors.enumValueNotFound(name, of.name)
    : errors.classVariableNotFound(name, of.name);
}

/** `isConstructing` is for a constructor's own object, whose constants are still open. */
export function writableObjectVariable(
  of: VimClass,
  name: Bytes,
  use: Use,
  isConstructing = false,
): ObjectVariable {
  const member = findObjectMember(of, name, use);
  if (!('variable' in member)) throw errors.objectVariableNotFound(name, of.name);
  const { variable } = member;
  const { owner } = variable;
  if (!variable.isPublic && !use.inside?.isKindOf(owner))
    throw errors.variableNotWritable(name, owner.name);
  if (of.isEnum && name === 'name') throw errors.enumNameModified(of.name);
  if (of.isEnum && name === 'ordinal') throw errors.enumOrdinalModified(of.name);
  if (variable.mutability !== 'var' && !isConstructing)
    throw errors.readOnlyMember(name, owner.name);
  return variable;
}

export function writableClassVariable(of: VimClass, name: Bytes, use: Use): ClassVariable {
  const member = findClassMember(of, name, use);
  if (!('variable' in member)) throw errors.classVariableNotFound(name, of.name);
  const { variable } = member;
  if (variable.isEnumValue) throw errors.enumValueModified(of.name, name);
  if (!variable.isPublic && use.inside !== of) throw errors.variableNotWritable(name, of.name);
  if (variable.mutability !== 'var') throw errors.readOnlyMember(name, of.name);
  return variable;
}

/** A static member that the code of `inside` names without its class. */
export function findBareMember(inside: VimClass | undefined, name: Bytes): ClassMember | undefined {
  for (let of = inside; of; of = of.parent) {
    const variable = of.classVariables.get(name);
    const method = of.classMethods.get(name);
    if (of === inside && (variable ?? method))
      return variable ? { variable } : method && { method };
    if (variable) throw errors.classVariableOnlyInside(name, of.name);
    if (method) throw errors.classMethodOnlyInside(name, of.name);
  }
  return undefined;
}
