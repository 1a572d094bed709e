// `is`, `as`, `ip` and `ap`.
import { isBlank, type TextBuffer } from '../../../core/model';
import { defineTextObject, type MotionRequest, type Selection } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { findSentence, rememberJump, startsParagraph, Walker } from '../../../core/places';
import { isBefore, type Position, previousChar, samePosition } from '../../../foundations/text';

/** Steps over sentences and the gaps between them, which `is` counts alike. */
class SentenceWalker extends Walker {
  /** Each step to a sentence counts as a jump, as `(` and `)` do. */
  onJump: ((from: Position) => void) | undefined = undefined;

  toSentence(direction: 1 | -1): void {
    const found = findSentence(this.buffer, this.position, direction, 1);
    if (!found) return;
    this.onJump?.(this.position);
    this.position = found;
  }

  /** To the start of the white space that ends just before the walker. */
  toGapStart(): void {
    while (this.previousChar() !== 'stuck') {
      if (this.isOnWhite) continue;
      this.nextChar();
      return;
    }
  }

  /** Whether only white space lies between `from` and the walker. */
  hasOnlyWhiteSince(from: Position): boolean {
    const probe = new Walker(this.buffer, from);
    while (
      probe.isOnWhite &&
      isBefore(probe.position, this.position) &&
      probe.nextChar() !== 'stuck'
    );
    return !isBefore(probe.position, this.position);
  }

  /** To the last character of the `count`th piece from here, the first being a sentence or a gap. */
  overPieces(count: number, startsWithSentence: boolean): void {
    let isSentence = startsWithSentence;
    for (let left = count; left > 0; left--, isSentence = !isSentence) {
      this.toSentence(1);
      if (isSentence) this.toGapStart();
      if (left === 1 || isSentence) this.previousChar();
    }
  }
}

function extendBackward(walker: SentenceWalker, pieces: number): void {
  for (let left = pieces; left > 0; left--) {
    const from = walker.position;
    walker.toGapStart();
    if (samePosition(from, walker.position)) walker.toSentence(-1);
  }
}

function extendForward(walker: SentenceWalker, pieces: number): void {
  const from = walker.position;
  const after = new Walker(walker.buffer, from);
  after.nextChar();
  walker.toSentence(1);
  let startsWithSentence = true;
  if (!samePosition(after.position, walker.position)) {
    startsWithSentence = !walker.hasOnlyWhiteSince(after.position);
    if (startsWithSentence) walker.toSentence(-1);
    else walker.position = from;
  }
  walker.overPieces(pieces, startsWithSentence);
}

function pickSentences(walker: SentenceWalker, count: number, takesGap: boolean): Position {
  const from = walker.position;
  walker.toSentence(1);
  const startsInGap = walker.hasOnlyWhiteSince(from);
  const start = new SentenceWalker(walker.buffer, from);
  if (startsInGap) {
    start.toGapStart();
  } else {
    walker.toSentence(-1);
    start.position = walker.position;
  }
  const pieces = takesGap ? count * 2 : count - Number(startsInGap);
  if (pieces > 0) walker.overPieces(startsInGap && takesGap ? pieces - 1 : pieces, true);
  else walker.previousChar();
  if (takesGap && !startsInGap && !walker.isOnWhite) start.toGapStart();
  return start.position;
}

export const sentence = defineTextObject({
  keys: ['is', 'as'],
  select({ window, keys, count, visual }, context): Selection {
    const { options } = context;
    const walker = new SentenceWalker(window.buffer, window.cursor);
    walker.onJump = (from) => rememberJump(context, from);
    const takesGap = keys[0] === 'a';
    const isExclusive = options.get(opt.selection) === 'exclusive';
    let start: Position | undefined;
    if (!visual || samePosition(visual.anchor, window.cursor))
      start = pickSentences(walker, count, takesGap);
    if (!visual) {
      if (walker.nextChar() !== 'stuck') return { start, end: walker.position, kind: 'exclusive' };
      const { line } = walker.position;
      const text = window.buffer.line(line);
      return { start, end: { line, col: previousChar(text, text.length) }, kind: 'inclusive' };
    }
    const pieces = takesGap ? count * 2 : count;
    if (isBefore(window.cursor, visual.anchor)) {
      extendBackward(walker, pieces);
      return { end: walker.position, kind: 'inclusive' };
    }
    if (!start) extendForward(walker, pieces);
    else if (samePosition(start, walker.position)) {
      // A piece of one character would leave the area as it is.
      start = undefined;
      walker.overPieces(pieces, false);
    }
    if (isExclusive) walker.next();
    return { start, end: walker.position, kind: 'inclusive', visualKind: start && 'v' };
  },
});

const isBlankLine = (buffer: TextBuffer, line: number): boolean => isBlank(buffer.line(line));

/** The far line of the paragraph, or of the run of blank lines, that `line` is in. */
function runEdge(buffer: TextBuffer, line: number, direction: 1 | -1): number {
  const isGap = isBlankLine(buffer, line);
  let edge = line;
  for (let next = line + direction; next >= 1 && next <= buffer.lineCount; next += direction) {
    if (
      isBlankLine(buffer, next) !== isGap ||
      (!isGap && startsParagraph(buffer, Math.max(edge, next)))
    )
      break;
    edge = next;
  }
  return edge;
}

/** The far line of `count` more runs beyond `line`; with `inPairs`, each with the blank lines beside it. */
function extendRuns(
  buffer: TextBuffer,
  from: number,
  direction: 1 | -1,
  count: number,
  inPairs: boolean,
): [number, boolean] {
  const limit = direction > 0 ? buffer.lineCount : 1;
  let line = from;
  for (let left = count; left > 0; left--) {
    if (line === limit) return [line, false];
    line = runEdge(buffer, line + direction, direction);
    const hasPartner =
      line !== limit && isBlankLine(buffer, line) !== isBlankLine(buffer, line + direction);
    if (inPairs && hasPartner) line = runEdge(buffer, line + direction, direction);
  }
  return [line, true];
}

function extendParagraphs({ window, keys, count }: MotionRequest, direction: 1 | -1): Selection {
  const [line, isDone] = extendRuns(
    window.buffer,
    window.cursor.line,
    direction,
    count,
    keys[0] === 'a',
  );
  return { end: { line, col: 0 }, kind: 'linewise', fails: !isDone };
}

export const paragraph = defineTextObject({
  keys: ['ip', 'ap'],
  select(request) {
    const { window, keys, count, visual } = request;
    const { buffer, cursor } = window;
    if (visual && visual.anchor.line !== cursor.line)
      return extendParagraphs(request, cursor.line < visual.anchor.line ? -1 : 1);
    const takesGap = keys[0] === 'a';
    let first = runEdge(buffer, cursor.line, -1);
    const startsInGap = isBlankLine(buffer, first);
    const [last, isDone] = extendRuns(buffer, first - 1, 1, count, takesGap);
    if (!isDone || (takesGap && startsInGap && isBlankLine(buffer, last))) return undefined;
    const lacksGap = takesGap && !startsInGap && !isBlankLine(buffer, last);
    if (lacksGap && first > 1 && isBlankLine(buffer, first - 1))
      first = runEdge(buffer, first - 1, -1);
    if (visual?.kind === 'V' && first === cursor.line && last === first)
      return extendParagraphs(request, 1);
    const start = visual?.anchor.line === first ? visual.anchor : { line: first, col: 0 };
    return { start, end: { line: last, col: 0 }, kind: 'linewise', visualKind: 'V' };
  },
});
