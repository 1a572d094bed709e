import type { Position } from '../../foundations/text';
import { type LineShift, shiftedLine } from './changes';

/** The key that starts each kind of Visual mode. */
export type VisualKind = 'v' | 'V' | '\x16';

const isLowercase = (name: string): boolean => name >= 'a' && name <= 'z';

const isKeptByUndo = (name: string): boolean => isLowercase(name) || name === '<' || name === '>';

/** Marks that go when their line is deleted. The others move to the next line. */
const diesWithItsLine = (name: string): boolean => isLowercase(name) || '"^'.includes(name);

/** Where something that outlives its line is after a shift. */
export function shiftedPosition(position: Position, shift: LineShift): Position {
  if (position.line < shift.first) return position;
  const line = shiftedLine(position.line, shift) ?? shift.first;
  return position.offset === undefined ? { line, col: position.col } : { ...position, line };
}

/** One buffer's marks, by name. `<` and `>` are the Visual area's fixed and moving end. */
export class Marks {
  /** How the last Visual area was made. */
  visualKind: VisualKind | undefined = undefined;
  visualWantedColumn = 0;
  /** What `visualmode()` gives, which script can clear. */
  reportedVisualKind: VisualKind | '' = '';
  /** The change list, oldest first. */
  changes: Position[] = [];
  /** Set while another cursor than the first has its turn. The `a` to `z` that it sets are its own. */
  owner: number | undefined = undefined;
  private readonly positions = new Map<string, Position>();
  // `[` and `]`, which nearly every command sets and no edit moves.
  private changeStart: Position | undefined = undefined;
  private changeEnd: Position | undefined = undefined;
  /** `.`, which every edit sets. */
  private lastChange: Position | undefined = undefined;
  /** The latest `snapshot`, for as long as it is true. */
  private kept: ReadonlyMap<string, Position> | undefined = undefined;

  get(name: string): Position | undefined {
    if (name === '.') return this.lastChange;
    const own = this.owner === undefined ? undefined : this.positions.get(name + this.owner);
    if (own) return own;
    return name === '['
      ? this.changeStart
      : name === ']'
        ? this.changeEnd
        : this.positions.get(name);
  }

  set(name: string, position: Position | undefined): void {
    if (name === '.') this.lastChange = position;
    else if (name === '[') this.changeStart = position;
    else if (name === ']') this.changeEnd = position;
    else {
      if (isKeptByUndo(name)) this.kept = undefined;
      if (!position) this.positions.delete(name);
      else
        this.positions.set(
          this.owner !== undefined && isLowercase(name) ? name + this.owner : name,
          position,
        );
    }
  }

  forgetOwners(): void {
    this.kept = undefined;
    for (const name of this.positions.keys()) if (name.length > 1) this.positions.delete(name);
  }

  delete(name: string): void {
    this.set(name, undefined);
  }

  /**
   * For a buffer that is emptied or reused. The marks `A` to `Z` and `0` to `9` are global, and
   * stay.
   */
  clear(): void {
    for (const name of this.positions.keys())
      if (!/[A-Z\d]/.test(name)) this.positions.delete(name);
    this.changes = [];
    this.lastChange = this.kept = undefined;
  }

  /** Sets `'[` and `']`. */
  setChanged(start: Position, end: Position): void {
    if (start.line <= 0) return;
    this.changeStart = start;
    this.changeEnd = end;
  }

  shift(shift: LineShift): void {
    if (this.positions.size > 0) {
      this.positions.forEach((position, name, positions) => {
        if (position.line < shift.first) return;
        const isLost = shiftedLine(position.line, shift) === undefined && diesWithItsLine(name);
        this.kept = undefined;
        if (isLost) positions.delete(name);
        else positions.set(name, shiftedPosition(position, shift));
      });
    }
    const { changes, lastChange } = this;
    const survives = lastChange && shiftedLine(lastChange.line, shift) !== undefined;
    this.lastChange = survives ? shiftedPosition(lastChange, shift) : undefined;
    for (let at = 0; at < changes.length; at++)
      if (changes[at].line >= shift.first) changes[at] = shiftedPosition(changes[at], shift);
  }

  /** Moves each mark to where `move` says. */
  relocate(move: (position: Position) => Position): void {
    this.positions.forEach((position, name, positions) => {
      const moved = name === '"' ? position : move(position);
      if (moved === position) return;
      this.kept = undefined;
      positions.set(name, moved);
    });
    this.lastChange &&= move(this.lastChange);
    const { changes } = this;
    for (let at = 0; at < changes.length; at++) changes[at] = move(changes[at]);
  }

  /** Without `.`, `[` and `]`. */
  within(first: number, last: number): [name: string, position: Position][] {
    return [...this.positions].filter(([, { line }]) => line >= first && line <= last);
  }

  /** The marks that undo puts back. */
  snapshot(): ReadonlyMap<string, Position> {
    if (this.kept) return this.kept;
    const kept = new Map<string, Position>();
    this.positions.forEach((position, name) => isKeptByUndo(name) && kept.set(name, position));
    return (this.kept = kept);
  }

  restore(snapshot: ReadonlyMap<string, Position>): void {
    if (snapshot === this.kept || snapshot.size === 0) return;
    this.kept = undefined;
    snapshot.forEach((position, name) => this.positions.set(name, position));
  }
}
