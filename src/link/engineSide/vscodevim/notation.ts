// From VSCodeVim's way of writing keys to Vim's, and the quoting that keeps a user's text only text.
import { asciiLower, asciiUpper } from '../../../foundations/text';

const MODIFIERS: Readonly<Record<string, string>> = {
  ...{ c: 'C-', ctrl: 'C-', s: 'S-', shift: 'S-', d: 'D-', cmd: 'D-' },
  ...{ a: 'M-', m: 'M-', alt: 'M-' },
};

const NAMES = new Map([
  ...'Esc BS Del CR Tab Space Home End Insert Up Down Left Right PageUp PageDown Leader Nop Bar lt Bslash'
    .split(' ')
    .map((name) => [asciiLower(name), name] as const),
  ...Object.entries({ escape: 'Esc', backspace: 'BS', delete: 'Del', enter: 'CR', return: 'CR' }),
  ...Object.entries({
    ' ': 'Space',
    '\n': 'CR',
    '\t': 'Tab',
    '|': 'Bar',
    '<': 'lt',
    '\\': 'Bslash',
  }),
]);

/** One character, as a mapping must spell it. */
function characterKey(character: string): string {
  const name = NAMES.get(character);
  if (name) return `<${name}>`;
  return character < ' ' || character === '\x7f' ? `<Char-${character.charCodeAt(0)}>` : character;
}

/** One key in Vim's notation, or nothing if `written` names none. */
export function toKey(written: string): string | undefined {
  if ([...written].length === 1) return characterKey(written);
  const inner = asciiLower(written.replace(/^<(.+)>$/, '$1'));
  const [, prefix = '', base = ''] =
    /^((?:(?:[csdam]|ctrl|shift|cmd|alt)[-+])*)(.+)$/.exec(inner) ?? [];
  const modifiers = (prefix.match(/\w+/g) ?? []).map((name) => MODIFIERS[name]).join('');
  const name = NAMES.get(base) ?? (/^f([1-9]|1[0-9])$/.test(base) ? asciiUpper(base) : undefined);
  if (name) return `<${modifiers}${name}>`;
  if (modifiers === '' || !/^[!-~]$/.test(base)) return undefined;
  return modifiers === 'S-' && /[a-z]/.test(base) ? asciiUpper(base) : `<${modifiers}${base}>`;
}

/** Where several keys were written as one, such as `i(` or `:w<CR>`, each of them. */
export function toKeys(written: string): string[] {
  const key = toKey(written);
  if (key) return [key];
  const parts = written.match(/<[^<>]+>|./gsu) ?? [];
  return parts.flatMap((part) => toKey(part) ?? [...part].map(characterKey));
}

/** A String literal. It holds no line break, whatever the text does. */
export function quoted(text: string): string {
  if (!/\p{Cc}/u.test(text)) return `'${text.replaceAll("'", "''")}'`;
  const code = (character: string): string => character.charCodeAt(0).toString(16).padStart(4, '0');
  return `"${text.replace(/["\\\p{Cc}]/gu, (character) => `\\u${code(character)}`)}"`;
}

/** The keys by which a mapping runs an Ex command. */
export function commandKeys(command: string): string {
  const line = /\p{Cc}/u.test(command) ? `execute ${quoted(command)}` : command;
  return `<Cmd>${line.replace(/[<|\\]/g, characterKey)}<CR>`;
}
