import type { Window } from '../../../core/model';
import { LineIndex, type Position } from '../../../foundations/text';
import type { Splice } from '../text/splices';

/** A window's cursors during one change, which may have an edit for each of thousands of them. */
export class CarriedCursors {
  private readonly others: Position[];
  private byLine: LineIndex<number> | undefined = undefined;

  constructor(private readonly window: Window) {
    window.otherCursors = this.others = [...window.otherCursors];
  }

  /** Call before the splice is made. Gives what to call after it. */
  across({ start, end, lines }: Splice, carry: (place: Position) => Position): () => void {
    const { window, others } = this;
    const { buffer } = window;
    let reached: readonly number[];
    // The last line may go, or get a successor, without any line break in the edit.
    if (start.line === end.line && lines.length === 1 && end.line < buffer.lineCount) {
      this.byLine ??= new LineIndex(others.keys(), (index) => [others[index].line]);
      reached = this.byLine.at(start.line);
    } else {
      this.byLine = undefined;
      reached = [...others.keys()];
    }
    const first = carry(window.cursor);
    const moved = reached.map((index) => carry(others[index]));
    const inText = (place: Position): Position =>
      place.line > buffer.lineCount
        ? { line: buffer.lineCount, col: buffer.line(buffer.lineCount).length }
        : place.offset === undefined
          ? place
          : { line: place.line, col: place.col };
    return () => {
      window.cursor = inText(first);
      reached.forEach((index, at) => (others[index] = inText(moved[at])));
      window.otherCursors = others;
    };
  }
}
