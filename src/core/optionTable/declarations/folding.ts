import { between, listOf, oneOf } from '../checks';
import { FOLD_MARKER } from '../formats';
import * as why from '../noEffect';
import { booleanOption, numberOption, stringOption } from '../option';

export const diff = booleanOption({ name: 'diff', scope: 'window', initial: false });
export const diffanchors = stringOption({
  name: 'diffanchors',
  short: 'dia',
  scope: 'global-buffer',
  initial: '',
});
export const diffexpr = stringOption({
  name: 'diffexpr',
  short: 'dex',
  scope: 'global',
  initial: '',
  holds: 'expression',
  trust: 'secure',
});
export const diffopt = stringOption({
  name: 'diffopt',
  short: 'dip',
  scope: 'global',
  initial: 'internal,filler,closeoff,indent-heuristic,inline:char',
  ...listOf(
    'filler anchor context:\\d+ iblank icase iwhite iwhiteall iwhiteeol horizontal ' +
      'vertical closeoff hiddenoff foldcolumn:\\d+ followwrap internal indent-heuristic ' +
      'algorithm:(myers|minimal|patience|histogram) inline:(none|simple|char|word) linematch:\\d+',
    (items) => !items.includes('horizontal') || !items.includes('vertical'),
  ),
  partial: 'There are no filler lines, and `linematch` is for two buffers',
});
export const foldclose = stringOption({
  name: 'foldclose',
  short: 'fcl',
  scope: 'global',
  initial: '',
  ...listOf('all'),
});
export const foldcolumn = numberOption({
  name: 'foldcolumn',
  short: 'fdc',
  scope: 'window',
  initial: 0,
  ...between(0, 12),
  partial: why.ONLY_MEASURED,
});
export const foldenable = booleanOption({
  name: 'foldenable',
  short: 'fen',
  scope: 'window',
  initial: true,
});
export const foldexpr = stringOption({
  name: 'foldexpr',
  short: 'fde',
  scope: 'window',
  initial: '0',
  holds: 'expression',
  trust: 'expression',
});
export const foldignore = stringOption({
  name: 'foldignore',
  short: 'fdi',
  scope: 'window',
  initial: '#',
});
export const foldlevel = numberOption({
  name: 'foldlevel',
  short: 'fdl',
  scope: 'window',
  initial: 0,
});
export const foldlevelstart = numberOption({
  name: 'foldlevelstart',
  short: 'fdls',
  scope: 'global',
  initial: -1,
});
export const foldmarker = stringOption({
  name: 'foldmarker',
  short: 'fmr',
  scope: 'window',
  initial: '{{{,}}}',
  ...FOLD_MARKER,
  list: 'commas',
});
export const foldmethod = stringOption({
  name: 'foldmethod',
  short: 'fdm',
  scope: 'window',
  initial: 'manual',
  ...oneOf('manual expr marker indent syntax diff'),
});
export const foldminlines = numberOption({
  name: 'foldminlines',
  short: 'fml',
  scope: 'window',
  initial: 1,
});
export const foldnestmax = numberOption({
  name: 'foldnestmax',
  short: 'fdn',
  scope: 'window',
  initial: 20,
});
export const foldopen = stringOption({
  name: 'foldopen',
  short: 'fdo',
  scope: 'global',
  initial: 'block,hor,mark,percent,quickfix,search,tag,undo',
  ...listOf('all block hor mark percent quickfix search tag insert undo jump'),
});
export const foldtext = stringOption({
  name: 'foldtext',
  short: 'fdt',
  scope: 'window',
  initial: 'foldtext()',
  holds: 'expression',
  trust: 'expression',
  partial: 'It serves `foldtextresult()`, but VS Code draws a closed fold in its own way',
});
export const patchexpr = stringOption({
  name: 'patchexpr',
  short: 'pex',
  scope: 'global',
  initial: '',
  holds: 'expression',
  trust: 'secure',
});
