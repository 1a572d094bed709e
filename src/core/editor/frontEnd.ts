import type { Bytes, Key, Position } from '../../foundations/text';
import type { TextBuffer, UndoStep, Window } from '../model';

export interface FileEncoding {
  readonly encoding: Bytes;
  readonly hasBom: boolean;
}

/** A file's bytes, and the encoding that 'fileencodings' gives them. */
export interface StoredFile extends FileEncoding {
  readonly data: Bytes;
}

/** The text of a file that the front end has open, which may be newer than the disk's. */
export interface DocumentText extends FileEncoding {
  readonly lines: readonly Bytes[];
  readonly fileFormat: 'unix' | 'dos';
  readonly endsInNewline: boolean;
  readonly isModified: boolean;
}

/** A row of the screen, some rows from the cursor's. */
export interface ScreenRow {
  readonly cursorRowStart: Position;
  readonly start: Position;
  /** Just past its last character. */
  readonly end: Position;
}

/** A function, a class, or another named part of a text. */
export interface CodeSymbol {
  readonly kind: 'function' | 'class' | 'other';
  /** How many symbols lie around it. */
  readonly depth: number;
  readonly start: Position;
  readonly name: Position;
  /** Just past its last character. */
  readonly end: Position;
}

/**
 * Where an editor around the engine does a thing in its own way. Each hook may be missing, or
 * decline by giving `undefined` or false, and then the engine does what Vim does.
 */
export interface FrontEnd {
  /** Asked in the place of reading a file into its own buffer. `reload` is for `:edit!`. */
  loadDocument?(buffer: TextBuffer, reload: boolean, file?: StoredFile): DocumentText | undefined;
  /** Encodings to try for text that is read into the buffer, before Vim's last resort. */
  likelyEncodings?(buffer: TextBuffer): Bytes[];
  /** Asked before a file is read: did the user just make it, so that it counts as new though it exists? */
  isNewFile?(buffer: TextBuffer): boolean;
  /** Asked when a buffer's file has changed on the disk: does the front end deal with that? */
  followsFile?(buffer: TextBuffer): boolean;
  /** Asked before a changed file is read again: is its encoding for the front end to find out? */
  detectsFormat?(buffer: TextBuffer): boolean;
  /** Told when a buffer has been read, and its autocommands have run. */
  loaded?(buffer: TextBuffer): void;
  /**
   * Asked in the place of writing a whole buffer to its own file, after `BufWritePre`. May throw.
   * Here false means that the user chose not to.
   */
  saveDocument?(buffer: TextBuffer, force: boolean): boolean | undefined;
  /** Saves several at once, and gives those that went well. `saveDocument` deals with the rest. */
  saveDocuments?(buffers: readonly TextBuffer[]): TextBuffer[];
  /**
   * Puts a question that the user does not expect, so that typing must not answer it. The first choice
   * is the harmless one, and `&` marks each one's letter. Gives the choice from 1, or 0 if cancelled.
   */
  ask?(question: Bytes, choices: readonly Bytes[]): number;
  /** Told before all changed buffers are written: it may hold changes to some that are not loaded. */
  loadUnsaved?(): void;
  /** Asked in the place of leaving Vim. For `window`, only the current buffer has had to be saved. */
  quit?(scope: 'window' | 'all', force: boolean): boolean;
  /** Told that `:quit` or `:close` is about to close this window, and whether with a bang. */
  closingWindow?(window: Window, force: boolean): void;
  /** Told before a window's neighbour is looked for, so that the frames are those on the screen. */
  followLayout?(): void;
  /** Told when the user's `CTRL-W h`, `j`, `k` or `l` finds no window that way. */
  leaveWindows?(direction: string): void;
  /** Asked for `gt`, `:tabnext` and their kin while there is one tab page. */
  switchTab?(target: { by: number } | { to: number }): boolean;
  /** Asked when a directory is edited. */
  revealDirectory?(path: Bytes): boolean;
  /** Asked before `:grep`, `:make` or `:!` runs. */
  workspaceFolders?(): readonly Bytes[];
  openExternal?(target: Bytes): boolean;
  /**
   * Offered each key that the user typed in Insert mode and that nothing of Vim's claims. If it gives
   * true, the front end has made the edit: the buffer and the cursor already show it. It calls
   * `starting` just before that edit, when all that others did before it is in the buffer.
   */
  typeKey?(key: Key, starting: () => void): boolean;
  /** Whether it has text selected that is no Visual area, such as a snippet's placeholder. */
  hasSelection?(): boolean;
  /** Like `typeKey`, for a Tab that comes out of a mapping. */
  typeMappedTab?(starting: () => void): boolean;
  /** Told when Insert mode ends, with the cursor still behind what was typed. */
  leavingInsert?(): void;
  /** Offered a Normal-mode command first, by its keys, such as `gd` or `zc`. */
  normalCommand?(keys: Bytes, count: number | undefined): boolean;
  /** Asked by `]c`, `do` and their kin outside diff mode: what is the current buffer shown against? */
  comparedBuffer?(): TextBuffer | undefined;
  /** Asked by `gj`, `g$` and their kin while 'wrap' is on. */
  screenRow?(below: number): ScreenRow | undefined;
  /** Given the keys that script feeds as if typed. Gives those that are left once a terminal's replies are out. */
  decodeTyped?(keys: Bytes): Bytes;
  /** Asked before the completion menu opens. With false, CTRL-N completes as if 'completeopt' had no `menu`. */
  canShowMenu?(): boolean;
  /** Told once a step has been undone or redone. */
  didTravel?(buffer: TextBuffer, step: UndoStep, direction: 'undo' | 'redo'): void;
  /** Asked by `o`, `O` and `cc` when only 'autoindent' says how to indent the line. */
  indentFor?(buffer: TextBuffer, line: number, isEmptied: boolean): number | undefined;
  /** Told before 'operatorfunc' runs, which may read options that depend on where the cursor is. */
  followCursor?(): void;
  /** In the order of their starts. */
  symbolsOf?(buffer: TextBuffer): readonly CodeSymbol[];
  /** Asked for `=` when no option of Vim's says how to indent. */
  reindent?(buffer: TextBuffer, first: number, last: number): boolean;
  /** Told to show the text as it is now, before a shell command runs. */
  redraw?(): void;
  /** Asked for `:shell` and `:suspend`. */
  openShell?(): boolean;
}
