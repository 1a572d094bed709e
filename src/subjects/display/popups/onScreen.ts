// Where a window and its cursor are on Vim's imagined screen.
import type { Needs } from '../../../core/editor';
import type { Window } from '../../../core/model';
import { cellSpan } from '../../../core/screen';
import { List, toNumber } from '../../../foundations/values';

export function cornerOf({ evaluator }: Needs<'evaluator'>, window: Window): number[] {
  return (evaluator.call('win_screenpos', [window.id]) as List).items.map(toNumber);
}

export function cursorOnScreen(editor: Needs<'evaluator' | 'layout'>): {
  line: number;
  col: number;
} {
  const window = editor.layout.currentWindow;
  const [row, column] = cornerOf(editor, window);
  const { cursor, topLine, leftColumn } = window;
  return {
    line: row + cursor.line - topLine,
    col: column + cellSpan(window, cursor).start - leftColumn,
  };
}
