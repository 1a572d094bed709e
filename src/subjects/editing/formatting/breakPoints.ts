// Where a line that is too long may be broken; see `:help fo-table`.
import type { TextBuffer } from '../../../core/model';
import {
  type Bytes,
  charLength,
  charStart,
  codePointAt,
  codePointLength,
  isWhite,
  previousChar,
  skipWhite,
  toBytes,
} from '../../../foundations/text';
import { hasFormatOption } from '../comments';

/** The old line ends at `end`, and the new one starts with the text at `next`. */
export interface BreakPoint {
  readonly end: number;
  readonly next: number;
}

export interface BreakLimits {
  /** No break lies before this: the leader's end, or with `v`, where typing began. */
  readonly first: number;
  readonly leaderEnd: number;
  /** The character that is being typed, or the last one. */
  readonly last: number;
  /** The first character that does not fit. */
  readonly overflow: number;
}

const NEVER_STARTS_LINE = toBytes(
  '!%),:;>?]}’”†‡…‰‱‼⁇⁈⁉℃℉、。〉》」』】〕〗〙〛！），．：；？］｝',
);
const NEVER_ENDS_LINE = toBytes('(<[`{‘“〈《「『【〔〖〘〚（［｛');
const DOUBLED = toBytes('—…');

const firstCodePoint = (text: Bytes, at: number): Bytes =>
  text.slice(at, at + codePointLength(text, at));

/** Under `m`, a line breaks between characters above 255, but not against punctuation. */
function breaksBefore(text: Bytes, at: number): boolean {
  const before = previousChar(text, at);
  const [left, right] = [firstCodePoint(text, before), firstCodePoint(text, at)];
  if (isWhite(text.charCodeAt(before)) || (left === right && DOUBLED.includes(left))) return false;
  const isWide = codePointAt(text, before) > 0xff || codePointAt(text, at) > 0xff;
  return isWide && !NEVER_STARTS_LINE.includes(right) && !NEVER_ENDS_LINE.includes(left);
}

function allowsBreakAtBlanks(
  buffer: TextBuffer,
  text: Bytes,
  { end, next }: BreakPoint,
  leaderEnd: number,
): boolean {
  const last = previousChar(text, end);
  if (text[last] === '.' && next - end < 2 && hasFormatOption(buffer, 'p')) return false;
  return !hasFormatOption(buffer, '1') || (last > leaderEnd && !isWhite(text.charCodeAt(last - 1)));
}

/** Of the breaks up to `last`: the last that ends by `limit`, or else the first. */
function breakUpTo(
  buffer: TextBuffer,
  text: Bytes,
  { first, leaderEnd }: BreakLimits,
  last: number,
  limit: number,
): BreakPoint | undefined {
  const breaksWide = hasFormatOption(buffer, 'm');
  let chosen: BreakPoint | undefined;
  for (
    let at = last;
    at >= first && at > 0 && !(chosen && chosen.end <= limit);
    at = previousChar(text, at)
  ) {
    if (!isWhite(text.charCodeAt(at))) {
      if (breaksWide && at > leaderEnd && breaksBefore(text, at)) chosen = { end: at, next: at };
      continue;
    }
    const next = at + charLength(text, at);
    while (at > 0 && isWhite(text.charCodeAt(at - 1))) at--;
    if (at <= leaderEnd) break;
    const point = { end: at, next };
    if (allowsBreakAtBlanks(buffer, text, point, leaderEnd)) chosen = point;
  }
  return chosen;
}

/** The last break that leaves a line that fits, or else the first that there is. */
export function chooseBreak(
  buffer: TextBuffer,
  text: Bytes,
  limits: BreakLimits,
): BreakPoint | undefined {
  const { overflow } = limits;
  // One closing punctuation mark may hang over the margin, unless `]` forbids it.
  const hangs =
    hasFormatOption(buffer, 'm') &&
    !hasFormatOption(buffer, ']') &&
    overflow < text.length &&
    NEVER_STARTS_LINE.includes(firstCodePoint(text, overflow)) &&
    codePointAt(text, previousChar(text, overflow)) > 0xff;
  const limit = hangs ? overflow + charLength(text, overflow) : overflow;
  if (hangs && limit >= text.length) return undefined;
  // A very long line is broken row by row, so look no further along it than is needed.
  for (let reach = 4; ; reach *= 4) {
    const beyond = skipWhite(text, limit + reach);
    const last = beyond < limits.last ? charStart(text, beyond) : limits.last;
    const chosen = breakUpTo(buffer, text, limits, last, limit);
    if (chosen || last === limits.last) return chosen;
  }
}
