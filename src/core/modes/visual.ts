// Starting and ending Visual and Select mode.
import { isBefore, MAX_COL, type Position, previousChar } from '../../foundations/text';
import { announceMode, type Needs, type VisualArea } from '../editor';
import { closedFoldAt, type VisualKind } from '../model';
import * as opt from '../optionTable';
import {
  checkCursor,
  cursorColumn,
  leaveLineEnd,
  positionAtColumn,
  rememberedColumn,
  spanAt,
  wantedColumn,
} from '../places';
import type { Context } from './context';
import { lineCountOf, type Region } from './region';
import type { VisualShape } from './repeat';

/** Whether 'selectmode' asks for Select mode, when a command or a shifted key starts the selection. */
export function prefersSelect(
  { options, input }: Pick<Context, 'input' | 'options'>,
  cause: 'cmd' | 'key',
): boolean {
  return options.get(opt.selectmode).includes(cause) && !input.isReplaying;
}

export function startVisual(
  editor: Needs<'autocommands' | 'layout' | 'mode' | 'options'>,
  kind: VisualKind,
  isSelect = false,
  anchor?: Position,
): VisualArea {
  const window = editor.layout.currentWindow;
  const visual = { kind, anchor: anchor ?? window.cursor, isSelect };
  editor.mode.visual = visual;
  const isOnTab = window.buffer.line(window.cursor.line)[window.cursor.col] === '\t';
  if (
    !anchor &&
    kind === '\x16' &&
    isOnTab &&
    window.options.get(opt.virtualedit).includes('block')
  ) {
    visual.anchor = window.cursor = positionAtColumn(
      editor,
      window.cursor.line,
      rememberedColumn(editor, window),
    );
  }
  announceMode(editor);
  return visual;
}

/** Sets `'<` and `'>`, and what `gv` and `visualmode()` go by. */
export function rememberVisualArea(
  editor: Needs<'layout' | 'mode' | 'options'>,
  visual: VisualArea,
): void {
  const window = editor.layout.currentWindow;
  const { marks } = window.buffer;
  marks.set('<', visual.anchor);
  marks.set('>', window.cursor);
  marks.visualKind = marks.reportedVisualKind = visual.kind;
  marks.visualWantedColumn = window.wantedColumn ?? cursorColumn(editor);
}

export function endVisual(editor: Needs<'autocommands' | 'layout' | 'mode' | 'options'>): void {
  const { mode } = editor;
  if (!mode.visual) return;
  rememberVisualArea(editor, mode.visual);
  mode.visual = undefined;
  const window = editor.layout.currentWindow;
  if (!window.options.get(opt.virtualedit).includes('all')) {
    window.cursor = { line: window.cursor.line, col: window.cursor.col };
  }
  leaveLineEnd(editor);
  announceMode(editor);
}

/** `gv`. In Visual mode, the present area and the last one change places. */
export function reselect(
  editor: Needs<'autocommands' | 'layout' | 'mode' | 'options'>,
  isSelect: boolean,
): boolean {
  const window = editor.layout.currentWindow;
  const { marks, lineCount } = window.buffer;
  const [anchor, moving] = [marks.get('<'), marks.get('>')];
  const { visualKind: kind = 'v', visualWantedColumn } = marks;
  if (!anchor || !moving || anchor.line > lineCount) return false;
  const { mode } = editor;
  if (mode.visual) rememberVisualArea(editor, mode.visual);
  const visual = (mode.visual = { kind, anchor, isSelect });
  window.cursor = anchor;
  checkCursor(editor);
  visual.anchor = window.cursor;
  window.cursor = moving;
  checkCursor(editor);
  window.wantedColumn = visualWantedColumn;
  announceMode(editor);
  return true;
}

export function shapeOf(
  editor: Needs<'layout' | 'mode'>,
  kind: VisualKind,
  region: Region,
  reachesLineEnds: boolean,
): VisualShape {
  const lineCount = lineCountOf(region);
  if (reachesLineEnds) return { kind, lineCount, columns: MAX_COL };
  if (kind === '\x16') return { kind, lineCount, columns: region.right - region.left + 1 };
  const window = editor.layout.currentWindow;
  const last = spanAt(editor, window, region.end).end;
  const columns = lineCount > 1 ? last : last - spanAt(editor, window, region.start).start + 1;
  return { kind, lineCount, columns };
}

/** Selects an area of the given shape, `times` as large, from the cursor on. */
export function selectShape(
  editor: Needs<'layout' | 'mode' | 'options'>,
  shape: VisualShape,
  times = 1,
): VisualArea {
  const window = editor.layout.currentWindow;
  const { kind, lineCount, columns } = shape;
  const anchor = window.cursor;
  // The width counts from where the cursor shows, which on a tab is its last cell.
  const shownColumn = rememberedColumn(editor, window);
  window.tabCell = undefined;
  const visual = (editor.mode.visual = { kind, anchor, isSelect: false });
  const isInOneLine = kind === 'v' && lineCount === 1;
  const line = Math.min(
    anchor.line + (isInOneLine ? 0 : lineCount * times - 1),
    window.buffer.lineCount,
  );
  let column = columns;
  if (columns !== MAX_COL && kind === 'V') column = wantedColumn(editor);
  else if (columns !== MAX_COL && (isInOneLine || kind === '\x16')) {
    column =
      (isInOneLine ? shownColumn : spanAt(editor, window, anchor).start) + columns * times - 1;
  }
  window.cursor = positionAtColumn(editor, line, column);
  window.wantedColumn = column;
  return visual;
}

/** A Visual area that touches a closed fold takes in all of it. */
export function selectWholeFolds(
  { layout, options }: Needs<'layout' | 'options'>,
  visual: VisualArea,
): void {
  const window = layout.currentWindow;
  const isForward = !isBefore(window.cursor, visual.anchor);
  let [start, end] = isForward ? [visual.anchor, window.cursor] : [window.cursor, visual.anchor];
  const [first, last] = [
    closedFoldAt(window, start.line)?.first,
    closedFoldAt(window, end.line)?.last,
  ];
  if (first) start = { line: first, col: 0 };
  if (last) {
    const text = window.buffer.line(last);
    end = {
      line: last,
      col: options.get(opt.selection) === 'old' ? previousChar(text, text.length) : text.length,
    };
  }
  [visual.anchor, window.cursor] = isForward ? [start, end] : [end, start];
}
