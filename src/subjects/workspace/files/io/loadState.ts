// What script and the user decide while a file is being loaded.
import type { TextBuffer } from '../../../../core/model';
import { defineEngineState } from '../../../../foundations/basics';

export const loadState = defineEngineState(() => ({
  /** After `-R`, every file is opened with 'readonly'. */
  opensReadonly: false,
  /** Buffers for which an autocommand set 'modified' while they were read. */
  keepsModified: new WeakSet<TextBuffer>(),
  /** Buffers that the user chose not to edit after all, while they were opening. */
  declined: new WeakSet<TextBuffer>(),
  /** How often 'filetype' has been set. */
  filetypeCount: 0,
}));
