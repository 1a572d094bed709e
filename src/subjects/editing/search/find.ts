// Finds the next match of a compiled pattern in a buffer. It remembers nothing and says nothing.
import type { TextBuffer } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import type { Match, Pattern } from '../../../foundations/regex';
import { type Bytes, charLength, charStart, type Position } from '../../../foundations/text';

const LINES_BETWEEN_CHECKS = 0x3f;

export interface FindOptions {
  readonly backward?: boolean;
  readonly count?: number;
  /** A match right at the starting position counts. */
  readonly acceptsStart?: boolean;
  /** Goes by the last character of a match, not by its first. */
  readonly toEnd?: boolean;
  /** Matching begins at the starting column, not at the start of its line: `search()`'s `z`. */
  readonly fromColumn?: boolean;
  /** Matches may overlap, whatever 'cpoptions' says. */
  readonly ignoresOverlap?: boolean;
  /** The default is 'wrapscan'. */
  readonly wraps?: boolean;
  /** The last line to look at. With one, the search does not wrap. */
  readonly stopLine?: number;
  /** Asked now and then; true ends the search without a match. */
  readonly isOutOfTime?: () => boolean;
}

export interface Found {
  /** Where the cursor would go. It may be just past the end of the line. */
  readonly position: Position;
  readonly match: Match;
  readonly hasWrapped: boolean;
}

class Finder {
  /** 'cpoptions' `c`: the next match in a line begins after the previous one, not inside it. */
  private readonly skipsWholeMatch: boolean;

  constructor(
    private readonly buffer: TextBuffer,
    private readonly pattern: Pattern,
    private readonly options: FindOptions,
  ) {
    this.skipsWholeMatch =
      !options.ignoresOverlap && buffer.options.get(opt.cpoptions).includes('c');
  }

  next(from: Position, isFirst: boolean): Found | undefined {
    const { buffer, options } = this;
    const { backward = false, acceptsStart = false, stopLine } = options;
    // A match at the cursor counts only with `acceptsStart`, as for the `c` flag of `search()`.
    const width = Math.max(1, charLength(buffer.line(from.line), from.col));
    const limit = { line: from.line, col: from.col + (backward === acceptsStart ? width : 0) };
    const step = backward ? -1 : 1;
    const [near, far] = backward ? [buffer.lineCount, 1] : [1, buffer.lineCount];
    const first = backward && limit.col === 0 ? from.line - 1 : from.line;
    const last = stopLine && (stopLine - far) * step < 0 ? stopLine : far;
    let match = this.scan(backward ? first : Math.max(first, 1), last, step, limit, isFirst);
    const wraps = !stopLine && (options.wraps ?? buffer.options.get(opt.wrapscan));
    const hasWrapped = !match && wraps;
    if (hasWrapped) match = this.scan(near, Math.max(from.line, 1), step, undefined, isFirst);
    return match && { position: this.positionOf(match), match, hasWrapped };
  }

  private scan(
    first: number,
    last: number,
    step: number,
    limit: Position | undefined,
    isFirst: boolean,
  ): Match | undefined {
    const { buffer, pattern, options } = this;
    const matchLine = pattern.lineMatcher(buffer);
    for (let line = first; (last - line) * step >= 0; line += step) {
      if (((line - first) & LINES_BETWEEN_CHECKS) === LINES_BETWEEN_CHECKS) {
        pattern.context.interrupt.check();
        if (options.isOutOfTime?.()) return undefined;
      }
      const isStartLine = line === limit?.line;
      const from = isStartLine && options.fromColumn ? this.startColumn(limit) : 0;
      let match = matchLine(line, from);
      if (!match) continue;
      if (step < 0) match = this.lastBefore(match, line, limit);
      else if (isStartLine) match = this.firstAfter(match, limit, isFirst);
      if (match) return match;
    }
    return undefined;
  }

  private startColumn(limit: Position): number {
    const text = this.buffer.line(limit.line);
    const col =
      !this.options.acceptsStart === !!this.options.backward
        ? limit.col
        : charStart(text, limit.col - 1);
    return Math.min(col, text.length);
  }

  private firstAfter(first: Match, limit: Position, isFirst: boolean): Match | undefined {
    const text = this.buffer.line(limit.line);
    const isTooEarly = ({ startLine, start, endLine, end }: Match): boolean => {
      if (startLine !== limit.line) return false;
      if (this.options.toEnd && isFirst) return endLine === limit.line && end - 1 < limit.col;
      return (start >= text.length ? start - 1 : start) < limit.col;
    };
    let match: Match | undefined = first;
    while (match && isTooEarly(match)) {
      const from = this.columnAfter(match, limit.line, text, match.attempt);
      if (from === 0 && this.options.acceptsStart) break;
      match =
        from < text.length ? this.pattern.matchLine(this.buffer, limit.line, from) : undefined;
    }
    return match;
  }

  private lastBefore(first: Match, line: number, limit: Position | undefined): Match | undefined {
    const isEarlyEnough = (match: Match): boolean => {
      if (!limit) return true;
      const [row, col] = this.options.toEnd
        ? [match.endLine, match.end - 1]
        : [match.startLine, match.start];
      return row < limit.line || (row === limit.line && col < limit.col);
    };
    const text = this.buffer.line(line);
    let best: Match | undefined;
    let match: Match | undefined = first;
    while (match && isEarlyEnough(match)) {
      best = match;
      const from: number =
        match.startLine > line ? Infinity : this.columnAfter(match, line, text, match.start);
      match = from < text.length ? this.pattern.matchLine(this.buffer, line, from) : undefined;
    }
    return best;
  }

  /** Where to look for the match after this one; without 'cpoptions' `c`, just past `start`. */
  private columnAfter(match: Match, line: number, text: Bytes, start: number): number {
    if (!this.skipsWholeMatch) return start + charLength(text, start);
    if (match.endLine > line) return Infinity;
    const end = Math.max(match.end, match.attempt);
    return end <= match.start || end === match.attempt ? end + charLength(text, end) : end;
  }

  private positionOf(match: Match): Position {
    const { buffer } = this;
    let position = { line: match.startLine, col: match.start };
    if (this.options.toEnd && !match.isEmpty) {
      const { endLine, end } = match;
      position =
        end > 0
          ? { line: endLine, col: charStart(buffer.line(endLine), end - 1) }
          : { line: endLine - 1, col: buffer.line(endLine - 1).length };
    }
    if (position.line <= buffer.lineCount) return position;
    return { line: buffer.lineCount, col: Math.max(0, buffer.line(buffer.lineCount).length - 1) };
  }
}

/** From line 0, a match at the very start of the buffer is found too. */
export function findMatch(
  buffer: TextBuffer,
  pattern: Pattern,
  from: Position,
  options: FindOptions = {},
): Found | undefined {
  const finder = new Finder(buffer, pattern, options);
  let found = finder.next(from, true);
  for (let left = (options.count ?? 1) - 1; found && left > 0; left--) {
    pattern.context.interrupt.check();
    const next = finder.next(found.position, false);
    found = next && { ...next, hasWrapped: next.hasWrapped || found.hasWrapped };
  }
  return found;
}
