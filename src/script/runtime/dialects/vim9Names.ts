import type { Bytes } from '../../../foundations/text';
import type { Value } from '../../../foundations/values';

/** What builtins ask of Vim9 script, where it sees things otherwise. `undefined` leaves it to them. */
export interface Vim9Names {
  /** The name under which a function is kept, if it is imported, generic or in an autoload script. */
  functionName?(name: Bytes): Bytes | undefined;
  exists?(name: Bytes): boolean | undefined;
  isLocked?(name: Bytes): boolean | undefined;
  /** A value as a condition, for `filter()`. */
  readonly isTrue?: (value: Value) => boolean;
}
