import { atLeast, listOf, matching, oneOf } from '../checks';
import { PREVIEW_POPUP, STATUS_FORMAT } from '../formats';
import * as why from '../noEffect';
import { booleanOption, numberOption, stringOption } from '../option';

export const cursorbind = booleanOption({
  name: 'cursorbind',
  short: 'crb',
  scope: 'window',
  initial: false,
});
export const eadirection = stringOption({
  name: 'eadirection',
  short: 'ead',
  scope: 'global',
  initial: 'both',
  ...oneOf('both ver hor ?'),
});
export const equalalways = booleanOption({
  name: 'equalalways',
  short: 'ea',
  scope: 'global',
  initial: true,
});
export const helpheight = numberOption({
  name: 'helpheight',
  short: 'hh',
  scope: 'global',
  initial: 20,
  ...atLeast(0),
});
export const hidden = booleanOption({
  name: 'hidden',
  short: 'hid',
  scope: 'global',
  initial: false,
});
export const laststatus = numberOption({
  name: 'laststatus',
  short: 'ls',
  scope: 'global',
  initial: 1,
  partial: why.ONLY_MEASURED,
});
export const previewheight = numberOption({
  name: 'previewheight',
  short: 'pvh',
  scope: 'global',
  initial: 12,
});
export const previewpopup = stringOption({
  name: 'previewpopup',
  short: 'pvp',
  scope: 'global',
  initial: '',
  ...PREVIEW_POPUP,
  partial: 'Only `width`, `height` and `highlight` count',
});
export const previewwindow = booleanOption({
  name: 'previewwindow',
  short: 'pvw',
  scope: 'window',
  initial: false,
  isOwn: true,
});
export const scrollbind = booleanOption({
  name: 'scrollbind',
  short: 'scb',
  scope: 'window',
  initial: false,
});
export const scrollopt = stringOption({
  name: 'scrollopt',
  short: 'sbo',
  scope: 'global',
  initial: 'ver,jump',
  ...listOf('ver hor jump'),
});
export const showtabline = numberOption({
  name: 'showtabline',
  short: 'stal',
  scope: 'global',
  initial: 1,
  partial: why.ONLY_MEASURED,
});
export const splitbelow = booleanOption({
  name: 'splitbelow',
  short: 'sb',
  scope: 'global',
  initial: false,
});
export const splitkeep = stringOption({
  name: 'splitkeep',
  short: 'spk',
  scope: 'global',
  initial: 'cursor',
  ...oneOf('cursor screen topline ?'),
});
export const splitright = booleanOption({
  name: 'splitright',
  short: 'spr',
  scope: 'global',
  initial: false,
});
export const statusline = stringOption({
  name: 'statusline',
  short: 'stl',
  scope: 'global-window',
  initial: '',
  ...STATUS_FORMAT,
  trust: 'expression',
  partial:
    'It is shown as plain text, for the current window, and only with `vimbue.showStatusline`',
});
export const statuslineopt = stringOption({
  name: 'statuslineopt',
  short: 'stlo',
  scope: 'global-window',
  initial: '',
  ...listOf('fixedheight maxheight:\\d+'),
  noEffect: why.SCREEN,
  trust: 'expression',
});
export const switchbuf = stringOption({
  name: 'switchbuf',
  short: 'swb',
  scope: 'global',
  initial: '',
  ...listOf('useopen usetab split newtab vsplit uselast'),
});
export const tabclose = stringOption({
  name: 'tabclose',
  short: 'tcl',
  scope: 'global',
  initial: '',
  ...listOf('left uselast'),
});
export const tabline = stringOption({
  name: 'tabline',
  short: 'tal',
  scope: 'global',
  initial: '',
  ...STATUS_FORMAT,
  trust: 'expression',
  noEffect: why.SCREEN,
});
export const tabpagemax = numberOption({
  name: 'tabpagemax',
  short: 'tpm',
  scope: 'global',
  initial: 10,
});
export const termwinkey = stringOption({
  name: 'termwinkey',
  short: 'twk',
  scope: 'window',
  initial: '',
});
export const termwinscroll = numberOption({
  name: 'termwinscroll',
  short: 'twsl',
  scope: 'buffer',
  initial: 10000,
  ...atLeast(1),
});
export const termwinsize = stringOption({
  name: 'termwinsize',
  short: 'tws',
  scope: 'window',
  initial: '',
  ...matching(/^(\d*[x*]\d*)?$/),
});
export const winfixbuf = booleanOption({
  name: 'winfixbuf',
  short: 'wfb',
  scope: 'window',
  initial: false,
  isOwn: true,
});
export const winfixheight = booleanOption({
  name: 'winfixheight',
  short: 'wfh',
  scope: 'window',
  initial: false,
  isOwn: true,
});
export const winfixwidth = booleanOption({
  name: 'winfixwidth',
  short: 'wfw',
  scope: 'window',
  initial: false,
  isOwn: true,
});
export const winheight = numberOption({
  name: 'winheight',
  short: 'wh',
  scope: 'global',
  initial: 1,
  ...atLeast(1),
});
export const winminheight = numberOption({
  name: 'winminheight',
  short: 'wmh',
  scope: 'global',
  initial: 1,
  ...atLeast(0),
});
export const winminwidth = numberOption({
  name: 'winminwidth',
  short: 'wmw',
  scope: 'global',
  initial: 1,
  ...atLeast(0),
});
export const winwidth = numberOption({
  name: 'winwidth',
  short: 'wiw',
  scope: 'global',
  initial: 20,
  ...atLeast(1),
});
