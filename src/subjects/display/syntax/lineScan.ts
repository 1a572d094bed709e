// Matches the items of one line, from the state that the line before it left.
import { EXTERNAL_GROUPS, type Match } from '../../../foundations/regex';
import {
  type Bytes,
  type CharClasses,
  charLength,
  isBefore,
  isWhite,
  type Position,
  previousChar,
  samePosition,
} from '../../../foundations/text';
import type { Choices, Grammar, Opening } from './grammar';
import type { Item, Keyword } from './items';
import { endPlace, matchEnd, startPlace } from './offsets';
import { earlier, type Ending } from './regionEnd';
import { type Frame, type LineState, Stack, type Subject } from './stack';

/** From `col` on, up to the next span. */
export interface Span {
  readonly col: number;
  readonly frames: readonly Frame[];
  /** The innermost frame whose highlighting covers the span. */
  readonly visible: Frame | undefined;
}

/** An opening that matches, with all that its frames need. */
interface Candidate {
  readonly opening: Opening;
  readonly match: Match;
  readonly col: number;
  /** A search that starts behind this column may not find it: `ms` and `\zs` leave text out. */
  readonly reachesBack: number;
  readonly ending: Ending | undefined;
  readonly captures?: readonly Bytes[];
}

/** Far deeper than any text nests; only items that match nothing, inside each other, get here. */
const DEEPEST = 2000;

function capturesOf(match: Match): Bytes[] | undefined {
  if (!match.hasGroup(EXTERNAL_GROUPS + 1) && !match.hasGroup(EXTERNAL_GROUPS + 2))
    return undefined;
  return Array.from({ length: 10 }, (_, number) => match.group(EXTERNAL_GROUPS + number));
}

export class LineScan {
  readonly spans: Span[] = [];
  private readonly stack: Stack;
  private readonly text: Bytes;
  /** Each opening's next match in the line; `null` once there is none. */
  private readonly upcoming: (Candidate | null | undefined)[] = [];
  /** The openings that matched nothing at this column, and must not again. */
  private spent: Opening[] = [];
  /** Nothing among these choices starts before this column. */
  private quiet: { choices: Choices; until: number } | undefined = undefined;
  private serial: number;

  /** Without `isShown`, only the state that the line leaves is wanted, so `display` items are skipped. */
  constructor(
    private readonly grammar: Grammar,
    private readonly subject: Subject,
    private readonly classes: CharClasses,
    private readonly line: number,
    state: LineState,
    private readonly isShown: boolean,
  ) {
    this.stack = new Stack(subject, state);
    this.text = subject.lines.line(line);
    this.serial = line * 1000;
    this.stack.startLine(line);
  }

  /** The items that are open when the line starts. */
  get frames(): readonly Frame[] {
    return this.stack.frames;
  }

  run(): LineState {
    const { stack, text, line } = this;
    let col = 0;
    do {
      const here = { line, col };
      if (this.spent.length > 0) this.spent = [];
      while (stack.frames.length < DEEPEST && this.openAt(here));
      if (this.isShown) this.record(here);
      stack.closeAt(here);
      col += charLength(text, col);
      if (text !== '') stack.closeAt({ line, col });
    } while (col < text.length);
    if (text !== '') this.finishAt({ line, col });
    return { frames: stack.frames, expected: stack.expected };
  }

  /** Behind the last character, only a match that was already in sight may start. */
  private finishAt(end: Position): void {
    const { stack, quiet } = this;
    const { skipnl, skipempty } = stack.expected?.flags ?? {};
    const isInSight =
      quiet?.until === end.col &&
      (stack.expected || quiet.choices === (stack.top ? stack.top.choices : this.grammar.top));
    const candidate = isInSight ? this.candidateAt(quiet.choices, end.col) : undefined;
    if (!skipnl && !skipempty) stack.expected = undefined;
    if (candidate) this.open(candidate, end);
    if (this.isShown) this.record(end);
  }

  private record(here: Position): void {
    const { frames, top } = this.stack;
    const visible = frames.findLast(
      ({ highlightStart, ending }) =>
        !isBefore(here, highlightStart) && (!ending || isBefore(here, ending.highlightEnd)),
    );
    const last = this.spans.at(-1);
    if (last && last.visible === visible && last.frames.at(-1) === top) return;
    this.spans.push({ col: here.col, frames: [...frames], visible });
  }

  /** Starts one item here, if one does. Gives whether to try again. */
  private openAt(here: Position): boolean {
    const { stack, grammar, text } = this;
    const { expected, top } = stack;
    const usual = top ? top.choices : grammar.top;
    const choices = expected && (usual || grammar.hasGuests) ? grammar.after(expected.list) : usual;
    const keyword = choices && grammar.hasKeywords ? this.keywordAt(choices, here.col) : undefined;
    if (keyword) {
      this.quiet = stack.expected = undefined;
      return this.openKeyword(keyword, here);
    }
    const candidate = choices && this.candidateAt(choices, here.col);
    if (candidate) return this.open(candidate, here);
    if (!expected) return false;
    const { skipwhite, skipempty } = expected.flags;
    if ((skipwhite && isWhite(text.charCodeAt(here.col))) || (skipempty && text === ''))
      return false;
    stack.expected = undefined;
    // After a match of nothing, Vim tries only its nextgroup in this column.
    return this.spent.length === 0;
  }

  private keywordAt(choices: Choices, col: number): { item: Keyword; end: number } | undefined {
    const { text, classes } = this;
    if (col >= text.length || !classes.isKeywordAt(text, col)) return undefined;
    if (col > 0 && classes.isKeywordAt(text, previousChar(text, col))) return undefined;
    const { top } = this.stack;
    if (top?.item.kind === 'keyword') return undefined;
    let end = col;
    while (end < text.length && classes.isKeywordAt(text, end)) end += charLength(text, end);
    const item = choices.keyword(text.slice(col, end));
    return item && { item, end };
  }

  private candidateAt(choices: Choices, col: number): Candidate | undefined {
    if (this.quiet?.choices === choices && col < this.quiet.until) return undefined;
    const isAfresh = this.quiet?.choices !== choices;
    let until = Infinity;
    for (const opening of choices.openings) {
      if (opening.item.flags.display && !this.isShown) continue;
      let next = this.upcoming[opening.index];
      if (next === undefined || (next && (isAfresh ? next.reachesBack : next.col) < col))
        next = this.upcoming[opening.index] = this.search(opening, col);
      if (!next) continue;
      if (next.col <= col && !this.isRepeat(opening, col)) return next;
      until = Math.min(until, Math.max(next.col, col + 1));
    }
    this.quiet = { choices, until };
    return undefined;
  }

  /** An item does not start again inside itself in the same place. */
  private isRepeat(opening: Opening, col: number): boolean {
    const isOpen = ({ item, start }: Frame): boolean =>
      item === opening.item && start.col === col && start.line === this.line;
    return this.spent.includes(opening) || this.stack.frames.some(isOpen);
  }

  private search(opening: Opening, from: number): Candidate | null {
    const { item, start } = opening;
    const { lines } = this.subject;
    const match = start.pattern.matchLine(
      lines,
      this.line,
      Math.max(0, from - start.leadingContext),
    );
    const place = match && startPlace(lines, start, 'ms', match);
    if (!match || !place || place.line > this.line) return null;
    const { col } = place;
    const matchFrom = start.skipsText ? from : match.start + start.leadingContext;
    const reachesBack = Math.min(col, matchFrom);
    const found = (ending: Ending | undefined, captures?: Bytes[]): Candidate => ({
      opening,
      match,
      col,
      reachesBack,
      ending,
      captures,
    });
    const retry = (): Candidate | null => {
      const next = Math.max(col, from) + 1;
      return next > this.text.length ? null : this.search(opening, next);
    };
    if (item.kind === 'match') {
      const end = endPlace(lines, start, 'me', match);
      if (end.line === this.line && end.col < col) return retry();
      const highlightEnd = earlier(endPlace(lines, start, 'he', match), end);
      return found({ end, highlightEnd, takesLineEnd: start.takesLineEnd });
    }
    const captures = capturesOf(match);
    if (!item.flags.oneline) return found(undefined, captures);
    const ending = this.stack.endFrom({ item, captures }, matchEnd(match));
    return ending ? found(ending, captures) : retry();
  }

  private frameFor(
    item: Item,
    here: Position,
    ending: Ending | undefined,
    highlightStart = here,
    captures?: readonly Bytes[],
  ): Frame {
    const { grammar } = this;
    const outer = this.stack.top;
    const { flags, group, contains, next } = item;
    const own =
      contains || (grammar.hasGuests && item.kind !== 'keyword') ? grammar.inside(item) : undefined;
    const inherits = flags.transparent && !contains && item.kind !== 'keyword';
    return {
      item,
      group,
      flags,
      next,
      ending,
      shown: flags.transparent ? outer?.shown : group,
      isBody: item.kind === 'region',
      choices: inherits ? (outer ? outer.choices : grammar.top) : own,
      start: here,
      highlightStart,
      captures,
      isConcealed: !!flags.conceal || !!outer?.isConcealed,
      concealChar: item.concealChar,
      serial: ++this.serial,
    };
  }

  private openKeyword({ item, end }: { item: Keyword; end: number }, here: Position): boolean {
    const place = { line: this.line, col: end };
    const frame = this.frameFor(item, here, { end: place, highlightEnd: place });
    this.stack.push(
      item.flags.transparent && frame.shown ? { ...frame, group: frame.shown } : frame,
    );
    return false;
  }

  private open({ opening, match, ending, captures }: Candidate, here: Position): boolean {
    const { stack, subject } = this;
    const { item, start } = opening;
    const { flags, next } = item;
    this.quiet = stack.expected = undefined;
    if (item.kind === 'match' && next && ending && samePosition(ending.end, here)) {
      // A match of nothing serves only to say what comes next.
      this.spent.push(opening);
      stack.expected = { list: next, flags };
      return true;
    }
    const reached = ending ?? stack.endFrom({ item, captures }, matchEnd(match));
    const highlightStart = startPlace(subject.lines, start, 'hs', match);
    const frame = this.frameFor(item, here, reached, highlightStart, captures);
    stack.push(frame);
    const group = start.matchGroup;
    if (!group) return true;
    const end = endPlace(subject.lines, start, 'rs', match);
    const isConcealed = frame.isConcealed || !!flags.concealends;
    const opener = {
      group,
      shown: group,
      flags: {},
      isBody: false,
      choices: undefined,
      next: undefined,
    };
    stack.push({
      ...frame,
      ...opener,
      ending: { end, highlightEnd: end },
      isConcealed,
      serial: ++this.serial,
    });
    return true;
  }
}
