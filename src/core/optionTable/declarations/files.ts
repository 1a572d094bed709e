import { atLeast, listOf, matching, oneOf } from '../checks';
import * as why from '../noEffect';
import { booleanOption, numberOption, stringOption } from '../option';

export const autoread = booleanOption({
  name: 'autoread',
  short: 'ar',
  scope: 'global-buffer',
  initial: false,
});
export const autowrite = booleanOption({
  name: 'autowrite',
  short: 'aw',
  scope: 'global',
  initial: false,
});
export const autowriteall = booleanOption({
  name: 'autowriteall',
  short: 'awa',
  scope: 'global',
  initial: false,
});
export const backup = booleanOption({
  name: 'backup',
  short: 'bk',
  scope: 'global',
  initial: false,
  followsCompatible: true,
});
export const backupcopy = stringOption({
  name: 'backupcopy',
  short: 'bkc',
  scope: 'global-buffer',
  initial: 'auto',
  ...listOf(
    'auto yes no breaksymlink breakhardlink',
    (items) => items.filter((item) => !item.startsWith('break')).length === 1,
  ),
  vi: 'yes',
});
export const backupdir = stringOption({
  name: 'backupdir',
  short: 'bdir',
  scope: 'global',
  initial: '',
  list: 'commas',
  expands: true,
  trust: 'secure',
});
export const backupext = stringOption({
  name: 'backupext',
  short: 'bex',
  scope: 'global',
  initial: '~',
  ...matching(/^[^*?[|;&<>\r\n/\\]*$/),
});
export const backupskip = stringOption({
  name: 'backupskip',
  short: 'bsk',
  scope: 'global',
  initial: '',
  list: 'commas',
});
export const binary = booleanOption({
  name: 'binary',
  short: 'bin',
  scope: 'buffer',
  initial: false,
});
export const bomb = booleanOption({ name: 'bomb', scope: 'buffer', initial: false });
export const cryptmethod = stringOption({
  name: 'cryptmethod',
  short: 'cm',
  scope: 'global-buffer',
  initial: 'blowfish2',
  ...oneOf('zip blowfish blowfish2 xchacha20 xchacha20v2 ?'),
});
export const directory = stringOption({
  name: 'directory',
  short: 'dir',
  scope: 'global',
  initial: '',
  list: 'commas',
  expands: true,
  trust: 'secure',
  partial: "A real Vim's swap file can be noticed, but none is written",
});
export const endoffile = booleanOption({
  name: 'endoffile',
  short: 'eof',
  scope: 'buffer',
  initial: false,
  isOwn: true,
});
export const endofline = booleanOption({
  name: 'endofline',
  short: 'eol',
  scope: 'buffer',
  initial: true,
  isOwn: true,
});
export const fileformat = stringOption({
  name: 'fileformat',
  short: 'ff',
  scope: 'buffer',
  initial: 'unix',
  ...oneOf('unix dos mac ?'),
});
export const fileformats = stringOption({
  name: 'fileformats',
  short: 'ffs',
  scope: 'global',
  initial: 'unix,dos',
  ...listOf('unix dos mac'),
  vi: '',
  followsCompatible: true,
});
export const fixendofline = booleanOption({
  name: 'fixendofline',
  short: 'fixeol',
  scope: 'buffer',
  initial: true,
});
export const fsync = booleanOption({
  name: 'fsync',
  short: 'fs',
  scope: 'global-buffer',
  initial: true,
  trust: 'secure',
});
export const maxmem = numberOption({
  name: 'maxmem',
  short: 'mm',
  scope: 'global',
  initial: 12340594,
  noEffect: why.SWAP,
});
export const maxmemtot = numberOption({
  name: 'maxmemtot',
  short: 'mmt',
  scope: 'global',
  initial: 12340594,
  noEffect: why.SWAP,
});
export const modeline = booleanOption({
  name: 'modeline',
  short: 'ml',
  scope: 'buffer',
  initial: true,
  vi: false,
  followsCompatible: true,
});
export const modelineexpr = booleanOption({
  name: 'modelineexpr',
  short: 'mle',
  scope: 'global',
  initial: false,
  trust: 'secure',
});
export const modelines = numberOption({
  name: 'modelines',
  short: 'mls',
  scope: 'global',
  initial: 5,
});
export const patchmode = stringOption({
  name: 'patchmode',
  short: 'pm',
  scope: 'global',
  initial: '',
  ...matching(/^[^*?[|;&<>\r\n/\\]*$/),
});
export const shortname = booleanOption({
  name: 'shortname',
  short: 'sn',
  scope: 'buffer',
  initial: false,
  noEffect: why.SWAP,
});
export const swapfile = booleanOption({
  name: 'swapfile',
  short: 'swf',
  scope: 'buffer',
  initial: true,
  partial: "A real Vim's swap file can be noticed, but none is written",
});
export const swapsync = stringOption({
  name: 'swapsync',
  short: 'sws',
  scope: 'global',
  initial: 'fsync',
  ...oneOf('fsync sync ?'),
  noEffect: why.SWAP,
});
export const textauto = booleanOption({
  name: 'textauto',
  short: 'ta',
  scope: 'global',
  initial: true,
  vi: false,
  followsCompatible: true,
});
export const textmode = booleanOption({
  name: 'textmode',
  short: 'tx',
  scope: 'buffer',
  initial: false,
});
export const updatecount = numberOption({
  name: 'updatecount',
  short: 'uc',
  scope: 'global',
  initial: 200,
  ...atLeast(0, 100),
  followsCompatible: true,
  noEffect: why.SWAP,
});
export const updatetime = numberOption({
  name: 'updatetime',
  short: 'ut',
  scope: 'global',
  initial: 4000,
  ...atLeast(0, 2000),
});
export const write = booleanOption({ name: 'write', scope: 'global', initial: true });
export const writeany = booleanOption({
  name: 'writeany',
  short: 'wa',
  scope: 'global',
  initial: false,
});
export const writebackup = booleanOption({
  name: 'writebackup',
  short: 'wb',
  scope: 'global',
  initial: true,
  followsCompatible: true,
});
