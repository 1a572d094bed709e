import { atLeast, between, flagsOf, listOf, oneOf } from '../checks';
import { characterFields, LIST_HISTORY, SHOWBREAK } from '../formats';
import * as why from '../noEffect';
import { booleanOption, numberOption, stringOption } from '../option';

export const breakat = stringOption({
  name: 'breakat',
  short: 'brk',
  scope: 'global',
  initial: ' \t!@*-+;:,./?',
  list: 'flags',
  partial: why.ONLY_MEASURED,
});
export const breakindent = booleanOption({
  name: 'breakindent',
  short: 'bri',
  scope: 'window',
  initial: false,
  partial: why.ONLY_MEASURED,
});
export const breakindentopt = stringOption({
  name: 'breakindentopt',
  short: 'briopt',
  scope: 'window',
  initial: '',
  ...listOf('shift:-?\\d+ min:\\d+ sbr list:-?\\d+ column:-?\\d+'),
  partial: why.ONLY_MEASURED,
});
export const chistory = numberOption({
  name: 'chistory',
  short: 'chi',
  scope: 'global',
  initial: 10,
  ...LIST_HISTORY,
});
export const cmdheight = numberOption({
  name: 'cmdheight',
  short: 'ch',
  scope: 'global',
  initial: 1,
  ...atLeast(1),
  partial: why.ONLY_MEASURED,
});
export const columns = numberOption({
  name: 'columns',
  short: 'co',
  scope: 'global',
  initial: 80,
  partial: why.ONLY_MEASURED,
});
export const concealcursor = stringOption({
  name: 'concealcursor',
  short: 'cocu',
  scope: 'window',
  initial: '',
  ...flagsOf('nvic'),
});
export const conceallevel = numberOption({
  name: 'conceallevel',
  short: 'cole',
  scope: 'window',
  initial: 0,
  ...between(0, 3),
});
export const display = stringOption({
  name: 'display',
  short: 'dy',
  scope: 'global',
  initial: '',
  ...listOf('lastline truncate uhex'),
  partial: why.ONLY_MEASURED,
});
export const fillchars = stringOption({
  name: 'fillchars',
  short: 'fcs',
  scope: 'global-window',
  initial: 'vert:|,fold:-,eob:~,lastline:@',
  ...characterFields(
    'stl stlnc vert fold foldopen foldclose foldsep foldinner diff eob lastline tpl_vert trunc truncrl',
  ),
  noEffect: why.SCREEN,
});
export const lazyredraw = booleanOption({
  name: 'lazyredraw',
  short: 'lz',
  scope: 'global',
  initial: false,
  noEffect: why.SCREEN,
});
export const lhistory = numberOption({
  name: 'lhistory',
  short: 'lhi',
  scope: 'window',
  initial: 10,
  ...LIST_HISTORY,
});
export const linebreak = booleanOption({
  name: 'linebreak',
  short: 'lbr',
  scope: 'window',
  initial: false,
  partial: why.ONLY_MEASURED,
});
export const lines = numberOption({
  name: 'lines',
  scope: 'global',
  initial: 24,
  partial: why.ONLY_MEASURED,
});
export const list = booleanOption({
  name: 'list',
  scope: 'window',
  initial: false,
  partial: why.ONLY_MEASURED,
});
export const listchars = stringOption({
  name: 'listchars',
  short: 'lcs',
  scope: 'global-window',
  initial: 'eol:$',
  ...characterFields(
    'eol extends nbsp precedes space tab leadtab trail lead conceal multispace leadmultispace',
  ),
  partial: why.ONLY_MEASURED,
});
export const number = booleanOption({
  name: 'number',
  short: 'nu',
  scope: 'window',
  initial: false,
});
export const numberwidth = numberOption({
  name: 'numberwidth',
  short: 'nuw',
  scope: 'window',
  initial: 4,
  ...between(1, 20),
  vi: 8,
  followsCompatible: true,
  partial: why.ONLY_MEASURED,
});
export const redrawtime = numberOption({
  name: 'redrawtime',
  short: 'rdt',
  scope: 'global',
  initial: 2000,
  noEffect: why.SCREEN,
});
export const relativenumber = booleanOption({
  name: 'relativenumber',
  short: 'rnu',
  scope: 'window',
  initial: false,
});
export const scroll = numberOption({
  name: 'scroll',
  short: 'scr',
  scope: 'window',
  initial: 11,
  isOwn: true,
});
export const scrolloff = numberOption({
  name: 'scrolloff',
  short: 'so',
  scope: 'global-window',
  initial: 0,
  ...atLeast(0),
  followsCompatible: true,
});
export const showbreak = stringOption({
  name: 'showbreak',
  short: 'sbr',
  scope: 'global-window',
  initial: '',
  ...SHOWBREAK,
  partial: why.ONLY_MEASURED,
});
export const sidescroll = numberOption({
  name: 'sidescroll',
  short: 'ss',
  scope: 'global',
  initial: 0,
  ...atLeast(0),
  partial: why.ONLY_MEASURED,
});
export const sidescrolloff = numberOption({
  name: 'sidescrolloff',
  short: 'siso',
  scope: 'global-window',
  initial: 0,
  ...atLeast(0),
  followsCompatible: true,
  partial: why.ONLY_MEASURED,
});
export const smoothscroll = booleanOption({
  name: 'smoothscroll',
  short: 'sms',
  scope: 'window',
  initial: false,
  noEffect: why.SCREEN,
});
export const termresize = stringOption({
  name: 'termresize',
  short: 'trz',
  scope: 'global',
  initial: '',
  ...oneOf('inband sigwinch ?'),
  noEffect: why.SCREEN,
});
export const termsync = booleanOption({
  name: 'termsync',
  short: 'tsy',
  scope: 'global',
  initial: false,
  noEffect: why.SCREEN,
});
export const window = numberOption({ name: 'window', short: 'wi', scope: 'global', initial: 23 });
export const wrap = booleanOption({ name: 'wrap', scope: 'window', initial: true });
export const writedelay = numberOption({
  name: 'writedelay',
  short: 'wd',
  scope: 'global',
  initial: 0,
  noEffect: why.SCREEN,
});
