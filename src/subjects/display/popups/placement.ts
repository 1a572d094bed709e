// Where a popup is on the screen that Vim would have. Rows and columns count from 1.
import type { Needs } from '../../../core/editor';
import * as opt from '../../../core/optionTable';
import { clamp, textCells } from '../../../foundations/text';
import { List, toNumber } from '../../../foundations/values';
import type { Popup } from './popup';

export interface Box {
  readonly line: number;
  readonly col: number;
  readonly width: number;
  readonly height: number;
}

export interface Placement extends Box {
  /** Without border and padding. */
  readonly core: Box;
  readonly firstLine: number;
}

/** Above, right, below and left. An empty List is 1 all around. */
export function sidesOf({ extras }: Popup, key: 'border' | 'padding'): number[] {
  const given = extras.get(key);
  if (!(given instanceof List)) return [0, 0, 0, 0];
  return [0, 1, 2, 3].map((side) =>
    clamp(toNumber(given.items[side] ?? 1), 0, key === 'border' ? 1 : 999),
  );
}

/** The top line follows the cursor of a menu. */
function firstLineOf({ window, options }: Popup, height: number): number {
  const { lineCount } = window.buffer;
  if (options.firstline > 0) return Math.min(options.firstline, lineCount);
  if (options.firstline < 0) return Math.max(lineCount - height + 1, 1);
  return (window.topLine = clamp(
    window.topLine,
    window.cursor.line - height + 1,
    window.cursor.line,
  ));
}

export function placementOf(editor: Needs<'options'>, popup: Popup): Placement {
  const { options, window } = popup;
  const [rows, columns] = [editor.options.get(opt.lines), editor.options.get(opt.columns)];
  const [border, padding] = [sidesOf(popup, 'border'), sidesOf(popup, 'padding')];
  const [above, right, below, left] = border.map((size, side) => size + padding[side]);
  const top = above || Number(options.title !== '');
  const widths = window.buffer.lines().map((line) => textCells(line));
  const widest = widths.reduce((most, each) => Math.max(most, each), textCells(options.title));
  const width = Math.max(
    Math.min(
      Math.max(widest, options.minwidth, 1),
      options.maxwidth || Infinity,
      columns - left - right,
    ),
    1,
  );
  const needed = widths.reduce(
    (sum, each) => sum + (options.wrap ? Math.max(Math.ceil(each / width), 1) : 1),
    0,
  );
  const height = Math.max(
    Math.min(
      Math.max(needed, options.minheight),
      options.maxheight || Infinity,
      rows - top - below,
    ),
    1,
  );
  const [outerWidth, outerHeight] = [width + left + right, height + top + below];
  const isCentred = options.pos === 'center';
  let line = options.pos.startsWith('bot') ? options.line - outerHeight + 1 : options.line;
  if (isCentred || options.line === 0) line = Math.floor((rows - outerHeight) / 2) + 1;
  else if (line < 1 && options.posinvert) line = options.line + 2;
  let col = options.pos.endsWith('right') ? options.col - outerWidth + 1 : options.col;
  if (isCentred || options.col === 0) col = Math.floor((columns - outerWidth) / 2) + 1;
  [line, col] = [
    Math.max(line, 1),
    Math.max(options.fixed ? col : Math.min(col, columns - outerWidth + 1), 1),
  ];
  [window.width, window.height] = [width, height];
  const core = { line: line + top, col: col + left, width, height };
  return {
    line,
    col,
    width: outerWidth,
    height: outerHeight,
    core,
    firstLine: firstLineOf(popup, height),
  };
}
