// What an xterm sends for each of Vim's keys.
import {
  type Bytes,
  ctrl,
  isSpecialKey,
  K,
  type Key,
  keyName,
  keypadCharacter,
  MODIFIER,
  splitKeys,
  TERMINAL_KEYS,
} from '../../../foundations/text';

const SINGLE: Readonly<Record<Key, Bytes | undefined>> = {
  [K.BS]: '\x7f',
  [K.Nul]: '\0',
  [K.Special]: '\x80',
  [K.ShiftTab]: '\x1b[Z',
  [K.PasteStart]: '\x1b[200~',
  [K.PasteEnd]: '\x1b[201~',
};

const MODIFIER_BITS: Readonly<Record<string, number | undefined>> = { S: 1, M: 2, C: 4 };

function modifiedCharacter(key: Key, prefixes: string): Bytes {
  const base = codeOf(key.slice(MODIFIER.length + 1), false);
  const plain = prefixes.includes('C') && /^[ @-~]$/.test(base) ? ctrl(base) : base;
  return prefixes.includes('M') ? `\x1b${plain}` : plain;
}

/** Nothing for a key that a terminal lacks. */
function codeOf(key: Key, isApplication: boolean): Bytes {
  if (!isSpecialKey(key)) return key;
  const single = SINGLE[key] ?? keypadCharacter(key);
  if (single) return single;
  const [, prefixes = '', name = ''] = /^<((?:\w-)*)k?(.+)>$/s.exec(keyName(key)) ?? [];
  const code = Object.hasOwn(TERMINAL_KEYS, name) ? TERMINAL_KEYS[name] : undefined;
  if (!code) return key.startsWith(MODIFIER) ? modifiedCharacter(key, prefixes) : '';
  const bits = [...prefixes].reduce((sum, letter) => sum + (MODIFIER_BITS[letter] ?? 0), 0);
  const [number, final] = [code.slice(0, -1), code.slice(-1)];
  if (bits > 0) return `\x1b[${number || 1};${bits + 1}${final}`;
  return number === '' && (isApplication || name[0] === 'F') ? `\x1bO${final}` : `\x1b[${code}`;
}

export const codesOf = (keys: Bytes, isApplication: boolean): Bytes =>
  splitKeys(keys)
    .map((key) => codeOf(key, isApplication))
    .join('');
