// The front end types a key at all cursors at once. This tells one cursor's share of the edits.
import type { Window } from '../../../../core/model';
import { charRegion } from '../../../../core/modes';
import { type Bytes, isBefore, type Position } from '../../../../foundations/text';
import { regionContent } from '../../../editing/regions';
import { type Splice, spliceBetween } from '../spliceKeys';

/** The text from `start` to `end` is about to become `lines`. */
export interface OutsideEdit {
  readonly start: Position;
  readonly end: Position;
  readonly lines: readonly Bytes[];
}

/** A position where text is inserted stays in front of it, unless it `follows`. */
export function acrossEdit(
  at: Position,
  { start, end, lines }: OutsideEdit,
  follows = false,
): Position {
  if (follows ? isBefore(at, start) : !isBefore(start, at)) return at;
  if (!follows && isBefore(at, end)) return start;
  const line = start.line + lines.length - 1;
  const col = (lines.length === 1 ? start.col : 0) + lines[lines.length - 1].length;
  if (isBefore(at, end)) return { line, col };
  return {
    line: at.line + line - end.line,
    col: at.line === end.line ? at.col + col - end.col : at.col,
  };
}

/** Nothing unless `from` comes first. */
export const textBetween = (window: Window, from: Position, to: Position): Bytes =>
  isBefore(from, to) ? regionContent(window, charRegion(from, to)).lines.join('\n') : '';

/** The stretch around a cursor that has been edited, and the text that was there. */
export class Footprint {
  private start: Position;
  private end: Position;
  private readonly old = { before: '', after: '' };

  constructor(
    private readonly window: Window,
    cursor: Position,
  ) {
    this.start = this.end = cursor;
  }

  get endLines(): number[] {
    return [this.start.line, this.end.line];
  }

  note(edit: OutsideEdit): void {
    const touches = !isBefore(edit.end, this.start) && !isBefore(this.end, edit.start);
    if (touches && isBefore(edit.start, this.start)) {
      this.old.before = textBetween(this.window, edit.start, this.start) + this.old.before;
      this.start = edit.start;
    }
    if (touches && isBefore(this.end, edit.end)) {
      this.old.after += textBetween(this.window, this.end, edit.end);
      this.end = edit.end;
    }
    this.start = acrossEdit(this.start, edit);
    this.end = acrossEdit(this.end, edit, true);
  }

  /** `cursor` is where the edits have left it. Past them, it has typed over a closing bracket. */
  splice(cursor: Position): Splice {
    const { start, end, old } = this;
    return spliceBetween(
      {
        before: textBetween(this.window, cursor, start) + old.before,
        after: old.after + textBetween(this.window, end, cursor),
      },
      {
        before: textBetween(this.window, start, cursor),
        after: textBetween(this.window, cursor, end),
      },
    );
  }
}
