// 'tabstop', 'vartabstop' and 'shiftwidth'. Columns are screen cells from 0.
import type { Bytes } from '../../foundations/text';
import * as opt from '../optionTable';
import type { TextBuffer } from './buffer';

/** The widths of the tab stops. The last one repeats. */
export type TabStops = readonly number[];

const parsed = new Map<Bytes | number, TabStops>();

/** Takes one width, or a list as 'vartabstop' holds. */
export function parseTabStops(widths: Bytes | number): TabStops {
  let stops = parsed.get(widths);
  if (!stops) {
    stops = String(widths)
      .split(',')
      .map((width) => Number(width) || 8);
    parsed.set(widths, stops);
  }
  return stops;
}

export function tabStopsOf({ options }: TextBuffer): TabStops {
  const variable = options.get(opt.vartabstop);
  return parseTabStops(variable === '' || variable === '0' ? options.get(opt.tabstop) : variable);
}

/** The cells from `column` to the next stop. */
export function tabPadding(stops: TabStops, column: number): number {
  let stop = 0;
  const last = stops.length - 1;
  for (let index = 0; index < last; index++) {
    stop += stops[index];
    if (stop > column) return stop - column;
  }
  return stops[last] - ((column - stop) % stops[last]);
}

/** The width of the whole tab that covers `column`. */
function tabWidthAt(stops: TabStops, column: number): number {
  let stop = 0;
  for (const width of stops) {
    stop += width;
    if (stop > column) return width;
  }
  return stops[stops.length - 1];
}

/** The last stop at or before `column`. */
export function tabStopBefore(stops: TabStops, column: number): number {
  return column + tabPadding(stops, column) - tabWidthAt(stops, column);
}

/** Tabs and then spaces that lead from one column to another. */
export function tabsBetween(stops: TabStops, from: number, to: number): Bytes {
  let white = '';
  let column = from;
  while (column + tabPadding(stops, column) <= to) {
    column += tabPadding(stops, column);
    white += '\t';
  }
  return white + spaces(to - column);
}

/** The same, unless 'expandtab' asks for spaces. */
export function whiteBetween(buffer: TextBuffer, from: number, to: number): Bytes {
  if (buffer.options.get(opt.expandtab)) return spaces(to - from);
  return tabsBetween(tabStopsOf(buffer), from, to);
}

export const spaces = (count: number): Bytes => (count > 0 ? ' '.repeat(count) : '');

/** What `shiftwidth()` gives. */
export function shiftWidth(buffer: TextBuffer, column = 0): number {
  return buffer.options.get(opt.shiftwidth) || tabWidthAt(tabStopsOf(buffer), column);
}
