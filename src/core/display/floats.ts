// Boxes that float over the text: popups and the completion menu.
import type { Float, Style } from '../../foundations/host';
import { type Bytes, type Position, textCells } from '../../foundations/text';
import type { Stroke } from './display';

/** The rows get a margin of one cell on each side. */
export function floatingBox(
  at: Position,
  rows: readonly Bytes[],
  style: Style,
  place: Omit<Float, 'width'>,
  leastWidth: number,
): Stroke {
  const width = Math.max(leastWidth, ...rows.map((row) => textCells(row)));
  const filled = rows.map((row) => ` ${row}${' '.repeat(width - textCells(row))} `);
  return {
    style,
    start: at,
    end: at,
    after: filled.join('\n'),
    float: { ...place, width: width + 2 },
  };
}
