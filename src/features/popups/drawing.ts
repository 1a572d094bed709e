// VS Code has no floating windows for extensions, so a popup is drawn after the lines that it would cover.
import type { Bytes } from '../../base/bytes';
import { clamp } from '../../base/position';
import { splitChars } from '../../base/utf8';
import { textCells } from '../../base/width';
import type { Stroke } from '../../editor/display';
import type { Editor } from '../../editor/editor';
import { styleOf } from '../../editor/groupStyles';
import { lineWidth } from '../../model/screen/columns';
import type { Window } from '../../model/window';
import { cornerOf, placementOf } from './placement';
import { type Popup, popups } from './popup';

/** VS Code would shrink a run of ordinary spaces to one. */
const SPACE = '\xc2\xa0';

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

function rowsOf(editor: Editor, popup: Popup): PopupRow[] {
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
  const all = [...(options.title ? [{ text: options.title }] : []), ...rows.slice(0, core.height)];
  return all.map((row) => ({
    ...row,
    text: ` ${row.text}${' '.repeat(Math.max(core.width - textCells(row.text), 0))} `,
  }));
}

function strokesOf(editor: Editor, popup: Popup, window: Window): Stroke[] {
  const { buffer, topLine } = window;
  const rows = rowsOf(editor, popup);
  const { line: row, col } = placementOf(editor, popup);
  const [top, left] = cornerOf(editor, window);
  // It moves up rather than hang below the last line, where nothing can be drawn.
  const first = clamp(topLine + row - top, 1, Math.max(buffer.lineCount - rows.length + 1, 1));
  const lines = rows.map((_, index) => Math.min(first + index, buffer.lineCount));
  const edge = Math.max(col - left, ...lines.map((line) => lineWidth(window, line) + 1));
  return rows.flatMap(({ text, isChosen }, index) => {
    const line = lines[index];
    const at = { line, col: buffer.line(line).length };
    const gap = lines[index - 1] === line ? 1 : edge - lineWidth(window, line);
    const style = styleOf(editor, isChosen ? 'PmenuSel' : popup.options.highlight || 'Pmenu');
    return [
      { style: {}, start: at, end: at, before: SPACE.repeat(gap) },
      { style, start: at, end: at, after: text.replaceAll(' ', SPACE) },
    ];
  });
}

/** They are drawn in the current window, wherever Vim would have them. */
export function paintPopups(editor: Editor, window: Window): Stroke[] {
  const all = editor.state.get(popups);
  if (all.size === 0 || window !== editor.layout.currentWindow) return [];
  return [...all.values()]
    .filter(({ isShown }) => isShown)
    .flatMap((popup) => strokesOf(editor, popup, window));
}
