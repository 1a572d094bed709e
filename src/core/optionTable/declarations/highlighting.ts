import { listOf, matching, oneOf, PLAIN_NAME } from '../checks';
import * as why from '../noEffect';
import { booleanOption, numberOption, stringOption } from '../option';

/** Each item of 'highlight' is an occasion, and then either display modes or a group. */
const HIGHLIGHT_ITEMS =
  /^(?:[-8~@a-z#%&(*+.<=>[\]^_{}!A-IL-PR-TV-XZ](?:[ n-]*:[^,]*|[-bincrstu2d= ]*)(?:,|$))*$/;

export const background = stringOption({
  name: 'background',
  short: 'bg',
  scope: 'global',
  initial: 'light',
  ...oneOf('light dark ?'),
  partial: "Scripts and highlight groups follow it, but VS Code's theme does not",
});
export const colorcolumn = stringOption({
  name: 'colorcolumn',
  short: 'cc',
  scope: 'window',
  initial: '',
  ...matching(/^([-+]?\d+(,[-+]?\d+)*)?$/),
  list: 'commas',
});
export const cursorcolumn = booleanOption({
  name: 'cursorcolumn',
  short: 'cuc',
  scope: 'window',
  initial: false,
  noEffect: why.SCREEN,
});
export const cursorline = booleanOption({
  name: 'cursorline',
  short: 'cul',
  scope: 'window',
  initial: false,
  noEffect: why.SCREEN,
});
export const cursorlineopt = stringOption({
  name: 'cursorlineopt',
  short: 'culopt',
  scope: 'window',
  initial: 'both',
  ...listOf(
    'both line screenline number',
    (items) =>
      items.length > 0 &&
      !(items.includes('screenline') && items.some((item) => /^(line|both)/.test(item))),
  ),
  noEffect: why.SCREEN,
});
export const filetype = stringOption({
  name: 'filetype',
  short: 'ft',
  scope: 'buffer',
  initial: '',
  ...PLAIN_NAME,
  isOwn: true,
});
export const highlight = stringOption({
  name: 'highlight',
  short: 'hl',
  scope: 'global',
  initial: [
    '8:SpecialKey,~:EndOfBuffer,@:NonText,d:Directory,e:ErrorMsg,i:IncSearch',
    'l:Search,y:CurSearch,m:MoreMsg,M:ModeMsg,n:LineNr,a:LineNrAbove',
    'b:LineNrBelow,N:CursorLineNr,G:CursorLineSign,O:CursorLineFold,r:Question,s:StatusLine',
    'S:StatusLineNC,c:VertSplit,t:Title,v:Visual,V:VisualNOS,w:WarningMsg',
    'W:WildMenu,f:Folded,F:FoldColumn,A:DiffAdd,C:DiffChange,D:DiffDelete',
    'T:DiffText,E:DiffTextAdd,>:SignColumn,-:Conceal,B:SpellBad,P:SpellCap',
    'R:SpellRare,L:SpellLocal,+:Pmenu,=:PmenuSel,k:PmenuMatch,<:PmenuMatchSel',
    '[:PmenuKind,]:PmenuKindSel,{:PmenuExtra,}:PmenuExtraSel,x:PmenuSbar,X:PmenuThumb',
    'j:PmenuBorder,H:PmenuShadow,*:TabLine,#:TabLineSel,_:TabLineFill,!:CursorColumn',
    '.:CursorLine,o:ColorColumn,q:QuickFixLine,z:StatusLineTerm,Z:StatusLineTermNC,g:MsgArea',
    'h:ComplMatchIns,%:TabPanel,^:TabPanelSel,&:TabPanelFill,I:PreInsert',
  ].join(','),
  list: 'commas',
  ...matching(HIGHLIGHT_ITEMS),
  noEffect: why.SCREEN,
});
export const hlsearch = booleanOption({
  name: 'hlsearch',
  short: 'hls',
  scope: 'global',
  initial: false,
  followsCompatible: true,
});
export const mkspellmem = stringOption({
  name: 'mkspellmem',
  short: 'msm',
  scope: 'global',
  initial: '460000,2000,500',
  ...matching(/^[1-9]\d*,[1-9]\d*,[1-9]\d*$/),
  expands: true,
  trust: 'secure',
  noEffect: why.UNWRITTEN,
});
export const spell = booleanOption({ name: 'spell', scope: 'window', initial: false });
export const spellcapcheck = stringOption({
  name: 'spellcapcheck',
  short: 'spc',
  scope: 'buffer',
  initial: '[.?!]\\_[\\])\'"\t ]\\+',
});
export const spellfile = stringOption({
  name: 'spellfile',
  short: 'spf',
  scope: 'buffer',
  initial: '',
  ...matching(/^((\\,|[^,*?])+\.add(,|$))*$/),
  list: 'commas',
  expands: true,
  trust: 'secure',
});
export const spelllang = stringOption({
  name: 'spelllang',
  short: 'spl',
  scope: 'buffer',
  initial: 'en',
  ...matching(/^[\w.,@-]*$/),
  list: 'repeats',
  expands: true,
  partial: "It takes Hunspell's dictionaries, not `.spl` files",
});
export const spelloptions = stringOption({
  name: 'spelloptions',
  short: 'spo',
  scope: 'buffer',
  initial: '',
  ...listOf('camel'),
});
export const spellsuggest = stringOption({
  name: 'spellsuggest',
  short: 'sps',
  scope: 'global',
  initial: 'best',
  ...listOf(
    'best fast double expr:.* file:.* timeout:-?\\d+ \\d+',
    (items) => items.filter((item) => /^(best|fast|double)$/.test(item)).length <= 1,
  ),
  expands: true,
  trust: 'secure',
  partial: '`best`, `fast` and `double` are one method',
});
export const synmaxcol = numberOption({
  name: 'synmaxcol',
  short: 'smc',
  scope: 'buffer',
  initial: 3000,
});
export const syntax = stringOption({
  name: 'syntax',
  short: 'syn',
  scope: 'buffer',
  initial: '',
  ...PLAIN_NAME,
  isOwn: true,
});
export const termguicolors = booleanOption({
  name: 'termguicolors',
  short: 'tgc',
  scope: 'global',
  initial: false,
  noEffect: why.SCREEN,
});
export const wincolor = stringOption({
  name: 'wincolor',
  short: 'wcr',
  scope: 'window',
  initial: '',
  noEffect: why.SCREEN,
});
export const winhighlight = stringOption({
  name: 'winhighlight',
  short: 'whl',
  scope: 'window',
  initial: '',
  list: 'commas',
  noEffect: why.SCREEN,
});
