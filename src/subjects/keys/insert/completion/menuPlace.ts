import * as opt from '../../../../core/optionTable';
import { cellSpan, gutterWidth, rowsOfLines } from '../../../../core/screen';
import { textCells } from '../../../../foundations/text';
import type { InsertSession } from '../session';
import type { Candidate } from './candidates';
import type { Menu } from './menu';

const rowWidth = ({ word, abbr, kind, menu }: Candidate): number =>
  textCells([abbr || word, kind, menu].filter(Boolean).join(' '));

/** Where Vim would draw the menu, as `pum_getpos()` gives it. */
export function menuPlace(
  { window, context }: InsertSession,
  menu: Menu,
): Record<string, number | boolean> {
  const { options } = context;
  const size = menu.shown.length;
  const row = rowsOfLines(window, window.topLine, menu.start.line);
  const height = Math.min(
    size,
    options.get(opt.pumheight) || size,
    Math.max(options.get(opt.lines) - 1 - row, row - 1),
  );
  const width = menu.shown.reduce(
    (widest, each) => Math.max(widest, rowWidth(each) + 1),
    options.get(opt.pumwidth),
  );
  const col = gutterWidth(window) + cellSpan(window, menu.start).start;
  return { height, width, row, col, size, scrollbar: height < size };
}
