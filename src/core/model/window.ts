import { StateStore } from '../../foundations/basics';
import { charStart, clamp, type LineRange, type Position } from '../../foundations/text';
import { Dict } from '../../foundations/values';
import type { OptionStore } from '../optionTable';
import type { TextBuffer } from './buffer';

export class Window {
  /** False once it has been closed. */
  isValid = true;
  /** It stands for a popup, though it has a place in the layout. */
  isPopup = false;
  /** The command-line window, whose first column shows its type. */
  isCommandLine = false;
  /** The first cursor, which is the one that script sees. Setting it checks nothing. */
  cursor: Position = { line: 1, col: 0 };
  /** The screen column that `j` and `k` aim for, from 0. `undefined` is the cursor's own. */
  wantedColumn: number | undefined = undefined;
  /**
   * `wantedColumn` before the search in a range reset it. With 'nostartofline', `:/foo/d` keeps
   * that column.
   */
  formerWantedColumn: number | undefined = undefined;
  /** Which cell of a tab the cursor came to, for as long as it stays there. */
  tabCell: { position: Position; tick: number; column: number } | undefined = undefined;
  /** More cursors, each of which takes typed commands too. */
  otherCursors: readonly Position[] = [];
  topLine = 1;
  leftColumn = 0;
  /** How many rows the front end draws over, when this line is near the top. */
  rowsCoveredAbove: ((line: number) => number) | undefined = undefined;
  /**
   * The state in which `topLine` was last worked out. While it holds, there is no need to scroll.
   */
  readonly settledView = {
    line: 0,
    topLine: 0,
    height: 0,
    offset: 0,
    optionChanges: -1,
    lineCount: 0,
    tick: 0,
    /** VS Code reported this view, so it is not worked out again even where there are folds. */
    isReported: false,
  };
  /** A scrolling command set the view. The front end resets this once it has followed. */
  wasScrolled = false;
  height = 23;
  width = 80;
  /** Set while the window may have closed folds. */
  folds: FoldView | undefined = undefined;
  readonly variables = new Dict();
  readonly state = new StateStore<'window'>();

  constructor(
    readonly id: number,
    public buffer: TextBuffer,
    public options: OptionStore,
  ) {}

  /** Moves to the nearest character, or with `pastEnd` to just behind the last one at most. */
  moveTo(position: Position, pastEnd = false): void {
    const line = clamp(position.line, 1, this.buffer.lineCount);
    const text = this.buffer.line(line);
    const col = clamp(position.col, 0, pastEnd ? text.length : text.length - 1);
    this.cursor = { line, col: charStart(text, col) };
    this.wantedColumn = this.formerWantedColumn = undefined;
  }
}

export interface FoldView {
  /** The outermost closed fold that holds the line. */
  closedAt(line: number): LineRange | undefined;
  /** Opens folds until the line shows, as `zv` does. */
  reveal(line: number): void;
}
