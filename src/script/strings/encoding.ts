// Strings that stand for something else: numbers, digests and parts of a URI.

import { defineFunction } from '../../core/modes';
import { invalidArgument } from '../../foundations/errors';
import { asciiUpper, bytesToArray, hexOf, sha256Of } from '../../foundations/text';
import {
  arg,
  Blob,
  optional,
  saturateInteger,
  strict,
  toText,
  types,
} from '../../foundations/values';

function numberForm(
  prefix: string,
  digit: string,
): { prefix: string; plain: RegExp; quoted: RegExp } {
  const head = `^[ \\t]*(?:([-+])[ \\t]*)?${prefix && `(?:${prefix})?`}`;
  const form = (digits: string): RegExp => new RegExp(`${head}(${digits})`, 'i');
  return { prefix, plain: form(`${digit}+`), quoted: form(`${digit}(?:'?${digit})*`) };
}

const NUMBER_FORMS = new Map([
  [2, numberForm('0b', '[01]')],
  [8, numberForm('0o', '[0-7]')],
  [10, numberForm('', '\\d')],
  [16, numberForm('0x', '[\\da-f]')],
]);

export const str2nr = defineFunction({
  name: 'str2nr',
  params: [arg.string, optional(arg.number), optional(arg.bool)],
  returns: types.number,
  run([text, base = 10, isQuoted]) {
    const form = NUMBER_FORMS.get(base);
    if (!form) throw invalidArgument();
    const match = (isQuoted ? form.quoted : form.plain).exec(text);
    if (!match) return 0;
    const literal = form.prefix + (isQuoted ? match[2].replaceAll("'", '') : match[2]);
    const size = Number.isSafeInteger(Number(literal))
      ? Number(literal)
      : saturateInteger(BigInt(literal));
    if (match[1] !== '-') return size;
    return typeof size === 'number' ? 0 - size : -size;
  },
});

export const sha256 = defineFunction({
  name: 'sha256',
  params: [arg.oneOf('string', 'blob')],
  returns: types.string,
  run: ([data]) => hexOf(sha256Of(data instanceof Blob ? data.bytes : bytesToArray(toText(data)))),
});

export const uriEncode = defineFunction({
  name: 'uri_encode',
  params: [strict(arg.string)],
  returns: types.string,
  run: ([text]) =>
    text.replace(
      /[^\w.~-]/g,
      (byte) => `%${asciiUpper(byte.charCodeAt(0).toString(16).padStart(2, '0'))}`,
    ),
});

export const uriDecode = defineFunction({
  name: 'uri_decode',
  params: [strict(arg.string)],
  returns: types.string,
  run: ([text]) =>
    text
      .replace(/%([\da-f]{2})/gi, (_, digits: string) => String.fromCharCode(parseInt(digits, 16)))
      .split('\0')[0],
});
