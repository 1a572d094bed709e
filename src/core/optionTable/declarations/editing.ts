import { atLeast, flagsOf, listOf, matching, oneOf, PLAIN_PATHS } from '../checks';
import { commentstringNeedsPlaceholder } from '../errors';
import { COMMENTS, COMPLETE, COMPLETE_POPUP } from '../formats';
import * as why from '../noEffect';
import { booleanOption, numberOption, stringOption } from '../option';

export const autocomplete = booleanOption({
  name: 'autocomplete',
  short: 'ac',
  scope: 'global-buffer',
  initial: false,
});
export const autocompletedelay = numberOption({
  name: 'autocompletedelay',
  short: 'acl',
  scope: 'global',
  initial: 0,
  noEffect: why.UNWRITTEN,
});
export const autocompletetimeout = numberOption({
  name: 'autocompletetimeout',
  short: 'act',
  scope: 'global',
  initial: 80,
});
export const backspace = stringOption({
  name: 'backspace',
  short: 'bs',
  scope: 'global',
  initial: 'indent,eol,start',
  ...listOf('indent eol start nostop [0-3]'),
  vi: '',
  followsCompatible: true,
});
export const clipboard = stringOption({
  name: 'clipboard',
  short: 'cb',
  scope: 'global',
  initial: 'autoselect,exclude:cons\\|linux',
  list: 'commas',
  values: 'unnamed unnamedplus autoselect autoselectplus autoselectml html exclude:'.split(' '),
  ...matching(/^((unnamed(plus)?|autoselect(plus|ml)?|html)(,|$))*(exclude:.*)?$/),
});
export const clipmethod = stringOption({
  name: 'clipmethod',
  short: 'cpm',
  scope: 'global',
  initial: 'wayland,x11',
  list: 'commas',
});
export const comments = stringOption({
  name: 'comments',
  short: 'com',
  scope: 'buffer',
  initial: 's1:/*,mb:*,ex:*/,://,b:#,:%,:XCOMM,n:>,fb:-',
  ...COMMENTS,
  list: 'commas',
});
export const commentstring = stringOption({
  name: 'commentstring',
  short: 'cms',
  scope: 'buffer',
  initial: '/* %s */',
  ...matching(/^$|%s/, commentstringNeedsPlaceholder),
});
export const complete = stringOption({
  name: 'complete',
  short: 'cpt',
  scope: 'buffer',
  initial: '.,w,b,u,t,i',
  ...COMPLETE,
  list: 'commas',
});
export const completefunc = stringOption({
  name: 'completefunc',
  short: 'cfu',
  scope: 'buffer',
  initial: '',
  holds: 'function',
  trust: 'secure',
});
export const completeitemalign = stringOption({
  name: 'completeitemalign',
  short: 'cia',
  scope: 'global',
  initial: 'abbr,kind,menu',
  ...listOf('abbr kind menu', (items) => items.length === 3 && new Set(items).size === 3),
  noEffect: why.SCREEN,
});
export const completeopt = stringOption({
  name: 'completeopt',
  short: 'cot',
  scope: 'global-buffer',
  initial: 'menu,preview',
  ...listOf(
    'menu menuone longest preview popup popuphidden noinsert noselect fuzzy nosort preinsert nearest',
  ),
  partial: '`preview` shows the info in a popup, not in the preview window',
});
export const completepopup = stringOption({
  name: 'completepopup',
  short: 'cpp',
  scope: 'global',
  initial: '',
  ...COMPLETE_POPUP,
  partial: 'Only `width`, `height` and `highlight` count',
});
export const completetimeout = numberOption({
  name: 'completetimeout',
  short: 'cto',
  scope: 'global',
  initial: 0,
});
export const dictionary = stringOption({
  name: 'dictionary',
  short: 'dict',
  scope: 'global-buffer',
  initial: '',
  list: 'commas',
  expands: true,
  ...PLAIN_PATHS,
});
export const digraph = booleanOption({
  name: 'digraph',
  short: 'dg',
  scope: 'global',
  initial: false,
  followsCompatible: true,
});
export const formatexpr = stringOption({
  name: 'formatexpr',
  short: 'fex',
  scope: 'buffer',
  initial: '',
  holds: 'expression',
  trust: 'expression',
});
export const formatlistpat = stringOption({
  name: 'formatlistpat',
  short: 'flp',
  scope: 'buffer',
  initial: '^\\s*\\d\\+[\\]:.)}\\t ]\\s*',
});
export const formatoptions = stringOption({
  name: 'formatoptions',
  short: 'fo',
  scope: 'buffer',
  initial: 'tcq',
  ...flagsOf('tcro/q2vlb1mMBn,aw]jp'),
  vi: 'vt',
  followsCompatible: true,
});
export const infercase = booleanOption({
  name: 'infercase',
  short: 'inf',
  scope: 'buffer',
  initial: false,
});
export const joinspaces = booleanOption({
  name: 'joinspaces',
  short: 'js',
  scope: 'global',
  initial: true,
  followsCompatible: true,
});
export const keymodel = stringOption({
  name: 'keymodel',
  short: 'km',
  scope: 'global',
  initial: '',
  ...listOf('startsel stopsel'),
});
export const matchpairs = stringOption({
  name: 'matchpairs',
  short: 'mps',
  scope: 'buffer',
  initial: '(:),{:},[:]',
  ...matching(
    /^(([^\x80-\xff]|[\xc0-\xff][\x80-\xbf]+):([^\x80-\xff]|[\xc0-\xff][\x80-\xbf]+)(,|$))*$/,
  ),
  list: 'commas',
});
export const matchtime = numberOption({
  name: 'matchtime',
  short: 'mat',
  scope: 'global',
  initial: 5,
  noEffect: why.SCREEN,
});
export const modifiable = booleanOption({
  name: 'modifiable',
  short: 'ma',
  scope: 'buffer',
  initial: true,
});
export const modified = booleanOption({
  name: 'modified',
  short: 'mod',
  scope: 'buffer',
  initial: false,
  isOwn: true,
});
export const nrformats = stringOption({
  name: 'nrformats',
  short: 'nf',
  scope: 'buffer',
  initial: 'bin,octal,hex',
  ...listOf('bin octal hex alpha unsigned blank'),
});
export const omnifunc = stringOption({
  name: 'omnifunc',
  short: 'ofu',
  scope: 'buffer',
  initial: '',
  holds: 'function',
  trust: 'secure',
});
export const operatorfunc = stringOption({
  name: 'operatorfunc',
  short: 'opfunc',
  scope: 'global',
  initial: '',
  holds: 'function',
  trust: 'secure',
});
export const pumborder = stringOption({
  name: 'pumborder',
  short: 'pb',
  scope: 'global',
  initial: '',
  ...listOf(
    'single double round ascii custom:([^;]+;){7}[^;]+ shadow margin',
    (items) => !items.includes('margin') || items.some((item) => !/^(margin|shadow)$/.test(item)),
  ),
  trust: 'secure',
  noEffect: why.SCREEN,
});
export const pumheight = numberOption({
  name: 'pumheight',
  short: 'ph',
  scope: 'global',
  initial: 0,
  noEffect: why.SCREEN,
});
export const pummaxwidth = numberOption({
  name: 'pummaxwidth',
  short: 'pmw',
  scope: 'global',
  initial: 0,
  noEffect: why.SCREEN,
});
export const pumwidth = numberOption({
  name: 'pumwidth',
  short: 'pw',
  scope: 'global',
  initial: 15,
  noEffect: why.SCREEN,
});
export const readonly = booleanOption({
  name: 'readonly',
  short: 'ro',
  scope: 'buffer',
  initial: false,
  isOwn: true,
});
export const selection = stringOption({
  name: 'selection',
  short: 'sel',
  scope: 'global',
  initial: 'inclusive',
  ...oneOf('inclusive exclusive old'),
});
export const selectmode = stringOption({
  name: 'selectmode',
  short: 'slm',
  scope: 'global',
  initial: '',
  ...listOf('mouse key cmd'),
});
export const showmatch = booleanOption({
  name: 'showmatch',
  short: 'sm',
  scope: 'global',
  initial: false,
  noEffect: why.SCREEN,
});
export const textwidth = numberOption({
  name: 'textwidth',
  short: 'tw',
  scope: 'buffer',
  initial: 0,
  ...atLeast(0),
  followsCompatible: true,
});
export const thesaurus = stringOption({
  name: 'thesaurus',
  short: 'tsr',
  scope: 'global-buffer',
  initial: '',
  list: 'commas',
  expands: true,
  ...PLAIN_PATHS,
});
export const thesaurusfunc = stringOption({
  name: 'thesaurusfunc',
  short: 'tsrfu',
  scope: 'global-buffer',
  initial: '',
  holds: 'function',
  trust: 'secure',
});
export const tildeop = booleanOption({
  name: 'tildeop',
  short: 'top',
  scope: 'global',
  initial: false,
  followsCompatible: true,
});
export const undodir = stringOption({
  name: 'undodir',
  short: 'udir',
  scope: 'global',
  initial: '.',
  list: 'commas',
  expands: true,
  trust: 'secure',
});
export const undofile = booleanOption({
  name: 'undofile',
  short: 'udf',
  scope: 'buffer',
  initial: false,
});
export const undolevels = numberOption({
  name: 'undolevels',
  short: 'ul',
  scope: 'global-buffer',
  initial: 1000,
  unset: -123456,
});
export const undoreload = numberOption({
  name: 'undoreload',
  short: 'ur',
  scope: 'global',
  initial: 10000,
});
export const wrapmargin = numberOption({
  name: 'wrapmargin',
  short: 'wm',
  scope: 'buffer',
  initial: 0,
});
