// Goes through the matches in some lines and replaces them. What becomes of the text is the caller's.
import { LINE_BREAK, type Lines, type Match, type Pattern } from '../../../foundations/regex';
import { type Bytes, charLength, type LineRange } from '../../../foundations/text';

const LINES_BETWEEN_CHECKS = 0xff;

export type Answer = 'yes' | 'no' | 'last' | 'quit';

/** The line as it is so far: `done` is new text, and `rest` what is left of the old. */
export interface Progress {
  readonly done: Bytes;
  readonly rest: Bytes;
}

export interface Substituter {
  /** Without this, every match is replaced. */
  decide?(match: Match, progress: Progress | undefined): Answer;
  /** `undefined` counts the match and leaves it. */
  replacementFor(match: Match): Bytes | undefined;
  /** Must put `lines` in the place of lines `first` to `last`, if the text is to change. */
  commit(first: number, last: number, lines: Bytes[]): void;
}

/**
 * Matching always sees a line as it was, so its new text is collected and committed at the end. A match
 * that takes in a line break is committed at once, and matching goes on in the joined line.
 */
export class Substitution {
  matchCount = 0;
  lineCount = 0;
  hasMatched = false;
  /** It moves as lines are split and joined. */
  lastLine: number;
  private line: number;
  private hasQuit = false;
  private matchLine: (line: number, from: number) => Match | undefined;

  // The state of the line that is being worked on.
  private text: Bytes = '';
  private from = 0;
  private previousEnd = -1;
  private built: Bytes | undefined = undefined;
  private copied = 0;

  constructor(
    private readonly lines: Lines,
    private readonly pattern: Pattern,
    range: LineRange,
    private all: boolean,
    private readonly substituter: Substituter,
  ) {
    this.line = range.first;
    this.lastLine = range.last;
    this.matchLine = pattern.lineMatcher(lines);
  }

  run(): void {
    for (; this.line <= this.lastLine && !this.hasQuit; this.line++) {
      if ((this.line & LINES_BETWEEN_CHECKS) === 0) this.pattern.context.interrupt.check();
      const match = this.matchLine(this.line, 0);
      if (!match) continue;
      this.hasMatched = true;
      const { matchCount } = this;
      this.substituteLine(match);
      if (this.matchCount > matchCount) this.lineCount++;
    }
  }

  private substituteLine(first: Match): void {
    this.text = this.lines.line(this.line);
    this.from = 0;
    this.previousEnd = -1;
    try {
      for (let match: Match | undefined = first; match;) match = this.step(match);
    } finally {
      this.commit(this.line);
    }
  }

  /** Deals with a match, and gives the next one for this line. */
  private step(match: Match): Match | undefined {
    if (match.startLine > this.line) {
      this.commit(this.line);
      if (match.startLine > this.lines.lineCount) return undefined;
      this.line = match.startLine;
      this.text = this.lines.line(this.line);
    }
    const spansLines = match.endLine > this.line;
    if (!spansLines && this.from === this.previousEnd && match.end === this.from) {
      // An empty match right behind the previous one does not count.
      if (this.from >= this.text.length) return undefined;
      this.from += charLength(this.text, this.from);
      return this.nextMatch(false);
    }
    this.from = this.previousEnd = match.end;
    const replacement = this.replacementFor(match);
    if (replacement === undefined) return spansLines ? undefined : this.nextMatch(false);
    this.built = (this.built ?? '') + this.text.slice(this.copied, match.start) + replacement;
    this.copied = match.end;
    return spansLines ? this.joinUpTo(match.endLine) : this.nextMatch(false);
  }

  private replacementFor(match: Match): Bytes | undefined {
    const { substituter, built } = this;
    const progress =
      substituter.decide && built !== undefined
        ? { done: built, rest: this.text.slice(this.copied) }
        : undefined;
    const answer = substituter.decide?.(match, progress) ?? 'yes';
    this.hasQuit = answer === 'quit' || answer === 'last';
    if (answer === 'last') this.lastLine = this.line;
    if (answer === 'no' || answer === 'quit') return undefined;
    this.matchCount++;
    return substituter.replacementFor(match);
  }

  private joinUpTo(endLine: number): Match | undefined {
    const isPastEnd = endLine > this.lines.lineCount;
    const last = Math.min(endLine, this.lines.lineCount);
    const isInRange = last <= this.lastLine;
    this.text = isPastEnd ? '' : this.lines.line(last);
    if (!isInRange && last > this.line) this.all = false;
    this.commit(last);
    return isPastEnd ? undefined : this.nextMatch(isInRange);
  }

  /** Vim overlooks that `\_[]` can match a line break. */
  private get looksPastLineEnd(): boolean {
    const { isMultiLine, source } = this.pattern;
    return isMultiLine && /\\n|\\_[^[]|\n/.test(source);
  }

  private nextMatch(isAfterJoin: boolean): Match | undefined {
    if (this.hasQuit || this.line > this.lastLine || !(this.all || isAfterJoin)) return undefined;
    if (this.from >= this.text.length && !isAfterJoin && !this.looksPastLineEnd) return undefined;
    return this.matchLine(this.line, this.from);
  }

  /** `last` is the line that `text` is. */
  private commit(last: number): void {
    const { built, text, line } = this;
    if (built === undefined) return;
    const whole = built + text.slice(this.copied);
    const lines = whole.includes(LINE_BREAK) ? whole.split(LINE_BREAK) : [whole];
    this.built = undefined;
    this.copied = 0;
    this.substituter.commit(line, last, lines);
    this.line += lines.length - 1;
    this.lastLine += lines.length - 1 - (last - line);
    this.text = lines[lines.length - 1];
    this.from = this.previousEnd = this.from + this.text.length - text.length;
  }
}
