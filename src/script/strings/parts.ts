// Finding and cutting out parts of a string.
import { defineFunction } from '../../core/modes';
import { invalidArgumentText } from '../../foundations/errors';
import {
  type Bytes,
  charLength,
  codePointAt,
  codePointLength,
  previousChar,
  splitChars,
} from '../../foundations/text';
import { arg, optional, strict, types } from '../../foundations/values';
import { flag } from './flag';

const NO_BREAK_SPACE = 0xa0;

function skipPieces(text: Bytes, from: number, count: number, lengthAt: typeof charLength): number {
  let at = from;
  for (let left = count; left > 0 && at < text.length; left--) at += lengthAt(text, at);
  return at;
}

export const stridx = defineFunction({
  name: 'stridx',
  params: [arg.string, arg.string, optional(arg.number)],
  returns: types.number,
  onError: -1,
  run([haystack, needle, start]) {
    // Unlike indexOf, Vim finds nothing from the very end, not even ''.
    if (start !== undefined && start >= haystack.length) return -1;
    return haystack.indexOf(needle, start);
  },
});

export const strridx = defineFunction({
  name: 'strridx',
  params: [arg.string, arg.string, optional(arg.number)],
  returns: types.number,
  onError: -1,
  run([haystack, needle, last = haystack.length]) {
    if (last < 0) return -1;
    return needle === '' ? last : haystack.lastIndexOf(needle, last);
  },
});

export const strpart = defineFunction({
  name: 'strpart',
  params: [arg.string, arg.number, optional(arg.number), optional(arg.bool)],
  returns: types.string,
  run([text, start, length, inChars]) {
    const from = Math.max(start, 0);
    if (length === undefined) return text.slice(from);
    const count = Math.max(0, length + start - from);
    // Vim goes by whether the fourth argument is there, not by its value.
    return text.slice(
      from,
      inChars === undefined ? from + count : skipPieces(text, from, count, charLength),
    );
  },
});

export const strcharpart = defineFunction({
  name: 'strcharpart',
  params: [arg.string, arg.number, optional(arg.number), optional(flag)],
  returns: types.string,
  run([text, start, length = Infinity, skipsMarks]) {
    const lengthAt = skipsMarks ? charLength : codePointLength;
    const from = skipPieces(text, 0, start, lengthAt);
    return text.slice(from, skipPieces(text, from, length + Math.min(start, 0), lengthAt));
  },
});

export const strgetchar = defineFunction({
  name: 'strgetchar',
  params: [arg.string, arg.number],
  returns: types.number,
  onError: -1,
  run([text, index]) {
    const at = skipPieces(text, 0, index, codePointLength);
    return index < 0 || at >= text.length ? -1 : codePointAt(text, at);
  },
});

export const trim = defineFunction({
  name: 'trim',
  params: [arg.string, optional(strict(arg.string)), optional(arg.number)],
  returns: types.string,
  run([text, mask, side = 0]) {
    if (side < 0 || side > 2) throw invalidArgumentText(String(side));
    const masked = mask ? splitChars(mask).map((char) => codePointAt(char, 0)) : undefined;
    const isTrimmed = (at: number): boolean => {
      const code = codePointAt(text, at);
      return masked ? masked.includes(code) : code <= 0x20 || code === NO_BREAK_SPACE;
    };
    let [start, end] = [0, text.length];
    while (side !== 2 && start < end && isTrimmed(start)) start += charLength(text, start);
    while (side !== 1 && start < end && isTrimmed(previousChar(text, end)))
      end = previousChar(text, end);
    return text.slice(start, end);
  },
});
