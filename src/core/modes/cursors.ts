// Running a command once for each of a window's cursors.
import { defineWindowState } from '../../foundations/basics';
import {
  type Bytes,
  comparePositions,
  isBefore,
  type Position,
  samePosition,
} from '../../foundations/text';
import type { VisualArea } from '../editor';
import type { RegisterContent, TextBuffer, Window } from '../model';
import { validPosition, withoutJumps } from '../places';
import type { Context } from './context';

/** What one of the other cursors has of its own, beside its position. */
interface OwnState {
  wanted?: { readonly at: Position; readonly column: number | undefined };
  register?: RegisterContent;
}

const ownStates = defineWindowState<{ list: OwnState[] }>(() => ({ list: [] }));
const OWN_REGISTER = 'own';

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

/** One command's round of the cursors. Make it before the first cursor has its turn. */
export class CursorRound {
  private readonly window: Window;
  private readonly visualBefore: VisualArea | undefined;
  private readonly afterFirst: () => Position[];
  private readonly restoreRepeat: () => void;

  constructor(private readonly context: Context) {
    const window = (this.window = context.layout.currentWindow);
    const { visual } = context.mode;
    const anchors = window.otherCursors.map(
      (cursor, index) => visual?.otherAnchors?.[index] ?? cursor,
    );
    this.visualBefore = visual && { ...visual };
    this.afterFirst = pinAround(window.buffer, window.cursor, [...window.otherCursors, ...anchors]);
    this.restoreRepeat = context.modes.repeater.keep();
  }

  /** The command was for the first cursor alone. The others only follow the text. */
  skip(): void {
    this.window.otherCursors = this.window.otherCursors.map((cursor) =>
      validPosition(this.context, this.window, cursor),
    );
  }

  /** Gives each other cursor its turn, with `keys` as all that there is to read. */
  run(keys: Bytes, turn: (index: number) => void): void {
    const { context, window } = this;
    const mode = context.mode;
    const count = window.otherCursors.length;
    const { visual, insert, resumeInsert } = mode;
    const { wantedColumn, topLine } = window;
    const restoreLatestRepeat = context.modes.repeater.keep();
    const own = window.state.get(ownStates);
    if (own.list.length !== count) own.list = window.otherCursors.map(() => ({}));
    // The other cursors, their anchors, and then the first cursor and its anchor.
    let places = [...this.afterFirst(), window.cursor, visual?.anchor ?? window.cursor];
    if (places.length !== 2 * count + 2) return;
    try {
      for (let index = 0; index < count; index++) {
        const findAgain = pinAround(window.buffer, places[index], places);
        mode.visual = this.visualBefore && { ...this.visualBefore, anchor: places[count + index] };
        this.restoreRepeat();
        this.takeTurn(places[index], own.list[index], keys, () => turn(index));
        places = findAgain();
        places[index] = window.cursor;
        places[count + index] = mode.visual?.anchor ?? window.cursor;
      }
    } finally {
      Object.assign(mode, { visual, insert, resumeInsert });
      Object.assign(window, { cursor: places[2 * count], wantedColumn, topLine });
      restoreLatestRepeat();
    }
    if (visual) visual.anchor = places[2 * count + 1];
    this.settle(places.slice(0, count), places.slice(count, 2 * count), own);
  }

  private takeTurn(cursor: Position, own: OwnState, keys: Bytes, work: () => void): void {
    const { context, window } = this;
    const { registers, input, messages } = context;
    const restoreRegisters = registers.keep();
    if (own.register) registers.set((registers.unnamed = OWN_REGISTER), own.register);
    window.cursor = validPosition(context, window, cursor);
    window.wantedColumn =
      own.wanted && samePosition(own.wanted.at, cursor) ? own.wanted.column : undefined;
    const before = registers.get(registers.unnamed ?? '0');
    input.unattendedDepth++;
    try {
      input.isolated(() => {
        input.prepend(keys, { remap: 'none' });
        messages.silently(() => withoutJumps(context, work), { errors: true });
      });
    } finally {
      input.unattendedDepth--;
      const after = registers.get(registers.unnamed ?? '0');
      if (after !== before) own.register = after;
      own.wanted = { at: window.cursor, column: window.wantedColumn };
      restoreRegisters();
    }
  }

  /** Cursors that have met become one, except while text is typed at them. */
  private settle(
    cursors: readonly Position[],
    anchors: readonly Position[],
    own: { list: OwnState[] },
  ): void {
    const { context, window } = this;
    const { visual, insert } = context.mode;
    const valid = cursors.map((cursor) => validPosition(context, window, cursor));
    const isFirstThere = (cursor: Position, index: number): boolean =>
      !samePosition(cursor, window.cursor) &&
      valid.findIndex((other) => comparePositions(other, cursor) === 0) === index;
    const keeps = valid.map((cursor, index) => insert !== undefined || isFirstThere(cursor, index));
    const kept = <T>(items: readonly T[]): T[] => items.filter((_, index) => keeps[index]);
    window.otherCursors = kept(valid);
    own.list = kept(own.list);
    if (visual) visual.otherAnchors = kept(anchors);
  }
}
