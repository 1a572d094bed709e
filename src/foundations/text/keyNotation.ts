// `:help key-notation`, both ways.
import { asciiLower, asciiUpper, isAlpha } from './ascii';
import type { Bytes } from './bytes';
import { ctrl, K, type Key, KEY_NAMES, MODIFIER, Modifier, splitKeys } from './keys';
import { codePointLength, encodeCodePoint } from './utf8';

const CLICKS = 0x60;
const MODIFIER_LETTERS: Readonly<Record<string, number>> = {
  m: Modifier.alt,
  a: Modifier.alt,
  t: Modifier.meta,
  c: Modifier.ctrl,
  s: Modifier.shift,
  d: Modifier.command,
  2: 0x20,
  3: 0x40,
  4: 0x60,
};

const byName = new Map(KEY_NAMES.map(([name, key]) => [asciiLower(name), key]));
const nameOf = new Map(KEY_NAMES.toReversed().map(([name, key]) => [key, name]));
const NOTATION = /<(\*?)((?:[a-zA-Z234]-)*)(Char-\w+|\w+|[\xc0-\xff][\x80-\xbf]+|\\"|[^])>/iy;

function baseKey(name: Bytes, hasModifiers: boolean): Key | undefined {
  const code = /^char-(0x[\da-f]+|0b[01]+|0o[0-7]+|\d+)$/i.exec(name)?.[1];
  if (code) return encodeCodePoint(/^0[0-7]+$/.test(code) ? parseInt(code, 8) : Number(code));
  if (hasModifiers && name === '\\"') return '"';
  if (hasModifiers && codePointLength(name, 0) === name.length) return name;
  return byName.get(asciiLower(name));
}

/** Folds modifiers into the key where Vim does: `<C-A>` is one byte, `<S-Left>` a key of its own. */
export function withModifiers(base: Key, modifiers: number, simplify = true): Key {
  let key = base;
  let mask = modifiers;
  const fold = (modifier: number, folded: Key | undefined): void => {
    if (!(mask & modifier) || folded === undefined) return;
    key = folded;
    mask &= ~modifier;
  };
  const named = (prefix: string): Key | undefined =>
    byName.get(prefix + asciiLower(nameOf.get(key) ?? ''));
  const isLetter = key.length === 1 && isAlpha(key.charCodeAt(0));
  fold(Modifier.shift, named('s-'));
  if (mask === Modifier.ctrl) fold(Modifier.ctrl, named('c-'));
  if (isLetter && mask & (Modifier.shift | Modifier.ctrl)) key = asciiUpper(key);
  if (isLetter && (simplify || !(mask & Modifier.ctrl))) fold(Modifier.shift, key);
  if (simplify && /^[?-_]$/.test(key)) {
    fold(Modifier.ctrl, key === '?' ? '\x7f' : key === '@' ? K.Nul : ctrl(key));
  }
  if (simplify && key.length === 1 && !(mask & Modifier.command)) {
    fold(Modifier.alt, encodeCodePoint(key.charCodeAt(0) | 0x80));
  }
  return mask ? MODIFIER + String.fromCharCode(mask) + key : key;
}

/** The plain form of a key that has a modifier in front, where there is one. */
export function simplified(key: Key): Key {
  return key.startsWith(MODIFIER) && key.length > 3
    ? withModifiers(key.slice(3), key.charCodeAt(2))
    : key;
}

/** Whether it is Ctrl and Shift with a letter, whose plain form has lost the Shift. */
export const isShiftedControl = (key: Key): boolean =>
  key.startsWith(MODIFIER) &&
  key.charCodeAt(2) === (Modifier.ctrl | Modifier.shift) &&
  isAlpha(key.charCodeAt(3));

/** Reads the `<Name>` at `at`. `end` is just past its `>`. */
export function readKeyName(
  text: Bytes,
  at: number,
  simplify = true,
): { key: Key; end: number } | undefined {
  NOTATION.lastIndex = at;
  const match = NOTATION.exec(text);
  if (!match) return undefined;
  const [whole, star, prefixes, name] = match;
  let mask = 0;
  for (let index = 0; index < prefixes.length; index += 2) {
    const modifier = MODIFIER_LETTERS[asciiLower(prefixes[index])];
    if (modifier === undefined) return undefined;
    mask |= modifier;
  }
  const base = baseKey(name, mask !== 0);
  if (base === undefined) return undefined;
  return { key: withModifiers(base, mask, simplify && !star), end: at + whole.length };
}

/** Turns each `<Name>` into its key. Anything else stands for itself. */
export function parseKeys(notation: Bytes): Bytes {
  let keys = '';
  for (let at = 0; at < notation.length;) {
    const named = notation[at] === '<' ? readKeyName(notation, at) : undefined;
    keys += named?.key ?? notation[at];
    at = named?.end ?? at + 1;
  }
  return keys;
}

function modifierPrefix(mask: number): string {
  const clicks = mask & CLICKS ? `${((mask & CLICKS) >> 5) + 1}-` : '';
  const letters = [...'MTCSD'].filter((letter) => mask & MODIFIER_LETTERS[asciiLower(letter)]);
  return letters.map((letter) => `${letter}-`).join('') + clicks;
}

/** One key as `keytrans()` shows it. */
export function keyName(key: Key): Bytes {
  const hasModifier = key.startsWith(MODIFIER) && key.length > 3;
  const base = hasModifier ? key.slice(3) : key;
  const code = base.charCodeAt(0);
  const isPlain = base === '|' || base === '\\' || base === '\xc2\x9b';
  const name =
    (isPlain && !hasModifier ? undefined : nameOf.get(base)) ??
    (code < 0x20 ? `C-${String.fromCharCode(code + 0x40)}` : undefined);
  if (hasModifier) return `<${modifierPrefix(key.charCodeAt(2))}${name ?? base}>`;
  return name === undefined ? base : `<${name}>`;
}

export function keyNames(keys: Bytes): Bytes {
  return splitKeys(keys).map(keyName).join('');
}
