import type { Position } from '../../../foundations/text';
import type { TextBuffer } from '../../model';

/**
 * Finds positions again after edits near a cursor. Those before it stay where they are, and those
 * behind it keep their distance from the end of their line and of the buffer. Each cursor's turn goes
 * through all of them, so they are kept as plain numbers.
 */
export class Pins {
  private readonly lines: Int32Array;
  private readonly cols: Int32Array;
  private readonly lineLengths: Int32Array;

  constructor(
    private readonly buffer: TextBuffer,
    private readonly given: Position[],
  ) {
    this.lines = new Int32Array(given.length);
    this.cols = new Int32Array(given.length);
    this.lineLengths = new Int32Array(given.length);
    given.forEach((position, index) => this.set(index, position));
  }

  get(index: number): Position {
    const given = this.given[index];
    const line = this.lines[index];
    const col = this.cols[index];
    return given.line === line && given.col === col ? given : { line, col };
  }

  all(): Position[] {
    return this.given.map((_, index) => this.get(index));
  }

  set(index: number, position: Position): void {
    this.given[index] = position;
    this.lines[index] = position.line;
    this.cols[index] = position.col;
    this.lineLengths[index] = this.buffer.line(position.line).length;
  }

  /**
   * Call before the edits at `at`. Gives what to call after them, with the lines that may have changed:
   * those from `first` on, but for the last `linesBelow`.
   */
  around(at: Position): (first?: number, linesBelow?: number) => void {
    const { buffer } = this;
    const { lineCount, changedTick } = buffer;
    const ownLine = buffer.line(at.line);
    return (first = 1, linesBelow = 0) => {
      if (buffer.changedTick === changedTick) return;
      const from = buffer.line(at.line) === ownLine ? { line: at.line, col: Infinity } : at;
      const growth = buffer.lineCount - lineCount;
      this.follow(from, growth, Math.min(first, at.line), buffer.lineCount - linesBelow);
    };
  }

  private follow(from: Position, growth: number, first: number, last: number): void {
    const { lines, cols, lineLengths, buffer } = this;
    for (let index = 0; index < lines.length; index++) {
      const old = lines[index];
      if (old < first || (growth === 0 && old > last)) continue;
      const moves = old > from.line || (old === from.line && cols[index] > from.col);
      const line = (lines[index] = moves ? Math.max(1, old + growth) : old);
      if (moves && line > last) continue;
      const { length } = buffer.line(line);
      if (moves) cols[index] = Math.max(0, cols[index] + length - lineLengths[index]);
      lineLengths[index] = length;
    }
  }
}
