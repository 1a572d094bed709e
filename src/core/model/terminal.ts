import type { Bytes } from '../../foundations/text';

/** What the rest of the editor knows of a buffer's terminal; see `:help terminal`. */
export interface BufferTerminal {
  readonly isRunning: boolean;
  /** The user has asked for Terminal-Normal mode. */
  readonly isInNormalMode: boolean;
  /** Terminal-Job mode: typed keys go to the job. */
  readonly takesKeys: boolean;
  /** What follows the buffer's name, such as `running`. */
  readonly statusText: Bytes;
  /** The command that brings it back in a session, if one does. */
  readonly restoringCommand: Bytes | undefined;
  /** Ends the job, if `term_setkill()` or the user allows it. Gives whether it has ended. */
  tryToStop(): boolean;
}
