// What the status bar has no room for: a long command line, and the menu of 'wildoptions' `pum`.
import { floatingBox, printable, type Stroke } from '../../../core/display';
import type { Window } from '../../../core/model';
import type { Context } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { hasItem } from '../../../core/optionTable';
import { bottomOfView } from '../../../core/screen';
import { type Bytes, clamp, splitCodePoints, textCells, toBytes } from '../../../foundations/text';
import { styleOf } from '../../../subjects/display/syntax';
import { CARET, COMMAND_ROOM } from '../../protocol';

const MOST_CANDIDATES = 10;

function inRows(text: Bytes, width: number): Bytes[] {
  const rows = [''];
  let used = 0;
  for (const char of splitCodePoints(text)) {
    const cells = textCells(char);
    if (used + cells > width) {
      rows.push('');
      used = 0;
    }
    rows[rows.length - 1] += char;
    used += cells;
  }
  return rows;
}

const hasPopupMenu = ({
  commandLine,
  options,
}: Pick<Context, 'commandLine' | 'options'>): boolean =>
  commandLine.active?.candidates?.isMenu === true && hasItem(options.get(opt.wildoptions), 'pum');

export function commandBox(context: Context, window: Window): Stroke[] {
  const line = context.commandLine.active;
  if (!line || line.options.isSecret || window !== context.layout.currentWindow) return [];
  const { items = [], selected = -1 } = (hasPopupMenu(context) && line.candidates) || {};
  const text = line.prompt.replace(/^[^]*\n/, '') + line.before + toBytes(CARET) + line.after;
  if (items.length === 0 && textCells(text) <= COMMAND_ROOM) return [];
  const count = Math.min(items.length, context.options.get(opt.pumheight) || MOST_CANDIDATES);
  const first = clamp(selected - (count >> 1), 0, items.length - count);
  const typed = inRows(printable(context, text), clamp(window.width >> 1, 30, 80));
  const rows = [
    ...items.slice(first, first + count).map((item) => printable(context, item)),
    ...typed.slice(-(window.height >> 1) - 1),
  ];
  // It ends on the last row of the view, or starts below a text that is shorter than that.
  const last = Math.max(window.topLine, bottomOfView(window).line);
  const above = last - window.topLine;
  const isBelow = last === window.buffer.lineCount && above + rows.length < window.height;
  const row = isBelow ? 1 : -Math.min(rows.length - 1, above);
  const place = { row, column: 0, chosenRow: selected < 0 ? undefined : selected - first };
  return [floatingBox({ line: last, col: 0 }, rows, styleOf(context, 'Pmenu'), place, 20)];
}
