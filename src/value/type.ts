// The types of Vim9 script. Builtins declare theirs with `types`.

export type SimpleTypeKind =
  | 'any'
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

export type Type =
  | { readonly kind: SimpleTypeKind }
  | { readonly kind: 'list' | 'dict'; readonly item: Type }
  | { readonly kind: 'tuple'; readonly items: readonly Type[]; readonly rest?: Type }
  | { readonly kind: 'func'; readonly params?: readonly Type[]; readonly returns: Type };

const simple = (kind: SimpleTypeKind): Type => ({ kind });
const any = simple('any');

export const types = {
  any,
  void: simple('void'),
  bool: simple('bool'),
  /** A Number that is 0 or 1, which Vim9 script also accepts as a bool. */
  numberBool: simple('number'),
  number: simple('number'),
  float: simple('float'),
  string: simple('string'),
  blob: simple('blob'),
  job: simple('job'),
  channel: simple('channel'),
  func: { kind: 'func', returns: any } as Type,
  tuple: { kind: 'tuple', items: [], rest: any } as Type,
  list: (item: Type): Type => ({ kind: 'list', item }),
  dict: (item: Type): Type => ({ kind: 'dict', item }),
};
