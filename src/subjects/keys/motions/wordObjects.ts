// `iw`, `aw`, `iW` and `aW`.
import type { Window } from '../../../core/model';
import { defineTextObject, type Selection } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { isVirtual } from '../../../core/places';
import { cellSpan } from '../../../core/screen';
import { isBefore, type Position, samePosition } from '../../../foundations/text';
import { WordWalker } from './words';

/** Takes words one at a time, with the walker on the last character taken. */
class WordPicker {
  isInclusive = true;

  constructor(
    readonly walker: WordWalker,
    private readonly takesBlanks: boolean,
  ) {}

  /** The word or the blanks at the walker, which is at their start. */
  takeFirst(): boolean {
    const { walker } = this;
    if (walker.isOnBlank === this.takesBlanks) return this.toWordEnd();
    walker.toNextStart(true);
    if (walker.col === 0) walker.previousChar();
    else walker.previous();
    return true;
  }

  takeNext(isLast: boolean): boolean {
    const { walker } = this;
    this.isInclusive = true;
    if (walker.nextChar() === 'stuck') return false;
    if (walker.isOnBlank === this.takesBlanks) return this.toWordEnd();
    if (!walker.toNextStart(true) && !isLast) return false;
    if (walker.col === 0) this.isInclusive = false;
    else walker.previous();
    return true;
  }

  takePrevious(): boolean {
    const { walker } = this;
    if (walker.previousChar() === 'stuck') return false;
    if (walker.isOnBlank === this.takesBlanks) return walker.toPreviousStart(true);
    if (!walker.toPreviousEnd(true)) return false;
    walker.nextChar();
    return true;
  }

  private toWordEnd(): boolean {
    return this.walker.toNextEnd({ mayStay: true, stopsAtEmptyLine: true });
  }
}

/** A word without blanks behind it takes those in front, unless they are the indent. */
function withBlanksBefore(walker: WordWalker, start: Position): Position {
  if (start.col === 0) return start;
  walker.position = start;
  walker.previous();
  walker.toStartOfRun();
  return walker.isOnBlank && walker.col > 0 ? walker.position : start;
}

function inLastCell(window: Window, position: Position): Position {
  const { start, end } = cellSpan(window, position);
  return window.buffer.line(position.line)[position.col] === '\t'
    ? { ...position, offset: end - start }
    : position;
}

export const word = defineTextObject({
  keys: ['iw', 'aw', 'iW', 'aW'],
  select({ window, keys, count, visual }, context): Selection {
    const { options } = context;
    const walker = new WordWalker(window, window.cursor, keys[1] === 'W');
    const picker = new WordPicker(walker, keys[0] === 'a');
    const isExclusive = visual && options.get(opt.selection) === 'exclusive';
    if (isExclusive && isBefore(visual.anchor, window.cursor)) walker.previous();
    let start: Position | undefined;
    let wantsBlanks = false;
    let isDone = true;
    if (!visual || samePosition(visual.anchor, walker.position)) {
      walker.toStartOfRun();
      start = walker.position;
      wantsBlanks = keys[0] === 'a' && !walker.isOnBlank;
      isDone = picker.takeFirst();
    }
    const anchor = start ?? visual?.anchor;
    for (let left = start ? count - 1 : count; left > 0 && isDone; left--) {
      const isBackward = visual && anchor && isBefore(walker.position, anchor);
      isDone = isBackward ? picker.takePrevious() : picker.takeNext(left === 1);
    }
    if (!isDone) return { end: walker.position, kind: 'inclusive', fails: true };
    const lacksBlanks = !walker.isOnBlank || (walker.col === 0 && !picker.isInclusive);
    if (isExclusive && picker.isInclusive && anchor && !isBefore(walker.position, anchor))
      walker.next();
    const end = isVirtual(context) ? inLastCell(window, walker.position) : walker.position;
    if (start?.col === window.cursor.col) start = window.cursor;
    if (start && wantsBlanks && lacksBlanks) start = withBlanksBefore(walker, start);
    return {
      start,
      end,
      kind: picker.isInclusive ? 'inclusive' : 'exclusive',
      visualKind: visual?.kind === 'V' ? 'v' : undefined,
    };
  },
});
