import { eastAsianWidthType } from 'get-east-asian-width';
import type { Bytes } from './bytes';
import { charLength, codePointAt, codePointLength } from './utf8';

const EMOJI = /\p{Emoji_Presentation}/u;
const PICTOGRAPH = /\p{Emoji}/u;
const UNPRINTABLE =
  /[\u180b-\u180e]|[\u200b-\u200f]|[\u070f\u202a-\u202e\u2060-\u206f\ufeff\ufff9-\ufffb\ufffe\uffff]/;

/** What, beside the character itself, decides its width: 'ambiwidth', 'emoji', `setcellwidths()`. */
export interface WidthRules {
  readonly ambiguousIsWide: boolean;
  readonly emojiIsWide: boolean;
  readonly overrides: readonly (readonly [low: number, high: number, cells: number])[];
}

export const USUAL_WIDTHS: WidthRules = {
  ambiguousIsWide: false,
  emojiIsWide: true,
  overrides: [],
};

/** Above ASCII, Vim shows these as `<xx>` or `<xxxx>`. */
export function isUnprintable(code: number): boolean {
  if (code < 0x100) return code < 0x20 || (code >= 0x7f && code < 0xa0);
  if (code >= 0xd800 && code <= 0xdfff) return true;
  return code <= 0xffff && UNPRINTABLE.test(String.fromCharCode(code));
}

/** Screen cells of a code point. A control character, a tab too, counts as the two of `^X`. */
export function codePointCells(code: number, rules = USUAL_WIDTHS): number {
  if (code < 0x80) return code < 0x20 || code === 0x7f ? 2 : 1;
  if (isUnprintable(code)) return code < 0x100 ? 4 : 6;
  for (const [low, high, cells] of rules.overrides) {
    if (code >= low && code <= high) return cells;
  }
  if (code > 0x10ffff || (code < 0x1100 && !rules.ambiguousIsWide)) return 1;
  const type = eastAsianWidthType(code);
  if (type === 'wide' || type === 'fullwidth') return 2;
  if (rules.emojiIsWide && code >= 0x231a) {
    if ((code >= 0x1f1e6 ? PICTOGRAPH : EMOJI).test(String.fromCodePoint(code))) return 2;
  }
  return type === 'ambiguous' && rules.ambiguousIsWide ? 2 : 1;
}

/** Screen cells of the char at `at`. An invalid byte shows as `<xx>`. */
export function charCells(text: Bytes, at: number, rules = USUAL_WIDTHS): number {
  const isInvalid = text.charCodeAt(at) >= 0x80 && codePointLength(text, at) === 1;
  return isInvalid ? 4 : codePointCells(codePointAt(text, at), rules);
}

/** What `strwidth()` gives: a control character counts as one cell. */
export function textCells(text: Bytes, rules = USUAL_WIDTHS): number {
  let cells = 0;
  for (let at = 0; at < text.length; at += charLength(text, at)) {
    cells += text.charCodeAt(at) < 0x80 ? 1 : charCells(text, at, rules);
  }
  return cells;
}

const PLAIN_RUN = /[ -~]*/y;
/** Scanning this far past what was asked for costs less than cutting the text first. */
const FREE_OVERRUN = 200;

/** Where the printable ASCII from `from` on ends, or `limit` if that comes first. */
export function plainEnd(text: Bytes, from: number, limit: number): number {
  PLAIN_RUN.lastIndex = from;
  PLAIN_RUN.test(text.length - limit > FREE_OVERRUN ? text.slice(0, limit) : text);
  const end = PLAIN_RUN.lastIndex;
  return end < limit ? end : limit;
}
