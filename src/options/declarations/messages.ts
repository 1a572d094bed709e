import { booleanOption, numberOption, stringOption } from '../option';

export const belloff = stringOption({ name: 'belloff', short: 'bo', scope: 'global', initial: '' });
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
});
export const messagesopt = stringOption({
  name: 'messagesopt',
  short: 'mopt',
  scope: 'global',
  initial: 'hit-enter,history:500',
});
export const more = booleanOption({ name: 'more', scope: 'global', initial: true });
export const report = numberOption({ name: 'report', scope: 'global', initial: 2 });
export const ruler = booleanOption({ name: 'ruler', short: 'ru', scope: 'global', initial: true });
export const rulerformat = stringOption({
  name: 'rulerformat',
  short: 'ruf',
  scope: 'global',
  initial: '',
});
export const shortmess = stringOption({
  name: 'shortmess',
  short: 'shm',
  scope: 'global',
  initial: 'filnxtToOS',
});
export const showcmd = booleanOption({
  name: 'showcmd',
  short: 'sc',
  scope: 'global',
  initial: true,
});
export const showcmdloc = stringOption({
  name: 'showcmdloc',
  short: 'sloc',
  scope: 'global',
  initial: 'last',
});
export const showmode = booleanOption({
  name: 'showmode',
  short: 'smd',
  scope: 'global',
  initial: true,
});
export const terse = booleanOption({ name: 'terse', scope: 'global', initial: false });
export const verbose = numberOption({ name: 'verbose', short: 'vbs', scope: 'global', initial: 0 });
export const verbosefile = stringOption({
  name: 'verbosefile',
  short: 'vfile',
  scope: 'global',
  initial: '',
});
export const visualbell = booleanOption({
  name: 'visualbell',
  short: 'vb',
  scope: 'global',
  initial: false,
});
