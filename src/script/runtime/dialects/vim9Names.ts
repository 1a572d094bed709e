import type { Bytes } from '../../../foundations/text';
import type { Value } from '../../../foundations/values';
import type { Frame } from '../stack/frame';

/** What builtins ask of Vim9 script, where it sees things otherwise. `undefined` leaves it to them. */
export interface Vim9Names {
  /** The name under which a function is kept, if it is imported, generic or in an autoload script. */
  functionName?(name: Bytes): Bytes | undefined;
  exists?(name: Bytes): boolean | undefined;
  isLocked?(name: Bytes): boolean | undefined;
  /** Runs `work` where the names of a `:def` function that is being watched can be read. */
  withLocalsOf<T>(frame: Frame, work: () => T): T;
  /** A watcher has come or gone. */
  followWatcher(): void;
  /** A value as a condition, for `filter()`. */
  readonly isTrue?: (value: Value) => boolean;
}
