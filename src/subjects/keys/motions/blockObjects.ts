// `i(`, `a{` and their kin.
import type { TextBuffer } from '../../../core/model';
import { defineTextObject, type MotionRequest, type Selection } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { Walker } from '../../../core/places';
import { isBefore, type Position, samePosition, skipWhite } from '../../../foundations/text';
import { inOrder } from '../../editing/regions';
import { type BracketPair, findUnmatched } from './matchingBrackets';

const NAMES = ['()b', '{}B', '[]', '<>'];

type Ends = [Position, Position];

interface Inside {
  readonly start: Position;
  readonly end: Position;
  /** The closing bracket starts its line, so the text ends with a line break. */
  readonly endsWithLine: boolean;
}

const isInIndent = (walker: Walker): boolean => walker.col < skipWhite(walker.text);

/** The `count`th pair around `from`, or if it is in none, the next one. */
function findBlock(
  buffer: TextBuffer,
  from: Position,
  pair: BracketPair,
  count: number,
): Ends | undefined {
  const outward = {
    open: pair.open,
    close: pair.close,
    direction: -1,
    ignoresQuotes: true,
  } as const;
  const onward = { open: pair.close, close: pair.open, direction: 1, ignoresQuotes: true } as const;
  let open = findUnmatched(buffer, from, outward);
  const search = open ? outward : onward;
  open ??= findUnmatched(buffer, from, onward);
  for (let left = count - 1; left > 0 && open; left--) open = findUnmatched(buffer, open, search);
  const close =
    open &&
    findUnmatched(buffer, open, {
      open: pair.open,
      close: pair.close,
      direction: 1,
      ignoresQuotes: false,
    });
  return open && close && [open, close];
}

function insideOf(buffer: TextBuffer, [open, close]: Ends): Inside {
  const [start, end] = [new Walker(buffer, open), new Walker(buffer, close)];
  start.nextChar();
  let endsWithLine = close.col === 0;
  end.previousChar();
  while (isInIndent(end)) {
    endsWithLine = true;
    if (end.previousChar() !== 'char') break;
  }
  return { start: start.position, end: end.position, endsWithLine };
}

/** Where the search starts: inside a bracket that the cursor is on, or that follows the indent. */
function searchStart({ window, visual }: MotionRequest, pair: BracketPair): Position {
  if (visual && !samePosition(visual.anchor, window.cursor))
    return inOrder(visual.anchor, window.cursor)[0];
  const { line } = window.cursor;
  const text = window.buffer.line(line);
  const col = pair.open === '{' ? Math.max(window.cursor.col, skipWhite(text)) : window.cursor.col;
  return { line, col: text[col] === pair.open ? col + 1 : col };
}

/** In Visual mode, an inside that is selected already gives way to the next one out. */
function widerInside(request: MotionRequest, pair: BracketPair, first: Ends): Inside | undefined {
  const { window, visual } = request;
  const { buffer } = window;
  const [oldStart, oldEnd] = inOrder(visual?.anchor ?? window.cursor, window.cursor);
  for (let ends: Ends | undefined = first; ends;) {
    const inside = insideOf(buffer, ends);
    if (!visual) return inside;
    if (samePosition(inside.start, ends[1])) return undefined;
    const grows = isBefore(inside.start, oldStart) || isBefore(oldEnd, inside.end);
    if (grows || samePosition(inside.start, inside.end)) return inside;
    const open = findUnmatched(buffer, ends[0], { ...pair, direction: -1 });
    const close: Position | undefined =
      open && findUnmatched(buffer, open, { ...pair, direction: 1 });
    ends = open && close && [open, close];
  }
  return undefined;
}

function forOperator(buffer: TextBuffer, { start, end, endsWithLine }: Inside): Selection {
  if (endsWithLine) {
    const walker = new Walker(buffer, end);
    walker.nextChar();
    return { start, end: walker.position, kind: 'exclusive' };
  }
  return isBefore(end, start)
    ? { start, end: start, kind: 'exclusive' }
    : { start, end, kind: 'inclusive' };
}

export const block = defineTextObject({
  keys: NAMES.flatMap((names) => [...names].flatMap((name) => [`i${name}`, `a${name}`])),
  isJump: true,
  select(request, { options }) {
    const { window, keys, count, visual } = request;
    const { buffer } = window;
    const [open, close] = NAMES.find((names) => names.includes(keys[1])) ?? NAMES[0];
    const ends = findBlock(buffer, searchStart(request, { open, close }), { open, close }, count);
    if (!ends) return undefined;
    const inside =
      keys[0] === 'a'
        ? { start: ends[0], end: ends[1], endsWithLine: false }
        : widerInside(request, { open, close }, ends);
    if (!inside) return undefined;
    if (!visual) return forOperator(buffer, inside);
    const end = new Walker(buffer, inside.end);
    if (options.get(opt.selection) === 'exclusive') end.next();
    if (inside.endsWithLine && !end.isAtLineEnd) end.next();
    return { start: inside.start, end: end.position, kind: 'inclusive', visualKind: 'v' };
  },
});
