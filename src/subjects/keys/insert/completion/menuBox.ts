// The menu of Vim's own completion, for a front end that has a screen.
import { floatingBox, type Stroke } from '../../../../core/display';
import * as opt from '../../../../core/optionTable';
import { type Bytes, clamp, splitChars, textCells } from '../../../../foundations/text';
import { styleOf } from '../../../display/syntax';
import type { InsertSession } from '../session';
import type { Candidate } from './candidates';
import type { Menu } from './menu';

const MOST_CHARACTERS = 60;

const cellOf = (text: Bytes = ''): Bytes =>
  splitChars(text.replace(/[\0-\x1f]/g, ' '))
    .slice(0, MOST_CHARACTERS)
    .join('');

/** The word, the kind and the extra text each have a column. */
function rowsOf(candidates: readonly Candidate[]): Bytes[] {
  const table = candidates.map(({ word, abbr, kind, menu }) =>
    [abbr || word, kind, menu].map(cellOf),
  );
  const widths = [0, 1, 2].map((at) => Math.max(...table.map((cells) => textCells(cells[at]))));
  return table.map((cells) =>
    cells
      .map((cell, at) => cell + ' '.repeat(widths[at] - textCells(cell)))
      .filter((cell) => cell !== '')
      .join(' '),
  );
}

export function menuBox({ context, window }: InsertSession, menu: Menu): Stroke {
  const { shown, index, start } = menu;
  const above = Math.max(0, start.line - window.topLine);
  const below = window.height - above - 1;
  const wanted = Math.min(shown.length, context.options.get(opt.pumheight) || Infinity);
  const isBelow = wanted <= below || below >= above;
  const height = clamp(isBelow ? below : above, 1, wanted);
  const first = clamp(index - (height >> 1), 0, shown.length - height);
  const place = { row: isBelow ? 1 : -height, chosenRow: index < 0 ? undefined : index - first };
  const rows = rowsOf(shown.slice(first, first + height));
  return floatingBox(
    start,
    rows,
    styleOf(context, 'Pmenu'),
    place,
    context.options.get(opt.pumwidth),
  );
}
