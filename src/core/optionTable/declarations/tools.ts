import { listOf, oneOf } from '../checks';
import * as why from '../noEffect';
import { booleanOption, numberOption, stringOption } from '../option';

export const cscopepathcomp = numberOption({
  name: 'cscopepathcomp',
  short: 'cspc',
  scope: 'global',
  initial: 0,
  noEffect: why.INTERFACE,
});
export const cscopeprg = stringOption({
  name: 'cscopeprg',
  short: 'csprg',
  scope: 'global',
  initial: 'cscope',
  expands: true,
  trust: 'secure',
  noEffect: why.INTERFACE,
});
export const cscopequickfix = stringOption({
  name: 'cscopequickfix',
  short: 'csqf',
  scope: 'global',
  initial: '',
  ...listOf('[sgdctefia][-+0]'),
  noEffect: why.INTERFACE,
});
export const cscoperelative = booleanOption({
  name: 'cscoperelative',
  short: 'csre',
  scope: 'global',
  initial: false,
  noEffect: why.INTERFACE,
});
export const cscopetag = booleanOption({
  name: 'cscopetag',
  short: 'cst',
  scope: 'global',
  initial: false,
  noEffect: why.INTERFACE,
});
export const cscopetagorder = numberOption({
  name: 'cscopetagorder',
  short: 'csto',
  scope: 'global',
  initial: 0,
  noEffect: why.INTERFACE,
});
export const cscopeverbose = booleanOption({
  name: 'cscopeverbose',
  short: 'csverb',
  scope: 'global',
  initial: false,
  noEffect: why.INTERFACE,
});
export const equalprg = stringOption({
  name: 'equalprg',
  short: 'ep',
  scope: 'global-buffer',
  initial: '',
  expands: true,
  trust: 'secure',
});
export const errorfile = stringOption({
  name: 'errorfile',
  short: 'ef',
  scope: 'global',
  initial: 'errors.err',
  expands: true,
  trust: 'secure',
});
export const errorformat = stringOption({
  name: 'errorformat',
  short: 'efm',
  scope: 'global-buffer',
  initial:
    '%*[^"]"%f"%*\\D%l: %m,"%f"%*\\D%l: %m,%-Gg%\\?make[%*\\d]: *** [%f:%l:%m,' +
    '%-Gg%\\?make: *** [%f:%l:%m,%-G%f:%l: (Each undeclared identifier is reported only ' +
    'once,%-G%f:%l: for each function it appears in.),%-GIn file included from %f:%l:%c:,' +
    '%-GIn file included from %f:%l:%c\\,,%-GIn file included from %f:%l:%c,%-GIn file ' +
    'included from %f:%l,%-G%*[ ]from %f:%l:%c,%-G%*[ ]from %f:%l:,%-G%*[ ]from %f:%l\\,,' +
    '%-G%*[ ]from %f:%l,%f:%l:%c:%m,%f(%l):%m,%f:%l:%m,"%f"\\, line %l%*\\D%c%*[^ ] %m,' +
    "%D%*\\a[%*\\d]: Entering directory %*[`']%f',%X%*\\a[%*\\d]: Leaving directory " +
    "%*[`']%f',%D%*\\a: Entering directory %*[`']%f',%X%*\\a: Leaving directory %*[`']%f'," +
    '%DMaking %*\\a in %f,%f|%l| %m',
  list: 'commas',
});
export const formatprg = stringOption({
  name: 'formatprg',
  short: 'fp',
  scope: 'global-buffer',
  initial: '',
  expands: true,
  trust: 'secure',
});
export const grepformat = stringOption({
  name: 'grepformat',
  short: 'gfm',
  scope: 'global-buffer',
  initial: '%f:%l:%m,%f:%l%m,%f  %l%m',
  list: 'commas',
});
export const grepprg = stringOption({
  name: 'grepprg',
  short: 'gp',
  scope: 'global-buffer',
  initial: 'grep -n $* /dev/null',
  expands: true,
  trust: 'secure',
});
export const keywordprg = stringOption({
  name: 'keywordprg',
  short: 'kp',
  scope: 'global-buffer',
  initial: 'man',
  expands: true,
  trust: 'secure',
});
export const makeef = stringOption({
  name: 'makeef',
  short: 'mef',
  scope: 'global',
  initial: '',
  expands: true,
  trust: 'secure',
  noEffect: why.PIPES,
});
export const makeencoding = stringOption({
  name: 'makeencoding',
  short: 'menc',
  scope: 'global-buffer',
  initial: '',
});
export const makeprg = stringOption({
  name: 'makeprg',
  short: 'mp',
  scope: 'global-buffer',
  initial: 'make',
  expands: true,
  trust: 'secure',
});
export const quickfixtextfunc = stringOption({
  name: 'quickfixtextfunc',
  short: 'qftf',
  scope: 'global',
  initial: '',
  holds: 'function',
  trust: 'secure',
});
export const shell = stringOption({
  name: 'shell',
  short: 'sh',
  scope: 'global',
  initial: '/bin/sh',
  expands: true,
  trust: 'secure',
});
export const shellcmdflag = stringOption({
  name: 'shellcmdflag',
  short: 'shcf',
  scope: 'global',
  initial: '-c',
  trust: 'secure',
});
export const shellpipe = stringOption({
  name: 'shellpipe',
  short: 'sp',
  scope: 'global',
  initial: '2>&1| tee',
  trust: 'secure',
});
export const shellquote = stringOption({
  name: 'shellquote',
  short: 'shq',
  scope: 'global',
  initial: '',
  trust: 'secure',
});
export const shellredir = stringOption({
  name: 'shellredir',
  short: 'srr',
  scope: 'global',
  initial: '>%s 2>&1',
  trust: 'secure',
});
export const shellslash = booleanOption({
  name: 'shellslash',
  short: 'ssl',
  scope: 'global',
  initial: false,
  isAbsent: 'outsideWindows',
});
export const completeslash = stringOption({
  name: 'completeslash',
  short: 'csl',
  scope: 'buffer',
  initial: '',
  isAbsent: 'outsideWindows',
  ...oneOf('slash backslash ?'),
});
export const shelltemp = booleanOption({
  name: 'shelltemp',
  short: 'stmp',
  scope: 'global',
  initial: true,
  vi: false,
  noEffect: why.PIPES,
});
export const shellxescape = stringOption({
  name: 'shellxescape',
  short: 'sxe',
  scope: 'global',
  initial: '',
  trust: 'secure',
});
export const shellxquote = stringOption({
  name: 'shellxquote',
  short: 'sxq',
  scope: 'global',
  initial: '',
  trust: 'secure',
});
export const showfulltag = booleanOption({
  name: 'showfulltag',
  short: 'sft',
  scope: 'global',
  initial: false,
});
export const tagbsearch = booleanOption({
  name: 'tagbsearch',
  short: 'tbs',
  scope: 'global',
  initial: true,
  noEffect: why.NEEDLESS,
});
export const tagcase = stringOption({
  name: 'tagcase',
  short: 'tc',
  scope: 'global-buffer',
  initial: 'followic',
  ...oneOf('followic ignore match followscs smart'),
});
export const tagfunc = stringOption({
  name: 'tagfunc',
  short: 'tfu',
  scope: 'buffer',
  initial: '',
  holds: 'function',
  trust: 'secure',
});
export const taglength = numberOption({
  name: 'taglength',
  short: 'tl',
  scope: 'global',
  initial: 0,
});
export const tagrelative = booleanOption({
  name: 'tagrelative',
  short: 'tr',
  scope: 'global',
  initial: true,
  vi: false,
  followsCompatible: true,
});
export const tags = stringOption({
  name: 'tags',
  short: 'tag',
  scope: 'global-buffer',
  initial: './tags,./TAGS,tags,TAGS',
  list: 'commas',
  expands: true,
});
export const tagstack = booleanOption({
  name: 'tagstack',
  short: 'tgst',
  scope: 'global',
  initial: true,
});
export const warn = booleanOption({ name: 'warn', scope: 'global', initial: true });
