// `i"`, `a'` and their kin.
import { defineTextObject, type MotionRequest, type Selection } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { type Bytes, isBefore, isWhite, previousChar, skipWhite } from '../../../foundations/text';

type Quotes = [open: number, close: number];

class QuotedLine {
  constructor(
    readonly text: Bytes,
    readonly quote: Bytes,
    private readonly escapes: Bytes,
  ) {}

  /** The pair that starts with the first quote from `from` on. */
  pairFrom(from: number): Quotes | undefined {
    const open = this.text.indexOf(this.quote, from);
    const close = open < 0 ? undefined : this.closing(open + 1);
    return close === undefined ? undefined : [open, close];
  }

  closing(from: number): number | undefined {
    for (let col = from; col < this.text.length; col++) {
      if (this.escapes.includes(this.text[col])) col++;
      else if (this.text[col] === this.quote) return col;
    }
    return undefined;
  }

  before(from: number): number | undefined {
    for (let col = from - 1; col >= 0; col--) {
      let escapes = 0;
      while (col - escapes > 0 && this.escapes.includes(this.text[col - escapes - 1])) escapes++;
      if (escapes % 2 === 1) col -= escapes;
      else if (this.text[col] === this.quote) return col;
    }
    return undefined;
  }

  /** Counting pairs from the start of the line, the one that holds `col`. */
  pairHolding(col: number): Quotes | undefined {
    let pair = this.pairFrom(0);
    while (pair && pair[1] < col) pair = this.pairFrom(pair[1] + 1);
    return pair && pair[0] <= col ? pair : undefined;
  }

  /** `growth` is the direction in which a Visual area is being extended, or 0. */
  pairAt(col: number, growth: number): Quotes | undefined {
    const isOnQuote = this.text[col] === this.quote;
    if (growth === 0)
      return isOnQuote ? this.pairHolding(col) : this.pairFrom(this.before(col) ?? 0);
    if (!isOnQuote) {
      const near = growth > 0 ? this.text.indexOf(this.quote, col) : (this.before(col) ?? 0);
      return near < 0 ? undefined : this.pairHolding(near);
    }
    if (growth > 0)
      return (
        this.pairFrom(col + 1) ??
        (this.text.includes(this.quote, col + 1) ? this.pairFrom(col) : undefined)
      );
    const close = this.before(col);
    if (close === undefined) return undefined;
    const open = this.before(close);
    return open === undefined ? [close, col] : [open, close];
  }

  /** The white space behind the pair goes with it, or else that in front. */
  withWhite([open, close]: Quotes): Quotes {
    if (isWhite(this.text.charCodeAt(close + 1)))
      return [open, skipWhite(this.text, close + 1) - 1];
    let start = open;
    while (isWhite(this.text.charCodeAt(start - 1))) start--;
    return [start, close];
  }
}

function inVisual(
  request: MotionRequest,
  quoted: QuotedLine,
  isExclusive: boolean,
): Selection | undefined {
  const { window, keys, count, visual } = request;
  const { line } = window.cursor;
  const { text, quote } = quoted;
  if (visual?.anchor.line !== line) return undefined;
  const isBackward = isBefore(window.cursor, visual.anchor);
  const [low, given] = isBackward
    ? [window.cursor.col, visual.anchor.col]
    : [visual.anchor.col, window.cursor.col];
  const high = isExclusive && given > low ? previousChar(text, given) : given;
  const growth = high === low ? 0 : isBackward ? -1 : 1;
  const pair = quoted.pairAt(isBackward ? low : high, growth);
  if (!pair) return undefined;
  const isInsideSelected = growth !== 0 && text[low - 1] === quote && text[high + 1] === quote;
  const takesQuotes = keys[0] === 'a' || count > 1 || isInsideSelected;
  const [open, close] = keys[0] === 'a' ? quoted.withWhite(pair) : pair;
  const start = { line, col: takesQuotes ? open : open + 1 };
  const end = {
    line,
    col: isExclusive
      ? close + Number(takesQuotes)
      : takesQuotes
        ? close
        : previousChar(text, close),
  };
  const holdsQuote = growth !== 0 && text.slice(low, high + 1).includes(quote);
  const touchesQuote = isBackward ? text[high + 1] === quote : text[low - 1] === quote;
  const movesAnchor = growth === 0 || (!holdsQuote && (isInsideSelected || !touchesQuote));
  const [fixed, moving] = growth < 0 ? [end, start] : [start, end];
  return {
    start: movesAnchor ? fixed : undefined,
    end: moving,
    kind: 'inclusive',
    visualKind: visual.kind === 'V' ? 'v' : undefined,
  };
}

export const quotedText = defineTextObject({
  keys: ['"', "'", '`'].flatMap((quote) => [`i${quote}`, `a${quote}`]),
  select(request, { options }) {
    const { window, keys, count, visual } = request;
    const { line, col } = window.cursor;
    const quoted = new QuotedLine(
      window.buffer.line(line),
      keys[1],
      window.buffer.options.get(opt.quoteescape),
    );
    if (visual) return inVisual(request, quoted, options.get(opt.selection) === 'exclusive');
    const pair = quoted.pairAt(col, 0);
    if (!pair) return undefined;
    const [open, close] = keys[0] === 'a' ? quoted.withWhite(pair) : pair;
    if (keys[0] === 'a' || count > 1)
      return { start: { line, col: open }, end: { line, col: close + 1 }, kind: 'exclusive' };
    return { start: { line, col: open + 1 }, end: { line, col: close }, kind: 'exclusive' };
  },
});
