// Motions by the rows of the screen: `gj`, `g$`, `H` and their kin.
import type { Needs } from '../../../core/editor';
import {
  closedFoldAt,
  foldEnd,
  foldStart,
  lineAbove,
  lineBelow,
  type Window,
} from '../../../core/model';
import { defineMotion, type Move } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import {
  cursorColumn,
  positionAtColumn,
  spanAt,
  virtualEditHas,
  wantedColumn,
} from '../../../core/places';
import {
  bottomOfView,
  lineInsideView,
  lineWidth,
  rowOfColumn,
  rowsOfLine,
  scrollToCursor,
  textAreaWidth,
  wrappedAreaWidth,
} from '../../../core/screen';
import {
  isWhite,
  K,
  MAX_COL,
  type Position,
  previousChar,
  samePosition,
  skipWhite,
} from '../../../foundations/text';
import { stepLines, stepRight } from './steps';
import { atStartOfLine, inWantedColumn } from './upDown';

const rowStart = (window: Window, row: number): number =>
  row === 0 ? 0 : textAreaWidth(window) + (row - 1) * wrappedAreaWidth(window);

/** The column that would be at the left edge of a row. Under `cpo-n` the number covers that of the first. */
const rowEdge = (window: Window, row: number): number =>
  textAreaWidth(window) + (row - 1) * wrappedAreaWidth(window);

const lastRow = (window: Window, line: number): number =>
  closedFoldAt(window, line) ? 0 : rowOfColumn(window, lineWidth(window, line) - 1);

/** A character that starts in the row above is not in the row of `column`. */
function inRowOf(
  editor: Needs<'layout' | 'mode' | 'options'>,
  line: number,
  column: number,
): Position {
  const window = editor.layout.currentWindow;
  const position = positionAtColumn(editor, line, column);
  const { start, end } = spanAt(editor, window, position);
  const isInRightHalf =
    column - rowStart(window, rowOfColumn(window, column)) > textAreaWidth(window) / 2;
  const isCut =
    position.col > 0 && isInRightHalf && rowOfColumn(window, end) > rowOfColumn(window, column);
  if (
    rowOfColumn(window, start) < rowOfColumn(window, column) &&
    end >= column &&
    window.buffer.line(line)[position.col] !== '\t'
  )
    return stepRight(editor, position) ?? position;
  return isCut ? { line, col: previousChar(window.buffer.line(line), position.col) } : position;
}

/** By the rows that the front end shows, which break at other places than Vim's. */
function byShownRows(
  editor: Needs<'frontEnd' | 'layout' | 'mode' | 'options'>,
  count: number,
  staysAtEnd: boolean,
): Move | undefined {
  const row = editor.frontEnd.screenRow?.(count);
  if (!row) return undefined;
  const window = editor.layout.currentWindow;
  const { line } = row.start;
  const columnOf = (position: Position): number => spanAt(editor, window, position).start;
  const wanted = columnOf(row.start) + wantedColumn(editor) - columnOf(row.cursorRowStart);
  const last = row.end.col > 0 ? previousChar(window.buffer.line(line), row.end.col) : 0;
  const col = staysAtEnd ? last : Math.min(positionAtColumn(editor, line, wanted).col, last);
  const fails = count !== 0 && samePosition(row.start, row.cursorRowStart);
  return { to: { line, col }, wantedColumn: staysAtEnd ? MAX_COL : wanted, fails };
}

function byRows(
  editor: Needs<'frontEnd' | 'layout' | 'mode' | 'options'>,
  count: number,
  staysAtEnd = wantedColumn(editor) === MAX_COL,
): Move {
  const shown = byShownRows(editor, count, staysAtEnd);
  if (shown) return shown;
  const window = editor.layout.currentWindow;
  let { line } = window.cursor;
  const wanted = Math.min(
    staysAtEnd ? cursorColumn(editor) : wantedColumn(editor),
    rowStart(window, lastRow(window, line) + 1) - 1,
  );
  let row = rowOfColumn(window, wanted);
  const cell = staysAtEnd ? Infinity : wanted - rowEdge(window, row);
  let fails = false;
  for (let left = Math.abs(count); left > 0 && !fails; left--) {
    if (count > 0 ? row < lastRow(window, line) : row > 0) {
      row += Math.sign(count);
    } else if (
      count > 0 ? foldEnd(window, line) >= window.buffer.lineCount : foldStart(window, line) <= 1
    ) {
      fails = true;
    } else {
      line = count > 0 ? lineBelow(window, line, 1) : lineAbove(window, line, 1);
      row = count > 0 ? 0 : lastRow(window, line);
    }
  }
  const column = Math.min(rowEdge(window, row) + cell, rowStart(window, row + 1) - 1);
  const isLineEnd =
    staysAtEnd &&
    count !== 0 &&
    row === lastRow(window, line) &&
    !virtualEditHas(window, 'onemore');
  return {
    to: isLineEnd
      ? positionAtColumn(editor, line, MAX_COL)
      : inRowOf(editor, line, Math.max(0, column)),
    wantedColumn: staysAtEnd ? MAX_COL : column,
    fails,
  };
}

export const rowUpOrDown = defineMotion({
  keys: ['gj', 'g<Down>', 'gk', 'g<Up>'],
  kind: 'exclusive',
  target({ window, keys, count }, context) {
    const rows = keys === 'gj' || keys === `g${K.Down}` ? count : -count;
    if (window.options.get(opt.wrap)) {
      return {
        ...byRows(context, rows),
        kind: wantedColumn(context) === MAX_COL ? 'inclusive' : 'exclusive',
      };
    }
    const move = inWantedColumn(context, stepLines(window, rows));
    return move && { ...move, kind: 'linewise' };
  },
});

/** In screen columns. */
function cursorRow(
  editor: Needs<'frontEnd' | 'layout' | 'mode' | 'options'>,
  window: Window,
): { start: number; width: number } {
  const width = textAreaWidth(window);
  if (!window.options.get(opt.wrap)) return { start: window.leftColumn, width };
  const row = editor.frontEnd.screenRow?.(0);
  if (!row) return { start: rowStart(window, rowOfColumn(window, cursorColumn(editor))), width };
  const [start, end] = [row.start, row.end].map((at) => spanAt(editor, window, at).start);
  return { start, width: end - start };
}

export const rowStartOrMiddle = defineMotion({
  keys: ['g0', 'g<Home>', 'g<kHome>', 'g^', 'gm'],
  kind: 'exclusive',
  target({ window, keys }, context) {
    const { line } = window.cursor;
    const { start, width } = cursorRow(context, window);
    const to = positionAtColumn(context, line, start + (keys === 'gm' ? Math.floor(width / 2) : 0));
    if (keys !== 'g^') return to;
    const text = window.buffer.line(line);
    const col = Math.min(skipWhite(text, to.col), previousChar(text, text.length));
    // Where that is no move, Vim goes on aiming for the start of the row.
    const isStill = col === window.cursor.col && text[to.col] !== '\t';
    return { to: { line, col }, wantedColumn: isStill ? start : undefined };
  },
});

export const rowEnd = defineMotion({
  keys: ['g$', 'g<End>', 'g<kEnd>'],
  kind: 'inclusive',
  selectsTarget: true,
  target({ window, keys, count }, context): Move {
    let move: Move;
    if (window.options.get(opt.wrap)) {
      move = byRows(context, count - 1, true);
      if (count === 1) move = { to: move.to };
    } else {
      const line = stepLines(window, count - 1) ?? window.cursor.line;
      const column = window.leftColumn + textAreaWidth(window) - 1;
      const to = positionAtColumn(context, line, column);
      const isCut = spanAt(context, window, to).end > column && to.col > 0;
      move = { to: isCut ? { line, col: previousChar(window.buffer.line(line), to.col) } : to };
    }
    if (keys === 'g$') return move;
    const text = window.buffer.line(move.to.line);
    let { col } = move.to;
    while (col > 0 && (col >= text.length || isWhite(text.charCodeAt(col))))
      col = previousChar(text, col);
    return { to: { line: move.to.line, col } };
  },
});

function middleLine(window: Window): number {
  const { line: bottom, spareRows } = bottomOfView(window);
  const half = Math.floor((window.height - spareRows + 1) / 2);
  let line = window.topLine;
  for (
    let rows = rowsOfLine(window, line);
    rows < half && line < bottom;
    rows += rowsOfLine(window, line)
  ) {
    line = lineBelow(window, line, 1);
  }
  return line;
}

export const lineOfWindow = defineMotion({
  keys: ['H', 'M', 'L'],
  kind: 'linewise',
  isJump: true,
  target({ window, keys, count, operator }, context) {
    scrollToCursor(window);
    let line = keys === 'H' ? lineBelow(window, window.topLine, count - 1) : middleLine(window);
    if (keys === 'L') line = lineAbove(window, Math.max(1, bottomOfView(window).line), count - 1);
    return atStartOfLine(context, operator ? line : lineInsideView(window, line));
  },
});
