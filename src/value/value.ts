import type { Bytes } from '../base/bytes';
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

/** A Dictionary, or a scope of variables. It lists its keys in the order that Vim does. */
export class Dict extends Container {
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

  delete(key: Bytes): boolean {
    if (!this.values.has(key)) return false;
    this.slotOrder().remove(key);
    return this.values.delete(key);
  }

  clear(): void {
    this.values.clear();
    this.order = undefined;
  }

  keys(): Bytes[] {
    return this.slotOrder().keys();
  }

  entries(): [Bytes, Value][] {
    return this.keys().map((key) => [key, this.values.get(key) as Value]);
  }

  private slotOrder(): SlotOrder {
    return (this.order ??= new SlotOrder(this.values.keys()));
  }
}

/** What a Funcref can hold on to: a user function of either dialect, a lambda or a builtin. */
export interface Callable {
  readonly name: Bytes;
  invoke(args: Value[], self: Dict | undefined): Value;
}

/** A Funcref or, when it binds anything, a partial. Without `target`, each call looks `name` up. */
export class Funcref {
  constructor(
    readonly name: Bytes,
    readonly target?: Callable,
    readonly args: readonly Value[] = [],
    readonly self?: Dict,
  ) {}

  get kind(): 'func' {
    return 'func';
  }
}

/** A value whose insides belong to another layer: jobs, channels, and Vim9's classes and objects. */
export abstract class Opaque {
  abstract readonly kind: 'job' | 'channel' | 'class' | 'object' | 'typealias';
  abstract readonly isNull: boolean;

  /** What `string()` gives. `nested` formats the values inside, and guards against cycles. */
  abstract describe(nested: (value: Value) => Bytes): Bytes;

  /** What `==` gives. `nested` compares the values inside. */
  equals(other: Opaque, _nested: (a: Value, b: Value) => boolean): boolean {
    return this === other || (this.isNull && other.isNull && this.kind === other.kind);
  }
}

export function kindOf(value: Value): Kind {
  if (typeof value === 'object') return value === null ? 'null' : value.kind;
  if (typeof value === 'string') return 'string';
  return typeof value === 'boolean' ? 'bool' : 'number';
}

export function isInteger(value: Value | undefined): value is Integer {
  return typeof value === 'number' || typeof value === 'bigint';
}
