// The columns at the left of a window that hold no text.
import type { Window } from '../model';
import * as opt from '../optionTable';

/** The most that numbers, folds and signs can take together. */
export const WIDEST_GUTTER = 34;

function numberColumnWidth({ options, buffer, height }: Window): number {
  const isAbsolute = options.get(opt.number);
  if (!isAbsolute && !options.get(opt.relativenumber)) return 0;
  const digits = String(isAbsolute ? buffer.lineCount : height).length;
  return Math.max(options.get(opt.numberwidth), digits + 1);
}

export function gutterWidth(window: Window): number {
  const signs = window.options.get(opt.signcolumn) === 'yes' ? 2 : 0;
  return (
    numberColumnWidth(window) +
    window.options.get(opt.foldcolumn) +
    signs +
    Number(window.isCommandLine)
  );
}

/** The cells for text in a line's first row. */
export const textAreaWidth = (window: Window): number => window.width - gutterWidth(window);

/** The cells for text in its further rows. */
export function wrappedAreaWidth(window: Window): number {
  const usesNumberColumn = window.options.get(opt.cpoptions).includes('n');
  return textAreaWidth(window) + (usesNumberColumn ? numberColumnWidth(window) : 0);
}
