// What each of VSCodeVim's settings, other than its bindings, is in Vim script.
import { EASYMOTION, EASYMOTION_KEYS } from './emulated';
import { quoted, toKey } from './notation';
import { isObject, type Translation } from './translation';

/** Gives the lines, or why there are none. */
type Rule = (value: unknown, translation: Translation) => readonly string[] | string;

const NOT_BOOLEAN = 'It must be true or false';

const ifOn =
  (...lines: string[]): Rule =>
  (value) =>
    typeof value === 'boolean' ? (value ? lines : []) : NOT_BOOLEAN;

const flag =
  (option: string): Rule =>
  (value) =>
    typeof value === 'boolean' ? [`set ${value ? '' : 'no'}${option}`] : NOT_BOOLEAN;

const number =
  (target: string, ...more: string[]): Rule =>
  (value) =>
    Number.isSafeInteger(value)
      ? [`let ${target} = ${Number(value)}`, ...more]
      : 'It must be a whole number';

const withText =
  (lines: (text: string) => readonly string[] | string): Rule =>
  (value) =>
    typeof value !== 'string' ? 'It must be a string' : value === '' ? [] : lines(value);

const text = (target: string): Rule => withText((value) => [`let ${target} = ${quoted(value)}`]);

const characters =
  (variable: string): Rule =>
  (value) =>
    Array.isArray(value) && value.every((item) => typeof item === 'string' && item.length === 1)
      ? [`let g:vimbue_argument_${variable} = ${quoted(value.join(''))}`]
      : 'It must be a list of single characters';

const plugin =
  (source: string, ...lines: string[]): Rule =>
  (value, translation) => {
    const folder = source.split('/')[1];
    if (value !== true || translation.isInstalled(folder))
      return ifOn(...lines)(value, translation);
    translation.wantedPlugins.push(source);
    return `It needs the plugin ${source}: run "Vimbue: Add Plugin"`;
  };

const leader = withText((value) => {
  const key = toKey(value);
  if (!key || key === '<Leader>') return 'It is not a key';
  return [
    `let g:mapleader = ${key.startsWith('<') ? `"\\${key.replace('"', '\\"')}"` : quoted(key)}`,
  ];
});

/** VSCodeVim lists the characters that are not part of a word. */
const separators = withText((value) => {
  const codes = (value.match(/[!-~]/g) ?? []).map((character) => `^${character.charCodeAt(0)}`);
  return [`let &iskeyword = '${['33-126', '192-255', ...codes].join(',')}'`];
});

const yankColour = (part: 'guibg' | 'guifg'): Rule =>
  withText((value) => {
    const channels = /^rgba?\((\d+), *(\d+), *(\d+)/.exec(value)?.slice(1);
    const hex = channels
      ? `#${channels.map((channel) => Math.min(255, Number(channel)).toString(16).padStart(2, '0')).join('')}`
      : value.replace(/^#(\w)(\w)(\w)\w?$/, '#$1$1$2$2$3$3').slice(0, 7);
    if (!/^#[\da-f]{6}$/i.test(hex)) return 'Write the colour as #rrggbb or rgb()';
    return [`highlight VimbueYank ${part}=${hex}`, "let g:hlyank_hlgroup = 'VimbueYank'"];
  });

const handleKey = (key: string, isVims: boolean): string =>
  `call vscode#handle_key(${quoted(key)}, ${Number(isVims)})`;

const handleKeys: Rule = (value, translation) =>
  isObject(value)
    ? Object.entries(value).flatMap(([written, isVims]) => {
        const key = toKey(written);
        if (key && typeof isVims === 'boolean') return handleKey(key, isVims);
        translation.note(`vim.handleKeys: ${written}`, 'It must be a key, with true or false');
        return [];
      })
    : 'It must be an object';

const useCtrlKeys: Rule = (value) =>
  value === false
    ? [...'abdefghijklmnopqrtuvwxy[]^'].map((letter) => handleKey(`<C-${letter}>`, false))
    : [];

const digraphs: Rule = (value) =>
  isObject(value)
    ? Object.entries(value).map(
        ([pair, meaning]) =>
          `call digraph_set(${quoted(pair)}, ${quoted(String([meaning].flat()[0]))})`,
      )
    : 'It must be an object';

const vimrc: Rule = (value, { settings }) => {
  const path = settings.get('vimrc.path');
  if (value !== true) return [];
  const name = typeof path === 'string' && path !== '' ? path : '~/.vscodevimrc';
  const file = `expand(${quoted(name)})`;
  return [
    `execute filereadable(${file}) ? 'source ' .. fnameescape(${file}) : ''`,
    'call vimbue#keys#adoptCommands()',
  ];
};

function searchForArea(key: string, direction: string): string {
  const text = `getregion(getpos('v'), getpos('.'), {'type': mode()})->join("\\n")`;
  const pattern = `escape(${text}, '\\${direction}')->substitute("\\n", '\\\\n', 'g')`;
  return `xnoremap <expr> ${key} '<Esc>${direction}\\V' .. ${pattern} .. '<CR>'`;
}

/** The setting is read by another's rule, or says what holds here anyway. */
const nothing: Rule = () => [];
const onlyIf =
  (usual: unknown, why: string): Rule =>
  (value) =>
    value === usual ? [] : why;

const FLAGS =
  'autoindent gdefault hlsearch ignorecase incsearch joinspaces showcmd smartcase startofline tildeop wrapscan';

/** In the order in which they must run. */
export const RULES: ReadonlyMap<string, Rule> = new Map<string, Rule>([
  ['leader', leader],
  ...FLAGS.split(' ').map((name) => [name, flag(name)] as const),
  ...['history', 'maxmapdepth', 'report', 'scroll'].map(
    (name) => [name, number(`&${name}`)] as const,
  ),
  ...['langmap', 'matchpairs', 'shell', 'whichwrap'].map(
    (name) => [name, text(`&${name}`)] as const,
  ),
  ...Object.entries({
    substituteGlobalFlag: ifOn('set gdefault'),
    showmodename: flag('showmode'),
    timeout: number('&timeoutlen'),
    // VSCodeVim uses it for `gq` alone, and never breaks a line while you type.
    textwidth: number(
      '&textwidth',
      'set formatoptions-=t formatoptions-=c',
      'autocmd vscodevim FileType * setlocal formatoptions-=t formatoptions-=c',
    ),
    iskeyword: separators,
    useSystemClipboard: ifOn('set clipboard=unnamedplus'),
    changeWordIncludesWhitespace: ifOn('set cpoptions-=z'),
    smartRelativeLine: ifOn(
      'set number relativenumber',
      'autocmd vscodevim InsertEnter * setlocal norelativenumber',
      'autocmd vscodevim InsertLeave * setlocal relativenumber',
    ),
    visualstar: ifOn(searchForArea('*', '/'), searchForArea('#', '?')),
    digraphs,
    useCtrlKeys,
    handleKeys,
    'highlightedyank.color': yankColour('guibg'),
    'highlightedyank.textColor': yankColour('guifg'),
    'highlightedyank.duration': number('g:hlyank_duration'),
    'highlightedyank.enable': ifOn('packadd hlyank'),
    argumentObjectSeparators: characters('separators'),
    argumentObjectOpeningDelimiters: characters('openers'),
    argumentObjectClosingDelimiters: characters('closers'),
    surround: ifOn('packadd surround'),
    sneakUseIgnorecaseAndSmartcase: ifOn('let g:vimbue_sneak_ignorecase = 1'),
    sneakReplacesF: ifOn('let g:vimbue_sneak_replaces_f = 1'),
    sneak: ifOn('packadd sneak'),
    easymotionKeys: text('g:EasyMotion_keys'),
    easymotion: plugin(
      `easymotion/${EASYMOTION}`,
      ...Object.entries(EASYMOTION_KEYS).map(
        ([keys, name]) => `map <Plug>(easymotion-prefix)${keys} <Plug>(easymotion-${name})`,
      ),
    ),
    'camelCaseMotion.enable': plugin(
      'bkad/CamelCaseMotion',
      "let g:camelcasemotion_key = '<leader>'",
    ),
    replaceWithRegister: plugin('vim-scripts/ReplaceWithRegister'),
    'targets.enable': plugin('wellle/targets.vim'),
    'vimrc.enable': vimrc,
    'vimrc.path': nothing,
    foldfix: nothing,
    overrideCopy: onlyIf(true, 'Ctrl+C always copies a selection'),
    mouseSelectionGoesIntoVisualMode: onlyIf(true, 'A mouse selection is always a Visual area'),
    inccommand: onlyIf('replace', ':substitute always shows its result in place'),
  }),
]);

const REASONS: readonly (readonly [RegExp, string])[] = [
  [/^(enableNeovim|neovim)/, 'Vimbue runs Ex commands itself'],
  [/^easymotion/, 'Set the highlight groups and variables of the plugin instead'],
  [/^statusBar|Color$/, "The colours are VS Code's theme's"],
  [/^cursorStylePerMode/, 'The cursor has a fixed shape in each mode'],
  [/^disableExtension/, 'Use "Vimbue: Turn Off or On"'],
];

export function whyUnknown(name: string): string {
  return REASONS.find(([pattern]) => pattern.test(name))?.[1] ?? 'Vimbue has nothing like it';
}
