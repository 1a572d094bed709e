// The predicates take a byte or a code point. NaN, which charCodeAt gives past the end, is in no class.
import { type Bytes, isAscii } from './bytes';

export const isWhite = (code: number): boolean => code === 0x20 || code === 0x09;
export const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39;
export const isAsciiUpper = (code: number): boolean => code >= 0x41 && code <= 0x5a;
export const isAsciiLower = (code: number): boolean => code >= 0x61 && code <= 0x7a;
export const isAlpha = (code: number): boolean => isAsciiUpper(code) || isAsciiLower(code);
export const isAlnum = (code: number): boolean => isAlpha(code) || isDigit(code);
export const isNameChar = (code: number): boolean => isAlnum(code) || code === 0x5f;

export function isHexDigit(code: number): boolean {
  return isDigit(code) || (code >= 0x41 && code <= 0x46) || (code >= 0x61 && code <= 0x66);
}

/** The offset of the first byte from `from` on that is no space or tab. */
export function skipWhite(text: Bytes, from = 0): number {
  let at = from;
  while (at < text.length && isWhite(text.charCodeAt(at))) at++;
  return at;
}

export function skipNonWhite(text: Bytes, from = 0): number {
  let at = from;
  while (at < text.length && !isWhite(text.charCodeAt(at))) at++;
  return at;
}

export function skipDigits(text: Bytes, from = 0): number {
  let at = from;
  while (at < text.length && isDigit(text.charCodeAt(at))) at++;
  return at;
}

export function trimWhiteStart(text: Bytes): Bytes {
  return text.slice(skipWhite(text));
}

export function trimWhiteEnd(text: Bytes): Bytes {
  let end = text.length;
  while (end > 0 && isWhite(text.charCodeAt(end - 1))) end--;
  return text.slice(0, end);
}

export function trimWhite(text: Bytes): Bytes {
  return trimWhiteEnd(trimWhiteStart(text));
}

export function asciiLower(text: Bytes): Bytes {
  return isAscii(text) ? text.toLowerCase() : text.replace(/[A-Z]+/g, (run) => run.toLowerCase());
}

export function asciiUpper(text: Bytes): Bytes {
  return isAscii(text) ? text.toUpperCase() : text.replace(/[a-z]+/g, (run) => run.toUpperCase());
}
