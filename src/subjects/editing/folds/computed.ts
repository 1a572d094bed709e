// Keeps a tree of folds in step with the text, for the methods that work out a level for each line.
import type { LineChange } from '../../../core/model';
import { inheritStates } from './edits';
import { type Fold, foldAt, overlapping } from './fold';

/** What a line says about folding, without regard to the lines before it. */
export type Token = number | string;

/** The token of a line that takes the lower level of its neighbours. */
export const UNDECIDED = -1;

export interface LineLevel {
  readonly level: number;
  /** The folds of this level and deeper start anew here, though the line above is in some. */
  readonly restartsAt?: number;
  /** The level that goes on into the next line, where it is not `level`. */
  readonly next?: number;
}

export interface FoldMethod {
  /** Lines are asked about only inside this, so what they all need is set up once. */
  around?(work: () => void): void;
  token(line: number): Token;
  /** `before` is the level that the line above hands on. A number means that level, and is not asked about. */
  interpret(token: string, before: number): LineLevel;
}

const DEEPEST = 999;
const NEVER = DEEPEST + 2;
/** How many arguments a call can safely take. */
const MOST_SPREAD = 1000;

/** Builds folds from the levels of lines, given in order. */
class Builder {
  readonly folds: Fold[] = [];
  readonly open: Fold[] = [];

  add(line: number, level: number, restartsAt = NEVER, next = level): void {
    const { open } = this;
    if (level === open.length && next === level && restartsAt > level) return;
    const depth = Math.min(level, DEEPEST);
    this.closeDownTo(Math.min(depth, restartsAt - 1), line - 1);
    while (open.length < depth) {
      const fold: Fold = { first: line, last: line, state: 'level', children: [] };
      (open.length > 0 ? open[open.length - 1].children : this.folds).push(fold);
      open.push(fold);
    }
    this.closeDownTo(next, line);
  }

  closeDownTo(depth: number, last: number): void {
    const { open } = this;
    while (open.length > depth && open.length > 0) (open.pop() as Fold).last = last;
  }
}

export class ComputedFolds {
  /** While folds are being worked out: the line that is asked about, and the level of the one above. */
  progress: { line: number; levelAbove: number } | undefined = undefined;
  private tokens: (Token | undefined)[] = [];
  /** These lines have to be asked about again. */
  private staleFirst = 1;
  private staleLast = Infinity;

  constructor(
    private readonly method: FoldMethod,
    private readonly lines: { readonly lineCount: number },
  ) {}

  noteChange({ first, removed, added }: LineChange): void {
    const growth = added.length - removed.length;
    if (this.staleFirst === 1 && this.staleLast === Infinity) return;
    if (growth < 0) this.tokens.splice(first, -growth);
    else if (growth > 1000) this.tokens.length = Math.min(this.tokens.length, first);
    else if (growth > 0) this.tokens.splice(first, 0, ...new Array<undefined>(growth));
    if (growth > 1000) this.staleLast = Infinity;
    if (this.staleLast >= first) this.staleLast += Math.max(growth, 0);
    // The level of a line often depends on its neighbours.
    this.staleFirst = Math.min(this.staleFirst, Math.max(1, first - 1));
    this.staleLast = Math.max(this.staleLast, first + added.length);
  }

  /** Rebuilds the outermost folds that a change touched. */
  update(folds: Fold[]): void {
    if (this.staleFirst > this.staleLast || this.progress) return;
    const first = this.startOfWork(folds);
    const builder = new Builder();
    let last = 0;
    const build = (): void => void (last = this.build(builder, folds, first));
    this.progress = { line: first, levelAbove: 0 };
    try {
      if (this.method.around) this.method.around(build);
      else build();
    } finally {
      this.progress = undefined;
    }
    const { index, count } = overlapping(folds, {
      first,
      last: last < this.lines.lineCount ? last : Infinity,
    });
    inheritStates(
      builder.folds,
      folds.slice(index, index + count),
      folds[index - 1]?.state ?? 'level',
    );
    if (builder.folds.length <= MOST_SPREAD) folds.splice(index, count, ...builder.folds);
    else
      for (const fold of builder.folds.concat(folds.splice(index).slice(count))) folds.push(fold);
    [this.staleFirst, this.staleLast] = [Infinity, 0];
  }

  /** A line that is not stale, and whose level does not depend on those above it. */
  private startOfWork(folds: readonly Fold[]): number {
    let line = Math.min(this.staleFirst - 1, this.lines.lineCount);
    while (line > 1 && this.tokens[line] === UNDECIDED) line--;
    return Math.max(1, foldAt(folds, line)?.first ?? line);
  }

  /** Gives the last line that it had to look at. */
  private build(builder: Builder, old: readonly Fold[], first: number): number {
    const { lineCount } = this.lines;
    let before = 0;
    let line = first;
    for (; line <= lineCount; line++) {
      const isSettled = line > this.staleLast && before === 0 && builder.open.length === 0;
      if (
        isSettled &&
        (foldAt(old, line)?.first ?? line) === line &&
        this.tokens[line] !== UNDECIDED
      )
        break;
      const start = line;
      let token = this.tokenAt(line, before);
      while (token === UNDECIDED && line < lineCount) token = this.tokenAt(++line, before);
      if (start === line && typeof token === 'number' && token !== UNDECIDED) {
        builder.add(line, (before = token));
        continue;
      }
      const own: LineLevel =
        typeof token === 'number'
          ? { level: token === UNDECIDED ? before : token }
          : this.method.interpret(token, before);
      // Lines whose 'foldexpr' gave -1 stay outside a nested fold that starts below them, as with
      // `>2`.
      const outer = Math.max(1, (own.restartsAt ?? Infinity) - 1);
      if (start < line) builder.add(start, Math.min(before, own.level, outer));
      builder.add(line, own.level, own.restartsAt, own.next);
      before = Math.max(own.next ?? own.level, 0);
    }
    builder.closeDownTo(0, lineCount);
    return line - 1;
  }

  private tokenAt(line: number, levelAbove: number): Token {
    const known = this.tokens[line];
    if (known !== undefined && (line < this.staleFirst || line > this.staleLast)) return known;
    this.progress = { line, levelAbove };
    const token = (this.tokens[line] = this.method.token(line));
    if (token !== known && line >= this.staleLast) this.staleLast = line + 1;
    return token;
  }
}
