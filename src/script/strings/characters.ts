// Strings, character by character.
import { charClassesOf, printable } from '../../core/display';
import { defineFunction } from '../../core/modes';
import { invalidArgumentText } from '../../foundations/errors';
import {
  type Bytes,
  codePointAt,
  encodeCodePoint,
  isAscii,
  lowerCase,
  splitChars,
  splitCodePoints,
  upperCase,
} from '../../foundations/text';
import { arg, List, optional, param, strict, toNumber, types } from '../../foundations/values';

/** A string ends at a NUL, so that one is no character. */
const charFor = (code: number): Bytes => encodeCodePoint(code | 0).replace('\0', '');

/** Vim takes a byte that starts no valid sequence for a Latin-1 character here. */
const withLatin1Decoded = (text: Bytes): Bytes =>
  isAscii(text)
    ? text
    : splitCodePoints(text)
        .map((point) => encodeCodePoint(codePointAt(point, 0)))
        .join('');

export const tolower = defineFunction({
  name: 'tolower',
  params: [arg.string],
  returns: types.string,
  run: ([text]) => lowerCase(withLatin1Decoded(text)),
});

export const toupper = defineFunction({
  name: 'toupper',
  params: [arg.string],
  returns: types.string,
  run: ([text]) => upperCase(withLatin1Decoded(text)),
});

export const tr = defineFunction({
  name: 'tr',
  params: [arg.string, arg.string, arg.string],
  returns: types.string,
  run([text, from, to]) {
    const [before, after] = [splitChars(from), splitChars(to)];
    const translated = splitChars(text).map((char) => {
      const index = before.indexOf(char);
      // Vim notices that the lengths differ only when it has to look at the end of them.
      const isMismatch = index < 0 ? before.length !== after.length : index >= after.length;
      if (isMismatch) throw invalidArgumentText(from);
      return index < 0 ? char : after[index];
    });
    return translated.join('');
  },
});

export const escape = defineFunction({
  name: 'escape',
  params: [arg.string, arg.string],
  returns: types.string,
  run([text, chars]) {
    let result = '';
    let copied = 0;
    for (let at = 0; at < text.length; at++) {
      if (text.charCodeAt(at) >= 0x80 || !chars.includes(text[at])) continue;
      result += `${text.slice(copied, at)}\\`;
      copied = at;
    }
    return result + text.slice(copied);
  },
});

export const strtrans = defineFunction({
  name: 'strtrans',
  params: [arg.string],
  returns: types.string,
  run: ([text], editor) => printable(editor, text),
});

export const char2nr = defineFunction({
  name: 'char2nr',
  params: [arg.string, optional(arg.bool)],
  returns: types.number,
  run: ([text]) => codePointAt(text, 0),
});

export const nr2char = defineFunction({
  name: 'nr2char',
  params: [arg.number, optional(arg.bool)],
  returns: types.string,
  run: ([code]) => charFor(code),
});

export const str2list = defineFunction({
  name: 'str2list',
  params: [arg.string, optional(arg.bool)],
  returns: types.list(types.number),
  run: ([text]) => new List(splitCodePoints(text).map((point) => codePointAt(point, 0))),
});

export const list2str = defineFunction({
  name: 'list2str',
  params: [param(['list<number>'], strict(arg.list).convert), optional(arg.bool)],
  returns: types.string,
  run: ([list]) => list.items.map((code) => charFor(toNumber(code))).join(''),
});

export const charclass = defineFunction({
  name: 'charclass',
  params: [strict(arg.string)],
  returns: types.number,
  run: ([text], { layout }) => charClassesOf(layout.currentBuffer).wordClassAt(text, 0),
});
