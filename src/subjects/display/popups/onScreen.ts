// Where a window and its cursor are on Vim's imagined screen.
import type { Needs } from '../../../core/editor';
import type { Window } from '../../../core/model';
import { cellSpan, gutterWidth, rowsOfLines } from '../../../core/screen';
import { List, toNumber } from '../../../foundations/values';

export function cornerOf({ evaluator }: Needs<'evaluator'>, window: Window): number[] {
  return (evaluator.call('win_screenpos', [window.id]) as List).items.map(toNumber);
}

export function cursorOnScreen(
  editor: Needs<'evaluator' | 'layout'>,
  cursor = editor.layout.currentWindow.cursor,
): { line: number; col: number } {
  const window = editor.layout.currentWindow;
  const [row, column] = cornerOf(editor, window);
  const { topLine, leftColumn } = window;
  return {
    line: row + rowsOfLines(window, topLine, cursor.line - 1),
    col: column + gutterWidth(window) + cellSpan(window, cursor).start - leftColumn,
  };
}
