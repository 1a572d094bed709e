import { booleanOption, numberOption, stringOption } from '../option';

export const cedit = stringOption({ name: 'cedit', scope: 'global', initial: '\u0006' });
export const cmdwinheight = numberOption({
  name: 'cmdwinheight',
  short: 'cwh',
  scope: 'global',
  initial: 7,
});
export const fileignorecase = booleanOption({
  name: 'fileignorecase',
  short: 'fic',
  scope: 'global',
  initial: false,
});
export const history = numberOption({
  name: 'history',
  short: 'hi',
  scope: 'global',
  initial: 200,
});
export const suffixes = stringOption({
  name: 'suffixes',
  short: 'su',
  scope: 'global',
  initial: '.bak,~,.o,.h,.info,.swp,.obj',
});
export const suffixesadd = stringOption({
  name: 'suffixesadd',
  short: 'sua',
  scope: 'buffer',
  initial: '',
});
export const wildchar = numberOption({
  name: 'wildchar',
  short: 'wc',
  scope: 'global',
  initial: 9,
});
export const wildcharm = numberOption({
  name: 'wildcharm',
  short: 'wcm',
  scope: 'global',
  initial: 0,
});
export const wildignore = stringOption({
  name: 'wildignore',
  short: 'wig',
  scope: 'global',
  initial: '',
});
export const wildignorecase = booleanOption({
  name: 'wildignorecase',
  short: 'wic',
  scope: 'global',
  initial: false,
});
export const wildmenu = booleanOption({
  name: 'wildmenu',
  short: 'wmnu',
  scope: 'global',
  initial: true,
});
export const wildmode = stringOption({
  name: 'wildmode',
  short: 'wim',
  scope: 'global',
  initial: 'full',
});
export const wildoptions = stringOption({
  name: 'wildoptions',
  short: 'wop',
  scope: 'global',
  initial: '',
});
