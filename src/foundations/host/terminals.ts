import type { Signal } from '../basics';
import type { Bytes } from '../text';

export interface TerminalSize {
  readonly rows: number;
  readonly columns: number;
}

export type CellAttribute = 'bold' | 'italic' | 'underline' | 'strike' | 'reverse';

/** A number in the palette of 256, `#rrggbb`, or nothing for the terminal's own colour. */
export type CellColour = number | string | undefined;

export interface Cell {
  /** Empty where nothing was written. */
  readonly text: Bytes;
  readonly width: number;
  readonly foreground: CellColour;
  readonly background: CellColour;
  readonly attributes: readonly CellAttribute[];
}

export interface TerminalCursor {
  /** On the screen, from 0. */
  readonly row: number;
  readonly column: number;
  readonly isVisible: boolean;
  readonly blinks: boolean;
  readonly shape: 'block' | 'underline' | 'bar';
  readonly colour: Bytes;
}

/** Turns a program's output into rows. They count from 0: first those that scrolled off, then the screen's. */
export interface Emulator {
  /** What the terminal says back, when a program asks it something. */
  readonly replied: Signal<Bytes>;
  /** The text of an OSC sequence that is meant for the editor: 7 names a directory, 51 is Vim's API. */
  readonly requested: Signal<{ code: 7 | 51; text: Bytes }>;
  readonly size: TerminalSize;
  /** How many rows are above the screen. */
  readonly scrolled: number;
  readonly cursor: TerminalCursor;
  readonly title: Bytes;
  readonly isAlternate: boolean;
  /** The cursor keys send `ESC O A` and its kin. */
  readonly hasApplicationKeys: boolean;
  write(data: Bytes): void;
  resize(size: TerminalSize): void;
  limitScrollback(rows: number): void;
  row(index: number): Bytes;
  /** Whether the row is the rest of the one above. */
  isWrapped(index: number): boolean;
  /** Up to the last cell that was written. One that is two columns wide is listed once. */
  cells(index: number): Cell[];
  /** Since the last call, `dropped` rows went from the top, and the `kept` after them are unchanged. */
  takeChanges(): { dropped: number; kept: number };
  /** Output that brings a fresh terminal of this size to the same state. */
  replay(): Bytes;
}

export interface Terminals {
  /** False on a machine where the native part does not load. */
  isAvailable(): boolean;
  createEmulator(size: TerminalSize): Emulator;
}
