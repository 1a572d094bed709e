// A popup as a box of plain text over the current window.
import { floatingBox, type Stroke } from '../../../core/display';
import type { Needs } from '../../../core/editor';
import type { Window } from '../../../core/model';
import { type Bytes, clamp, splitChars, textCells } from '../../../foundations/text';
import { styleOf } from '../syntax';
import { cornerOf } from './onScreen';
import { placementOf } from './placement';
import { type Popup, popups } from './popup';

/** VS Code does not tell an editor's size, so a centred popup starts where even a small one shows it. */
const MIDDLE = { row: 8, column: 10 };

interface PopupRow {
  readonly text: Bytes;
  readonly isChosen?: boolean;
}

function cutToWidth(text: Bytes, width: number): Bytes[] {
  const rows = [''];
  for (const char of splitChars(text.replaceAll('\t', ' '))) {
    if (textCells(rows[rows.length - 1] + char) > width) rows.push(char);
    else rows[rows.length - 1] += char;
  }
  return rows;
}

function rowsOf(editor: Needs<'options'>, popup: Popup): PopupRow[] {
  const { options, window } = popup;
  const { core, firstLine } = placementOf(editor, popup);
  const rows = window.buffer
    .lines(firstLine, firstLine + core.height - 1)
    .flatMap((line, index) => {
      const isChosen = options.cursorline !== 0 && firstLine + index === window.cursor.line;
      return cutToWidth(line, core.width)
        .slice(0, options.wrap ? undefined : 1)
        .map((text) => ({ text, isChosen }));
    });
  return [...(options.title ? [{ text: options.title }] : []), ...rows.slice(0, core.height)];
}

function strokeOf(
  editor: Needs<'evaluator' | 'options' | 'state'>,
  popup: Popup,
  window: Window,
): Stroke {
  const { buffer, topLine, height } = window;
  const { options } = popup;
  const rows = rowsOf(editor, popup);
  const placed = placementOf(editor, popup);
  const [top, left] = cornerOf(editor, window);
  const isCentred = (given: number): boolean => given === 0 || options.pos === 'center';
  const room = Math.max(height - rows.length, 0);
  const row = isCentred(options.line)
    ? Math.min(room >> 1, MIDDLE.row)
    : clamp(placed.line - top, 0, room);
  const line = Math.min(topLine + row, buffer.lineCount);
  const chosen = rows.findIndex(({ isChosen }) => isChosen);
  const place = {
    row: topLine + row - line,
    column: isCentred(options.col) ? MIDDLE.column : Math.max(placed.col - left, 0),
    chosenRow: chosen < 0 ? undefined : chosen,
  };
  // A theme's highlights are translucent, so the text would show through them.
  const [usual, own] = ['Pmenu', options.highlight].map((group) => styleOf(editor, group));
  const style = own.background?.startsWith('#') ? own : usual;
  const texts = rows.map(({ text }) => text);
  return floatingBox(
    { line, col: buffer.line(line).length },
    texts,
    style,
    place,
    placed.core.width,
  );
}

/** They are drawn in the current window, wherever Vim would have them. */
export function paintPopups(
  editor: Needs<'evaluator' | 'layout' | 'options' | 'state'>,
  window: Window,
): Stroke[] {
  const all = editor.state.get(popups);
  if (all.size === 0 || window !== editor.layout.currentWindow) return [];
  return [...all.values()]
    .filter(({ isShown, terminalWindow }) => isShown && !terminalWindow)
    .map((popup) => strokeOf(editor, popup, window));
}
