// Where other subjects hear of reading and writing files.
import type { TextBuffer } from '../../../../core/model';
import { defineEngineState, Signal } from '../../../../foundations/basics';

export const fileEvents = defineEngineState(() => ({
  /** A buffer's file is about to be read, or found to be new. */
  opening: new Signal<TextBuffer>(),
  /** A buffer holds its file's text, and `BufReadPost` is next. */
  read: new Signal<{ buffer: TextBuffer; isReload: boolean }>(),
  /** A whole buffer was written to its own file, and `BufWritePost` is next. */
  written: new Signal<TextBuffer>(),
}));
