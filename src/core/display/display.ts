// What the engine draws over the text, for a front end that has a screen. Features add painters here.
import { defineEngineState, Signal } from '../../foundations/basics';
import type { Float, Style } from '../../foundations/host';
import type { Bytes, LineRange, Position } from '../../foundations/text';
import type { Needs } from '../editor';
import type { Window } from '../model';

export interface Stroke {
  readonly style: Style;
  readonly start: Position;
  /** Just past the last character. */
  readonly end: Position;
  /** Text that is drawn, in the style, but is not in the buffer. */
  readonly before?: Bytes;
  readonly after?: Bytes;
  readonly float?: Float;
}

/** Called for each window whenever the engine waits, so it must be quick, and quickest with nothing to draw. */
export interface Painter {
  readonly layer: string;
  /** `lines` are those on the screen, and some around them. */
  paint(window: Window, lines: LineRange): readonly Stroke[];
}

export interface ListedProblem {
  readonly path: Bytes;
  readonly position: Position;
  readonly severity: 'error' | 'warning' | 'info';
  readonly text: Bytes;
}

class Display {
  readonly painters: Painter[] = [];
  /** Replaces what the Problems panel shows from `source`. */
  readonly problemsChanged = new Signal<{ source: string; problems: readonly ListedProblem[] }>();
}

const display = defineEngineState(() => new Display());

export const displayOf = (editor: Needs<'state'>): Display => editor.state.get(display);
