import { flagsOf, listOf, oneOf } from '../checks';
import { SESSION_ITEMS, VIMINFO } from '../formats';
import * as why from '../noEffect';
import { booleanOption, numberOption, stringOption } from '../option';

export const bufhidden = stringOption({
  name: 'bufhidden',
  short: 'bh',
  scope: 'buffer',
  initial: '',
  ...oneOf('hide unload delete wipe ?'),
  isOwn: true,
});
export const buflisted = booleanOption({
  name: 'buflisted',
  short: 'bl',
  scope: 'buffer',
  initial: true,
  isOwn: true,
});
export const buftype = stringOption({
  name: 'buftype',
  short: 'bt',
  scope: 'buffer',
  initial: '',
  ...oneOf('nofile nowrite quickfix help terminal acwrite prompt popup ?'),
  isOwn: true,
});
export const compatible = booleanOption({
  name: 'compatible',
  short: 'cp',
  scope: 'global',
  initial: false,
});
export const completefuzzycollect = stringOption({
  name: 'completefuzzycollect',
  short: 'cfc',
  scope: 'global',
  initial: '',
  ...listOf('keyword files whole_line'),
  noEffect: why.UNWRITTEN,
});
export const cpoptions = stringOption({
  name: 'cpoptions',
  short: 'cpo',
  scope: 'global',
  initial: 'aABceFsz',
  ...flagsOf('aAbBcCdDeEfFgHiIjJkKlLmMnoOpPqrRsStuvwWxXyZz$!%*-+<>#{|&/\\.;~'),
  vi: 'aAbBcCdDeEfFgHiIjJkKlLmMnoOpPqrRsStuvwWxXyZz$!%*-+<>;',
  followsCompatible: true,
  partial: "The flags `b`, `*` and `!` and the backslash differ from Vim's",
});
export const debug = stringOption({
  name: 'debug',
  scope: 'global',
  initial: '',
  ...listOf('msg throw beep'),
});
export const edcompatible = booleanOption({
  name: 'edcompatible',
  short: 'ed',
  scope: 'global',
  initial: false,
});
export const eventignore = stringOption({
  name: 'eventignore',
  short: 'ei',
  scope: 'global',
  initial: '',
  list: 'commas',
});
export const eventignorewin = stringOption({
  name: 'eventignorewin',
  short: 'eiw',
  scope: 'window',
  initial: '',
  list: 'commas',
});
export const exrc = booleanOption({
  name: 'exrc',
  short: 'ex',
  scope: 'global',
  initial: false,
  trust: 'secure',
});
export const findfunc = stringOption({
  name: 'findfunc',
  short: 'ffu',
  scope: 'global-buffer',
  initial: '',
  holds: 'function',
  trust: 'secure',
});
export const gdefault = booleanOption({
  name: 'gdefault',
  short: 'gd',
  scope: 'global',
  initial: false,
  followsCompatible: true,
});
export const helpfile = stringOption({
  name: 'helpfile',
  short: 'hf',
  scope: 'global',
  initial: '',
  expands: true,
  trust: 'secure',
});
export const insertmode = booleanOption({
  name: 'insertmode',
  short: 'im',
  scope: 'global',
  initial: false,
  followsCompatible: true,
});
export const jumpoptions = stringOption({
  name: 'jumpoptions',
  short: 'jop',
  scope: 'global',
  initial: '',
  ...listOf('stack'),
});
export const key = stringOption({ name: 'key', scope: 'buffer', initial: '' });
export const langnoremap = booleanOption({
  name: 'langnoremap',
  short: 'lnr',
  scope: 'global',
  initial: false,
});
export const loadplugins = booleanOption({
  name: 'loadplugins',
  short: 'lpl',
  scope: 'global',
  initial: true,
});
export const maxfuncdepth = numberOption({
  name: 'maxfuncdepth',
  short: 'mfd',
  scope: 'global',
  initial: 100,
});
export const packpath = stringOption({
  name: 'packpath',
  short: 'pp',
  scope: 'global',
  initial: '',
  list: 'commas',
  expands: true,
  trust: 'secure',
});
export const paste = booleanOption({ name: 'paste', scope: 'global', initial: false });
export const pastetoggle = stringOption({
  name: 'pastetoggle',
  short: 'pt',
  scope: 'global',
  initial: '',
  noEffect: why.SCREEN,
});
export const prompt = booleanOption({
  name: 'prompt',
  scope: 'global',
  initial: true,
  noEffect: why.SCREEN,
});
export const pythonthreehome = stringOption({
  name: 'pythonthreehome',
  scope: 'global',
  initial: '',
  expands: true,
  trust: 'secure',
  noEffect: why.INTERFACE,
});
export const pyxversion = numberOption({
  name: 'pyxversion',
  short: 'pyx',
  scope: 'global',
  initial: 3,
  trust: 'secure',
  noEffect: why.INTERFACE,
});
export const runtimepath = stringOption({
  name: 'runtimepath',
  short: 'rtp',
  scope: 'global',
  initial: '',
  list: 'commas',
  expands: true,
  trust: 'secure',
});
export const secure = booleanOption({
  name: 'secure',
  scope: 'global',
  initial: false,
  trust: 'secure',
});
export const sessionoptions = stringOption({
  name: 'sessionoptions',
  short: 'ssop',
  scope: 'global',
  initial: 'blank,buffers,curdir,folds,help,options,tabpages,winsize,terminal',
  ...listOf(SESSION_ITEMS, (items) => !items.includes('curdir') || !items.includes('sesdir')),
});
export const showtabpanel = numberOption({
  name: 'showtabpanel',
  short: 'stpl',
  scope: 'global',
  initial: 0,
  noEffect: why.SCREEN,
});
export const signcolumn = stringOption({
  name: 'signcolumn',
  short: 'scl',
  scope: 'window',
  initial: 'auto',
  ...oneOf('yes no auto number ?'),
  partial: why.ONLY_MEASURED,
});
export const tabpanel = stringOption({
  name: 'tabpanel',
  short: 'tpl',
  scope: 'global',
  initial: '',
  trust: 'expression',
  noEffect: why.SCREEN,
});
export const tabpanelopt = stringOption({
  name: 'tabpanelopt',
  short: 'tplo',
  scope: 'global',
  initial: '',
  ...listOf('align:(left|right) columns:\\d+ vert'),
  noEffect: why.SCREEN,
});
export const viewdir = stringOption({
  name: 'viewdir',
  short: 'vdir',
  scope: 'global',
  initial: '',
  expands: true,
  trust: 'secure',
});
export const viewoptions = stringOption({
  name: 'viewoptions',
  short: 'vop',
  scope: 'global',
  initial: 'folds,options,cursor,curdir',
  ...listOf(SESSION_ITEMS),
});
export const viminfo = stringOption({
  name: 'viminfo',
  short: 'vi',
  scope: 'global',
  initial: "'100,<50,s10,h",
  ...VIMINFO,
  list: 'commas',
  trust: 'secure',
  vi: '',
  followsCompatible: true,
});
export const viminfofile = stringOption({
  name: 'viminfofile',
  short: 'vif',
  scope: 'global',
  initial: '',
  list: 'commas',
  expands: true,
  trust: 'secure',
});
export const virtualedit = stringOption({
  name: 'virtualedit',
  short: 've',
  scope: 'global-window',
  initial: '',
  ...listOf('block insert all onemore none NONE'),
});
