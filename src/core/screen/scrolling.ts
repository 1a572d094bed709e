// Moving the view, with the cursor following; see `:help scrolling`.
import { clamp } from '../../foundations/text';
import { foldEnd, foldStart, lineAbove, lineBelow, type Window } from '../model';
import { normalCursorColumn } from './columns';
import { bottomOfView, rowOfColumn, rowsOfLine, scrollOffset, topLineFor } from './viewport';

/** The nearest line that the cursor can be in without the window scrolling. */
export function lineInsideView(window: Window, line: number): number {
  const { topLine, height, buffer } = window;
  const bottom = Math.max(topLine, bottomOfView(window).line);
  const offset = scrollOffset(window);
  let above = topLine === 1 ? 0 : offset;
  let below = bottom === buffer.lineCount ? 0 : offset;
  if (topLine === 1) below = Math.min(below, Math.floor(height / 2));
  if (bottom === buffer.lineCount) above = Math.min(above, Math.floor((height - 1) / 2));
  let [first, last] = [topLine, foldStart(window, bottom)];
  let [rowsAbove, rowsBelow] = [0, 0];
  while ((rowsAbove < above || rowsBelow < below) && first < last) {
    if (rowsBelow < below && (rowsBelow <= rowsAbove || rowsAbove >= above)) {
      rowsBelow += rowsOfLine(window, last);
      last = lineAbove(window, last, 1);
    } else {
      rowsAbove += rowsOfLine(window, first);
      first = lineBelow(window, first, 1);
    }
  }
  const isCovered = (at: number): boolean =>
    at < lineBelow(window, topLine, window.rowsCoveredAbove?.(at) ?? 0);
  while (topLine > 1 && first < last && isCovered(first)) first = lineBelow(window, first, 1);
  return clamp(line, first, foldEnd(window, last));
}

/** CTRL-E, or with a negative count, CTRL-Y. */
export function scrollLines(window: Window, count: number): void {
  const { topLine } = window;
  window.topLine = foldStart(
    window,
    count > 0 ? lineBelow(window, topLine, count) : lineAbove(window, topLine, -count),
  );
}

/** The line that is `rows` rows of the screen below `line`, or above it if negative. */
export function lineRowsAway(window: Window, line: number, rows: number): number {
  if (rows < 0) return Math.min(topLineFor(window, line, -rows), Math.max(1, line - 1));
  let reached = line;
  for (let left = rows; left > 0 && foldEnd(window, reached) < window.buffer.lineCount;) {
    left -= rowsOfLine(window, reached);
    if (left < 0 && reached !== line) break;
    reached = lineBelow(window, reached, 1);
  }
  return reached;
}

/** The line that holds the row `rows` rows below the cursor's, or above it if negative. */
export function lineOfRowFromCursor(window: Window, rows: number): number {
  let line = foldStart(window, window.cursor.line);
  const ownRow = Math.min(
    rowOfColumn(window, normalCursorColumn(window)),
    rowsOfLine(window, line) - 1,
  );
  let row = ownRow + rows;
  while (row < 0 && line > 1) row += rowsOfLine(window, (line = lineAbove(window, line, 1)));
  while (row >= rowsOfLine(window, line) && foldEnd(window, line) < window.buffer.lineCount) {
    row -= rowsOfLine(window, line);
    line = lineBelow(window, line, 1);
  }
  return line;
}
