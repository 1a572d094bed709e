// Where the cursor may be, which depends on the mode, 'virtualedit' and 'selection'.
import {
  charStart,
  clamp,
  isBefore,
  MAX_COL,
  type Position,
  previousChar,
  samePosition,
} from '../../foundations/text';
import type { Needs } from '../editor';
import { firstNonBlank, type Window } from '../model';
import * as opt from '../optionTable';
import {
  type CellSpan,
  cellSpan,
  charAtColumn,
  isPlainUpTo,
  normalCursorColumn,
  virtualSpan,
  WindowRuler,
} from '../screen';

export function virtualEditHas(
  window: Window,
  flag: 'all' | 'block' | 'insert' | 'onemore',
): boolean {
  const setting = window.options.get(opt.virtualedit);
  return setting !== '' && setting.includes(flag);
}

/** Whether the cursor may now be where there is no character. */
export function isVirtual(
  editor: Needs<'layout' | 'mode'>,
  window = editor.layout.currentWindow,
): boolean {
  const { mode } = editor;
  if (mode.operatorIsVirtual !== undefined) return mode.operatorIsVirtual;
  const setting = window.options.get(opt.virtualedit);
  if (setting === '') return false;
  return (
    setting.includes('all') ||
    (mode.visual?.kind === '\x16' && setting.includes('block')) ||
    (mode.insert !== undefined && setting.includes('insert'))
  );
}

function modeAllowsPastEnd(editor: Needs<'mode' | 'options'>): boolean {
  const { insert, resumeInsert, visual } = editor.mode;
  return !!(insert ?? resumeInsert) || (!!visual && editor.options.get(opt.selection) !== 'old');
}

/** Whether the cursor may now be just behind the last character. */
export function allowsPastEnd(
  editor: Needs<'layout' | 'mode' | 'options'>,
  window = editor.layout.currentWindow,
): boolean {
  return modeAllowsPastEnd(editor) || virtualEditHas(window, 'onemore');
}

/** The nearest position that the cursor may have. */
export function validPosition(
  editor: Needs<'layout' | 'mode' | 'options'>,
  window: Window,
  position: Position,
): Position {
  const line = Math.max(1, Math.min(position.line, window.buffer.lineCount));
  const text = window.buffer.line(line);
  const { offset } = position;
  if (
    line === position.line &&
    position.col >= 0 &&
    position.col < text.length &&
    text.charCodeAt(position.col) < 0x80 &&
    !offset &&
    !virtualEditHas(window, 'all')
  )
    return position;
  let col = Math.max(0, position.col);
  if (col >= text.length) {
    const pastEnd = allowsPastEnd(editor, window) || isVirtual(editor, window);
    col = pastEnd ? text.length : previousChar(text, text.length);
  } else {
    col = charStart(text, col);
  }
  if (position.col !== MAX_COL && virtualEditHas(window, 'all')) {
    const beyond = Math.max(0, position.col + (offset ?? 0) - col);
    if (col + 1 >= text.length) return { line, col, offset: beyond };
    const { start, end } = cellSpan(window, { line, col });
    return { line, col, offset: text[col] === '\t' ? Math.min(beyond, end - start) : 0 };
  }
  if (line === position.line && col === position.col) return position;
  return offset && position.col !== MAX_COL ? { line, col, offset } : { line, col };
}

/** Brings the cursor back into the text. The wanted column stays. */
export function checkCursor(
  editor: Needs<'layout' | 'mode' | 'options'>,
  window = editor.layout.currentWindow,
): void {
  window.cursor = validPosition(editor, window, window.cursor);
}

/** Moves to the nearest position that the mode allows. */
export function moveCursor(editor: Needs<'layout' | 'mode' | 'options'>, position: Position): void {
  const window = editor.layout.currentWindow;
  window.cursor = validPosition(editor, window, position);
  window.wantedColumn = undefined;
}

/** The cells of a position, as `virtcol()` counts them. */
export function spanAt(
  editor: Needs<'layout' | 'mode'>,
  window: Window,
  position: Position,
): CellSpan {
  return isVirtual(editor, window) ? virtualSpan(window, position) : cellSpan(window, position);
}

/** The virtual column in which the cursor shows. */
export function cursorColumn(
  editor: Needs<'layout' | 'mode' | 'options'>,
  window = editor.layout.currentWindow,
): number {
  const { cursor } = window;
  if (isVirtual(editor, window)) return virtualSpan(window, cursor).start;
  const { insert, visual, prompt } = editor.mode;
  const staysAtStart =
    insert !== undefined ||
    prompt !== undefined ||
    (visual &&
      (editor.options.get(opt.selection) === 'exclusive' || !isBefore(visual.anchor, cursor)));
  return staysAtStart ? cellSpan(window, cursor).start : normalCursorColumn(window);
}

/**
 * The cursor's virtual column. On a tab, Normal mode shows the last cell, and Vim keeps that choice
 * until the cursor moves.
 */
export function rememberedColumn(
  editor: Needs<'layout' | 'mode' | 'options'>,
  window: Window,
): number {
  const { cursor, buffer } = window;
  if (buffer.line(cursor.line)[cursor.col] !== '\t' || editor.mode.insert)
    return cursorColumn(editor, window);
  const last = window.tabCell;
  if (last?.tick === buffer.changedTick && samePosition(last.position, cursor)) return last.column;
  const column = cursorColumn(editor, window);
  window.tabCell = { position: cursor, tick: buffer.changedTick, column };
  return column;
}

/** The column that vertical motions aim for. Asking fixes it, until a horizontal motion frees it. */
export function wantedColumn(
  editor: Needs<'layout' | 'mode' | 'options'>,
  window = editor.layout.currentWindow,
): number {
  if (window.wantedColumn !== undefined) return window.wantedColumn;
  window.formerWantedColumn = undefined;
  const { line, col, offset } = window.cursor;
  const text = window.buffer.line(line);
  const isPlain = !offset && col <= text.length && isPlainUpTo(window, text, col);
  return (window.wantedColumn = isPlain ? col : rememberedColumn(editor, window));
}

/** The position in `line` that is nearest to a virtual column. `MAX_COL` is the end of the line. */
export function positionAtColumn(
  editor: Needs<'layout' | 'mode' | 'options'>,
  line: number,
  column: number,
  window = editor.layout.currentWindow,
): Position {
  const text = window.buffer.line(line);
  const pastEnd = column >= MAX_COL ? modeAllowsPastEnd(editor) : allowsPastEnd(editor, window);
  const lastCol = pastEnd ? text.length : previousChar(text, text.length);
  if (column >= MAX_COL) {
    const span =
      text[lastCol] === '\t' && isVirtual(editor, window)
        ? cellSpan(window, { line, col: lastCol })
        : undefined;
    return span ? { line, col: lastCol, offset: span.end - span.start } : { line, col: lastCol };
  }
  const { col, start } =
    column < text.length && isPlainUpTo(window, text, column)
      ? { col: column, start: column }
      : charAtColumn(new WindowRuler(window), text, column);
  if (!isVirtual(editor, window)) return { line, col: Math.min(col, lastCol) };
  return { line, col, offset: text.charCodeAt(col) >= 0x80 ? 0 : column - start };
}

/** Moves to a line as `j` and `k` do, keeping the wanted column. */
export function moveToLine(editor: Needs<'layout' | 'mode' | 'options'>, line: number): void {
  const window = editor.layout.currentWindow;
  const target = clamp(line, 1, window.buffer.lineCount);
  const column = window.wantedColumn ?? window.formerWantedColumn ?? wantedColumn(editor, window);
  window.cursor = positionAtColumn(editor, target, column);
}

export function moveToFirstNonBlank(editor: Needs<'layout'>, line: number): void {
  const window = editor.layout.currentWindow;
  window.cursor = firstNonBlank(window.buffer, clamp(line, 1, window.buffer.lineCount));
  window.wantedColumn = undefined;
}

/** Moves to a line as `G` and `:d` do: 'startofline' decides the column. */
export function jumpToLine(editor: Needs<'layout' | 'mode' | 'options'>, line: number): void {
  if (editor.options.get(opt.startofline)) moveToFirstNonBlank(editor, line);
  else moveToLine(editor, line);
}

/** Steps back from the end of the line, where the mode does not let the cursor be. */
export function leaveLineEnd(editor: Needs<'layout' | 'mode' | 'options'>): void {
  const window = editor.layout.currentWindow;
  const { line, col } = window.cursor;
  const text = window.buffer.line(line);
  if (col === 0 || col < text.length || allowsPastEnd(editor)) return;
  const last = { line, col: previousChar(text, text.length) };
  if (!virtualEditHas(window, 'all')) window.cursor = last;
}
