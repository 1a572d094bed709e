// Using the members of classes and objects at run time.
import type { Bytes } from '../../../foundations/text';
import {
  type Callable,
  checkType,
  declareType,
  Funcref,
  type Type,
  type Value,
} from '../../../foundations/values';
import type { Expression } from '../../vim9Parser';
import * as errors from '../errors/classes';
import { lockConstant } from '../operations/constants';
import {
  findClassMember,
  findObjectMember,
  type Use,
  writableClassVariable,
  writableObjectVariable,
} from './access';
import { type ClassFunction, NULL_CLASS, type ObjectVariable, VimClass, VimObject } from './model';

function requireObject(value: Value): VimObject {
  if (value instanceof VimObject && !value.isNull) return value;
  throw errors.nullObject();
}

export function variableOf(object: Value, variable: ObjectVariable): Value {
  const value = object instanceof VimObject ? object.values[variable.index] : undefined;
  if (value !== undefined) return value;
  requireObject(object);
  throw errors.uninitializedVariable(variable.name);
}

/** Each class keeps the variables of its interfaces where it likes. */
const ownVariable = (object: VimObject, variable: ObjectVariable): ObjectVariable =>
  variable.owner.flavor === 'interface'
    ? (object.of.variables.get(variable.name) ?? variable)
    : variable;

export function interfaceVariableOf(object: Value, variable: ObjectVariable): Value {
  return variableOf(object, ownVariable(requireObject(object), variable));
}

export function setVariable(base: Value, variable: ObjectVariable, value: Value): void {
  const object = requireObject(base);
  object.values[ownVariable(object, variable).index] = value;
}

export function noteConstant(object: VimObject, value: Value, expression: Expression): Value {
  (object.constants ??= []).push([value, expression]);
  return value;
}

/** Makes an object, and gives it the values that its class declares. */
export function newObject(of: VimClass, first: Value[] = []): VimObject {
  const values: (Value | undefined)[] = first;
  for (let index = first.length; index < of.variables.size; index++) values.push(undefined);
  const object = new VimObject(of, values);
  for (const initializer of of.initializers) initializer.code(object);
  return object;
}

/** What a constructor does last. */
export function finishObject(object: VimObject): VimObject {
  for (const [value, expression] of object.constants ?? []) lockConstant(value, expression);
  object.constants = undefined;
  return object;
}

/** A method of an object, a class method or a constructor, as something to call. */
export class BoundMethod implements Callable {
  constructor(
    readonly method: ClassFunction,
    readonly object?: VimObject,
  ) {}

  get name(): Bytes {
    return this.method.stackName;
  }

  get type(): Type {
    return this.method.type;
  }

  invoke(args: Value[]): Value {
    const { method, object } = this;
    const checked = method.checkArguments(args);
    if (object) return method.code(object, ...checked);
    if (!method.isConstructor) return method.code(...checked);
    return method.code(newObject(method.scope.class as VimClass), ...checked);
  }
}

export function methodReference(method: ClassFunction, object?: VimObject): Funcref {
  const bound = new BoundMethod(method, object);
  return new Funcref(bound.name, bound);
}

export const hasMembers = (value: Value): value is VimClass | VimObject =>
  value instanceof VimObject || value instanceof VimClass;

export function readMember(
  base: VimClass | VimObject,
  name: Bytes,
  use: Use,
  typeArgs?: readonly Type[],
): Value {
  if (base instanceof VimClass) {
    const member = findClassMember(base, name, use);
    return 'variable' in member
      ? member.variable.value
      : methodReference(member.method.withTypes(typeArgs));
  }
  const member = findObjectMember(requireObject(base).of, name, use);
  return 'variable' in member
    ? variableOf(base, member.variable)
    : methodReference(member.method.withTypes(typeArgs), base);
}

/** For `exists()`, to which a member that is missing is an error. */
export function requireMember(base: VimClass | VimObject, name: Bytes): true {
  const of = base instanceof VimClass ? base : requireObject(base).of;
  const [own, other] = base === of ? [of.classMethods, of.methods] : [of.methods, of.classMethods];
  if (other.has(name))
    throw (base === of ? errors.classVariableNotFound : errors.objectVariableNotFound)(
      name,
      of.name,
    );
  if (!own.has(name)) readMember(base, name, { inside: of });
  return true;
}

export function writeMember(base: VimClass | VimObject, name: Bytes, value: Value, use: Use): void {
  const checked = ({ type }: { type: Type }): Value => declareType(checkType(value, type), type);
  if (base instanceof VimClass) {
    const variable = writableClassVariable(base, name, use);
    variable.value = checked(variable);
  } else {
    const variable = writableObjectVariable(requireObject(base).of, name, use);
    base.values[variable.index] = checked(variable);
  }
}

/** No member can be locked. This tells why not. `text` is the member as it was written. */
export function refuseLock(base: VimClass | VimObject, name: Bytes, text: Bytes, use: Use): never {
  if (base instanceof VimClass) {
    writableClassVariable(base, name, use);
    throw errors.lockClassVariable(text, base.name);
  }
  writableObjectVariable(requireObject(base).of, name, use);
  throw errors.lockObjectVariable(text, base.of.name);
}

/** A place where a method is called. Most meet only one class or two, which it remembers. */
export class MethodSite {
  private latestClass: VimClass | undefined = undefined;
  private earlierClass: VimClass | undefined = undefined;
  latest: ClassFunction;
  private earlier: ClassFunction;

  constructor(private readonly method: ClassFunction) {
    this.latest = this.earlier = method;
  }

  /** What overrides the method in the object's class, or else the method itself. */
  methodOf(object: Value): ClassFunction {
    const of = (object as Partial<VimObject> | null)?.of ?? NULL_CLASS;
    if (of === this.latestClass) return this.latest;
    return of === this.earlierClass ? this.earlier : this.find(object, of);
  }

  private find(object: Value, of: VimClass): ClassFunction {
    const { name, typeArgs } = this.method;
    const found = requireObject(object).of.methods.get(name) ?? this.method;
    [this.earlierClass, this.earlier] = [this.latestClass, this.latest];
    this.latestClass = of;
    return (this.latest = typeArgs ? found.withTypes(typeArgs) : found);
  }
}
