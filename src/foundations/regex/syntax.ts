// What can be told of a pattern's text without compiling it.
import { type Bytes, codePointAt, codePointLength, isUpper } from '../text';

const NAMED_CLASSES =
  'alnum|alpha|blank|cntrl|digit|graph|lower|print|punct|space|upper|xdigit|' +
  'tab|return|backspace|escape|ident|keyword|fname';
const ONE_CHAR = '(?:[\\xc0-\\xff][\\x80-\\xbf]+|[^])';

/** `[:alpha:]`, `[=a=]` or `[.a.]`, inside a collection. */
export const BRACKET_ITEM = new RegExp(
  `\\[(?::(${NAMED_CLASSES}):|=(${ONE_CHAR})=|\\.(${ONE_CHAR})\\.)\\]`,
  'y',
);

/** Whether a backslash in a collection escapes `char`. Under 'cpoptions' `l`, fewer are escaped. */
export function isEscapedInCollection(
  char: Bytes | undefined,
  escapes: CollectionEscapes,
): boolean {
  if (char === undefined || escapes === 'none') return false;
  return ']^-n\\'.includes(char) || (escapes === 'all' && 'rtebdoxuU'.includes(char));
}

/** The offset of the `]` that closes the collection whose items begin at `start`, or the length. */
export function collectionEnd(
  source: Bytes,
  start: number,
  escapes: CollectionEscapes = 'all',
): number {
  let at = start;
  if (source[at] === '^') at++;
  if (source[at] === ']' || source[at] === '-') at++;
  while (at < source.length && source[at] !== ']') {
    BRACKET_ITEM.lastIndex = at;
    if (source[at] === '-') at += source[at + 1] === ']' ? 1 : 2;
    else if (source[at] === '\\' && isEscapedInCollection(source[at + 1], escapes)) at += 2;
    else if (source[at] === '[' && BRACKET_ITEM.test(source)) at = BRACKET_ITEM.lastIndex;
    else at++;
  }
  return Math.min(at, source.length);
}

export interface DelimitedPattern {
  /** With `?` as the delimiter, `\?` has become `?`. */
  readonly pattern: Bytes;
  /** The offset of the closing delimiter, or the length of the text. */
  readonly end: number;
  /** Whether `\v` is in force at the end. */
  readonly isVeryMagic: boolean;
}

/** Reads the pattern that begins at `start`, just after its opening delimiter. */
export function readDelimited(
  text: Bytes,
  start: number,
  delimiter: Bytes,
  magic = true,
): DelimitedPattern {
  let bracketsAreMagic = magic;
  let isVeryMagic = false;
  let pattern = '';
  let copied = start;
  let at = start;
  for (; at < text.length && text[at] !== delimiter; at++) {
    const next = text[at + 1];
    if (bracketsAreMagic ? text[at] === '[' : text[at] === '\\' && next === '[') {
      at = collectionEnd(text, at + 1);
    } else if (text[at] === '\\' && next !== undefined) {
      if (delimiter === '?' && next === '?') {
        pattern += text.slice(copied, at);
        copied = at + 1;
      }
      if (next === 'v' || next === 'V') bracketsAreMagic = isVeryMagic = next === 'v';
      at++;
    }
  }
  const end = Math.min(at, text.length);
  return { pattern: pattern + text.slice(copied, end), end, isVeryMagic };
}

/** The offset of the delimiter that ends the pattern at `start`, or the length of the text. */
export function skipPattern(text: Bytes, start: number, delimiter: Bytes, magic = true): number {
  return readDelimited(text, start, delimiter, magic).end;
}

/** Whether 'smartcase' sees a capital. That of `\S` or `\%V` is none. */
export function hasUppercase(pattern: Bytes): boolean {
  const { isVeryMagic } = readDelimited(pattern, 0, '\0');
  for (let at = 0; at < pattern.length;) {
    const char = pattern[at];
    if (char === '\\' && !isVeryMagic) at += /[_%]/.test(pattern[at + 1] ?? '') ? 3 : 2;
    else if (isVeryMagic && (char === '%' || char === '_' || char === '\\')) at += 2;
    else if (isUpper(codePointAt(pattern, at))) return true;
    else at += codePointLength(pattern, at);
  }
  return false;
}

/** What a backslash escapes inside `[]`; see `:help cpo-l` and `:help cpo-\`. */
export type CollectionEscapes = 'all' | 'few' | 'none';
