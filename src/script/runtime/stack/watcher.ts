import type { Bytes } from '../../../foundations/text';
import type { Frame } from './frame';

/** The debugger or the profiler. While there is one, legacy script is interpreted, and `:def` is compiled to report each line. */
export interface Watcher {
  /** A function or a script starts. Its frame is on top. */
  entering(frame: Frame): void;
  leaving(frame: Frame): void;
  /** A command is about to run: the one at the frame's line or, where lines have no numbers, `text`. */
  stepping(frame: Frame, text?: Bytes): void;
}
