import { atLeast, flagsOf, listOf, matching, oneOf } from '../checks';
import { emptyTerm } from '../errors';
import * as why from '../noEffect';
import { booleanOption, numberOption, stringOption } from '../option';

export const balloondelay = numberOption({
  name: 'balloondelay',
  short: 'bdlay',
  scope: 'global',
  initial: 600,
  noEffect: why.SCREEN,
});
export const balloonevalterm = booleanOption({
  name: 'balloonevalterm',
  short: 'bevalterm',
  scope: 'global',
  initial: false,
  noEffect: why.SCREEN,
});
export const balloonexpr = stringOption({
  name: 'balloonexpr',
  short: 'bexpr',
  scope: 'global-buffer',
  initial: '',
  holds: 'expression',
  trust: 'expression',
  noEffect: why.SCREEN,
});
export const esckeys = booleanOption({
  name: 'esckeys',
  short: 'ek',
  scope: 'global',
  initial: true,
  vi: false,
  followsCompatible: true,
  noEffect: why.SCREEN,
});
export const guicursor = stringOption({
  name: 'guicursor',
  short: 'gcr',
  scope: 'global',
  initial: 'n-v-c:block,o:hor50,i-ci:hor15,r-cr:hor30,sm:block',
  list: 'commas',
  noEffect: why.SCREEN,
});
export const icon = booleanOption({
  name: 'icon',
  scope: 'global',
  initial: false,
  noEffect: why.SCREEN,
});
export const iconstring = stringOption({
  name: 'iconstring',
  scope: 'global',
  initial: '',
  trust: 'expression',
  noEffect: why.SCREEN,
});
export const keyprotocol = stringOption({
  name: 'keyprotocol',
  short: 'kpc',
  scope: 'global',
  initial: 'kitty:kitty,foot:kitty,ghostty:kitty,wezterm:kitty,xterm:mok2',
  ...listOf('[^:]+:(none|mok2|kitty)'),
  noEffect: why.SCREEN,
});
export const langmenu = stringOption({
  name: 'langmenu',
  short: 'lm',
  scope: 'global',
  initial: '',
  noEffect: why.SCREEN,
});
export const menuitems = numberOption({
  name: 'menuitems',
  short: 'mis',
  scope: 'global',
  initial: 25,
  noEffect: why.SCREEN,
});
export const mouse = stringOption({
  name: 'mouse',
  scope: 'global',
  initial: '',
  ...flagsOf('anvichr'),
  noEffect: why.SCREEN,
});
export const mousemodel = stringOption({
  name: 'mousemodel',
  short: 'mousem',
  scope: 'global',
  initial: 'extend',
  ...oneOf('extend popup popup_setpos mac ?'),
  noEffect: why.SCREEN,
});
export const mousetime = numberOption({
  name: 'mousetime',
  short: 'mouset',
  scope: 'global',
  initial: 500,
  noEffect: why.SCREEN,
});
export const osctimeoutlen = numberOption({
  name: 'osctimeoutlen',
  short: 'ost',
  scope: 'global',
  initial: 1000,
  ...atLeast(0),
  partial: "Only `bin/vimbue` looks for a terminal's replies",
});
export const printdevice = stringOption({
  name: 'printdevice',
  short: 'pdev',
  scope: 'global',
  initial: '',
  trust: 'secure',
  noEffect: why.PRINTING,
});
export const printencoding = stringOption({
  name: 'printencoding',
  short: 'penc',
  scope: 'global',
  initial: '',
  noEffect: why.PRINTING,
});
export const printexpr = stringOption({
  name: 'printexpr',
  short: 'pexpr',
  scope: 'global',
  initial:
    "system('lpr' . (&printdevice == '' ? '' : ' -P' . &printdevice) . ' ' . v:fname_in) . delete(v:fname_in) + v:shell_error",
  holds: 'expression',
  trust: 'secure',
  noEffect: why.PRINTING,
});
export const printfont = stringOption({
  name: 'printfont',
  short: 'pfn',
  scope: 'global',
  initial: 'courier',
  noEffect: why.PRINTING,
});
export const printheader = stringOption({
  name: 'printheader',
  short: 'pheader',
  scope: 'global',
  initial: '%<%f%h%m%=Page %N',
  noEffect: why.PRINTING,
});
export const printmbcharset = stringOption({
  name: 'printmbcharset',
  short: 'pmbcs',
  scope: 'global',
  initial: '',
  noEffect: why.PRINTING,
});
export const printmbfont = stringOption({
  name: 'printmbfont',
  short: 'pmbfn',
  scope: 'global',
  initial: '',
  list: 'commas',
  noEffect: why.PRINTING,
});
export const printoptions = stringOption({
  name: 'printoptions',
  short: 'popt',
  scope: 'global',
  initial: '',
  list: 'commas',
  noEffect: why.PRINTING,
});
export const scrolljump = numberOption({
  name: 'scrolljump',
  short: 'sj',
  scope: 'global',
  initial: 1,
  followsCompatible: true,
});
export const term = stringOption({
  name: 'term',
  scope: 'global',
  initial: 'xterm',
  ...matching(/./, emptyTerm),
  noEffect: why.SCREEN,
});
export const title = booleanOption({
  name: 'title',
  scope: 'global',
  initial: false,
  noEffect: why.SCREEN,
});
export const titlelen = numberOption({
  name: 'titlelen',
  scope: 'global',
  initial: 85,
  ...atLeast(0, 85),
  noEffect: why.SCREEN,
});
export const titleold = stringOption({
  name: 'titleold',
  scope: 'global',
  initial: 'Thanks for flying Vim',
  trust: 'secure',
  noEffect: why.SCREEN,
});
export const titlestring = stringOption({
  name: 'titlestring',
  scope: 'global',
  initial: '',
  trust: 'expression',
  noEffect: why.SCREEN,
});
export const ttybuiltin = booleanOption({
  name: 'ttybuiltin',
  short: 'tbi',
  scope: 'global',
  initial: true,
  noEffect: why.SCREEN,
});
export const ttyfast = booleanOption({
  name: 'ttyfast',
  short: 'tf',
  scope: 'global',
  initial: true,
  noEffect: why.SCREEN,
});
export const ttymouse = stringOption({
  name: 'ttymouse',
  short: 'ttym',
  scope: 'global',
  initial: 'sgr',
  ...oneOf('xterm xterm2 dec netterm jsbterm pterm urxvt sgr ?'),
  noEffect: why.SCREEN,
});
export const ttyscroll = numberOption({
  name: 'ttyscroll',
  short: 'tsl',
  scope: 'global',
  initial: 999,
  noEffect: why.SCREEN,
});
export const ttytype = stringOption({
  name: 'ttytype',
  short: 'tty',
  scope: 'global',
  initial: 'xterm',
  noEffect: why.SCREEN,
});
export const weirdinvert = booleanOption({
  name: 'weirdinvert',
  short: 'wiv',
  scope: 'global',
  initial: false,
  noEffect: why.SCREEN,
});
export const xtermcodes = booleanOption({
  name: 'xtermcodes',
  scope: 'global',
  initial: true,
  noEffect: why.SCREEN,
});
