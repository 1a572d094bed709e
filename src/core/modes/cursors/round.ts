// Running a command once for each of a window's cursors.
import { defineWindowState } from '../../../foundations/basics';
import {
  type Bytes,
  comparePositions,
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
import { Pins } from './pins';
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

/** Gives the way to find positions again after edits near `at`. */
function pinAround(buffer: TextBuffer, at: Position, positions: Position[]): () => Position[] {
  const pins = new Pins(buffer, positions);
  const follow = pins.around(at);
  return () => {
    follow();
    return pins.all();
  };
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
  /** Which lines the present turn has changed. */
  private readonly changed = { first: 0, linesBelow: 0 };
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
    const pins = new Pins(window.buffer, [
      ...this.afterFirst(),
      firstEnd,
      visual?.anchor ?? firstEnd,
    ]);
    const ends: Position[] = [];
    const swallowed = new Set(this.deletedWith(start.first, (index) => start.others[index]));
    const returnToFirst = this.leaveFirst();
    this.watchLines();
    try {
      for (let index = 0; index < count; index++) {
        const from = (ends[index] = pins.get(index));
        if (swallowed.has(index)) continue;
        const follow = pins.around(from);
        const anchor = pins.get(count + index);
        context.mode.visual = this.visualBefore && { ...this.visualBefore, anchor };
        this.carry(index, start.others[index], from);
        this.takeTurn(index, from, keys, turn);
        for (const other of this.deletedWith(from, (each) => pins.get(each), index + 1))
          swallowed.add(other);
        follow(this.changed.first, this.changed.linesBelow);
        pins.set(index, (ends[index] = window.cursor));
        pins.set(count + index, context.mode.visual?.anchor ?? window.cursor);
      }
    } finally {
      this.stopWatching?.();
      this.stopWatching = undefined;
      returnToFirst(pins.get(2 * count));
    }
    const places = pins.all();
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
    const { buffer } = this.window;
    const stops = [
      buffer.shifted.subscribe((shift) => this.shifts.push(shift)),
      buffer.changed.subscribe(({ first, added }) => {
        const { changed } = this;
        changed.first = Math.min(changed.first, first);
        changed.linesBelow = Math.min(
          changed.linesBelow,
          buffer.lineCount + 1 - first - added.length,
        );
      }),
    ];
    this.stopWatching = () => stops.forEach((stop) => stop());
  }

  private endLead(): void {
    if (!this.stopWatching) return;
    this.stopWatching();
    this.stopWatching = undefined;
    this.registers.end(this.ranks[0]);
  }

  /** The cursors whose lines went with that of `at`. They get no turn, or `dd` would delete twice. */
  private deletedWith(at: Position, cursorAt: (index: number) => Position, first = 0): number[] {
    const [shift] = this.shifts;
    const isDeleted = ({ line }: Position): boolean => shiftedLine(line, shift) === undefined;
    if (!shift || this.context.mode.insert || !isDeleted(at)) return [];
    const deleted: number[] = [];
    for (let index = first; index < this.start.others.length; index++)
      if (isDeleted(cursorAt(index))) deleted.push(index);
    return deleted;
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
    this.changed.first = this.changed.linesBelow = window.buffer.lineCount;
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
