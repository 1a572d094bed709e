// The records that a buffer emits, so that marks, folds, signs and the front end can follow its text.
import type { Bytes } from '../../foundations/text';

/** At offset `at` of the changed lines, taken as one text, `removed` bytes gave way to `added` others. */
export interface ByteEdit {
  readonly at: number;
  readonly removed: number;
  readonly added: number;
  /** The text there grew or shrank, as with `:substitute`, and is not new text. */
  readonly isResize?: boolean;
}

/**
 * How a changed line relates to the old one: by these edits, last first; `unrelated`; or
 * `restored`, as by undo.
 */
export type Derivation = readonly ByteEdit[] | 'unrelated' | 'restored';

/** From line `first` on, `removed` gave way to `added`. */
export interface LineChange {
  readonly first: number;
  readonly removed: readonly Bytes[];
  readonly added: readonly Bytes[];
  /** Where in the first line the change starts, if the editing command said. */
  readonly col: number | undefined;
  /** Left out where comparing the texts will do. */
  readonly derivation?: Derivation;
  /** `load` is text read from a file or thrown away: no edit, and not undoable. */
  readonly cause: 'edit' | 'undo' | 'load';
}

/** Whatever sits on lines `first` to `last` moves `by` lines, and whatever is below them `after`. */
export interface LineShift {
  readonly first: number;
  readonly last: number;
  readonly by: number | 'deleted';
  readonly after: number;
}

/** Where `line` is after the shift; `undefined` if it was deleted. */
export function shiftedLine(line: number, shift: LineShift): number | undefined {
  if (line < shift.first) return line;
  if (line > shift.last) return line + shift.after;
  return shift.by === 'deleted' ? undefined : line + shift.by;
}

/** The same, for what survives its line's deletion by moving to the line that takes its place. */
export function shiftedOrNextLine(line: number, shift: LineShift): number {
  return shiftedLine(line, shift) ?? shift.first;
}
