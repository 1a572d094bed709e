// `:help terminal-resizing`
import type { Needs } from '../../../core/editor';
import type { Window } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import type { TerminalSize } from '../../../foundations/host';

export const MOST_CELLS = 1000;
const LEAST: TerminalSize = { rows: 1, columns: 2 };

/** The size of the smallest of the windows, as far as 'termwinsize' lets it count. */
export function sizeIn(windows: readonly Window[]): TerminalSize {
  const [, rows, kind, columns] =
    /^(\d*)([x*])(\d*)$/.exec(windows[0].options.get(opt.termwinsize)) ?? [];
  const fit = (asked: string | undefined, room: number[], least: number): number =>
    Math.max(
      least,
      Math.min(Number(asked) || 0, MOST_CELLS),
      kind === 'x' && Number(asked) ? 0 : Math.min(...room),
    );
  return {
    rows: fit(
      rows,
      windows.map(({ height }) => height),
      LEAST.rows,
    ),
    columns: fit(
      columns,
      windows.map(({ width }) => width),
      LEAST.columns,
    ),
  };
}

export const screenSize = ({ options }: Needs<'options'>): TerminalSize => ({
  rows: options.get(opt.lines),
  columns: options.get(opt.columns),
});
