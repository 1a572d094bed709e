import type { Position } from '../base/position';
import { type LineShift, shiftedLine } from './changes';

/** Marks that go when their line is deleted. The others move to the next line. */
const DIES_WITH_ITS_LINE = /[a-z"^.]/;

/** One buffer's marks, by name. */
export class Marks {
  private readonly positions = new Map<string, Position>();

  get(name: string): Position | undefined {
    return this.positions.get(name);
  }

  set(name: string, position: Position): void {
    this.positions.set(name, position);
  }

  delete(name: string): void {
    this.positions.delete(name);
  }

  shift(shift: LineShift): void {
    for (const [name, position] of this.positions) {
      if (position.line < shift.first || name === '[' || name === ']') continue;
      const line = shiftedLine(position.line, shift);
      if (line === undefined && DIES_WITH_ITS_LINE.test(name)) this.positions.delete(name);
      else this.positions.set(name, { ...position, line: line ?? shift.first });
    }
  }

  /** The marks that undo puts back. */
  snapshot(): ReadonlyMap<string, Position> {
    return new Map([...this.positions].filter(([name]) => /[a-z<>]/.test(name)));
  }

  restore(snapshot: ReadonlyMap<string, Position>): void {
    for (const [name, position] of snapshot) this.positions.set(name, position);
  }
}
