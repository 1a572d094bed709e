// Keys that are built into VSCodeVim and are mappings here, so that `:noremap` would not reach them.
import type { Translation } from './translation';

export const EASYMOTION = 'vim-easymotion';

/** VSCodeVim's keys that the plugin leaves unmapped, after two leaders. */
export const EASYMOTION_KEYS: Readonly<Record<string, string>> = {
  '<Leader>j': 'jumptoanywhere',
  '<Leader>bdw': 'bd-w',
  '<Leader>bde': 'bd-e',
  '<Leader>bdt': 'bd-t',
  '<Leader>bdjk': 'bd-jk',
  '2s': 's2',
  '2f': 'f2',
  '2F': 'F2',
  '2t': 't2',
  '2T': 'T2',
  '/': 'sn',
};

/** In which modes, the keys, and what stands for them at the start of a mapping that is not recursive. */
export type Emulated = readonly [modes: string, keys: string, plug: string];

const OBJECTS = ['ia', 'aa', 'ii', 'ai', 'aI', 'ie', 'ae'];

const ALWAYS: readonly Emulated[] = [
  ['n', 'gh', '<Plug>(vimbue-hover)'],
  ['n', ']d', '<Plug>(vimbue-diagnostic-next)'],
  ['n', '[d', '<Plug>(vimbue-diagnostic-previous)'],
  ['n', 'gcc', '<Plug>(comment-toggle-line)'],
  ['nx', 'gc', '<Plug>(comment-toggle)'],
  ...OBJECTS.map((keys): Emulated => ['ox', keys, `<Plug>(vimbue-${keys})`]),
];

const SURROUND: readonly Emulated[] = [
  ['n', 'yss', 'y<Plug>(vimbue-surround)<Plug>(vimbue-surround)'],
  ...[...'ycd'].map((key): Emulated => ['n', `${key}s`, `${key}<Plug>(vimbue-surround)`]),
  ['x', 'S', '<Plug>(vimbue-surround)'],
];

const SNEAK: readonly Emulated[] = [
  ['nx', 's', '<Plug>(vimbue-sneak)'],
  ['o', 'z', '<Plug>(vimbue-sneak)'],
  ['n', 'S', '<Plug>(vimbue-sneak-back)'],
  ['xo', 'Z', '<Plug>(vimbue-sneak-back)'],
  ['nxo', ';', '<Plug>(vimbue-sneak-next)'],
  ['nxo', ',', '<Plug>(vimbue-sneak-previous)'],
];

const EASYMOTION_PLUGS: readonly Emulated[] = [
  ...Object.entries(EASYMOTION_KEYS).map(([keys, name]): Emulated => [
    'nxo',
    `<Leader><Leader>${keys}`,
    `<Plug>(easymotion-${name})`,
  ]),
  ['nxo', '<Leader><Leader>', '<Plug>(easymotion-prefix)'],
];

/** Longer keys come before those that they start with. */
export function emulatedKeys(translation: Translation): Emulated[] {
  return [
    ...ALWAYS,
    ...(translation.settings.get('surround') === false ? [] : SURROUND),
    ...(translation.isOn('sneak') ? SNEAK : []),
    ...(translation.isOn('easymotion') ? EASYMOTION_PLUGS : []),
  ];
}
