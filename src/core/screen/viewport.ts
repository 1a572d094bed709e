// Which lines a window shows on the imagined screen.
import { defineWindowState } from '../../foundations/basics';
import { clamp, type WidthRules } from '../../foundations/text';
import { closedFoldAt, foldEnd, foldStart, lineBelow, type Window } from '../model';
import * as opt from '../optionTable';
import { OptionStore } from '../optionTable';
import { lineWidth, normalCursorColumn } from './columns';
import { textAreaWidth, WIDEST_GUTTER, wrappedAreaWidth } from './gutter';

/** Characters that may take more cells than bytes: a tab, `^A`, `<80>`, `<200b>`. */
const UNUSUAL_WIDTH = /[\x00-\x1f\x7f]|\xc2[\x80-\x9f]|\xe2[\x80\x81]/;

/** The row, from 0, in which a wrapped line shows `column`. */
export function rowOfColumn(window: Window, column: number): number {
  const first = textAreaWidth(window);
  if (column < first || first <= 0 || !window.options.get(opt.wrap)) return 0;
  return 1 + Math.floor((column - first) / wrappedAreaWidth(window));
}

/** The rows that a line takes, the window's height at most. */
export function rowsOfLine(window: Window, line: number): number {
  const { options } = window;
  const text = window.buffer.line(line);
  const isShort = text.length + WIDEST_GUTTER < window.width || text.length < textAreaWidth(window);
  if (isShort && !UNUSUAL_WIDTH.test(text)) return 1;
  if (!options.get(opt.wrap) || closedFoldAt(window, line)) return 1;
  const showsEnd = options.get(opt.list) && options.get(opt.listchars).includes('eol:');
  const width = lineWidth(window, line) + (showsEnd ? 1 : 0);
  return Math.min(rowOfColumn(window, width - 1) + 1, Math.max(1, window.height));
}

/** The rows of lines `first` to `last`. Counting stops once it has passed `limit`. */
export function rowsOfLines(window: Window, first: number, last: number, limit = Infinity): number {
  let rows = 0;
  for (let line = first; line <= last && rows <= limit; line = foldEnd(window, line) + 1) {
    rows += rowsOfLine(window, line);
  }
  return rows;
}

/** The last line that shows in full, and the rows left below it. */
export function bottomOfView(window: Window): { line: number; spareRows: number } {
  let spareRows = window.height;
  let next = window.topLine;
  for (; next <= window.buffer.lineCount; next = foldEnd(window, next) + 1) {
    const rows = rowsOfLine(window, next);
    if (rows > spareRows) break;
    spareRows -= rows;
  }
  return { line: next - 1, spareRows };
}

/** What the height of a line depends on, beside its text. It is the same object while they stay. */
interface Geometry {
  readonly options: OptionStore;
  readonly optionChanges: number;
  readonly width: number;
  readonly textWidth: number;
  readonly widths: WidthRules['overrides'] | undefined;
}

const geometries = defineWindowState<{ latest?: Geometry }>(() => ({}));

function geometryOf(window: Window): Geometry {
  const { options, buffer, width } = window;
  const known = window.state.get(geometries);
  const { latest } = known;
  const textWidth = textAreaWidth(window);
  const widths = buffer.surroundings.cellWidths?.overrides;
  if (
    latest?.options === options &&
    latest.optionChanges === options.changes.count &&
    latest.width === width &&
    latest.textWidth === textWidth &&
    latest.widths === widths
  )
    return latest;
  return (known.latest = {
    options,
    optionChanges: options.changes.count,
    width,
    textWidth,
    widths,
  });
}

/** Whether lines `first` to `last` are in no fold, and take one row each. */
function takeOneRowEach(window: Window, first: number, last: number): boolean {
  if (window.folds) return false;
  const known = window.buffer.oneRowLines;
  const geometry = geometryOf(window);
  if (known.measuredFor !== geometry || first < known.first || first > known.last) {
    known.measuredFor = geometry;
    known.first = first;
    known.last = first - 1;
  }
  while (known.last < last && rowsOfLine(window, known.last + 1) === 1) known.last++;
  return known.last >= last;
}

/** The highest top line that leaves `rows` rows or fewer above `line`. */
export function topLineFor(window: Window, line: number, rows: number): number {
  const highest = Math.max(1, line - Math.max(rows, 0));
  if (takeOneRowEach(window, highest, line - 1)) return highest;
  let top = foldStart(window, line);
  for (let left = rows; top > 1; top = foldStart(window, top - 1)) {
    left -= rowsOfLine(window, top - 1);
    if (left < 0) break;
  }
  return top;
}

export const scrollOffset = (window: Window): number =>
  Math.max(0, window.options.get(opt.scrolloff));

/**
 * Puts the cursor line in the middle. With `fills`, no rows past the last line are shown. A row that
 * is left over goes below the cursor, or with `leansUp` above it.
 */
export function centerCursor(window: Window, fills = true, leansUp = false): void {
  const { line } = window.cursor;
  let top = foldStart(window, line);
  let bottom = foldEnd(window, line);
  let room = window.height - rowsOfLine(window, line);
  let surplusBelow = 0;
  while (top > 1) {
    if (surplusBelow > 0 || (leansUp && surplusBelow === 0)) {
      const rows = rowsOfLine(window, top - 1);
      if ((room -= rows) < 0) break;
      surplusBelow -= rows;
      top = foldStart(window, top - 1);
    } else {
      const isPastEnd = bottom >= window.buffer.lineCount;
      const rows = isPastEnd ? 1 : rowsOfLine(window, bottom + 1);
      if (!isPastEnd) bottom = foldEnd(window, bottom + 1);
      if ((!isPastEnd || !fills) && (room -= rows) < 0) break;
      surplusBelow += rows;
    }
  }
  window.topLine = top;
}

/** The nearest line above the cursor that leaves it `rows` rows of context, or more. */
function firstContextLine(window: Window, rows: number): number {
  let first = foldStart(window, window.cursor.line);
  for (let left = rows; left > 0 && first > 1; first = foldStart(window, first - 1))
    left -= rowsOfLine(window, first - 1);
  return first;
}

/** Puts the cursor line at the top, under the lines that 'scrolloff' asks for. */
export function cursorToTop(window: Window): void {
  const { line } = window.cursor;
  const offset = scrollOffset(window);
  const first = firstContextLine(window, Math.max(offset, window.rowsCoveredAbove?.(line) ?? 0));
  // As many lines are wanted below the cursor as 'scrolloff' covers above it.
  const pairs = line - topLineFor(window, line, offset);
  const last = Math.min(lineBelow(window, line, pairs), window.buffer.lineCount - 1);
  if (rowsOfLines(window, first, Math.max(line, last), window.height) > window.height)
    centerCursor(window);
  else window.topLine = first;
}

/** The last line that must show for the cursor to have its context below. */
function lastContextLine(window: Window): number {
  let last = foldEnd(window, window.cursor.line);
  for (let rows = 0; rows < scrollOffset(window) && last < window.buffer.lineCount;) {
    rows += rowsOfLine(window, last + 1);
    last = foldEnd(window, last + 1);
  }
  return last;
}

/**
 * Takes as many lines below the cursor as above it, until they hold `first` and the context below.
 * Gives the last line of context that was reached, or `undefined` if they do not fit in the window.
 */
function spreadFromCursor(window: Window, first: number): number | undefined {
  const { cursor, buffer, height } = window;
  let [top, bottom] = [foldStart(window, cursor.line), foldEnd(window, cursor.line)];
  const lastContext = lastContextLine(window);
  let room = height - rowsOfLine(window, top);
  while (top > 1 && room >= 0 && (top > first || bottom < lastContext)) {
    top = foldStart(window, top - 1);
    room -= rowsOfLine(window, top);
    if (bottom >= buffer.lineCount) continue;
    bottom = foldEnd(window, bottom + 1);
    room -= rowsOfLine(window, bottom);
  }
  return room < 0 ? undefined : Math.min(bottom, lastContext);
}

function topLineEndingAt(window: Window, last: number): number {
  return topLineFor(window, last, window.height - rowsOfLine(window, last));
}

/** Puts the cursor line at the bottom, over the lines that 'scrolloff' asks for. */
export function cursorToBottom(window: Window): void {
  const last = spreadFromCursor(window, window.cursor.line);
  if (last === undefined) centerCursor(window, true, true);
  else window.topLine = topLineEndingAt(window, last);
}

function scrollJump({ options, height }: Window): number {
  const jump = options.get(opt.scrolljump);
  return jump < 0 ? Math.floor((-jump * height) / 100) : jump;
}

function scrollUpToCursor(window: Window): void {
  const { topLine, cursor, height } = window;
  const offset = scrollOffset(window);
  if (topLine === 1 || (cursor.line >= topLine + offset && (offset === 0 || !window.folds))) return;
  if (cursor.line >= topLine && rowsOfLines(window, topLine, cursor.line - 1, offset) >= offset) {
    return;
  }
  const distance = window.folds
    ? rowsOfLines(window, cursor.line, topLine + offset - 1, height)
    : topLine + offset - cursor.line;
  if (distance >= Math.max(2, Math.floor(height / 2) - 1)) return centerCursor(window);
  cursorToTop(window);
  window.topLine = Math.min(window.topLine, topLineFor(window, topLine, scrollJump(window)));
}

function scrollDownToCursor(window: Window): void {
  const { topLine, cursor, height } = window;
  const reach = Math.min(cursor.line + scrollOffset(window), window.buffer.lineCount);
  const isEven = reach - topLine <= height && takeOneRowEach(window, topLine, reach);
  const fitting = isEven ? reach + 1 - height : topLineEndingAt(window, lastContextLine(window));
  if (fitting <= topLine) return;
  if (fitting === topLine + 1 && scrollOffset(window) === 0 && scrollJump(window) <= 1) {
    window.topLine = fitting;
    return;
  }
  const { line: bottom, spareRows } = bottomOfView(window);
  const offset = scrollOffset(window);
  // The rows of a line that shows only in part count as context too.
  const next = foldEnd(window, cursor.line) + 1;
  if (cursor.line <= bottom && rowsOfLines(window, next, bottom) + spareRows >= offset) return;
  const distance = window.folds
    ? rowsOfLines(window, bottom + 1, cursor.line, height + 1)
    : cursor.line - bottom;
  if (distance + offset > height + 1) return centerCursor(window);
  if (spreadFromCursor(window, bottom + 1) === undefined) return centerCursor(window, true, true);
  window.topLine = fitting;
  const jumped = Math.min(topLine + scrollJump(window), foldStart(window, cursor.line));
  window.topLine = Math.max(window.topLine, jumped);
}

function scrollSidewaysToCursor(window: Window): void {
  const width = textAreaWidth(window);
  const margin = Math.max(0, window.options.get(opt.sidescrolloff));
  const step = window.options.get(opt.sidescroll);
  const column = normalCursorColumn(window) + (window.cursor.offset ?? 0);
  const left = window.leftColumn + margin - column;
  const right = column - (window.leftColumn + width - margin) + 1;
  const distance = Math.max(left, right);
  if (distance <= 0) return;
  if (step === 0 || distance >= width / 2 || (left > 0 && right > 0)) {
    window.leftColumn = column - Math.floor(width / 2);
  } else {
    window.leftColumn += Math.max(distance, step) * (left > 0 ? -1 : 1);
  }
  window.leftColumn = Math.max(0, window.leftColumn);
}

/** The top line stays until the cursor goes to another line, even against 'scrolloff'. */
export function keepView(window: Window, isReported = false): void {
  const last = window.settledView;
  last.isReported = isReported;
  last.line = window.cursor.line;
  last.topLine = window.topLine;
  last.height = window.height;
  last.offset = scrollOffset(window);
  last.optionChanges = window.options.changes.count;
  last.lineCount = window.buffer.lineCount;
  last.tick = window.buffer.changedTick;
}

function isSettled(window: Window): boolean {
  const { cursor, buffer, options, settledView: last } = window;
  if (
    last.line !== cursor.line ||
    last.topLine !== window.topLine ||
    last.height !== window.height ||
    (window.folds && !last.isReported)
  )
    return false;
  if (last.optionChanges !== options.changes.count && last.offset !== scrollOffset(window))
    return false;
  // An edit within a short line changes no line's height, which spares macros the measuring.
  return (
    last.tick === buffer.changedTick ||
    (last.lineCount === buffer.lineCount && buffer.line(cursor.line).length < window.width - 8)
  );
}

/** Scrolls as Vim does before it draws, so that the cursor shows. */
export function scrollToCursor(window: Window): void {
  if (window.height <= 0) {
    window.topLine = window.cursor.line;
  } else if (!isSettled(window)) {
    const top = clamp(window.topLine, 1, window.buffer.lineCount);
    window.topLine = window.folds ? foldStart(window, top) : top;
    scrollUpToCursor(window);
    if (window.cursor.line > window.topLine || scrollOffset(window) > 0) scrollDownToCursor(window);
    keepView(window);
  }
  if (window.options.get(opt.wrap)) window.leftColumn = 0;
  else if (!closedFoldAt(window, window.cursor.line)) scrollSidewaysToCursor(window);
}
