// The types of Vim9 script. Builtins declare theirs with `types`.
import type { Bytes } from '../text';

export type SimpleTypeKind =
  | 'any'
  /** Nothing is known yet, as for the items of `[]`. It fits everywhere. */
  | 'unknown'
  | 'void'
  | 'special'
  | 'bool'
  | 'number'
  | 'float'
  | 'string'
  | 'blob'
  | 'job'
  | 'channel';

/** What types need to know of a class, an interface or an enum. */
export interface ClassIdentity {
  readonly name: Bytes;
  readonly isEnum: boolean;
  /** Whether it is, extends or implements `other`. */
  isKindOf(other: ClassIdentity): boolean;
}

export interface ContainerType {
  readonly kind: 'list' | 'dict';
  readonly item: Type;
}

export interface TupleType {
  readonly kind: 'tuple';
  readonly items: readonly Type[];
  /** The type of any further items. */
  readonly rest?: Type;
}

export interface FuncType {
  readonly kind: 'func';
  /** Without these, it takes any arguments. */
  readonly params?: readonly Type[];
  /** How many of `params` must be given. The default is all. */
  readonly required?: number;
  /** The type of any further arguments. */
  readonly rest?: Type;
  readonly returns: Type;
}

/** Without `class`, any object or any class. */
export interface ClassType {
  readonly kind: 'object' | 'class';
  readonly class?: ClassIdentity;
}

export type Type =
  | { readonly kind: SimpleTypeKind }
  | ContainerType
  | TupleType
  | FuncType
  | ClassType
  | { readonly kind: 'typealias'; readonly target: Type };

const simple = (kind: SimpleTypeKind): Type => ({ kind });
const any = simple('any');
const unknown = simple('unknown');

/** Equal container types are one object, so that most checks at run time are one comparison. */
function interned(kind: ContainerType['kind']): (item: Type) => Type {
  const made = new WeakMap<Type, Type>();
  return (item) => {
    let type = made.get(item);
    if (!type) made.set(item, (type = { kind, item }));
    return type;
  };
}

export const types = {
  any,
  unknown,
  void: simple('void'),
  special: simple('special'),
  bool: simple('bool'),
  /** A Number that is 0 or 1, which Vim9 script also accepts as a bool. */
  numberBool: simple('number'),
  number: simple('number'),
  float: simple('float'),
  string: simple('string'),
  blob: simple('blob'),
  job: simple('job'),
  channel: simple('channel'),
  func: { kind: 'func', returns: unknown } as Type,
  tuple: { kind: 'tuple', items: [], rest: any } as Type,
  emptyTuple: { kind: 'tuple', items: [], rest: unknown } as Type,
  object: { kind: 'object' } as Type,
  list: interned('list'),
  dict: interned('dict'),
};

/** Whether the type says nothing about a value. */
export function isOpen(type: Type): boolean {
  return type.kind === 'any' || type.kind === 'unknown';
}

/** A type as `typename()` and error messages spell it. */
export function typeName(type: Type): Bytes {
  switch (type.kind) {
    case 'list':
    case 'dict':
      return `${type.kind}<${itemName(type.item)}>`;
    case 'tuple':
      return tupleName(type);
    case 'func':
      return funcName(type);
    case 'object':
    case 'class':
      return `${type.class?.isEnum ? 'enum' : type.kind}<${type.class?.name ?? 'any'}>`;
    case 'typealias':
      return `typealias<${typeName(type.target)}>`;
    default:
      return type.kind;
  }
}

const itemName = (item: Type): Bytes => (item.kind === 'unknown' ? 'any' : typeName(item));

function tupleName({ items, rest }: TupleType): Bytes {
  if (items.length === 0 && (!rest || isOpen(rest))) return 'tuple<any>';
  const names = items.map(itemName);
  if (rest) names.push(`...list<${itemName(rest)}>`);
  return `tuple<${names.join(', ')}>`;
}

function funcName({ params, required, rest, returns }: FuncType): Bytes {
  const result = returns.kind === 'void' ? '' : `: ${typeName(returns)}`;
  if (!params) return `func(...)${result}`;
  const names = params.map((param, index) => {
    const name = param.kind === 'unknown' ? '[unknown]' : typeName(param);
    return index < (required ?? params.length) ? name : `?${name}`;
  });
  if (rest) names.push(`...list<${itemName(rest)}>`);
  return `func(${names.join(', ')})${result}`;
}
