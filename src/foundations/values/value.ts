import type { Bytes, LineRange } from '../text';
import { SlotOrder } from './slotOrder';
import type { Type } from './type';

/** A Number: a JavaScript number while it is a safe integer, and a BigInt only beyond that. */
export type Integer = number | bigint;

/** `true` and `false` are `v:true` and `v:false`; `null` is `v:null`. */
export type Value = Integer | Bytes | boolean | null | Boxed;

/** The values that are JavaScript objects. `kind` tells them apart. */
export type Boxed = Float | List | Tuple | Dict | Blob | Funcref | None | NullString | Opaque;

export type Kind = 'number' | 'string' | 'bool' | 'null' | Boxed['kind'];

/** `fixed` is locked beyond the reach of `:unlockvar`, like `a:000`. */
export type Lock = 'locked' | 'fixed' | undefined;

/** An item or a variable may also be `readOnly`, or locked by `name` alone, as `:lockvar 0` does. */
export type ItemLock = Lock | 'readOnly' | 'name';

export class Float {
  constructor(readonly value: number) {}

  get kind(): 'float' {
    return 'float';
  }
}

export class None {
  readonly kind = 'none';
}
export const NONE = new None();

/** `null_string`, which differs from '' only when compared with null. Builtins receive ''. */
export class NullString {
  readonly kind = 'nullString';
}
export const NULL_STRING = new NullString();

abstract class Container {
  lock: Lock = undefined;
  /** The type that Vim9 script declared, which the items must keep to. */
  declared: Type | undefined = undefined;
  /** `null_list` and its kin: empty, and closed to new items. */
  isNull = false;
}

export class List extends Container {
  /** By index. Few lists have any. */
  itemLocks: ItemLock[] | undefined = undefined;
  /** Where each `:for` loop over this list goes on, so that removing an item can tell it. */
  cursors: { next: number }[] | undefined = undefined;

  constructor(public items: Value[] = []) {
    super();
  }

  get kind(): 'list' {
    return 'list';
  }
}

export class Tuple extends Container {
  constructor(readonly items: readonly Value[] = []) {
    super();
  }

  get kind(): 'tuple' {
    return 'tuple';
  }
}

export class Blob extends Container {
  constructor(public bytes: Uint8Array = new Uint8Array(0)) {
    super();
  }

  get kind(): 'blob' {
    return 'blob';
  }
}

/** What a scope of variables asks beyond a plain Dictionary. `Dict.set` and `delete` ask nothing. */
export interface ScopeRules {
  /** Throws if script may not store this, and otherwise gives the value to store. */
  admit(key: Bytes, value: Value, name: Bytes): Value;
  /** Throws if script may not remove this. */
  release?(key: Bytes, name: Bytes): void;
}

/** A Dictionary, or a scope of variables. It lists its keys in the order that Vim does. */
export class Dict extends Container {
  itemLocks: Map<Bytes, ItemLock> | undefined = undefined;
  rules: ScopeRules | undefined = undefined;
  private readonly values = new Map<Bytes, Value>();
  /** Worked out only once it matters: when keys are listed or removed. */
  private order: SlotOrder | undefined = undefined;

  /** Fields that are `undefined` are left out. */
  static of(fields: Readonly<Record<string, Value | undefined>>): Dict {
    const dict = new Dict();
    for (const [key, value] of Object.entries(fields)) {
      if (value !== undefined) dict.set(key, value);
    }
    return dict;
  }

  get kind(): 'dict' {
    return 'dict';
  }

  get size(): number {
    return this.values.size;
  }

  get(key: Bytes): Value | undefined {
    return this.values.get(key);
  }

  has(key: Bytes): boolean {
    return this.values.has(key);
  }

  /** Checks neither locks nor types. */
  set(key: Bytes, value: Value): void {
    if (this.order && !this.values.has(key)) this.order.add(key);
    this.values.set(key, value);
  }

  /** Gives an entry a new value, if it exists and is not locked. */
  tryReplace(key: Bytes, value: Value): boolean {
    if (this.itemLocks?.has(key) || !this.values.has(key)) return false;
    this.values.set(key, value);
    return true;
  }

  delete(key: Bytes): boolean {
    if (!this.values.has(key)) return false;
    this.slotOrder().remove(key);
    this.itemLocks?.delete(key);
    return this.values.delete(key);
  }

  clear(): void {
    this.values.clear();
    this.order = this.itemLocks = undefined;
  }

  keys(): Bytes[] {
    return this.order || this.values.size > 1 ? this.slotOrder().keys() : [...this.values.keys()];
  }

  /** In no particular order, which is quicker. */
  unorderedValues(): Value[] {
    // A subclass may keep its entries elsewhere.
    return this.values.size === this.size
      ? [...this.values.values()]
      : this.entries().map(([, value]) => value);
  }

  entries(): [Bytes, Value][] {
    return this.keys().map((key) => [key, this.get(key) as Value]);
  }

  private slotOrder(): SlotOrder {
    return (this.order ??= new SlotOrder(this.values.keys()));
  }
}

/** What a Funcref can hold on to: a user function of either dialect, a lambda or a builtin. */
export interface Callable {
  readonly name: Bytes;
  /** It takes `self`, so reading it from a Dictionary binds it to that. */
  readonly isDict?: boolean;
  /** It checks the number of arguments itself, and may keep `args`. `range` is that of `:call`. */
  invoke(args: Value[], self: Dict | undefined, range?: LineRange): Value;
}

/** A Funcref or, when it binds anything, a partial. Without `target`, each call looks `name` up. */
export class Funcref {
  constructor(
    readonly name: Bytes,
    readonly target?: Callable,
    readonly args: readonly Value[] = [],
    readonly self?: Dict,
    /** `self` came from reading a Dictionary, so reading it from another binds it anew. */
    readonly isAutoBound = false,
  ) {}

  get isPartial(): boolean {
    return this.target !== undefined || this.args.length > 0 || this.self !== undefined;
  }

  /** `null_function` and `null_partial`. */
  get isNull(): boolean {
    return this.name === '';
  }

  get kind(): 'func' {
    return 'func';
  }
}

/** A value whose insides belong to another layer: jobs, channels, and Vim9's classes and objects. */
export abstract class Opaque {
  abstract readonly kind: 'job' | 'channel' | 'class' | 'object' | 'typealias';
  abstract readonly isNull: boolean;

  /** What `string()` gives. `nested` formats the values inside, and guards against cycles. */
  abstract describe(nested: (value: Value) => Bytes, isInCycle?: boolean): Bytes;

  /** `value.name` in legacy script. A method comes as a Funcref that is bound to this value. */
  getMember?(name: Bytes): Value;
  setMember?(name: Bytes, value: Value): void;
  /** `:lockvar` and `:unlockvar` of the value, or of one member. */
  setLock?(isLocked: boolean, depth: number, member?: Bytes): void;
  /** What `len()`, `empty()` and `type()` give, where the value has a say. */
  length?(): number;
  isEmpty?(): boolean;
  typeNumber?(): number;

  /** What `==` gives. `nested` compares the values inside. */
  /** What a debugger shows inside it. */
  members?(): [Bytes, Value][];

  equals(other: Opaque, _nested: (a: Value, b: Value) => boolean): boolean {
    return this === other || (this.isNull && other.isNull && this.kind === other.kind);
  }
}

export const NULL_FUNCTION = new Funcref('');
export const NULL_PARTIAL = new Funcref('', undefined, [], new Dict());

/** Makes `null_list` and its kin out of a new, empty container. */
export function asNull<T extends List | Tuple | Dict | Blob>(container: T): T {
  container.isNull = true;
  return container;
}

export function kindOf(value: Value): Kind {
  if (typeof value === 'object') return value === null ? 'null' : value.kind;
  if (typeof value === 'string') return 'string';
  return typeof value === 'boolean' ? 'bool' : 'number';
}

export function isInteger(value: Value | undefined): value is Integer {
  return typeof value === 'number' || typeof value === 'bigint';
}
