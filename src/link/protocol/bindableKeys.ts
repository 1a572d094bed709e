// VS Code's key bindings are static, so the manifest has one for each of these, behind a context key.

export interface BindableKey {
  /** Vim's name, such as `<C-a>`. */
  readonly name: string;
  /** VS Code's name, such as `ctrl+a`. */
  readonly chord: string;
  /** The context key that holds the key's `Claim`, or false. */
  readonly context: string;
  /** Alt types characters on a Mac, and Command edits text. Where no mapping applies, they must go on to. */
  readonly isByMode: boolean;
}

/** `n` takes in Visual and Operator-pending mode. In `l` a command such as `f` waits for a character. */
export type KeyMode = 'n' | 's' | 'i' | 'c' | 'l';

/** Where a key is Vim's. Only one that `isByMode` has a list. */
export type Claim = true | readonly KeyMode[];

const PUNCTUATION: Readonly<Record<string, string>> = {
  '[': 'bracketLeft',
  ']': 'bracketRight',
  '\\': 'backslash',
  '/': 'slash',
  ';': 'semicolon',
  "'": 'quote',
  ',': 'comma',
  '.': 'period',
  '-': 'minus',
  '=': 'equal',
  '`': 'backquote',
};

const NAMED: Readonly<Record<string, string>> = {
  space: 'Space',
  enter: 'CR',
  tab: 'Tab',
  backspace: 'BS',
  delete: 'Del',
  insert: 'Insert',
  up: 'Up',
  down: 'Down',
  left: 'Left',
  right: 'Right',
  home: 'Home',
  end: 'End',
  pageup: 'PageUp',
  pagedown: 'PageDown',
};

/** The terminal codes that these chords send, which are the names that Vim users know. */
const TRADITIONAL: Readonly<Record<string, string>> = {
  'ctrl+6': '<C-^>',
  'ctrl+/': '<C-_>',
  'ctrl+2': '<C-@>',
};

const PREFIXES: Readonly<Record<string, string>> = {
  ctrl: 'C-',
  alt: 'M-',
  shift: 'S-',
  cmd: 'D-',
};

/** Each key of a US keyboard, and what it types with Shift. */
export const SHIFTED = ["`1234567890-=[]\\;',./", '~!@#$%^&*()_+{}|:"<>?'] as const;

function vimName(modifiers: readonly string[], key: string): string {
  const shifted =
    modifiers.includes('shift') && key.length === 1 && SHIFTED[1][SHIFTED[0].indexOf(key)];
  // As in MacVim, Command with Shift and `]` is `<D-}>`.
  if (shifted) return `<D-${shifted}>`;
  const prefix = modifiers.map((modifier) => PREFIXES[modifier]).join('');
  return `<${prefix}${NAMED[key] ?? key.replace(/^f(?=\d)/, 'F')}>`;
}

function bindable(modifiers: readonly string[], key: string): BindableKey {
  const chord = [...modifiers, key].join('+');
  return {
    name: TRADITIONAL[chord] ?? vimName(modifiers, key),
    chord,
    context: `vimbue.key.${[...modifiers, PUNCTUATION[key] ?? key].join('_')}`,
    isByMode: modifiers.includes('alt') || modifiers.includes('cmd'),
  };
}

export function bindableKeys(): BindableKey[] {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const characters = [...letters, ...'0123456789', ...Object.keys(PUNCTUATION)];
  const functionKeys = Array.from({ length: 12 }, (_, index) => `f${index + 1}`);
  const named = [...Object.keys(NAMED), ...functionKeys];
  const arrows = ['up', 'down', 'left', 'right'];
  // Ctrl with Alt is left out, because Windows reports AltGr as those two.
  const rows: [string[], string[]][] = [
    [[], functionKeys],
    [['ctrl'], [...characters, ...named]],
    [['alt'], [...characters, ...named]],
    [['shift'], named.filter((key) => key !== 'tab' && key !== 'backspace')],
    [
      ['alt', 'shift'],
      [...letters, ...arrows],
    ],
    [
      ['ctrl', 'shift'],
      [...letters, ...arrows, 'tab'],
    ],
    [['cmd'], [...characters, ...named]],
    [
      ['cmd', 'shift'],
      [...characters, ...arrows, 'enter'],
    ],
    [
      ['cmd', 'alt'],
      [...letters, ...arrows],
    ],
    [
      ['cmd', 'ctrl'],
      [...letters, ...arrows],
    ],
  ];
  return rows.flatMap(([modifiers, keys]) => keys.map((key) => bindable(modifiers, key)));
}
