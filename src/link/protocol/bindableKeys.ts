// VS Code's key bindings are static, so the manifest has one for each of these, behind a context key.

export interface BindableKey {
  /** Vim's name, such as `<C-a>`. */
  readonly name: string;
  /** VS Code's name, such as `ctrl+a`. */
  readonly chord: string;
  /** The context key that is true while the key is Vim's. */
  readonly context: string;
}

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

const PREFIXES: Readonly<Record<string, string>> = { ctrl: 'C-', alt: 'M-', shift: 'S-' };

function bindable(modifiers: readonly string[], key: string): BindableKey {
  const chord = [...modifiers, key].join('+');
  const prefix = modifiers.map((modifier) => PREFIXES[modifier]).join('');
  const name = TRADITIONAL[chord] ?? `<${prefix}${NAMED[key] ?? key.replace(/^f(?=\d)/, 'F')}>`;
  return {
    name,
    chord,
    context: `vimbue.key.${[...modifiers, PUNCTUATION[key] ?? key].join('_')}`,
  };
}

export function bindableKeys(): BindableKey[] {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const characters = [...letters, ...'0123456789', ...Object.keys(PUNCTUATION)];
  const functionKeys = Array.from({ length: 12 }, (_, index) => `f${index + 1}`);
  const named = [...Object.keys(NAMED), ...functionKeys];
  const arrows = ['up', 'down', 'left', 'right'];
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
  ];
  return rows.flatMap(([modifiers, keys]) => keys.map((key) => bindable(modifiers, key)));
}
