// A popup as a box over the current window, with a patch on top for each coloured part.
import type { Stroke } from '../../../core/display';
import type { Needs } from '../../../core/editor';
import type { Window } from '../../../core/model';
import { gutterWidth } from '../../../core/screen';
import type { Float, Style } from '../../../foundations/host';
import { type Bytes, clamp, countChars, textCells } from '../../../foundations/text';
import { styleOf } from '../syntax';
import { cornerOf, cursorOnScreen } from './onScreen';
import { type Placement, placementOf } from './placement';
import { type Popup, popups } from './popup';
import { type PopupRow, rowsOf } from './rows';

type Painting = Needs<'evaluator' | 'layout' | 'options' | 'state'>;

/** VS Code does not tell an editor's size, so a centred popup starts where even a small one shows it. */
const MIDDLE = { row: 8, column: 10 };

const hasLook = (style: Style): boolean =>
  Boolean(style.colour ?? style.background ?? style.decoration ?? style.isBold ?? style.isItalic);

/**
 * The line that the box hangs from, and its offset. That is the cursor's line if it is in view, since
 * VS Code may wrap or fold the lines above otherwise than Vim's imagined screen.
 */
function placeOf(
  editor: Painting,
  { options }: Popup,
  placed: Placement,
  rowCount: number,
): { line: number; row: number; column: number } {
  const window = editor.layout.currentWindow;
  const { buffer, topLine, height, cursor } = window;
  const [top, left] = cornerOf(editor, window);
  const isCentred = (given: number): boolean => given === 0 || options.pos === 'center';
  const column = isCentred(options.col)
    ? MIDDLE.column
    : Math.max(placed.col - left - gutterWidth(window), 0) + window.leftColumn;
  const room = Math.max(height - rowCount, 0);
  const above = cursor.line - topLine;
  // The border above and below is only a thin line here, so a box above the cursor moves down to it.
  const offset = placed.line - cursorOnScreen(editor).line;
  const fromCursor = offset < 0 && offset + placed.height === 0 ? -rowCount : offset;
  const row = isCentred(options.line)
    ? Math.min(room >> 1, MIDDLE.row)
    : clamp(above >= 0 && above < height ? above + fromCursor : placed.line - top, 0, room);
  const isNear = !isCentred(options.line) && above >= 0 && above < height;
  const line = isNear ? cursor.line : Math.min(topLine + row, buffer.lineCount);
  return { line, row: topLine + row - line, column };
}

function strokesOf(editor: Painting, popup: Popup, rank: number): Stroke[] {
  const placed = placementOf(editor, popup);
  const rows = rowsOf(editor, popup, placed);
  const { line, row, column } = placeOf(editor, popup, placed, rows.length);
  const at = { line, col: editor.layout.currentBuffer.line(line).length };
  const { width } = placed;
  const margin = placed.core.col - placed.col;
  // A theme's highlights are translucent, so the text would show through them.
  const [usual, own] = ['Pmenu', popup.options.highlight].map((group) => styleOf(editor, group));
  const base = own.background?.startsWith('#') ? own : usual;
  const float = (after: Bytes, style: Style, place: Float): Stroke => ({
    ...{ start: at, end: at, after, float: place },
    style: { ...base, ...style, isWholeLine: undefined },
  });
  const textOf = ({ runs }: PopupRow): Bytes => {
    const text = ' '.repeat(margin) + runs.map((run) => run.text).join('');
    return text + ' '.repeat(Math.max(width - textCells(text), 0));
  };
  const level = 3 * rank;
  const strokes = [float(rows.map(textOf).join('\n'), {}, { row, column, width, level })];
  rows.forEach((each, index) => {
    const patch = (text: Bytes, style: Style, cells: number, lift: number): void => {
      const place = { row: row + index, column: column + cells, level: level + lift };
      strokes.push(float(text, style, { ...place, width: textCells(text), isPatch: true }));
    };
    if (hasLook(each.style)) patch(textOf(each), each.style, 0, 1);
    let cells = margin;
    for (const { text, style } of each.runs) {
      if (hasLook(style)) patch(text, { ...each.style, ...style }, cells, 2);
      // A font's wide characters are not two cells wide, so the places behind one are unknown.
      if (textCells(text) !== countChars(text)) break;
      cells += textCells(text);
    }
  });
  return strokes;
}

/** They are drawn in the current window, wherever Vim would have them. */
export function paintPopups(editor: Painting, window: Window): Stroke[] {
  const all = editor.state.get(popups);
  if (all.size === 0 || window !== editor.layout.currentWindow) return [];
  return [...all.values()]
    .filter(({ isShown, terminalWindow }) => isShown && !terminalWindow)
    .sort((a, b) => a.options.zindex - b.options.zindex)
    .flatMap((popup, rank) => strokesOf(editor, popup, rank));
}
