import { Signal, StateStore } from '../../foundations/basics';
import { notModifiable } from '../../foundations/errors';
import type { Bytes, Position, WidthRules } from '../../foundations/text';
import { Dict } from '../../foundations/values';
import * as opt from '../optionTable';
import type { OptionStore } from '../optionTable';
import type { Derivation, LineChange, LineShift } from './changes';
import { LineStore } from './lineStore';
import { Marks } from './marks';
import { OneRowLines } from './oneRowLines';
import type { BufferTerminal } from './terminal';
import type { UndoRecorder } from './undoRecorder';

/** What buffers need from the editor around them. All buffers share one. */
export interface BufferSurroundings {
  /** Fires before each edit. A listener refuses the edit by throwing. */
  readonly willChange: Signal<TextBuffer>;
  /** Fires before the lines from `first` on get other numbers. */
  readonly willShift: Signal<{ buffer: TextBuffer; first: number }>;
  readonly changed: Signal<{ buffer: TextBuffer; change: LineChange }>;
  readonly shifted: Signal<{ buffer: TextBuffer; shift: LineShift }>;
  recorderFor(buffer: TextBuffer): UndoRecorder;
  cursor(): Position;
  /** Milliseconds since 1970. */
  now(): number;
  /** What `setcellwidths()` set. */
  cellWidths?: Pick<WidthRules, 'overrides'>;
  /** Whether `:lockmarks` is in force. */
  marksAreLocked?: () => boolean;
}

interface Gathered {
  first: number;
  removed: Bytes[];
  col: number | undefined;
}

const NO_LINES: readonly Bytes[] = [];

/**
 * A buffer's text and what goes with it. Lines count from 1, and a NUL in one is held as "\n". Each
 * edit checks 'modifiable', is recorded for undo, moves marks, and sets 'modified'.
 */
export class TextBuffer {
  /** The absolute path or URL, if it has a name. */
  fullName: Bytes | undefined = undefined;
  /** The name as `bufname()` shows it. */
  shortName: Bytes | undefined = undefined;
  isLoaded = false;
  terminal: BufferTerminal | undefined = undefined;
  /** False once it has been wiped out. */
  isValid = true;
  /** It has no line at all, though it shows one that is empty. */
  isEmpty = true;
  changedTick = 1;
  /** Only the buffer sets this. */
  lineCount = 1;
  readonly oneRowLines = new OneRowLines();
  readonly variables = new Dict();
  readonly state = new StateStore<'buffer'>();
  readonly marks = new Marks();
  readonly undo: UndoRecorder;
  readonly changed = new Signal<LineChange>();
  readonly shifted = new Signal<LineShift>();
  /** Something sits on its characters, such as a text property, and must follow each edit by itself. */
  tracksColumns = false;
  /** What `setLine` has replaced inside `asOneEdit`, and has yet to tell of. */
  private gathered: Gathered | undefined = undefined;
  private store = new LineStore(['']);
  private shiftsMarks = true;
  // A command asks for the cursor's line again and again.
  private latestNumber = 0;
  private latestText: Bytes = '';

  constructor(
    readonly number: number,
    readonly options: OptionStore,
    readonly surroundings: BufferSurroundings,
  ) {
    this.undo = surroundings.recorderFor(this);
  }

  get isModified(): boolean {
    return this.options.get(opt.modified);
  }

  set isModified(value: boolean) {
    this.options.set(opt.modified, value);
  }

  /** A line outside the buffer reads as empty. */
  line(number: number): Bytes {
    if (number === this.latestNumber) return this.latestText;
    if (!(number >= 1 && number <= this.lineCount)) return '';
    this.latestNumber = number;
    return (this.latestText = this.store.get(number - 1));
  }

  lines(first = 1, last = this.lineCount): Bytes[] {
    return this.store.slice(Math.max(first, 1) - 1, Math.min(last, this.lineCount));
  }

  /** `col` is where the change starts, for the `'.` mark. */
  setLine(number: number, text: Bytes, col?: number, derivation?: Derivation): void {
    if (this.gathered) return this.gather(this.gathered, number, text, col);
    this.checkChangeable();
    this.checkLines(number, 1);
    const removed = [this.line(number)];
    this.undo.record(number, removed, 1);
    this.putLine(number, text);
    this.announceEdit({ first: number, removed, added: [text], col, cause: 'edit', derivation });
  }

  /** The lines that `work` sets, from the top down, are one change. It must make no other edit. */
  asOneEdit(work: () => void): void {
    if (this.gathered || this.tracksColumns) return work();
    const gathered: Gathered = (this.gathered = { first: 0, removed: [], col: undefined });
    try {
      work();
    } finally {
      this.gathered = undefined;
      const { first, removed, col } = gathered;
      if (removed.length > 0) {
        const added = this.lines(first, first + removed.length - 1);
        this.undo.record(first, removed, added.length);
        this.announceEdit({ first, removed, added, col, cause: 'edit' });
      }
    }
  }

  /** Inserts below line `after`, which may be 0. */
  insertLines(after: number, lines: readonly Bytes[]): void {
    if (lines.length > 0) this.edit(after + 1, 0, lines);
  }

  /** Deleting every line leaves the buffer empty. */
  deleteLines(first: number, last: number): void {
    if (last >= first && !this.isEmpty) this.edit(first, last - first + 1, NO_LINES);
  }

  /** Marks on the lines that remain stay; lines are added or deleted at the end of the range. */
  replaceLines(
    first: number,
    last: number,
    lines: readonly Bytes[],
    col?: number,
    derivation?: Derivation,
  ): void {
    if (last >= first || lines.length > 0)
      this.edit(first, last - first + 1, lines, col, derivation);
  }

  /** Replaces all the text, as reading a file does. Undo, marks and 'modified' are left alone. */
  load(lines: readonly Bytes[]): void {
    const removed = this.lines();
    const added = lines.length > 0 ? lines : [''];
    this.store = new LineStore(added);
    this.followStore();
    this.isEmpty = lines.length === 0;
    this.announce({ first: 1, removed, added, col: undefined, cause: 'load' });
  }

  /** Tells marks and their kin that lines moved. Edits do this themselves. */
  shiftMarks(shift: LineShift): void {
    if (!this.surroundings.marksAreLocked?.()) this.marks.shift(shift);
    this.shifted.emit(shift);
    this.surroundings.shifted.emit({ buffer: this, shift });
  }

  /** For commands such as `:move`, which call `shiftMarks` themselves. */
  withoutShiftingMarks<T>(work: () => T): T {
    const before = this.shiftsMarks;
    this.shiftsMarks = false;
    try {
      return work();
    } finally {
      this.shiftsMarks = before;
    }
  }

  /** Throws if the text may not be changed now. */
  checkChangeable(): void {
    if (!this.options.get(opt.modifiable)) throw notModifiable();
    this.surroundings.willChange.emit(this);
  }

  flagLine(number: number): void {
    this.store.flag(number - 1);
  }

  /** Gives whether it was flagged. */
  unflagLine(number: number): boolean {
    return this.store.unflag(number - 1);
  }

  takeFlaggedLine(): number | undefined {
    const index = this.store.takeFlagged();
    return index === undefined ? undefined : index + 1;
  }

  clearLineFlags(): void {
    this.store.clearFlags();
  }

  /** For the undo tree, and for text that is no user's: changes lines without recording. Gives the lines that went. */
  restoreLines(first: number, count: number, lines: readonly Bytes[]): readonly Bytes[] {
    if (lines.length !== count) this.surroundings.willShift.emit({ buffer: this, first });
    const removed =
      count === 1 ? [this.line(first)] : this.store.slice(first - 1, first - 1 + count);
    this.apply({ first, removed, added: lines, col: undefined, cause: 'undo' });
    return removed;
  }

  private gather(gathered: Gathered, number: number, text: Bytes, col: number | undefined): void {
    const { removed } = gathered;
    if (removed.length === 0) {
      // The check may run an autocommand, whose edits are its own.
      this.gathered = undefined;
      this.checkChangeable();
      this.gathered = Object.assign(gathered, { first: number, col });
    }
    this.checkLines(number, 1);
    for (let line = gathered.first + removed.length; line <= number; line++)
      removed.push(this.line(line));
    this.putLine(number, text);
  }

  private putLine(number: number, text: Bytes): void {
    this.store.set(number - 1, text);
    this.latestNumber = number;
    this.latestText = text;
  }

  private announceEdit(change: LineChange): void {
    this.isEmpty = false;
    this.options.set(opt.modified, true);
    this.announce(change);
  }

  private checkLines(first: number, count: number): void {
    if (first < 1 || count < 0 || first + count > this.lineCount + 1) {
      throw new RangeError(`No lines ${first}+${count} in a buffer of ${this.lineCount}`);
    }
  }

  private followStore(): void {
    this.lineCount = this.store.length;
    this.latestNumber = 0;
    this.latestText = '';
  }

  private edit(
    first: number,
    count: number,
    lines: readonly Bytes[],
    col?: number,
    derivation?: Derivation,
  ): void {
    this.checkChangeable();
    this.checkLines(first, count);
    if (lines.length !== count) this.surroundings.willShift.emit({ buffer: this, first });
    const empties = count === this.lineCount && lines.length === 0;
    const added = empties ? [''] : lines;
    const removed = this.store.slice(first - 1, first - 1 + count);
    this.undo.record(first, removed, added.length);
    this.isEmpty = empties;
    this.isModified = true;
    this.apply({ first, removed, added, col, cause: 'edit', derivation }, lines.length);
  }

  private apply(change: LineChange, newCount = change.added.length): void {
    const { first, removed, added } = change;
    const kept = Math.min(removed.length, newCount);
    for (let index = 0; index < kept; index++) this.store.set(first - 1 + index, added[index]);
    const after = newCount - removed.length;
    if (after !== 0) this.store.splice(first - 1 + kept, removed.length - kept, added.slice(kept));
    this.followStore();
    if (after !== 0 && this.shiftsMarks) {
      this.shiftMarks({
        first: first + kept,
        last: first + removed.length - 1,
        by: 'deleted',
        after,
      });
    }
    this.announce(change);
  }

  private announce(change: LineChange): void {
    this.changedTick++;
    this.oneRowLines.forgetFrom(change.first);
    this.changed.emit(change);
    this.surroundings.changed.emit({ buffer: this, change });
  }
}
