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
});
export const backupcopy = stringOption({
  name: 'backupcopy',
  short: 'bkc',
  scope: 'global-buffer',
  initial: 'auto',
});
export const backupdir = stringOption({
  name: 'backupdir',
  short: 'bdir',
  scope: 'global',
  initial: '',
});
export const backupext = stringOption({
  name: 'backupext',
  short: 'bex',
  scope: 'global',
  initial: '~',
});
export const backupskip = stringOption({
  name: 'backupskip',
  short: 'bsk',
  scope: 'global',
  initial: '',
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
});
export const directory = stringOption({
  name: 'directory',
  short: 'dir',
  scope: 'global',
  initial: '',
});
export const endoffile = booleanOption({
  name: 'endoffile',
  short: 'eof',
  scope: 'buffer',
  initial: false,
});
export const endofline = booleanOption({
  name: 'endofline',
  short: 'eol',
  scope: 'buffer',
  initial: true,
});
export const fileformat = stringOption({
  name: 'fileformat',
  short: 'ff',
  scope: 'buffer',
  initial: 'unix',
});
export const fileformats = stringOption({
  name: 'fileformats',
  short: 'ffs',
  scope: 'global',
  initial: 'unix,dos',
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
});
export const maxmem = numberOption({
  name: 'maxmem',
  short: 'mm',
  scope: 'global',
  initial: 12340594,
});
export const maxmemtot = numberOption({
  name: 'maxmemtot',
  short: 'mmt',
  scope: 'global',
  initial: 12340594,
});
export const modeline = booleanOption({
  name: 'modeline',
  short: 'ml',
  scope: 'buffer',
  initial: false,
});
export const modelineexpr = booleanOption({
  name: 'modelineexpr',
  short: 'mle',
  scope: 'global',
  initial: false,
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
});
export const shortname = booleanOption({
  name: 'shortname',
  short: 'sn',
  scope: 'buffer',
  initial: false,
});
export const swapfile = booleanOption({
  name: 'swapfile',
  short: 'swf',
  scope: 'buffer',
  initial: true,
});
export const swapsync = stringOption({
  name: 'swapsync',
  short: 'sws',
  scope: 'global',
  initial: 'fsync',
});
export const textauto = booleanOption({
  name: 'textauto',
  short: 'ta',
  scope: 'global',
  initial: true,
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
});
export const updatetime = numberOption({
  name: 'updatetime',
  short: 'ut',
  scope: 'global',
  initial: 4000,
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
});
