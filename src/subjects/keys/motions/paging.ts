// CTRL-F, CTRL-B, CTRL-D and CTRL-U.
import type { Editor, Needs } from '../../../core/editor';
import { foldEnd, foldStart, type Window } from '../../../core/model';
import { setOption } from '../../../core/options';
import * as opt from '../../../core/optionTable';
import { jumpToLine } from '../../../core/places';
import {
  bottomOfView,
  keepView,
  lineInsideView,
  lineOfRowFromCursor,
  lineRowsAway,
  rowsOfLine,
  rowsOfLines,
  scrollToCursor,
} from '../../../core/screen';

/** The rows of a page: the window's height, less up to two lines that stay in sight. */
function pageRows(window: Window, direction: 1 | -1): number {
  const { topLine, height, buffer } = window;
  const bottom = bottomOfView(window).line;
  if (direction > 0 ? bottom >= buffer.lineCount : topLine === 1) return height + 2;
  const rowsAt = (steps: number): number => {
    const line = direction > 0 ? bottom + 1 - steps : topLine - 1 + steps;
    return line < 1 || line > buffer.lineCount ? Infinity : rowsOfLine(window, line);
  };
  const room = height - 2;
  const [entering, first, second, third] = [0, 1, 2, 3].map(rowsAt);
  if (entering + first > room || first + second > room) return height;
  return entering + first + second > room || first + second + third > room ? room + 1 : room;
}

/** `count` pages forward, or backward if negative. Gives false if nothing moved. */
export function scrollPages(editor: Needs<'layout' | 'mode' | 'options'>, count: number): boolean {
  const { options, layout } = editor;
  const window = layout.currentWindow;
  scrollToCursor(window);
  const direction = count > 0 ? 1 : -1;
  const setting = options.get(opt.window);
  const usesSetting =
    layout.currentTab.windows.length === 1 && setting > 0 && setting < options.get(opt.lines) - 1;
  const rows = usesSetting ? Math.max(1, setting - 2) : pageRows(window, direction);
  const { topLine } = window;
  window.topLine = lineRowsAway(window, topLine, rows * count);
  if (window.topLine === topLine) return false;
  window.wasScrolled = true;
  jumpToLine(
    editor,
    lineInsideView(window, direction > 0 ? window.topLine : bottomOfView(window).line),
  );
  keepView(window);
  return true;
}

/** Scrolls by 'scroll', which a count sets, and moves the cursor as far. */
export function scrollHalfPage(
  editor: Editor,
  direction: 1 | -1,
  count: number | undefined,
): boolean {
  const window = editor.layout.currentWindow;
  const { options, buffer, height } = window;
  scrollToCursor(window);
  if (count) setOption(editor, opt.scroll, Math.min(count, height), 'local', { isQuiet: true });
  const rows = Math.min(options.get(opt.scroll) || height >> 1, height);
  const { topLine, cursor } = window;
  if (direction > 0 ? foldEnd(window, cursor.line) >= buffer.lineCount : cursor.line === 1) {
    window.cursor = { ...cursor, line: foldStart(window, cursor.line) };
    return false;
  }
  const hidden =
    direction > 0 ? rowsOfLines(window, topLine, buffer.lineCount, height + rows) - height : rows;
  const asked = Math.max(0, Math.min(rows, hidden));
  if (asked > 0) window.topLine = lineRowsAway(window, topLine, direction * asked);
  window.wasScrolled = true;
  // The view moves by whole lines, and the cursor goes as much further or less far.
  const [upper, lower] = direction > 0 ? [topLine, window.topLine] : [window.topLine, topLine];
  const surplus = rowsOfLines(window, upper, lower - 1) - asked;
  const distance = rows + (window.topLine === 1 ? Math.max(0, surplus) : surplus);
  jumpToLine(editor, lineInsideView(window, lineOfRowFromCursor(window, direction * distance)));
  keepView(window);
  return true;
}
