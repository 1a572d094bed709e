// Under 'virtualedit', positions lie inside tabs and past the ends of lines. Editing makes them real.
import { spaces, type Window } from '../../../core/model';
import { charRegion, type Region } from '../../../core/modes';
import { cellSpan, charAtColumn, virtualSpan } from '../../../core/screen';
import { type Bytes, type Position, samePosition } from '../../../foundations/text';
import { blockRuler } from './block';

/** Turns a tab that `column` is inside into spaces, or with `always`, one that it starts too. */
function splitTab(window: Window, text: Bytes, column: number, always: boolean): Bytes {
  const { col, start, cells } = charAtColumn(blockRuler(window), text, column);
  if (text[col] !== '\t' || (start === column && !always)) return text;
  return text.slice(0, col) + spaces(cells) + text.slice(col + 1);
}

/** Adds the spaces that a character needs to start in `column`, and gives its position. */
export function fillToColumn(
  window: Window,
  line: number,
  column: number,
  splitsAnyTab = false,
): Position {
  const { buffer } = window;
  const text = splitTab(window, buffer.line(line), column, splitsAnyTab);
  const { col, start, cells } = charAtColumn(blockRuler(window), text, column);
  const filled = cells === 0 ? text + spaces(column - start) : text;
  if (filled !== buffer.line(line)) buffer.setLine(line, filled, col);
  return { line, col: cells === 0 ? filled.length : col };
}

/** Makes the cursor's position a real one. */
export function fillToCursor(window: Window, splitsAnyTab = false): void {
  const { cursor } = window;
  if (!cursor.offset && !splitsAnyTab) return;
  const column = cellSpan(window, cursor).start + (cursor.offset ?? 0);
  window.cursor = fillToColumn(window, cursor.line, column, splitsAnyTab);
}

/** The first column of a virtual charwise region, and the one just past it. */
export function virtualBounds(window: Window, region: Region): [number, number] {
  const last = virtualSpan(window, region.end);
  return [virtualSpan(window, region.start).start, region.isInclusive ? last.end + 1 : last.start];
}

/** Splits the tabs that a virtual charwise region starts or ends in. Gives the same text's region. */
export function withRealEnds(window: Window, region: Region): Region {
  const { buffer } = window;
  const [from, to] = virtualBounds(window, region);
  const realize = ({ line, col }: Position, column: number, always: boolean): Position => {
    const text = splitTab(window, buffer.line(line), column, always);
    if (text !== buffer.line(line)) buffer.setLine(line, text, col);
    return { line, col: charAtColumn(blockRuler(window), text, column).col };
  };
  const start = realize(region.start, from, true);
  const end = realize(region.end, to, false);
  // Any part of a control character stands for all of it.
  return charRegion(start, end, to > from && samePosition(start, end));
}
