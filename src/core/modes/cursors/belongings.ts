// What each cursor has of its own, beside its place and its parts of the registers.
import type { Bytes, Position } from '../../../foundations/text';
import { searchMemory } from '../../patterns';
import { jumpsOf } from '../../places';
import type { Context } from '../context';

/** Says where a position near a cursor is, after edits at the other cursors. */
export type Carry = (position: Position) => Position;

/** The marks that commands set by themselves. `Marks.owner` keeps `a` to `z` apart. */
const AUTOMATIC_MARKS = [...'[]^.<>'];

/** What lies around a cursor moves as the cursor did. */
export const carryAlong =
  (from: Position, to: Position): Carry =>
  (position) => ({
    ...position,
    line: Math.max(1, position.line + to.line - from.line),
    col: Math.max(0, position.col + (position.line === from.line ? to.col - from.col : 0)),
  });

/** A cursor's automatic marks, and the one that a jump leaves. */
export class OwnMarks {
  private constructor(private positions: readonly (Position | undefined)[]) {}

  static none(): OwnMarks {
    return new OwnMarks([]);
  }

  static inForce({ layout: { currentWindow } }: Context): OwnMarks {
    const { marks } = currentWindow.buffer;
    const positions = AUTOMATIC_MARKS.map((name) => marks.get(name));
    positions.push(jumpsOf(currentWindow).context);
    return new OwnMarks(positions);
  }

  carry(carry: Carry): void {
    this.positions = this.positions.map((position) => position && carry(position));
  }

  putInForce({ layout: { currentWindow } }: Context): void {
    const { positions } = this;
    const { marks } = currentWindow.buffer;
    jumpsOf(currentWindow).context = positions[AUTOMATIC_MARKS.length];
    AUTOMATIC_MARKS.forEach((name, at) => marks.set(name, positions[at]));
  }
}

/** What `.`, `n` and CTRL-A repeat. Gives the way to put it back. */
export function keepRepeats(context: Context): () => void {
  const { modes, registers } = context;
  const restoreChange = modes.repeater.keep();
  const search = searchMemory(context).snapshot();
  const { lastKeys } = modes.insert;
  const { lastInserted } = registers;
  return () => {
    restoreChange();
    searchMemory(context).restore(search);
    modes.insert.lastKeys = lastKeys;
    registers.lastInserted = lastInserted;
  };
}

/** It changes when something that only the first cursor does, such as `:s`, gives a new repeat. */
export function repeatsStamp(context: Context): readonly unknown[] {
  const { last } = context.modes.repeater;
  // The first cursor leaves Insert mode after the others, and records its Escape then.
  const typed: Bytes | undefined = last?.typed.replace(/\x1b$/, '');
  return [last?.command, typed, context.registers.sources.get('/')?.read()];
}
