import { between, choiceFrom, flagsOf, listOf } from '../checks';
import * as why from '../noEffect';
import { booleanOption, numberOption, stringOption } from '../option';

export const autochdir = booleanOption({
  name: 'autochdir',
  short: 'acd',
  scope: 'global',
  initial: false,
});
export const autoshelldir = booleanOption({
  name: 'autoshelldir',
  short: 'asd',
  scope: 'global',
  initial: false,
});
export const casemap = stringOption({
  name: 'casemap',
  short: 'cmp',
  scope: 'global',
  initial: 'internal,keepascii',
  ...listOf('internal keepascii'),
  noEffect: why.UNWRITTEN,
});
export const cdhome = booleanOption({
  name: 'cdhome',
  short: 'cdh',
  scope: 'global',
  initial: false,
  trust: 'secure',
});
export const cdpath = stringOption({
  name: 'cdpath',
  short: 'cd',
  scope: 'global',
  initial: ',,',
  list: 'commas',
  expands: true,
  trust: 'secure',
});
export const define = stringOption({
  name: 'define',
  short: 'def',
  scope: 'global-buffer',
  initial: '^\\s*#\\s*define',
});
export const ignorecase = booleanOption({
  name: 'ignorecase',
  short: 'ic',
  scope: 'global',
  initial: false,
});
export const include = stringOption({
  name: 'include',
  short: 'inc',
  scope: 'global-buffer',
  initial: '^\\s*#\\s*include',
});
export const includeexpr = stringOption({
  name: 'includeexpr',
  short: 'inex',
  scope: 'buffer',
  initial: '',
  holds: 'expression',
  trust: 'expression',
});
export const incsearch = booleanOption({
  name: 'incsearch',
  short: 'is',
  scope: 'global',
  initial: false,
  followsCompatible: true,
});
export const magic = booleanOption({ name: 'magic', scope: 'global', initial: true });
export const maxmempattern = numberOption({
  name: 'maxmempattern',
  short: 'mmp',
  scope: 'global',
  initial: 1000,
  noEffect: why.NEEDLESS,
});
export const maxsearchcount = numberOption({
  name: 'maxsearchcount',
  short: 'msc',
  scope: 'global',
  initial: 99,
  ...between(1, 9999, 99),
});
export const paragraphs = stringOption({
  name: 'paragraphs',
  short: 'para',
  scope: 'global',
  initial: 'IPLPPPQPP TPHPLIPpLpItpplpipbp',
});
export const path = stringOption({
  name: 'path',
  short: 'pa',
  scope: 'global-buffer',
  initial: '.,/usr/include,,',
  list: 'commas',
  expands: true,
});
export const regexpengine = numberOption({
  name: 'regexpengine',
  short: 're',
  scope: 'global',
  initial: 0,
  ...choiceFrom(0, 2),
});
export const sections = stringOption({
  name: 'sections',
  short: 'sect',
  scope: 'global',
  initial: 'SHNHH HUnhsh',
});
export const smartcase = booleanOption({
  name: 'smartcase',
  short: 'scs',
  scope: 'global',
  initial: false,
  followsCompatible: true,
});
export const startofline = booleanOption({
  name: 'startofline',
  short: 'sol',
  scope: 'global',
  initial: true,
  followsCompatible: true,
});
export const whichwrap = stringOption({
  name: 'whichwrap',
  short: 'ww',
  scope: 'global',
  initial: 'b,s',
  ...flagsOf('bshl<>[]~', 'commaFlags'),
  vi: '',
  followsCompatible: true,
});
export const wrapscan = booleanOption({
  name: 'wrapscan',
  short: 'ws',
  scope: 'global',
  initial: true,
});
