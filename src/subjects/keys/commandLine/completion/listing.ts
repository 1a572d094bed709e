import type { Needs } from '../../../../core/editor';
import { spaces } from '../../../../core/model';
import * as opt from '../../../../core/optionTable';
import { type Bytes, textCells } from '../../../../foundations/text';
import type { Spot } from './spot';

const GAP = 2;

/** What CTRL-D shows: columns, filled from top to bottom. */
export function listCandidates(
  editor: Needs<'messages' | 'options'>,
  { kind }: Spot,
  names: readonly Bytes[],
): void {
  const isFile = kind === 'file' || kind === 'dir';
  const shown = isFile ? names.map((name) => name.replace(/^.*\/(?=.)/, '')) : names;
  const width = shown.reduce((widest, name) => Math.max(widest, textCells(name)), 0) + GAP;
  const columns = Math.max(1, Math.floor((editor.options.get(opt.columns) + GAP) / width));
  const rows = Math.ceil(shown.length / columns);
  for (let row = 0; row < rows; row++) {
    const cells = shown.filter((_, index) => index % rows === row);
    const padded = cells.map((name, index) =>
      index < cells.length - 1 ? name + spaces(width - textCells(name)) : name,
    );
    editor.messages.list(padded.join(''));
  }
}
