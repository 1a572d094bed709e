import { canonicalEncoding, isKnownEncoding } from '../../../foundations/encodings';
import {
  atLeast,
  CHARACTERS,
  choiceFrom,
  matching,
  oneOf,
  PLAIN_NAME,
  satisfying,
} from '../checks';
import * as why from '../noEffect';
import { booleanOption, numberOption, stringOption } from '../option';

export const aleph = numberOption({
  name: 'aleph',
  short: 'al',
  scope: 'global',
  initial: 224,
  noEffect: why.INPUT_METHOD,
});
export const allowrevins = booleanOption({
  name: 'allowrevins',
  short: 'ari',
  scope: 'global',
  initial: false,
  followsCompatible: true,
  noEffect: why.UNWRITTEN,
});
export const ambiwidth = stringOption({
  name: 'ambiwidth',
  short: 'ambw',
  scope: 'global',
  initial: 'single',
  ...oneOf('single double ?'),
});
export const arabic = booleanOption({
  name: 'arabic',
  short: 'arab',
  scope: 'window',
  initial: false,
  followsCompatible: true,
  noEffect: why.INPUT_METHOD,
});
export const arabicshape = booleanOption({
  name: 'arabicshape',
  short: 'arshape',
  scope: 'global',
  initial: true,
  followsCompatible: true,
  noEffect: why.SCREEN,
});
export const charconvert = stringOption({
  name: 'charconvert',
  short: 'ccv',
  scope: 'global',
  initial: '',
  holds: 'expression',
  trust: 'secure',
});
export const delcombine = booleanOption({
  name: 'delcombine',
  short: 'deco',
  scope: 'global',
  initial: false,
});
export const emoji = booleanOption({ name: 'emoji', short: 'emo', scope: 'global', initial: true });
export const encoding = stringOption({
  name: 'encoding',
  short: 'enc',
  scope: 'global',
  initial: 'utf-8',
  ...satisfying((name) => name !== '' && isKnownEncoding(canonicalEncoding(name))),
  trust: 'notInModeline',
  noEffect: why.UTF8,
});
export const fileencoding = stringOption({
  name: 'fileencoding',
  short: 'fenc',
  scope: 'buffer',
  initial: '',
  ...matching(/^[^,]*$/),
});
export const fileencodings = stringOption({
  name: 'fileencodings',
  short: 'fencs',
  scope: 'global',
  initial: 'ucs-bom,utf-8,default,latin1',
  list: 'repeats',
});
export const hkmap = booleanOption({
  name: 'hkmap',
  short: 'hk',
  scope: 'global',
  initial: false,
  followsCompatible: true,
  noEffect: why.INPUT_METHOD,
});
export const hkmapp = booleanOption({
  name: 'hkmapp',
  short: 'hkp',
  scope: 'global',
  initial: false,
  followsCompatible: true,
  noEffect: why.INPUT_METHOD,
});
export const imactivatefunc = stringOption({
  name: 'imactivatefunc',
  short: 'imaf',
  scope: 'global',
  initial: '',
  holds: 'function',
  trust: 'secure',
  noEffect: why.INPUT_METHOD,
});
export const imcmdline = booleanOption({
  name: 'imcmdline',
  short: 'imc',
  scope: 'global',
  initial: false,
  noEffect: why.INPUT_METHOD,
});
export const imdisable = booleanOption({
  name: 'imdisable',
  short: 'imd',
  scope: 'global',
  initial: false,
  noEffect: why.INPUT_METHOD,
});
export const iminsert = numberOption({
  name: 'iminsert',
  short: 'imi',
  scope: 'buffer',
  initial: 0,
  ...choiceFrom(0, 2),
});
export const imsearch = numberOption({
  name: 'imsearch',
  short: 'ims',
  scope: 'buffer',
  initial: -1,
  ...choiceFrom(-1, 2),
});
export const imstatusfunc = stringOption({
  name: 'imstatusfunc',
  short: 'imsf',
  scope: 'global',
  initial: '',
  holds: 'function',
  trust: 'secure',
  noEffect: why.INPUT_METHOD,
});
export const isfname = stringOption({
  name: 'isfname',
  short: 'isf',
  scope: 'global',
  initial: '@,48-57,/,.,-,_,+,,,#,$,%,~,=',
  ...CHARACTERS,
});
export const isident = stringOption({
  name: 'isident',
  short: 'isi',
  scope: 'global',
  initial: '@,48-57,_,192-255',
  ...CHARACTERS,
});
export const iskeyword = stringOption({
  name: 'iskeyword',
  short: 'isk',
  scope: 'buffer',
  initial: '@,48-57,_,192-255',
  ...CHARACTERS,
  vi: '@,48-57,_',
  followsCompatible: true,
});
export const isprint = stringOption({
  name: 'isprint',
  short: 'isp',
  scope: 'global',
  initial: '@,161-255',
  ...CHARACTERS,
});
export const keymap = stringOption({
  name: 'keymap',
  short: 'kmp',
  scope: 'buffer',
  initial: '',
  ...PLAIN_NAME,
});
export const langmap = stringOption({
  name: 'langmap',
  short: 'lmap',
  scope: 'global',
  initial: '',
  list: 'commas',
  trust: 'secure',
});
export const langremap = booleanOption({
  name: 'langremap',
  short: 'lrm',
  scope: 'global',
  initial: true,
});
export const maxcombine = numberOption({
  name: 'maxcombine',
  short: 'mco',
  scope: 'global',
  initial: 2,
  noEffect: why.SCREEN,
});
export const maxmapdepth = numberOption({
  name: 'maxmapdepth',
  short: 'mmd',
  scope: 'global',
  initial: 1000,
});
export const quoteescape = stringOption({
  name: 'quoteescape',
  short: 'qe',
  scope: 'buffer',
  initial: '\\',
});
export const remap = booleanOption({ name: 'remap', scope: 'global', initial: true });
export const revins = booleanOption({
  name: 'revins',
  short: 'ri',
  scope: 'global',
  initial: false,
  followsCompatible: true,
});
export const rightleft = booleanOption({
  name: 'rightleft',
  short: 'rl',
  scope: 'window',
  initial: false,
  noEffect: why.SCREEN,
});
export const rightleftcmd = stringOption({
  name: 'rightleftcmd',
  short: 'rlc',
  scope: 'window',
  initial: 'search',
  ...oneOf('search ?'),
  noEffect: why.SCREEN,
});
export const termbidi = booleanOption({
  name: 'termbidi',
  short: 'tbidi',
  scope: 'global',
  initial: false,
  noEffect: why.SCREEN,
});
export const termencoding = stringOption({
  name: 'termencoding',
  short: 'tenc',
  scope: 'global',
  initial: '',
  noEffect: why.SCREEN,
});
export const timeout = booleanOption({
  name: 'timeout',
  short: 'to',
  scope: 'global',
  initial: true,
});
export const timeoutlen = numberOption({
  name: 'timeoutlen',
  short: 'tm',
  scope: 'global',
  initial: 1000,
  ...atLeast(0),
});
export const ttimeout = booleanOption({
  name: 'ttimeout',
  scope: 'global',
  initial: false,
  followsCompatible: true,
  noEffect: why.SCREEN,
});
export const ttimeoutlen = numberOption({
  name: 'ttimeoutlen',
  short: 'ttm',
  scope: 'global',
  initial: -1,
  noEffect: why.SCREEN,
});
