// The view of a window, and where the cursor is on the screen.
import { findWindow, type Needs } from '../../../core/editor';
import { foldEnd, foldStart, type Window } from '../../../core/model';
import { defineFunction } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { checkCursor, cursorColumn, spanAt, wantedColumn } from '../../../core/places';
import {
  bottomOfView,
  gutterWidth,
  rowOfColumn,
  rowsOfLines,
  scrollToCursor,
  textAreaWidth,
  wrappedAreaWidth,
} from '../../../core/screen';
import { invalidLineNumber } from '../../../foundations/errors';
import { clamp } from '../../../foundations/text';
import { arg, Dict, needsNonNullDict, strict, toNumber, types } from '../../../foundations/values';
import { tabLineHeight } from '../../workspace/windows';
import { diffFolding } from '../folds';

/** The row and column in the window, from 0, at which a virtual column of a line shows. */
function cellOf(window: Window, line: number, column: number): { row: number; col: number } {
  const wrapped = rowOfColumn(window, column);
  const row = rowsOfLines(window, window.topLine, foldStart(window, line) - 1) + wrapped;
  if (wrapped === 0)
    return {
      row,
      col: gutterWidth(window) + column - (window.options.get(opt.wrap) ? 0 : window.leftColumn),
    };
  const width = wrappedAreaWidth(window);
  return { row, col: window.width - width + ((column - textAreaWidth(window)) % width) };
}

/** The filler lines of diff mode that show above the cursor. */
function fillerRows(editor: Needs<'state'>, window: Window): number {
  if (!window.options.get(opt.diff)) return 0;
  const diff = editor.state.get(diffFolding);
  // Those above the top line are scrolled out, unless the text starts there.
  const first = window.topLine === 1 ? 1 : foldEnd(window, window.topLine) + 1;
  let rows = 0;
  for (let line = first; line <= window.cursor.line; line = foldEnd(window, line) + 1)
    rows += diff.fillerAbove(window, line);
  return rows;
}

export const cursorCell = (['winline', 'wincol'] as const).map((name) =>
  defineFunction({
    name,
    params: [],
    returns: types.number,
    run(_, context) {
      const window = context.layout.currentWindow;
      scrollToCursor(window);
      const { row, col } = cellOf(window, window.cursor.line, cursorColumn(context));
      if (name === 'wincol') return 1 + col;
      const room = Math.max(0, window.height - 1 - row);
      return 1 + row + Math.min(fillerRows(context, window), room);
    },
  }),
);

/** The screen's row and column, from 0, of a window's top left cell. */
function originOf(
  editor: Needs<'layout' | 'options'>,
  window: Window,
): { row: number; col: number } {
  const frame = editor.layout.tabOf(window)?.root.find(window);
  return {
    row: tabLineHeight(editor) + (frame?.offset('col') ?? 0),
    col: frame?.offset('row') ?? 0,
  };
}

const IMAGINED = "It measures Vim's imagined screen, not VS Code's";

export const cursorOnScreen = (['row', 'col'] as const).map((axis) =>
  defineFunction({
    name: `screen${axis}`,
    params: [],
    returns: types.number,
    partial: IMAGINED,
    run(_, context) {
      const window = context.layout.currentWindow;
      scrollToCursor(window);
      return (
        1 +
        originOf(context, window)[axis] +
        cellOf(window, window.cursor.line, cursorColumn(context))[axis]
      );
    },
  }),
);

export const screenpos = defineFunction({
  name: 'screenpos',
  params: [arg.number, arg.number, arg.number],
  returns: types.dict(types.number),
  partial: IMAGINED,
  run([id, line, col], context) {
    const window = findWindow(context, id);
    if (!window) return new Dict();
    if (line > window.buffer.lineCount) throw invalidLineNumber(line);
    const { start, end } = spanAt(context, window, { line, col: Math.max(0, col - 1) });
    const cell = cellOf(window, line, start);
    const isInView =
      line >= window.topLine && line <= bottomOfView(window).line + 1 && cell.row < window.height;
    if (!isInView || cell.col < gutterWidth(window) - 1 || cell.col >= window.width)
      return Dict.of({ row: 0, col: 0, curscol: 0, endcol: 0 });
    const origin = originOf(context, window);
    const first = origin.col + cell.col + 1;
    const isTab = window.buffer.line(line)[col - 1] === '\t';
    return Dict.of({
      row: origin.row + cell.row + 1,
      col: first,
      curscol: isTab ? first + end - start : first,
      endcol: first + end - start,
    });
  },
});

export const winsaveview = defineFunction({
  name: 'winsaveview',
  params: [],
  returns: types.dict(types.number),
  run(_, context) {
    const window = context.layout.currentWindow;
    const { line, col, offset = 0 } = window.cursor;
    const { topLine: topline, leftColumn: leftcol } = window;
    return Dict.of({
      lnum: line,
      col,
      coladd: offset,
      curswant: wantedColumn(context),
      topline,
      topfill: 0,
      leftcol,
      skipcol: 0,
    });
  },
});

export const winrestview = defineFunction({
  name: 'winrestview',
  params: [strict(arg.dict)],
  returns: types.void,
  run([view], context) {
    const window = context.layout.currentWindow;
    if (view.isNull) throw needsNonNullDict(1);
    const saved = (key: string, otherwise: number): number => toNumber(view.get(key) ?? otherwise);
    const { line, col, offset = 0 } = window.cursor;
    window.cursor = {
      line: saved('lnum', line),
      col: saved('col', col),
      offset: saved('coladd', offset),
    };
    if (view.has('curswant')) window.wantedColumn = saved('curswant', 0);
    window.topLine = clamp(saved('topline', window.topLine), 1, window.buffer.lineCount);
    window.leftColumn = saved('leftcol', window.leftColumn);
    window.wasScrolled ||= view.has('topline');
    checkCursor(context);
  },
});
