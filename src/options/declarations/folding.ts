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
});
export const diffopt = stringOption({
  name: 'diffopt',
  short: 'dip',
  scope: 'global',
  initial: 'internal,filler,closeoff,indent-heuristic,inline:char',
});
export const foldclose = stringOption({
  name: 'foldclose',
  short: 'fcl',
  scope: 'global',
  initial: '',
});
export const foldcolumn = numberOption({
  name: 'foldcolumn',
  short: 'fdc',
  scope: 'window',
  initial: 0,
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
});
export const foldmethod = stringOption({
  name: 'foldmethod',
  short: 'fdm',
  scope: 'window',
  initial: 'manual',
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
});
export const foldtext = stringOption({
  name: 'foldtext',
  short: 'fdt',
  scope: 'window',
  initial: 'foldtext()',
});
export const patchexpr = stringOption({
  name: 'patchexpr',
  short: 'pex',
  scope: 'global',
  initial: '',
});
