// What an edit needs of undo. The subject of undo plugs its tree in as `TextBuffer.undo`.
import type { Bytes, Position } from '../../foundations/text';

/** Putting `lines` in the place of the `count` lines at `first` reverses one change. */
export interface UndoEntry {
  first: number;
  count: number;
  lines: readonly Bytes[];
}

/**
 * One step of `u`. It holds the state to go back to: before the change or, once undone, after it.
 */
export interface UndoStep {
  readonly sequence: number;
  /** Seconds since 1970. */
  readonly time: number;
  parent: UndoStep | undefined;
  /** Redo takes the first. */
  children: UndoStep[];
  entries: UndoEntry[];
  readonly cursor: Position;
  /** Set if the cursor was where there is no character, under 'virtualedit'. */
  readonly virtualColumn?: number;
  marks: ReadonlyMap<string, Position>;
  wasModified: boolean;
  wasEmpty: boolean;
  /** An automatic save made it, and would make it again. It goes along with the step before it. */
  isIncidental?: boolean;
  /** Which write, from 1, saved the text as this step left it; 0 for none. */
  saveNumber: number;
}

export interface UndoRecorder {
  /** The last step that is in force. */
  current: UndoStep | undefined;
  lastSequence: number;
  stepCount: number;
  /** For `U`: the latest changed line, as it was before. */
  savedLine: { line: number; text: Bytes; col: number } | undefined;
  /** Changes go on joining `current`. */
  isOpen: boolean;
  /** Ends the step, so that the next change starts another. */
  sync(): void;
  /**
   * Starts a step now, with the cursor where it is, and takes lines `first` to `last` as one change.
   * Edits record themselves; this is for commands that move the cursor before they edit.
   */
  save(first: number, last: number): void;
  record(first: number, removed: readonly Bytes[], addedCount: number): void;
  clear(): void;
  /** The text is now the file's, so every other state differs from the file. */
  markUnmodified(): void;
  /** The whole text was written, for `:earlier 1f`. */
  markWritten(): void;
}
