import type { InterruptFlag } from '../../../foundations/basics';
import type { CharClasses } from '../../../foundations/text';
import { Grammar } from './grammar';
import type { Definitions } from './items';
import { LineScan, type Span } from './lineScan';
import type { Frame, LineState, Subject } from './stack';

/** Further than this from anything known, matching starts afresh some lines above, as `:syntax sync` allows. */
const FARTHEST_CATCH_UP = 2000;
const USUAL_RUN_UP = 300;
const NOTHING_OPEN: LineState = { frames: [] };

const foldCount = (frames: readonly Frame[]): number =>
  frames.filter(({ flags }) => flags.fold).length;

/** Matches a buffer's syntax on demand, and remembers the state at the start of each line. */
export class Highlighter {
  private grammar: Grammar | undefined = undefined;
  private version = -1;
  private classes: CharClasses | undefined = undefined;
  /** By line. It has holes where matching started afresh. */
  private states: (LineState | undefined)[] = [];
  private readonly shown = new Map<number, readonly Span[]>();

  constructor(
    readonly definitions: Definitions,
    readonly subject: Subject,
    private readonly currentClasses: () => CharClasses,
    private readonly interrupt: InterruptFlag,
  ) {}

  /** The text has changed from this line on. */
  forgetFrom(line: number): void {
    const first = Math.max(1, line - (this.definitions.sync.lineBreaks ?? 0));
    if (this.states.length > first + 1) this.states.length = first + 1;
    for (const known of this.shown.keys()) if (known >= first) this.shown.delete(known);
  }

  spans(line: number): readonly Span[] {
    this.refresh();
    let spans = this.shown.get(line);
    if (spans) return spans;
    const scan = this.scan(line, true);
    const state = scan.run();
    this.states[line + 1] ??= state;
    if (this.shown.size > 500) this.shown.clear();
    this.shown.set(line, (spans = scan.spans));
    return spans;
  }

  spanAt(line: number, col: number): Span | undefined {
    return this.spans(line).findLast((span) => span.col <= col);
  }

  /** How many items with `fold` are open; see `:help :syn-foldlevel`. */
  foldLevel(line: number): number {
    if (!this.refresh().hasFolds) return 0;
    const atStart = foldCount(this.scan(line, false).frames);
    if (this.definitions.foldLevel === 'start') return atStart;
    let [level, lowest] = [atStart, atStart];
    for (const { frames } of this.spans(line)) {
      const count = foldCount(frames);
      if (count < lowest) lowest = count;
      else if (count > lowest) level = lowest;
    }
    return level;
  }

  private refresh(): Grammar {
    const classes = this.currentClasses();
    if (!this.grammar || this.version !== this.definitions.version || classes !== this.classes) {
      this.grammar = new Grammar(this.definitions);
      [this.version, this.classes, this.states] = [this.definitions.version, classes, []];
      this.shown.clear();
    }
    return this.grammar;
  }

  private scan(line: number, isShown: boolean): LineScan {
    const { states, subject } = this;
    const grammar = this.grammar ?? this.refresh();
    const classes = this.classes ?? this.currentClasses();
    const { fromStart, minLines = 0 } = this.definitions.sync;
    const floor = fromStart ? 1 : Math.max(1, line - FARTHEST_CATCH_UP);
    let from = line;
    while (from > floor && !states[from]) from--;
    if (!states[from] && from > 1) from = Math.max(1, line - Math.max(minLines, USUAL_RUN_UP));
    for (let state = states[from] ?? NOTHING_OPEN; ; state = states[++from] as LineState) {
      const scan = new LineScan(grammar, subject, classes, from, state, isShown && from === line);
      if (from === line) return scan;
      this.interrupt.check();
      states[from + 1] = scan.run();
    }
  }
}
