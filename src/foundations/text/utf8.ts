// A "code point" is one UTF-8 sequence, or one byte that starts no valid sequence.
// A "char" is a code point with the combining marks that follow it, as the cursor sees it.
import type { Bytes } from './bytes';

const COMBINING = /[\p{Mn}\p{Me}]/u;
const isContinuation = (byte: number): boolean => (byte & 0xc0) === 0x80;

function lengthPromisedBy(lead: number): number {
  if (lead < 0xc0 || lead > 0xfd) return 1;
  return Math.clz32(~lead << 24);
}

/** 0 at the end of the text. */
export function codePointLength(text: Bytes, at: number): number {
  if (at >= text.length) return 0;
  const length = lengthPromisedBy(text.charCodeAt(at));
  for (let i = 1; i < length; i++) {
    if (!isContinuation(text.charCodeAt(at + i))) return 1;
  }
  return length;
}

/** 0 at the end of the text; an invalid byte stands for itself. */
export function codePointAt(text: Bytes, at: number): number {
  if (at >= text.length) return 0;
  const lead = text.charCodeAt(at);
  if (lead < 0xc0) return lead;
  const length = codePointLength(text, at);
  if (length === 1) return lead;
  let code = lead & (0x7f >> length);
  for (let i = 1; i < length; i++) code = (code << 6) | (text.charCodeAt(at + i) & 0x3f);
  return code;
}

/** Like Vim, this goes past Unicode, to six bytes. */
export function encodeCodePoint(code: number): Bytes {
  if (code < 0x80) return String.fromCharCode(code & 0xff);
  let tail = '';
  let rest = code;
  let room = 0x3f;
  while (rest > room) {
    tail = String.fromCharCode(0x80 | (rest & 0x3f)) + tail;
    rest >>>= 6;
    room >>= 1;
  }
  return String.fromCharCode(((~room << 1) & 0xff) | rest) + tail;
}

export function isCombining(code: number): boolean {
  return code >= 0x300 && code <= 0xe01ef && COMBINING.test(String.fromCodePoint(code));
}

function isCombiningAt(text: Bytes, at: number): boolean {
  return at < text.length && text.charCodeAt(at) >= 0xcc && isCombining(codePointAt(text, at));
}

/** 0 at the end of the text. */
export function charLength(text: Bytes, at: number): number {
  if (at >= text.length) return 0;
  let end = at + 1;
  if (text.charCodeAt(at) >= 0x80) {
    end = at + codePointLength(text, at);
    if (end === at + 1) return 1;
  } else if (end === text.length || text.charCodeAt(end) < 0x80) {
    return 1;
  }
  while (isCombiningAt(text, end)) end += codePointLength(text, end);
  return end - at;
}

export function charAt(text: Bytes, at: number): Bytes {
  return text.slice(at, at + charLength(text, at));
}

/** The start of the code point that holds the byte at `at`. */
export function codePointStart(text: Bytes, at: number): number {
  let start = at;
  while (start > 0 && at - start < 5 && isContinuation(text.charCodeAt(start))) start--;
  return start === at || start + codePointLength(text, start) > at ? start : at;
}

/** The start of the char that holds the byte at `at`. */
export function charStart(text: Bytes, at: number): number {
  if (at >= text.length || text.charCodeAt(at) < 0x80) return at;
  let start = codePointStart(text, at);
  while (start > 0 && isCombiningAt(text, start)) {
    const before = codePointStart(text, start - 1);
    const isInvalid = text.charCodeAt(before) >= 0x80 && before === start - 1;
    if (isInvalid) break;
    start = before;
  }
  return start;
}

/** The start of the char before `at`; 0 at the start of the text. */
export function previousChar(text: Bytes, at: number): number {
  return at <= 0 ? 0 : charStart(text, at - 1);
}

function splitBy(text: Bytes, lengthAt: (text: Bytes, at: number) => number): Bytes[] {
  const parts: Bytes[] = [];
  for (let at = 0; at < text.length;) {
    const end = at + lengthAt(text, at);
    parts.push(text.slice(at, end));
    at = end;
  }
  return parts;
}

export const splitChars = (text: Bytes): Bytes[] => splitBy(text, charLength);
export const splitCodePoints = (text: Bytes): Bytes[] => splitBy(text, codePointLength);

export function countChars(text: Bytes): number {
  let count = 0;
  for (let at = 0; at < text.length; at += charLength(text, at)) count++;
  return count;
}
