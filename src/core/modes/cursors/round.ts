// Running a command once for each of a window's cursors.
import { defineWindowState } from '../../../foundations/basics';
import {
  type Bytes,
  comparePositions,
  isBefore,
  type Position,
  samePosition,
} from '../../../foundations/text';
import type { VisualArea } from '../../editor';
import {
  type LineShift,
  shiftedLine,
  shiftedPosition,
  type TextBuffer,
  type Window,
} from '../../model';
import { jumpsOf, validPosition } from '../../places';
import { STUFFED } from '../../typeahead';
import type { Context } from '../context';
import { type Carry, carryAlong, keepRepeats, OwnMarks, repeatsStamp } from './belongings';
import { RegisterRound } from './registerParts';

/** What one of the other cursors has of its own, beside its position. */
interface OwnState {
  readonly id: number;
  marks: OwnMarks;
  wanted?: { readonly at: Position; readonly column: number | undefined };
  restoreRepeats?: () => void;
}

interface OwnStates {
  list: OwnState[];
  /** The first cursor's `repeatsStamp` after the last round. */
  stamp: readonly unknown[];
}

const ownStates = defineWindowState<OwnStates>(() => ({ list: [], stamp: [] }));

/** For each of the positions, how many come before it. */
function ranksOf(positions: readonly Position[]): number[] {
  const order = [...positions.keys()].sort((a, b) => comparePositions(positions[a], positions[b]));
  const ranks: number[] = [];
  order.forEach((index, rank) => (ranks[index] = rank));
  return ranks;
}

/**
 * Gives the way to find positions again after an edit near `at`. Those before it stay where they are,
 * and those behind it keep their distance from the end of their line and of the buffer.
 */
function pinAround(
  buffer: TextBuffer,
  at: Position,
  positions: readonly Position[],
): () => Position[] {
  const { lineCount, changedTick } = buffer;
  const ownLine = buffer.line(at.line);
  const lengths = positions.map(({ line }) => buffer.line(line).length);
  return () =>
    positions.map((position, index) => {
      const isUntouched = position.line === at.line && buffer.line(at.line) === ownLine;
      if (buffer.changedTick === changedTick || isUntouched || !isBefore(at, position))
        return position;
      const line = Math.max(1, position.line + buffer.lineCount - lineCount);
      return { line, col: Math.max(0, position.col + buffer.line(line).length - lengths[index]) };
    });
}

/** One command's round of the cursors: `lead`, and then `run` or `skip`. */
export class CursorRound {
  /** Told how edits at the others have moved a cursor. The first cursor's index is -1. */
  onCarry: ((index: number, carry: Carry) => void) | undefined = undefined;
  private readonly window: Window;
  private readonly own: OwnStates;
  private start: { readonly first: Position; readonly others: readonly Position[] };
  private readonly visualBefore: VisualArea | undefined;
  private afterFirst: () => Position[];
  private readonly restoreRepeats: () => void;
  private readonly registers: RegisterRound;
  /** The first cursor's, and then the others'. */
  private readonly ranks: readonly number[];
  /** How lines have moved in the present turn. */
  private shifts: LineShift[] = [];
  private stopWatching: (() => void) | undefined = undefined;

  constructor(private readonly context: Context) {
    const window = (this.window = context.layout.currentWindow);
    const { cursor, otherCursors, buffer } = window;
    const { visual } = context.mode;
    const anchors = otherCursors.map((other, index) => visual?.otherAnchors?.[index] ?? other);
    const own = (this.own = window.state.get(ownStates));
    this.start = { first: cursor, others: otherCursors };
    this.visualBefore = visual && { ...visual };
    this.afterFirst = pinAround(buffer, cursor, [...otherCursors, ...anchors]);
    this.restoreRepeats = keepRepeats(context);
    this.ranks = ranksOf([cursor, ...otherCursors]);
    this.registers = new RegisterRound(context, this.ranks.length);
    this.matchCursors();
    if (repeatsStamp(context).some((part, at) => part !== own.stamp[at]))
      for (const each of own.list) each.restoreRepeats = undefined;
  }

  /** The first cursor's turn. `work` may call `run` itself, when the rest is not for the round. */
  lead<T>(work: () => T): T {
    this.registers.begin(this.ranks[0]);
    this.watchLines();
    try {
      return work();
    } finally {
      this.endLead();
      this.matchCursors();
    }
  }

  /** The command was for the first cursor alone. The others only follow the text. */
  skip(): void {
    const { context, window } = this;
    const shifts = window.otherCursors === this.start.others ? this.shifts : [];
    window.otherCursors = window.otherCursors.map((cursor) =>
      validPosition(context, window, shifts.reduce(shiftedPosition, cursor)),
    );
  }

  /** The front end has edited at all the cursors and moved them, so they go on from there. */
  restart(): void {
    const { cursor, otherCursors } = this.window;
    this.start = { first: cursor, others: otherCursors };
    this.afterFirst = () => [...otherCursors, ...otherCursors];
  }

  /** Someone else's edit has moved the cursors before the first one's work has begun. */
  repin(): void {
    const { cursor, otherCursors, buffer } = this.window;
    this.start = { first: cursor, others: otherCursors };
    this.afterFirst = pinAround(buffer, cursor, [...otherCursors, ...otherCursors]);
  }

  /** Gives each other cursor its turn, with `keys` as all that there is to read. */
  run(keys: Bytes, turn: (index: number) => void): void {
    const { context, window, start } = this;
    const count = start.others.length;
    this.endLead();
    if (window.otherCursors.length !== count) return;
    const { visual } = context.mode;
    const firstEnd = window.cursor;
    // The other cursors, their anchors, and then the first cursor and its anchor.
    let places = [...this.afterFirst(), firstEnd, visual?.anchor ?? firstEnd];
    const ends: Position[] = [];
    const swallowed = new Set(this.deletedWith(start.first, start.others));
    const returnToFirst = this.leaveFirst();
    this.watchLines();
    try {
      for (let index = 0; index < count; index++) {
        const from = (ends[index] = places[index]);
        if (swallowed.has(index)) continue;
        const findAgain = pinAround(window.buffer, from, places);
        const anchor = places[count + index];
        context.mode.visual = this.visualBefore && { ...this.visualBefore, anchor };
        this.carry(index, start.others[index], from);
        this.takeTurn(index, from, keys, turn);
        for (const other of this.deletedWith(from, places.slice(0, count)))
          if (other > index) swallowed.add(other);
        places = findAgain();
        places[index] = ends[index] = window.cursor;
        places[count + index] = context.mode.visual?.anchor ?? window.cursor;
      }
    } finally {
      this.stopWatching?.();
      this.stopWatching = undefined;
      returnToFirst(places[2 * count]);
    }
    if (visual) visual.anchor = places[2 * count + 1];
    ends.forEach((end, index) => this.carry(index, end, places[index]));
    this.settle(places.slice(0, count), places.slice(count, 2 * count), swallowed);
  }

  /** Cursors that were added or removed from outside all start afresh. */
  private matchCursors(): void {
    const { own, window } = this;
    if (own.list.length === window.otherCursors.length) return;
    window.buffer.marks.forgetOwners();
    own.list = window.otherCursors.map((_, id) => ({ id, marks: OwnMarks.none() }));
  }

  private watchLines(): void {
    this.shifts = [];
    this.stopWatching = this.window.buffer.shifted.subscribe((shift) => this.shifts.push(shift));
  }

  private endLead(): void {
    if (!this.stopWatching) return;
    this.stopWatching();
    this.stopWatching = undefined;
    this.registers.end(this.ranks[0]);
  }

  /** The cursors whose lines went with that of `at`. They get no turn, or `dd` would delete twice. */
  private deletedWith(at: Position, cursors: readonly Position[]): number[] {
    const [shift] = this.shifts;
    const isDeleted = ({ line }: Position): boolean => shiftedLine(line, shift) === undefined;
    if (!shift || this.context.mode.insert || !isDeleted(at)) return [];
    return [...cursors.keys()].filter((index) => isDeleted(cursors[index]));
  }

  private carry(index: number, from: Position, to: Position): void {
    if (samePosition(from, to)) return;
    const carry = carryAlong(from, to);
    this.own.list[index].marks.carry(carry);
    this.onCarry?.(index, carry);
  }

  /** Puts aside what is the first cursor's. Gives the way to bring it back, at its new place. */
  private leaveFirst(): (cursor: Position) => void {
    const { context, window } = this;
    const { visual, insert, resumeInsert } = context.mode;
    const { cursor: from, wantedColumn, topLine } = window;
    const restoreRepeats = keepRepeats(context);
    const marks = OwnMarks.inForce(context);
    const jumps = jumpsOf(window);
    const { list, index } = jumps;
    jumps.list = [];
    return (cursor) => {
      const carry = carryAlong(from, cursor);
      Object.assign(context.mode, { visual, insert, resumeInsert });
      Object.assign(window, { cursor, wantedColumn, topLine });
      Object.assign(jumps, { list, index });
      restoreRepeats();
      marks.carry(carry);
      marks.putInForce(context);
      this.onCarry?.(-1, carry);
      this.own.stamp = repeatsStamp(context);
    };
  }

  private takeTurn(
    index: number,
    cursor: Position,
    keys: Bytes,
    turn: (index: number) => void,
  ): void {
    const { context, window } = this;
    const { input, messages } = context;
    const { marks } = window.buffer;
    const own = this.own.list[index];
    this.shifts = [];
    this.registers.begin(this.ranks[index + 1]);
    (own.restoreRepeats ?? this.restoreRepeats)();
    own.marks.putInForce(context);
    marks.owner = own.id;
    window.cursor = validPosition(context, window, cursor);
    window.wantedColumn =
      own.wanted && samePosition(own.wanted.at, cursor) ? own.wanted.column : undefined;
    input.unattendedDepth++;
    try {
      input.isolated(() => {
        // The key is no longer the user's own, which the front end would type at every cursor.
        input.last = STUFFED;
        input.prepend(keys, { remap: 'none' });
        messages.silently(() => turn(index), { errors: true });
      });
    } finally {
      input.unattendedDepth--;
      marks.owner = undefined;
      own.marks = OwnMarks.inForce(context);
      own.restoreRepeats = keepRepeats(context);
      own.wanted = { at: window.cursor, column: window.wantedColumn };
      this.registers.end(this.ranks[index + 1]);
    }
  }

  /** Cursors that have met become one, except while text is typed at them. */
  private settle(
    cursors: readonly Position[],
    anchors: readonly Position[],
    swallowed: ReadonlySet<number>,
  ): void {
    const { context, window, own } = this;
    const { visual, insert } = context.mode;
    const valid = cursors.map((cursor) => validPosition(context, window, cursor));
    const taken = new Set<string>();
    const isFirstThere = ({ line, col }: Position): boolean =>
      taken.size < taken.add(`${line} ${col}`).size;
    isFirstThere(window.cursor);
    const keeps = valid.map(
      (cursor, index) => insert !== undefined || (!swallowed.has(index) && isFirstThere(cursor)),
    );
    const kept = <T>(items: readonly T[]): T[] => items.filter((_, index) => keeps[index]);
    window.otherCursors = kept(valid);
    own.list = kept(own.list);
    if (visual) visual.otherAnchors = kept(anchors);
    const oldRanks = [this.ranks[0], ...kept(this.ranks.slice(1))];
    const order: number[] = [];
    ranksOf([window.cursor, ...window.otherCursors]).forEach(
      (rank, at) => (order[rank] = oldRanks[at]),
    );
    this.registers.gather(this.ranks[0], order);
  }
}
