// How the type of a builtin's result follows from those of its arguments, for Vim9 script.
import { type Type, types } from '../../foundations/values';

export const likeFirst = ([first]: readonly Type[]): Type => first ?? types.any;

export function itemOfFirst([first]: readonly Type[]): Type {
  if (first && 'item' in first) return first.item.kind === 'unknown' ? types.any : first.item;
  return first?.kind === 'blob' ? types.number : types.any;
}

/** The same kind of container, whose items may now be of any type. */
export function kindOfFirst([first]: readonly Type[]): Type {
  if (first && 'item' in first) return types[first.kind](types.any);
  return first?.kind === 'tuple' ? types.tuple : likeFirst([first]);
}

/** A copy of a List or a Dictionary may be given items of any type. */
export const copyOfFirst = (args: readonly Type[]): Type =>
  args[0]?.kind === 'tuple' ? args[0] : kindOfFirst(args);
