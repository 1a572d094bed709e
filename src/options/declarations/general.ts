import { booleanOption, numberOption, stringOption } from '../option';

export const bufhidden = stringOption({
  name: 'bufhidden',
  short: 'bh',
  scope: 'buffer',
  initial: '',
});
export const buflisted = booleanOption({
  name: 'buflisted',
  short: 'bl',
  scope: 'buffer',
  initial: true,
});
export const buftype = stringOption({ name: 'buftype', short: 'bt', scope: 'buffer', initial: '' });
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
});
export const cpoptions = stringOption({
  name: 'cpoptions',
  short: 'cpo',
  scope: 'global',
  initial: 'aABceFsz',
});
export const debug = stringOption({ name: 'debug', scope: 'global', initial: '' });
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
});
export const eventignorewin = stringOption({
  name: 'eventignorewin',
  short: 'eiw',
  scope: 'window',
  initial: '',
});
export const exrc = booleanOption({ name: 'exrc', short: 'ex', scope: 'global', initial: false });
export const findfunc = stringOption({
  name: 'findfunc',
  short: 'ffu',
  scope: 'global-buffer',
  initial: '',
});
export const gdefault = booleanOption({
  name: 'gdefault',
  short: 'gd',
  scope: 'global',
  initial: false,
});
export const helpfile = stringOption({
  name: 'helpfile',
  short: 'hf',
  scope: 'global',
  initial: '',
});
export const insertmode = booleanOption({
  name: 'insertmode',
  short: 'im',
  scope: 'global',
  initial: false,
});
export const jumpoptions = stringOption({
  name: 'jumpoptions',
  short: 'jop',
  scope: 'global',
  initial: '',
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
  initial: false,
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
});
export const paste = booleanOption({ name: 'paste', scope: 'global', initial: false });
export const pastetoggle = stringOption({
  name: 'pastetoggle',
  short: 'pt',
  scope: 'global',
  initial: '',
});
export const prompt = booleanOption({ name: 'prompt', scope: 'global', initial: true });
export const pythonthreehome = stringOption({
  name: 'pythonthreehome',
  scope: 'global',
  initial: '',
});
export const pyxversion = numberOption({
  name: 'pyxversion',
  short: 'pyx',
  scope: 'global',
  initial: 3,
});
export const runtimepath = stringOption({
  name: 'runtimepath',
  short: 'rtp',
  scope: 'global',
  initial: '',
});
export const secure = booleanOption({ name: 'secure', scope: 'global', initial: false });
export const sessionoptions = stringOption({
  name: 'sessionoptions',
  short: 'ssop',
  scope: 'global',
  initial: 'blank,buffers,curdir,folds,help,options,tabpages,winsize,terminal',
});
export const showtabpanel = numberOption({
  name: 'showtabpanel',
  short: 'stpl',
  scope: 'global',
  initial: 0,
});
export const signcolumn = stringOption({
  name: 'signcolumn',
  short: 'scl',
  scope: 'window',
  initial: 'auto',
});
export const tabpanel = stringOption({
  name: 'tabpanel',
  short: 'tpl',
  scope: 'global',
  initial: '',
});
export const tabpanelopt = stringOption({
  name: 'tabpanelopt',
  short: 'tplo',
  scope: 'global',
  initial: '',
});
export const viewdir = stringOption({
  name: 'viewdir',
  short: 'vdir',
  scope: 'global',
  initial: '',
});
export const viewoptions = stringOption({
  name: 'viewoptions',
  short: 'vop',
  scope: 'global',
  initial: 'folds,options,cursor,curdir',
});
export const viminfo = stringOption({
  name: 'viminfo',
  short: 'vi',
  scope: 'global',
  initial: "'100,<50,s10,h",
});
export const viminfofile = stringOption({
  name: 'viminfofile',
  short: 'vif',
  scope: 'global',
  initial: 'NONE',
});
export const virtualedit = stringOption({
  name: 'virtualedit',
  short: 've',
  scope: 'global-window',
  initial: '',
});
