// The literals that both dialects share. Each reader starts at the literal and says where it ends.
import { invalidExpression } from '../../foundations/errors';
import {
  type Bytes,
  encodeCodePoint,
  isAlnum,
  isAlpha,
  isDigit,
  isHexDigit,
  readKeyName,
  skipDigits,
} from '../../foundations/text';
import { Float, type Integer, saturateInteger } from '../../foundations/values';
import * as errors from './errors';

export interface Read<T> {
  readonly value: T;
  readonly end: number;
}

const FLOAT = /\d+\.\d+(?:[eE][-+]?\d+)?/y;
const OLD_INTEGER = /0[xX][\da-fA-F]+|0[bB][01]+|0[oO][0-7]+|(0[0-7]+(?!\d))|\d+/y;
const NEW_INTEGER =
  /0[xX][\da-fA-F]+(?:'[\da-fA-F]+)*|0[bB][01]+(?:'[01]+)*|0[oO][0-7]+(?:'[0-7]+)*|\d+(?:'\d+)*/y;
const NEW_FLOAT = /\d+(?:'\d+)*\.\d+(?:[eE][-+]?\d+)?/y;

/** The match of a sticky pattern at `at`. */
export function matchAt(pattern: RegExp, text: Bytes, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** With `isModern`, as in Vim9 script, 017 is decimal and quotes may group digits. */
export function readNumber(
  text: Bytes,
  at: number,
  { allowsFloat = true, isModern = false } = {},
): Read<Integer | Float> {
  const digitsEnd = skipDigits(text, at);
  const after = digitsEnd < text.length ? text[digitsEnd] : ' ';
  if (allowsFloat && (after === '.' || after === "'")) {
    const float = matchAt(isModern ? NEW_FLOAT : FLOAT, text, at)?.[0];
    const end = at + (float?.length ?? 0);
    if (float && text[end] !== '.' && !isAlpha(text.charCodeAt(end))) {
      return { value: new Float(Number(float.replaceAll("'", ''))), end };
    }
  }
  const isPlain = digitsEnd - at < 16 && (text[at] !== '0' || digitsEnd === at + 1);
  if (isPlain && after !== "'" && !isAlpha(after.charCodeAt(0))) {
    let value = 0;
    for (let index = at; index < digitsEnd; index++)
      value = value * 10 + text.charCodeAt(index) - 0x30;
    return { value, end: digitsEnd };
  }
  const [digits, octal] = matchAt(isModern ? NEW_INTEGER : OLD_INTEGER, text, at) ?? [''];
  const end = at + digits.length;
  if (isAlnum(text.charCodeAt(end))) throw invalidExpression(text.slice(at));
  return { value: saturateInteger(BigInt(octal ? `0o${octal}` : digits.replaceAll("'", ''))), end };
}

/** `at` is at the `0z`. */
export function readBlob(text: Bytes, at: number): Read<Uint8Array> {
  const bytes: number[] = [];
  let end = at + 2;
  while (isHexDigit(text.charCodeAt(end))) {
    if (!isHexDigit(text.charCodeAt(end + 1))) throw errors.oddBlobLiteral();
    bytes.push(parseInt(text.slice(end, end + 2), 16));
    end += text[end + 2] === '.' && isHexDigit(text.charCodeAt(end + 3)) ? 3 : 2;
  }
  return { value: Uint8Array.from(bytes), end };
}

const SIMPLE_ESCAPES: Readonly<Record<string, Bytes>> = {
  b: '\b',
  e: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
};
const NUMERIC_ESCAPE = /[xX]([\da-fA-F]{1,2})|u([\da-fA-F]{1,4})|U([\da-fA-F]{1,8})|([0-7]{1,3})/y;

/** `at` is just past the backslash. */
function readEscape(text: Bytes, at: number): Read<Bytes> {
  const char = text[at];
  const named = char === '<' ? readKeyName(text, at) : undefined;
  if (named) return { value: named.key, end: named.end };
  const isNumeric = isDigit(text.charCodeAt(at)) || 'xXuU'.includes(char);
  const numeric = isNumeric ? matchAt(NUMERIC_ESCAPE, text, at) : null;
  if (!numeric) return { value: SIMPLE_ESCAPES[char] ?? char, end: at + 1 };
  const [whole, byte, short, long, octal] = numeric;
  const code = octal ? parseInt(octal, 8) & 0xff : parseInt(byte ?? short ?? long, 16);
  const value = short || long ? encodeCodePoint(code) : String.fromCharCode(code);
  return { value, end: at + whole.length };
}

/**
 * Reads the text inside quotes from `at`. It stops at the closing quote or, if `isInterpolated`, at a
 * `{` that opens an expression. `end` is at that character, or at the end of an unfinished string.
 */
export function readStringPart(
  text: Bytes,
  at: number,
  quote: string,
  isInterpolated: boolean,
): Read<Bytes> {
  let value = '';
  let start = at;
  let end = at;
  while (end < text.length) {
    const char = text[end];
    const isBrace = isInterpolated && (char === '{' || char === '}');
    if (char === '\\' && quote === '"' && end + 1 < text.length) {
      const escape = readEscape(text, end + 1);
      value += text.slice(start, end) + escape.value;
      start = end = escape.end;
    } else if (!isBrace && char !== quote) {
      end++;
    } else if (char !== '"' && text[end + 1] === char) {
      value += text.slice(start, end + 1);
      start = end += 2;
    } else if (char === '}') {
      throw errors.strayCloseBrace(text.slice(at));
    } else break;
  }
  value += text.slice(start, end);
  // A String ends at a NUL.
  const nul = quote === '"' ? value.indexOf('\0') : -1;
  return { value: nul < 0 ? value : value.slice(0, nul), end };
}

export function missingQuote(quote: string, text: Bytes): ReturnType<typeof invalidExpression> {
  return (quote === '"' ? errors.missingDoubleQuote : errors.missingSingleQuote)(text);
}

/** `at` is at the opening quote, which may be single or double. */
export function readString(text: Bytes, at: number): Read<Bytes> {
  const { value, end } = readStringPart(text, at + 1, text[at], false);
  if (end >= text.length) throw missingQuote(text[at], text.slice(at));
  return { value, end: end + 1 };
}
