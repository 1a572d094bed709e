import { atLeast, flagsOf, listOf, matching, oneOf } from '../checks';
import { STATUS_FORMAT } from '../formats';
import * as why from '../noEffect';
import { booleanOption, numberOption, stringOption } from '../option';

export const belloff = stringOption({
  name: 'belloff',
  short: 'bo',
  scope: 'global',
  initial: '',
  ...listOf(
    'all backspace cursor complete copy ctrlg error esc ex hangul insertmode lang mess showmatch operator register shell spell term wildmode',
  ),
  noEffect: why.SCREEN,
});
export const confirm = booleanOption({
  name: 'confirm',
  short: 'cf',
  scope: 'global',
  initial: false,
});
export const errorbells = booleanOption({
  name: 'errorbells',
  short: 'eb',
  scope: 'global',
  initial: false,
});
export const helplang = stringOption({
  name: 'helplang',
  short: 'hlg',
  scope: 'global',
  initial: '',
  ...matching(/^(..(,..)*)?$/),
  list: 'repeats',
});
export const messagesopt = stringOption({
  name: 'messagesopt',
  short: 'mopt',
  scope: 'global',
  initial: 'hit-enter,history:500',
  ...listOf(
    'hit-enter wait:(\\d{1,4}|10000) history:(\\d{1,4}|10000)',
    (items) =>
      items.some((item) => item.startsWith('history')) &&
      items.some((item) => !item.startsWith('history')),
  ),
  partial: 'Only `history:` counts, since there is no hit-enter prompt',
});
export const more = booleanOption({
  name: 'more',
  scope: 'global',
  initial: true,
  vi: false,
  followsCompatible: true,
  noEffect: why.SCREEN,
});
export const report = numberOption({
  name: 'report',
  scope: 'global',
  initial: 2,
  ...atLeast(0, 1),
});
export const ruler = booleanOption({
  name: 'ruler',
  short: 'ru',
  scope: 'global',
  initial: true,
  vi: false,
  followsCompatible: true,
  partial: why.ONLY_MEASURED,
});
export const rulerformat = stringOption({
  name: 'rulerformat',
  short: 'ruf',
  scope: 'global',
  initial: '',
  ...STATUS_FORMAT,
  trust: 'expression',
  noEffect: why.SCREEN,
});
export const shortmess = stringOption({
  name: 'shortmess',
  short: 'shm',
  scope: 'global',
  initial: 'filnxtToOS',
  ...flagsOf('rmfixlnwaWtToOsAIcCqFS'),
  vi: 'S',
  followsCompatible: true,
});
export const showcmd = booleanOption({
  name: 'showcmd',
  short: 'sc',
  scope: 'global',
  initial: true,
  vi: false,
  followsCompatible: true,
  noEffect: why.SCREEN,
});
export const showcmdloc = stringOption({
  name: 'showcmdloc',
  short: 'sloc',
  scope: 'global',
  initial: 'last',
  ...oneOf('last statusline tabline ?'),
  noEffect: why.SCREEN,
});
export const showmode = booleanOption({
  name: 'showmode',
  short: 'smd',
  scope: 'global',
  initial: true,
  vi: false,
  followsCompatible: true,
  noEffect: why.SCREEN,
});
export const terse = booleanOption({ name: 'terse', scope: 'global', initial: false });
export const verbose = numberOption({ name: 'verbose', short: 'vbs', scope: 'global', initial: 0 });
export const verbosefile = stringOption({
  name: 'verbosefile',
  short: 'vfile',
  scope: 'global',
  initial: '',
  expands: true,
  trust: 'secure',
});
export const visualbell = booleanOption({
  name: 'visualbell',
  short: 'vb',
  scope: 'global',
  initial: false,
  noEffect: why.SCREEN,
});
