// `\%V`
import { isBefore, MAX_COL, type Position } from '../../foundations/text';
import type { Needs } from '../editor';
import * as opt from '../optionTable';
import { cellSpan } from '../screen';

/** Outside Visual mode, the area is the one that `gv` would select. */
export function isInVisualArea(
  editor: Needs<'layout' | 'mode' | 'options'>,
  position: Position,
): boolean {
  const { currentWindow: window, currentBuffer: buffer } = editor.layout;
  const { visual } = editor.mode;
  const kind = visual?.kind ?? buffer.marks.visualKind;
  const anchor = visual?.anchor ?? buffer.marks.get('<');
  const moving = visual ? window.cursor : buffer.marks.get('>');
  if (!anchor || !moving) return false;
  const [top, bottom] = isBefore(anchor, moving) ? [anchor, moving] : [moving, anchor];
  // A `:substitute` that is under way may have removed the last lines of the area.
  if (position.line < top.line || position.line > Math.min(bottom.line, buffer.lineCount))
    return false;
  if (kind === 'V') return true;
  const slack = editor.options.get(opt.selection) === 'exclusive' ? 1 : 0;
  if (kind === 'v') {
    const isTooFar = position.line === bottom.line && position.col > bottom.col - slack;
    return !isTooFar && (position.line > top.line || position.col >= top.col);
  }
  const [one, other] = [cellSpan(window, top), cellSpan(window, bottom)];
  const wanted = visual ? window.wantedColumn : buffer.marks.visualWantedColumn;
  const right = wanted === MAX_COL ? MAX_COL : Math.max(one.end, other.end);
  const { start } = cellSpan(window, position);
  return start >= Math.min(one.start, other.start) && start <= right - slack;
}
