import { isAsciiLower, isAsciiUpper } from './ascii';
import { type Bytes, isAscii } from './bytes';
import { codePointAt, codePointLength, encodeCodePoint } from './utf8';

const LAST_CODE_POINT = 0x10ffff;
const SHARP_S = 0xdf;
const DOTTED_CAPITAL_I = 0x130;
const DOTLESS_I = 0x131;

/** Vim maps one code point to one, so a mapping that grows (ß to SS) does not apply. */
function onlyCodePoint(mapped: string, fallback: number): number {
  const code = mapped.codePointAt(0) ?? fallback;
  return mapped.length === (code > 0xffff ? 2 : 1) ? code : fallback;
}

export function toUpper(code: number): number {
  if (code < 0x80) return isAsciiLower(code) ? code - 0x20 : code;
  if (code > LAST_CODE_POINT) return code;
  return onlyCodePoint(String.fromCodePoint(code).toUpperCase(), code);
}

export function toLower(code: number): number {
  if (code < 0x80) return isAsciiUpper(code) ? code + 0x20 : code;
  if (code > LAST_CODE_POINT) return code;
  if (code === DOTTED_CAPITAL_I) return 0x69;
  return onlyCodePoint(String.fromCodePoint(code).toLowerCase(), code);
}

/** The form in which code points are compared when case is ignored. */
export function foldCase(code: number): number {
  if (code < 0x80) return isAsciiUpper(code) ? code + 0x20 : code;
  return code === DOTTED_CAPITAL_I || code === DOTLESS_I ? code : toLower(toUpper(code));
}

export const isUpper = (code: number): boolean => toLower(code) !== code;
export const isLower = (code: number): boolean => toUpper(code) !== code || code === SHARP_S;

/** Invalid bytes are left as they are. */
export function mapCodePoints(text: Bytes, map: (code: number) => number): Bytes {
  let out = '';
  for (let at = 0; at < text.length;) {
    const length = codePointLength(text, at);
    const code = codePointAt(text, at);
    out += length === 1 && code >= 0x80 ? text[at] : encodeCodePoint(map(code));
    at += length;
  }
  return out;
}

export function upperCase(text: Bytes): Bytes {
  return isAscii(text) ? text.toUpperCase() : mapCodePoints(text, toUpper);
}

export function lowerCase(text: Bytes): Bytes {
  return isAscii(text) ? text.toLowerCase() : mapCodePoints(text, toLower);
}

/** For comparing: from an invalid byte on, the text counts as bytes, which have no case. */
export function foldedWhileValid(text: Bytes): Bytes {
  if (isAscii(text)) return text.toLowerCase();
  let end = 0;
  while (end < text.length) {
    const length = codePointLength(text, end);
    if (length === 1 && text.charCodeAt(end) >= 0x80) break;
    end += length;
  }
  return foldedCase(text.slice(0, end)) + text.slice(end);
}

export function foldedCase(text: Bytes): Bytes {
  return isAscii(text) ? text.toLowerCase() : mapCodePoints(text, foldCase);
}
