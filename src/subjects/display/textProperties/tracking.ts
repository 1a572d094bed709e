// Moves text properties along with a change; see `:help text-prop-changes`.
import { diffChars } from 'diff';
import type { ByteEdit, LineChange } from '../../../core/model';
import { type Bytes, trimWhiteStart } from '../../../foundations/text';
import type { Piece, Row } from './pieces';

/** A property by its offsets in the changed lines, taken as one text. */
interface Span {
  readonly piece: Piece;
  readonly start: number;
  end: number;
  isEnd: boolean;
}

/** A longer stretch is taken as replaced whole. */
const LONGEST_DIFFED = 1000;

/** `hint` is where the change starts, which the texts alone may leave open. */
function outerEdit(before: Bytes, after: Bytes, hint = Infinity): ByteEdit {
  const shorter = Math.min(before.length, after.length);
  let [at, tail] = [0, 0];
  while (at < Math.min(shorter, hint) && before[at] === after[at]) at++;
  while (tail < shorter - at && before[before.length - 1 - tail] === after[after.length - 1 - tail])
    tail++;
  return { at, removed: before.length - at - tail, added: after.length - at - tail };
}

/** The edits, last first, so that each leaves the offsets of the next alone. */
function editsBetween(
  before: Bytes,
  after: Bytes,
  hint: number | undefined,
  spans: readonly Span[],
): ByteEdit[] {
  const outer = outerEdit(before, after, hint);
  const { at, removed, added } = outer;
  const isInside = ({ start, end }: Span): boolean => start > at && end < at + removed;
  if (removed === added && !(before + after).includes('\n')) return [];
  if (added === 0 || removed + added > LONGEST_DIFFED || !spans.some(isInside)) return [outer];
  const edits: ByteEdit[] = [];
  let offset = at;
  for (const part of diffChars(before.slice(at, at + removed), after.slice(at, at + added))) {
    const size = part.value.length;
    const last =
      edits[0]?.at + edits[0]?.removed === offset && part.added ? edits.shift() : undefined;
    if (part.added)
      edits.unshift({ at: last?.at ?? offset, removed: last?.removed ?? 0, added: size });
    else if (part.removed) edits.unshift({ at: offset, removed: size, added: 0 });
    if (!part.added) offset += size;
  }
  return edits;
}

function moved(span: Span, { at, removed, added, isResize }: ByteEdit): Span | undefined {
  const { includesStart, includesEnd } = span.piece.type;
  const isPoint = span.start === span.end;
  const growth = added - removed;
  const keepsStart =
    isResize || removed > 0 || includesStart || !span.piece.isStart || (isPoint && includesEnd);
  let { start, end } = span;
  if (start > at || (start === at && !keepsStart))
    start = Math.max(start + growth, start < at + removed ? at + added : at);
  if (end > at || (end === at && removed === 0 && (includesEnd || isPoint)))
    end = end < at + removed ? at : end + growth;
  if (isPoint && !includesEnd && !includesStart) end = start;
  const isGone = end <= start && !isPoint && !includesStart && !includesEnd && !isResize;
  const isSwallowed = span.piece.virtual && span.start >= at && span.start < at + removed;
  return isGone || isSwallowed ? undefined : { ...span, start, end: Math.max(start, end) };
}

function spansOf(lines: readonly Bytes[], rows: readonly Row[]): Span[] {
  const spans: Span[] = [];
  let offset = 0;
  lines.forEach((line, index) => {
    const open = spans.filter(({ isEnd }) => !isEnd);
    for (const piece of rows[index] ?? []) {
      const end = offset + piece.col + piece.length;
      const earlier = piece.isStart
        ? undefined
        : open.find((span) => span.piece.type === piece.type && span.piece.id === piece.id);
      if (earlier) Object.assign(earlier, { end, isEnd: piece.isEnd });
      else if (!piece.virtual?.align)
        spans.push({ piece, start: offset + piece.col, end, isEnd: piece.isEnd });
    }
    offset += line.length + 1;
  });
  return spans;
}

function rowsOf(lines: readonly Bytes[], spans: readonly Span[]): Piece[][] {
  let offset = 0;
  return lines.map((line, index) => {
    const [from, to] = [offset, (offset += line.length + 1)];
    const isLast = index === lines.length - 1;
    // A property that is split in two does not take in the new line break.
    const limit = ({ piece, end }: Span): number =>
      piece.isEnd && !isLast && end > to ? to - 1 : to;
    const here = spans.filter(
      (span) => (span.start < limit(span) || isLast) && (span.end > from || span.start >= from),
    );
    return here.map((span) => ({
      ...span.piece,
      col: Math.max(span.start - from, 0),
      length: Math.min(span.end, limit(span)) - Math.max(span.start, from),
      isStart: span.piece.isStart && span.start >= (span.piece.isEnd ? from - 1 : from),
      isEnd: span.isEnd && (span.end <= to || isLast),
    }));
  });
}

/** Splitting a line and joining lines each take two changes, which only together show where text went. */
export function asOneChange(earlier: LineChange, later: LineChange): LineChange | undefined {
  const isRewrite = ({ removed, added }: LineChange): boolean =>
    removed.length === 1 && added.length === 1;
  const endsWith = (text: Bytes, tail: Bytes | undefined): boolean =>
    Boolean(tail && text.endsWith(trimWhiteStart(tail)));
  const isSplit =
    earlier.removed.length === 0 && isRewrite(later) && later.first === earlier.first - 1;
  if (
    isSplit &&
    later.removed[0].startsWith(later.added[0]) &&
    endsWith(later.removed[0], earlier.added.at(-1))
  ) {
    return { ...later, added: [...later.added, ...earlier.added] };
  }
  const isJoin =
    isRewrite(earlier) && later.added.length === 0 && later.first === earlier.first + 1;
  if (!isJoin) return undefined;
  const edit = typeof earlier.derivation === 'object' ? earlier.derivation.at(0) : undefined;
  const takesBreak = edit && edit.at + edit.removed > earlier.removed[0].length;
  if (!takesBreak && !endsWith(earlier.added[0], later.removed.at(-1))) return undefined;
  return { ...earlier, removed: [...earlier.removed, ...later.removed] };
}

/** The rows for the added lines. `above` are the pieces of the line before the change. */
export function followChange(
  { removed, added, col, derivation }: LineChange,
  rows: readonly Row[],
  above: readonly Piece[],
  isEmptied: boolean,
): Row[] {
  if (removed.length === 0) {
    const through = above.filter(({ isEnd }) => !isEnd);
    const inLine = (line: Bytes): Row =>
      through.map((piece) => ({ ...piece, col: 0, length: line.length + 1, isStart: false }));
    return added.map((line) => (through.length > 0 ? inLine(line) : undefined));
  }
  const [before, after] = [removed.join('\n'), added.join('\n')];
  const isUnrelated = derivation
    ? derivation === 'unrelated'
    : col === undefined &&
      before !== '' &&
      outerEdit(before, after).removed === before.length &&
      removed.length === added.length;
  if (isEmptied || added.length === 0 || isUnrelated || !rows.some(Boolean))
    return added.map(() => undefined);
  let spans = spansOf(removed, rows);
  const edits =
    typeof derivation === 'object' ? derivation : editsBetween(before, after, col, spans);
  for (const edit of edits) spans = spans.flatMap((span) => moved(span, edit) ?? []);
  const result = rowsOf(added, spans);
  // Text around a line stays with the first of the lines, or with the last if it stands after or below.
  for (const piece of rows.flatMap((row) => row ?? [])) {
    if (piece.virtual?.align)
      result[piece.virtual.align === 'above' ? 0 : result.length - 1].push(piece);
  }
  return result.map((row) => (row.length > 0 ? row : undefined));
}
