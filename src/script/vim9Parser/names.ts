// Names of variables and functions.
import type { Bytes } from '../../foundations/text';

/** With its scope, if any. A scope alone, such as `g:`, names its dictionary. */
export const NAME = /(?:<S(?:ID|NR)>|[gbwtvs]:|[a-z]:(?=[A-Za-z_])|(?=[A-Za-z_]))(?:\w[\w#]*)?/y;

const RESERVED =
  /^(?:true|false|this|super|null(?:_(?:blob|channel|class|dict|function|job|list|object|partial|string|tuple))?)$/;

export const isReservedName = (name: Bytes): boolean => RESERVED.test(name);

/** The letter of the scope in `g:name` and its kin. */
export function scopeOf(name: Bytes): string | undefined {
  return name[1] === ':' ? name[0] : undefined;
}
