// VS Code's closed folds. It reports them only as gaps between the lines on the screen.
import { type FoldView, type LineShift, shiftedOrNextLine, type Window } from '../../../core/model';
import type { LineRange } from '../../../foundations/text';

/** For each of these lines, the line that shows in its place, in order and without repeats. */
export type Measure = (lines: LineRange) => number[] | undefined;

/** How many lines are measured at once. Each takes a cursor in VS Code. */
const STRETCH = 300;

const holds = ({ first, last }: LineRange, line: number): boolean => line >= first && line <= last;

const within = (ranges: readonly LineRange[], { first, last }: LineRange): LineRange[] =>
  ranges.filter((range) => range.last >= first && range.first <= last);

/** Knows the folds on the screen, and measures others when a command first reaches them. */
export class ScreenFolds implements FoldView {
  private closed: LineRange[] = [];
  /** The lines for which `closed` is complete. */
  private known: LineRange[] = [];
  /** Those of them that were on the screen last. */
  private seen: LineRange | undefined = undefined;
  /** The view has ended early at this line, as it does at a fold that ends the file. */
  private doubted: number | undefined = undefined;

  /** Unless it `isInUse`, no fold has been seen to close, and only a doubted line is measured. */
  constructor(
    private readonly window: Window,
    private readonly measure: Measure,
    public isInUse: boolean,
  ) {}

  get isIdle(): boolean {
    return !this.isInUse && this.doubted === undefined;
  }

  closedAt(line: number): LineRange | undefined {
    const isDoubted = line === this.doubted && line === this.window.cursor.line;
    if ((this.isInUse || isDoubted) && !this.known.some((range) => holds(range, line)))
      this.learn(line, isDoubted && !this.isInUse ? 1 : STRETCH);
    return this.closed.find((range) => holds(range, line));
  }

  /** VS Code opens a fold by itself when the cursor is put inside it. */
  reveal(line: number): void {
    this.closedAt(line);
    this.closed = this.closed.filter(({ first, last }) => line <= first || line > last);
  }

  /** A command has opened or closed folds. */
  forget(): void {
    [this.closed, this.known] = [[], []];
  }

  /** No event tells of a fold that opens off the screen. What was known serves if it cannot be measured. */
  doubtUnseen(): void {
    this.known = this.seen ? [this.seen] : [];
  }

  /** `shown` are the runs of lines on the screen. Whether a fold starts at the last is not told. */
  see(shown: readonly LineRange[], endsEarly: boolean): void {
    const bottom = shown[shown.length - 1].last;
    const seen = { first: shown[0].first, last: bottom - 1 };
    const gaps = shown
      .slice(1)
      .map(({ first }, at) => ({ first: shown[at].last, last: first - 1 }));
    const isNews = (one: LineRange[], other: LineRange[]): boolean =>
      one.some(
        ({ first, last }) =>
          this.known.some((range) => holds(range, first)) &&
          !other.some((range) => range.first === first && range.last === last),
      );
    const expected = within(this.closed, seen);
    // What changed a fold on the screen may have changed any.
    if (endsEarly || isNews(gaps, expected) || isNews(expected, gaps)) this.forget();
    this.doubted = endsEarly || this.doubted === bottom ? bottom : undefined;
    this.seen = seen;
    this.note(seen, gaps);
  }

  shift(shift: LineShift): void {
    const moved = ({ first, last }: LineRange): LineRange => ({
      first: shiftedOrNextLine(first, shift),
      last: shiftedOrNextLine(last + 1, shift) - 1,
    });
    // Lines that are put just below a fold stay out of it.
    const movedFold = (fold: LineRange): LineRange =>
      fold.last < shift.first ? fold : moved(fold);
    this.closed = this.closed.map(movedFold).filter(({ first, last }) => last > first);
    this.known = this.known.map(moved);
    this.seen &&= moved(this.seen);
  }

  private learn(line: number, size: number): void {
    const { lineCount } = this.window.buffer;
    const first = line - ((line - 1) % size);
    const wanted = Math.min(first + size - 1, lineCount);
    const shown: number[] = [];
    // A fold's end is known only from the next line that shows.
    for (let from = first; from <= lineCount && (shown.at(-1) ?? 0) <= wanted;) {
      const last = Math.min(from + (from === first ? size : STRETCH), lineCount);
      const more = this.measure({ first: from, last });
      if (!more) return;
      shown.push(...more.filter((each) => each > (shown.at(-1) ?? 0)));
      from = last + 1;
    }
    if ((shown.at(-1) ?? Infinity) <= wanted) shown.push(lineCount + 1);
    if (shown.length < 2) return;
    const rows = shown.slice(1).map((next, at) => ({ first: shown[at], last: next - 1 }));
    this.note(
      { first: shown[0], last: shown[shown.length - 1] - 1 },
      rows.filter((row) => row.last > row.first),
    );
  }

  private note(lines: LineRange, folds: readonly LineRange[]): void {
    const replaced = within(this.closed, lines);
    this.closed = [...this.closed.filter((fold) => !replaced.includes(fold)), ...folds];
    const joined = within(this.known, { first: lines.first - 1, last: lines.last + 1 });
    const first = Math.min(lines.first, ...joined.map((range) => range.first));
    const last = Math.max(lines.last, ...joined.map((range) => range.last));
    this.known = [...this.known.filter((range) => !joined.includes(range)), { first, last }];
    this.isInUse ||= folds.length > 0;
  }
}
