// Classes, objects and type aliases as values.
import { TYPE_NUMBERS } from '../../../core/editor';
import type { Bytes } from '../../../foundations/text';
import {
  type ClassIdentity,
  type FuncType,
  Opaque,
  toNumber,
  toText,
  type Type,
  types,
  type Value,
} from '../../../foundations/values';
import type { UserFunction } from '../../runtime';
import type { Expression, Field, Mutability } from '../../vim9Parser';
import type { notCompiled } from '../errors/names';
import { Block, ScriptItems } from '../scriptItems';

export interface Variable {
  readonly name: Bytes;
  readonly owner: VimClass;
  /** Without one in the declaration it is `any`, until the initializer tells. */
  type: Type;
  readonly mutability: Mutability;
  readonly isPublic: boolean;
  readonly syntax?: Field;
}

export interface ObjectVariable extends Variable {
  readonly index: number;
}

export interface ClassVariable extends Variable {
  value: Value;
  isEnumValue?: boolean;
}

/** How legacy script reaches the members of a class or an object. */
export interface MemberAccess {
  read(base: Value, name: Bytes): Value;
  write(base: Value, name: Bytes, value: Value): void;
  lock(base: Value, name: Bytes): void;
}

abstract class WithMembers extends Opaque {
  protected abstract readonly access: MemberAccess | undefined;

  override getMember(name: Bytes): Value {
    return this.access?.read(this, name) ?? null;
  }

  override setMember(name: Bytes, value: Value): void {
    this.access?.write(this, name, value);
  }

  override setLock(_isLocked: boolean, _depth: number, member?: Bytes): void {
    if (member !== undefined) this.access?.lock(this, member);
  }
}

export class VimClass extends WithMembers implements ClassIdentity {
  readonly kind = 'class';
  readonly type: Type;
  readonly objectType: Type = { kind: 'object', class: this };
  parent: VimClass | undefined;
  /** Itself, its ancestors and all their interfaces. */
  readonly kinds = new Set<ClassIdentity>([this]);
  /** With those that it inherits, which come first. */
  readonly variables = new Map<Bytes, ObjectVariable>();
  readonly methods = new Map<Bytes, ClassFunction>();
  /** These are not inherited. Constructors are among the methods. */
  readonly classVariables = new Map<Bytes, ClassVariable>();
  readonly classMethods = new Map<Bytes, ClassFunction>();
  /** Give a new object's variables their first values: one for each class that has any. */
  initializers: ClassFunction[] = [];

  constructor(
    readonly name: Bytes,
    readonly flavor: 'class' | 'interface' | 'enum',
    readonly access: MemberAccess | undefined,
  ) {
    super();
    this.type = { kind: 'class', class: name ? this : undefined };
  }

  get isNull(): boolean {
    return this.name === '';
  }

  get isEnum(): boolean {
    return this.flavor === 'enum';
  }

  isKindOf(other: ClassIdentity): boolean {
    return this.kinds.has(other);
  }

  describe(): Bytes {
    return `${this.flavor} ${this.name || '[unknown]'}`;
  }

  override typeNumber(): number {
    return this.isEnum ? TYPE_NUMBERS.enum : TYPE_NUMBERS.class;
  }
}

export const NULL_CLASS = new VimClass('', 'class', undefined);

export class VimObject extends WithMembers {
  /** What to lock once the constructor is done, with the expressions that made it. */
  constants: [Value, Expression][] | undefined = undefined;

  /** A value is `undefined` until its initializer has run. */
  constructor(
    readonly of: VimClass,
    readonly values: (Value | undefined)[],
  ) {
    super();
  }

  get kind(): 'object' {
    return 'object';
  }

  get isNull(): boolean {
    return this.of === NULL_CLASS;
  }

  get type(): Type {
    return this.isNull ? types.object : this.of.objectType;
  }

  protected get access(): MemberAccess | undefined {
    return this.of.access;
  }

  describe(nested: (value: Value) => Bytes, isRepeated = false): Bytes {
    if (this.isNull) return 'object of [unknown]';
    const custom = this.of.methods.get('string');
    if (custom) return toText(custom.code(this));
    const { name, isEnum, variables } = this.of;
    const title = isEnum ? `enum ${name}.${toText(this.values[0] ?? '')}` : `object of ${name}`;
    if (isRepeated) return `${title} {...}`;
    const entries = [...variables.values()].map(
      ({ name, index }) => `${name}: ${nested(this.values[index] ?? 0)}`,
    );
    return `${title} {${entries.join(', ')}}`;
  }

  override members(): [Bytes, Value][] {
    return [...this.of.variables.values()].map(({ name, index }) => [
      name,
      this.values[index] ?? 0,
    ]);
  }

  override length(): number {
    return toNumber(this.of.methods.get('len')?.code(this) ?? 0);
  }

  override isEmpty(): boolean {
    return Boolean(this.of.methods.get('empty')?.code(this) ?? true);
  }

  override typeNumber(): number {
    return this.of.isEnum ? TYPE_NUMBERS.enumvalue : TYPE_NUMBERS.object;
  }

  override equals(other: Opaque, nested: (a: Value, b: Value) => boolean): boolean {
    if (!(other instanceof VimObject) || other.of !== this.of) return false;
    return this.values.every((value, index) => nested(value ?? 0, other.values[index] ?? 0));
  }
}

export const NULL_OBJECT = new VimObject(NULL_CLASS, []);

export class TypeAlias extends Opaque {
  readonly kind = 'typealias';
  readonly isNull = false;
  readonly type: Type;

  constructor(
    readonly name: Bytes,
    readonly target: Type,
  ) {
    super();
    this.type = { kind: 'typealias', target };
  }

  describe(): Bytes {
    return this.name;
  }
}

/** The class behind an object type or a class type, if it names one. */
export function classOf(type: Type): VimClass | undefined {
  return (type.kind === 'object' || type.kind === 'class' ? type.class : undefined) as
    VimClass | undefined;
}

/** Where a function or a type is written, which decides what the names in it stand for. */
export interface Scope {
  readonly items: ScriptItems;
  readonly block: Block;
  readonly class?: VimClass;
  /** The type variables of a generic function. */
  readonly typeVariables?: ReadonlyMap<Bytes, Type>;
}

/** Compiled code. It trusts its arguments. A method's first is its object. */
export type Code = (...args: Value[]) => Value;

/** A method, as its class knows it. */
export interface ClassFunction extends UserFunction {
  readonly stackName: Bytes;
  readonly scope: Scope;
  readonly signature: FuncType;
  readonly type: Type;
  readonly code: Code;
  readonly typeParams: readonly Bytes[];
  readonly typeArgs?: readonly Type[];
  readonly isAbstract: boolean;
  readonly isConstructor: boolean;
  compiled(failure: typeof notCompiled): this;
  withTypes(args: readonly Type[] | undefined): ClassFunction;
  checkArguments(args: Value[]): Value[];
}
