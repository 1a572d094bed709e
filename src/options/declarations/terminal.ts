import { booleanOption, numberOption, stringOption } from '../option';

export const balloondelay = numberOption({
  name: 'balloondelay',
  short: 'bdlay',
  scope: 'global',
  initial: 600,
});
export const balloonevalterm = booleanOption({
  name: 'balloonevalterm',
  short: 'bevalterm',
  scope: 'global',
  initial: false,
});
export const balloonexpr = stringOption({
  name: 'balloonexpr',
  short: 'bexpr',
  scope: 'global-buffer',
  initial: '',
});
export const esckeys = booleanOption({
  name: 'esckeys',
  short: 'ek',
  scope: 'global',
  initial: true,
});
export const guicursor = stringOption({
  name: 'guicursor',
  short: 'gcr',
  scope: 'global',
  initial: 'n-v-c:block,o:hor50,i-ci:hor15,r-cr:hor30,sm:block',
});
export const icon = booleanOption({ name: 'icon', scope: 'global', initial: false });
export const iconstring = stringOption({ name: 'iconstring', scope: 'global', initial: '' });
export const keyprotocol = stringOption({
  name: 'keyprotocol',
  short: 'kpc',
  scope: 'global',
  initial: 'kitty:kitty,foot:kitty,ghostty:kitty,wezterm:kitty,xterm:mok2',
});
export const langmenu = stringOption({
  name: 'langmenu',
  short: 'lm',
  scope: 'global',
  initial: '',
});
export const menuitems = numberOption({
  name: 'menuitems',
  short: 'mis',
  scope: 'global',
  initial: 25,
});
export const mouse = stringOption({ name: 'mouse', scope: 'global', initial: '' });
export const mousemodel = stringOption({
  name: 'mousemodel',
  short: 'mousem',
  scope: 'global',
  initial: 'extend',
});
export const mousetime = numberOption({
  name: 'mousetime',
  short: 'mouset',
  scope: 'global',
  initial: 500,
});
export const osctimeoutlen = numberOption({
  name: 'osctimeoutlen',
  short: 'ost',
  scope: 'global',
  initial: 1000,
});
export const printdevice = stringOption({
  name: 'printdevice',
  short: 'pdev',
  scope: 'global',
  initial: '',
});
export const printencoding = stringOption({
  name: 'printencoding',
  short: 'penc',
  scope: 'global',
  initial: '',
});
export const printexpr = stringOption({
  name: 'printexpr',
  short: 'pexpr',
  scope: 'global',
  initial:
    "system('lpr' . (&printdevice == '' ? '' : ' -P' . &printdevice) . ' ' . v:fname_in) . delete(v:fname_in) + v:shell_error",
});
export const printfont = stringOption({
  name: 'printfont',
  short: 'pfn',
  scope: 'global',
  initial: 'courier',
});
export const printheader = stringOption({
  name: 'printheader',
  short: 'pheader',
  scope: 'global',
  initial: '%<%f%h%m%=Page %N',
});
export const printmbcharset = stringOption({
  name: 'printmbcharset',
  short: 'pmbcs',
  scope: 'global',
  initial: '',
});
export const printmbfont = stringOption({
  name: 'printmbfont',
  short: 'pmbfn',
  scope: 'global',
  initial: '',
});
export const printoptions = stringOption({
  name: 'printoptions',
  short: 'popt',
  scope: 'global',
  initial: '',
});
export const scrolljump = numberOption({
  name: 'scrolljump',
  short: 'sj',
  scope: 'global',
  initial: 1,
});
export const term = stringOption({ name: 'term', scope: 'global', initial: 'xterm' });
export const title = booleanOption({ name: 'title', scope: 'global', initial: false });
export const titlelen = numberOption({ name: 'titlelen', scope: 'global', initial: 85 });
export const titleold = stringOption({
  name: 'titleold',
  scope: 'global',
  initial: 'Thanks for flying Vim',
});
export const titlestring = stringOption({ name: 'titlestring', scope: 'global', initial: '' });
export const ttybuiltin = booleanOption({
  name: 'ttybuiltin',
  short: 'tbi',
  scope: 'global',
  initial: true,
});
export const ttyfast = booleanOption({
  name: 'ttyfast',
  short: 'tf',
  scope: 'global',
  initial: true,
});
export const ttymouse = stringOption({
  name: 'ttymouse',
  short: 'ttym',
  scope: 'global',
  initial: 'sgr',
});
export const ttyscroll = numberOption({
  name: 'ttyscroll',
  short: 'tsl',
  scope: 'global',
  initial: 999,
});
export const ttytype = stringOption({
  name: 'ttytype',
  short: 'tty',
  scope: 'global',
  initial: 'xterm',
});
export const weirdinvert = booleanOption({
  name: 'weirdinvert',
  short: 'wiv',
  scope: 'global',
  initial: false,
});
export const xtermcodes = booleanOption({ name: 'xtermcodes', scope: 'global', initial: true });
