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
});
export const clipboard = stringOption({
  name: 'clipboard',
  short: 'cb',
  scope: 'global',
  initial: 'autoselect,exclude:cons\\|linux',
});
export const clipmethod = stringOption({
  name: 'clipmethod',
  short: 'cpm',
  scope: 'global',
  initial: 'wayland,x11',
});
export const comments = stringOption({
  name: 'comments',
  short: 'com',
  scope: 'buffer',
  initial: 's1:/*,mb:*,ex:*/,://,b:#,:%,:XCOMM,n:>,fb:-',
});
export const commentstring = stringOption({
  name: 'commentstring',
  short: 'cms',
  scope: 'buffer',
  initial: '/* %s */',
});
export const complete = stringOption({
  name: 'complete',
  short: 'cpt',
  scope: 'buffer',
  initial: '.,w,b,u,t,i',
});
export const completefunc = stringOption({
  name: 'completefunc',
  short: 'cfu',
  scope: 'buffer',
  initial: '',
});
export const completeitemalign = stringOption({
  name: 'completeitemalign',
  short: 'cia',
  scope: 'global',
  initial: 'abbr,kind,menu',
});
export const completeopt = stringOption({
  name: 'completeopt',
  short: 'cot',
  scope: 'global-buffer',
  initial: 'menu,preview',
});
export const completepopup = stringOption({
  name: 'completepopup',
  short: 'cpp',
  scope: 'global',
  initial: '',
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
});
export const digraph = booleanOption({
  name: 'digraph',
  short: 'dg',
  scope: 'global',
  initial: false,
});
export const formatexpr = stringOption({
  name: 'formatexpr',
  short: 'fex',
  scope: 'buffer',
  initial: '',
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
});
export const keymodel = stringOption({
  name: 'keymodel',
  short: 'km',
  scope: 'global',
  initial: '',
});
export const matchpairs = stringOption({
  name: 'matchpairs',
  short: 'mps',
  scope: 'buffer',
  initial: '(:),{:},[:]',
});
export const matchtime = numberOption({
  name: 'matchtime',
  short: 'mat',
  scope: 'global',
  initial: 5,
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
});
export const nrformats = stringOption({
  name: 'nrformats',
  short: 'nf',
  scope: 'buffer',
  initial: 'bin,octal,hex',
});
export const omnifunc = stringOption({
  name: 'omnifunc',
  short: 'ofu',
  scope: 'buffer',
  initial: '',
});
export const operatorfunc = stringOption({
  name: 'operatorfunc',
  short: 'opfunc',
  scope: 'global',
  initial: '',
});
export const pumborder = stringOption({
  name: 'pumborder',
  short: 'pb',
  scope: 'global',
  initial: '',
});
export const pumheight = numberOption({
  name: 'pumheight',
  short: 'ph',
  scope: 'global',
  initial: 0,
});
export const pummaxwidth = numberOption({
  name: 'pummaxwidth',
  short: 'pmw',
  scope: 'global',
  initial: 0,
});
export const pumwidth = numberOption({
  name: 'pumwidth',
  short: 'pw',
  scope: 'global',
  initial: 15,
});
export const readonly = booleanOption({
  name: 'readonly',
  short: 'ro',
  scope: 'buffer',
  initial: false,
});
export const selection = stringOption({
  name: 'selection',
  short: 'sel',
  scope: 'global',
  initial: 'inclusive',
});
export const selectmode = stringOption({
  name: 'selectmode',
  short: 'slm',
  scope: 'global',
  initial: '',
});
export const showmatch = booleanOption({
  name: 'showmatch',
  short: 'sm',
  scope: 'global',
  initial: false,
});
export const textwidth = numberOption({
  name: 'textwidth',
  short: 'tw',
  scope: 'buffer',
  initial: 0,
});
export const thesaurus = stringOption({
  name: 'thesaurus',
  short: 'tsr',
  scope: 'global-buffer',
  initial: '',
});
export const thesaurusfunc = stringOption({
  name: 'thesaurusfunc',
  short: 'tsrfu',
  scope: 'global-buffer',
  initial: '',
});
export const tildeop = booleanOption({
  name: 'tildeop',
  short: 'top',
  scope: 'global',
  initial: false,
});
export const undodir = stringOption({
  name: 'undodir',
  short: 'udir',
  scope: 'global',
  initial: '.',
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
