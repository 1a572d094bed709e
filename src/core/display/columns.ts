import { type Bytes, textCells } from '../../foundations/text';
import type { Needs } from '../editor';
import * as opt from '../optionTable';

/** Lays texts out down the columns of the screen, as `:args` does. */
export function inColumns(editor: Needs<'options'>, texts: readonly Bytes[]): Bytes[] {
  const width = Math.max(0, ...texts.map((text) => textCells(text))) + 1;
  const columns = Math.max(1, Math.floor((editor.options.get(opt.columns) + 1) / width));
  const rows = Math.ceil(texts.length / columns);
  const cell = (text: Bytes, column: number): Bytes =>
    column === columns - 1 ? text : text + ' '.repeat(width - textCells(text));
  return Array.from({ length: rows }, (_, row) =>
    texts
      .filter((_text, index) => index % rows === row)
      .map(cell)
      .join(''),
  );
}
