import { atLeast, between, listOf, matching, WILD_KEY } from '../checks';
import { booleanOption, numberOption, stringOption } from '../option';

export const cedit = stringOption({ name: 'cedit', scope: 'global', initial: '\u0006', vi: '' });
export const cmdwinheight = numberOption({
  name: 'cmdwinheight',
  short: 'cwh',
  scope: 'global',
  initial: 7,
  ...atLeast(1),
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
  ...between(0, 10000),
  vi: 0,
  followsCompatible: true,
});
export const suffixes = stringOption({
  name: 'suffixes',
  short: 'su',
  scope: 'global',
  initial: '.bak,~,.o,.h,.info,.swp,.obj',
  list: 'commas',
});
export const suffixesadd = stringOption({
  name: 'suffixesadd',
  short: 'sua',
  scope: 'buffer',
  initial: '',
  list: 'commas',
});
export const wildchar = numberOption({
  name: 'wildchar',
  short: 'wc',
  scope: 'global',
  initial: 9,
  vi: 5,
  followsCompatible: true,
  ...WILD_KEY,
});
export const wildcharm = numberOption({
  name: 'wildcharm',
  short: 'wcm',
  scope: 'global',
  initial: 0,
  ...WILD_KEY,
});
export const wildignore = stringOption({
  name: 'wildignore',
  short: 'wig',
  scope: 'global',
  initial: '',
  list: 'commas',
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
  vi: false,
});
export const wildmode = stringOption({
  name: 'wildmode',
  short: 'wim',
  scope: 'global',
  initial: 'full',
  list: 'commas',
  values: ['full', 'longest', 'list', 'lastused', 'noselect'],
  ...matching(/^(((full|longest|list|lastused|noselect)(:|(?=,|$)))*(,|$)){0,4}$/),
});
export const wildoptions = stringOption({
  name: 'wildoptions',
  short: 'wop',
  scope: 'global',
  initial: '',
  ...listOf('fuzzy tagfile pum exacttext'),
});
