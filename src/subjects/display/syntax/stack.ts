// The items that are open at a place in the text, innermost last.
import type { Lines } from '../../../foundations/regex';
import { type Bytes, isBefore, type Position } from '../../../foundations/text';
import type { Choices } from './grammar';
import type { Group } from './groups';
import type { GroupList, Item, ItemFlags } from './items';
import { earlier, type Ending, findRegionEnd } from './regionEnd';

/** Frames are replaced, never changed, so that a copy of the stack is a snapshot. */
export interface Frame {
  readonly item: Item;
  /** The item's own group, or the `matchgroup` while this is a region's start or end. */
  readonly group: Group;
  /** The group that shows, which for a transparent item is the one around it. */
  readonly shown: Group | undefined;
  readonly flags: ItemFlags;
  /** A region's body, whose end must be looked for again whenever something inside it ends. */
  readonly isBody: boolean;
  readonly choices: Choices | undefined;
  readonly start: Position;
  readonly highlightStart: Position;
  readonly ending: Ending | undefined;
  readonly next: GroupList | undefined;
  readonly isConcealed: boolean;
  readonly concealChar: Bytes | undefined;
  /** Tells one match from the next. */
  readonly serial: number;
  /** What `\z(` caught in the region's start. */
  readonly captures?: readonly Bytes[];
}

/** What the matcher knows at the start of a line. */
export interface LineState {
  readonly frames: readonly Frame[];
  /** The `nextgroup` of an item that has just ended. */
  readonly expected?: { readonly list: GroupList; readonly flags: ItemFlags };
}

/** The text that is matched, and the way to tell patterns what `\z1` stands for. */
export interface Subject {
  readonly lines: Lines;
  captures: readonly Bytes[] | undefined;
}

export class Stack {
  frames: Frame[];
  expected: LineState['expected'];

  constructor(
    private readonly subject: Subject,
    state: LineState,
  ) {
    this.frames = [...state.frames];
    this.expected = state.expected;
  }

  get top(): Frame | undefined {
    return this.frames[this.frames.length - 1];
  }

  push(frame: Frame): void {
    this.frames.push(frame);
    this.keepEnds();
  }

  /** A region without an end in this line goes on, unless it is `oneline`. */
  endFrom(
    { item, captures }: Pick<Frame, 'item' | 'captures'>,
    from: Position,
  ): Ending | undefined {
    if (item.kind !== 'region') return undefined;
    this.subject.captures = captures;
    return findRegionEnd(this.subject.lines, item, from);
  }

  startLine(line: number): void {
    const start = { line, col: 0 };
    this.frames = this.frames.map((frame) => {
      if (frame.isBody || !frame.ending || frame.ending.end.line >= line) return frame;
      return { ...frame, ending: { end: start, highlightEnd: start } };
    });
    this.seekEnds(start, true);
    this.closeAt(start);
  }

  /** Pops what ends at or before `here`. */
  closeAt(here: Position): void {
    const isLineEnd = here.col >= this.subject.lines.line(here.line).length;
    for (let top = this.top; top?.ending && !isBefore(here, top.ending.end); top = this.top) {
      const { closer, takesLineEnd } = top.ending;
      if (closer && isBefore(here, closer.end)) return this.enterCloser(top, closer);
      this.frames.pop();
      const waitsForLine = top.flags.skipnl || top.flags.skipempty;
      this.expected =
        top.next && (waitsForLine || !isLineEnd) ? { list: top.next, flags: top.flags } : undefined;
      const isKept = this.frames.some(({ flags }) => flags.keepend);
      if (top.flags.extend && isKept) this.seekEnds(here, false);
      if (!this.top?.isBody || this.top.flags.keepend) continue;
      this.seekEnd(this.frames.length - 1, here);
      this.keepEnds();
      if (takesLineEnd && !isKept && isLineEnd) return;
    }
  }

  private enterCloser(body: Frame, { group, end }: NonNullable<Ending['closer']>): void {
    const ending = { end, highlightEnd: end, takesLineEnd: body.ending?.takesLineEnd };
    const isConcealed = body.isConcealed || !!body.flags.concealends;
    const serial = -body.serial;
    this.frames[this.frames.length - 1] = {
      ...body,
      group,
      shown: group,
      isBody: false,
      choices: undefined,
      ending,
      isConcealed,
      serial,
    };
    this.expected = undefined;
  }

  private seekEnd(index: number, from: Position): void {
    const frame = this.frames[index];
    if (!frame.isBody || (frame.ending && frame.ending.end.line > from.line)) return;
    const lineEnd = { line: from.line, col: this.subject.lines.line(from.line).length };
    const ending =
      this.endFrom(frame, from) ??
      (frame.flags.oneline ? { end: lineEnd, highlightEnd: lineEnd } : undefined);
    this.frames[index] = { ...frame, ending };
  }

  /** Only the innermost region's end counts, and those of `keepend` regions up to an `extend` item. */
  private seekEnds(from: Position, isLineStart: boolean): void {
    const { frames } = this;
    let isKept = false;
    for (let index = this.firstInForce(); index < frames.length; index++) {
      const { keepend } = frames[index].flags;
      if (!keepend && !(isLineStart ? index === frames.length - 1 : isKept)) continue;
      // An end pattern that matched a line break has its end in this line already.
      const isKnown = isLineStart && frames[index].ending?.end.line === from.line;
      if (!isKnown) this.seekEnd(index, from);
      isKept ||= !!keepend;
    }
    this.keepEnds();
  }

  private firstInForce(): number {
    return Math.max(
      0,
      this.frames.findLastIndex(({ flags }) => flags.extend),
    );
  }

  /** Nothing goes past the end of a `keepend` region around it. */
  private keepEnds(): void {
    const { frames } = this;
    let limit: Ending | undefined;
    for (let index = this.firstInForce(); index < frames.length; index++) {
      if (limit) frames[index] = { ...frames[index], ending: within(frames[index].ending, limit) };
      if (frames[index].flags.keepend) limit = frames[index].ending ?? limit;
    }
  }
}

function within(ending: Ending | undefined, limit: Ending): Ending {
  if (!ending) return { end: limit.end, highlightEnd: limit.highlightEnd };
  const { closer, takesLineEnd } = ending;
  return {
    end: earlier(ending.end, limit.end),
    highlightEnd: earlier(ending.highlightEnd, limit.highlightEnd),
    closer: closer && { group: closer.group, end: earlier(closer.end, limit.end) },
    takesLineEnd,
  };
}
