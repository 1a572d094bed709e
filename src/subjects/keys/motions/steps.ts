// One character left or right, within the line, which 'virtualedit' makes one cell.
import type { Needs } from '../../../core/editor';
import { foldEnd, lineAbove, lineBelow, type Window } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import { isVirtual, positionAtColumn, virtualEditHas } from '../../../core/places';
import { virtualSpan } from '../../../core/screen';
import { charLength, type Position, previousChar } from '../../../foundations/text';

export function stepRight(
  editor: Needs<'layout' | 'mode' | 'options'>,
  from: Position,
): Position | undefined {
  const window = editor.layout.currentWindow;
  if (isVirtual(editor))
    return positionAtColumn(editor, from.line, virtualSpan(window, from).end + 1);
  const text = window.buffer.line(from.line);
  const col = from.col + charLength(text, from.col);
  const isBlocked =
    from.col >= text.length || (col >= text.length && !virtualEditHas(window, 'onemore'));
  return isBlocked ? undefined : { line: from.line, col };
}

export function stepLeft(
  editor: Needs<'layout' | 'mode' | 'options'>,
  from: Position,
): Position | undefined {
  const window = editor.layout.currentWindow;
  if (isVirtual(editor)) {
    const { start } = virtualSpan(window, from);
    for (let column = start - 1; column >= 0; column--) {
      const position = positionAtColumn(editor, from.line, column);
      if (virtualSpan(window, position).start < start) return position;
    }
    return undefined;
  }
  return from.col > 0
    ? { line: from.line, col: previousChar(window.buffer.line(from.line), from.col) }
    : undefined;
}

/** The line `count` rows from the cursor, which goes up if negative. At the buffer's edge there is none. */
export function stepLines(window: Window, count: number): number | undefined {
  const { cursor, buffer } = window;
  if (count === 0) return cursor.line;
  const room = count > 0 ? buffer.lineCount - foldEnd(window, cursor.line) : cursor.line - 1;
  if (room <= 0 || (room < Math.abs(count) && buffer.options.get(opt.cpoptions).includes('-')))
    return undefined;
  return count > 0 ? lineBelow(window, cursor.line, count) : lineAbove(window, cursor.line, -count);
}
