// The text properties of a buffer. One that spans lines is kept as a piece in each.
import type { LineChange, TextBuffer } from '../../../core/model';
import { defineBufferState } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';
import type { Piece, Row } from './pieces';
import { asOneChange, followChange } from './tracking';

/** How many changes are remembered, so that undo can bring back the properties that they removed. */
const REMEMBERED = 300;

const rank = ({ col, virtual }: Piece): number => (virtual?.align ? Number.MAX_SAFE_INTEGER : col);

class Properties {
  lastTextId = 0;
  /** By line, from 0. */
  private rows: Row[] = [];
  private readonly earlier: { first: number; lines: readonly Bytes[]; rows: Row[] }[] = [];

  private previous: { change: LineChange; rows: Row[] } | undefined = undefined;

  inLine(line: number): readonly Piece[] {
    return this.rows[line - 1] ?? [];
  }

  setLine(line: number, pieces: readonly Piece[]): void {
    this.previous = undefined;
    if (pieces.length > 0 || line <= this.rows.length)
      this.rows[line - 1] = pieces.length > 0 ? pieces : undefined;
  }

  add(line: number, piece: Piece): void {
    const pieces = this.inLine(line);
    const isAfter = (other: Piece): boolean =>
      piece.virtual?.align ? rank(other) > rank(piece) : rank(other) >= rank(piece);
    const index = pieces.findIndex(isAfter);
    this.setLine(line, pieces.toSpliced(index < 0 ? pieces.length : index, 0, piece));
  }

  /** The ids of virtual texts are used again from the lowest that is left. */
  releaseTextIds(): void {
    this.lastTextId = 0;
    this.rows.forEach((row) => {
      for (const { id, virtual } of row ?? [])
        if (virtual) this.lastTextId = Math.min(this.lastTextId, id);
    });
  }

  follow(step: LineChange, buffer: TextBuffer): void {
    if (step.cause === 'load') this.rows = [];
    if (step.first > this.rows.length + 1 && step.cause !== 'undo') return;
    const { previous } = this;
    const whole = previous && asOneChange(previous.change, step);
    if (whole)
      this.rows.splice(previous.change.first - 1, previous.change.added.length, ...previous.rows);
    const change = whole ?? step;
    const rows = this.apply(change, buffer);
    this.previous = { change, rows };
  }

  /** Gives the rows that went. */
  private apply(change: LineChange, buffer: TextBuffer): Row[] {
    const { first, removed, added, cause } = change;
    const old = Array.from(removed, (_, index) => this.rows[first - 1 + index]);
    const restored =
      cause === 'undo' || change.derivation === 'restored' ? this.recall(first, added) : undefined;
    if (old.some(Boolean) && this.earlier.push({ first, lines: removed, rows: old }) > REMEMBERED)
      this.earlier.shift();
    const rows = restored ?? followChange(change, old, this.inLine(first - 1), buffer.isEmpty);
    this.rows.length = Math.max(this.rows.length, first - 1 + removed.length);
    if (rows.length < 1000) this.rows.splice(first - 1, removed.length, ...rows);
    else
      this.rows = this.rows
        .slice(0, first - 1)
        .concat(rows, this.rows.slice(first - 1 + removed.length));
    this.mendSeam(first - 1);
    this.mendSeam(first - 1 + added.length);
    return old;
  }

  private recall(first: number, lines: readonly Bytes[]): Row[] | undefined {
    const isIt = (each: (typeof this.earlier)[number]): boolean =>
      each.first === first &&
      each.lines.length === lines.length &&
      each.lines.every((line, index) => line === lines[index]);
    return this.earlier.findLast(isIt)?.rows;
  }

  /** A piece goes on into the next line only if the piece that continues it is there. */
  private mendSeam(line: number): void {
    const [above, below] = [this.inLine(line), this.inLine(line + 1)];
    const joins = (upper: Piece, lower: Piece): boolean =>
      !upper.isEnd && !lower.isStart && upper.type === lower.type && upper.id === lower.id;
    if (above.some(({ isEnd }) => !isEnd)) {
      this.setLine(
        line,
        above.map((upper) => ({ ...upper, isEnd: !below.some((lower) => joins(upper, lower)) })),
      );
    }
    if (below.some(({ isStart }) => !isStart)) {
      this.setLine(
        line + 1,
        below.map((lower) => ({ ...lower, isStart: !above.some((upper) => joins(upper, lower)) })),
      );
    }
  }
}

export const properties = defineBufferState(() => new Properties());

/** For adding to. From then on, the buffer tells of each edit by itself. */
export function storeOf(buffer: TextBuffer): Properties {
  const known = buffer.state.peek(properties);
  if (known) return known;
  if (!buffer.tracksColumns)
    buffer.changed.subscribe((change) => buffer.state.peek(properties)?.follow(change, buffer));
  buffer.tracksColumns = true;
  return buffer.state.get(properties);
}
