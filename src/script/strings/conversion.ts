// Strings in other encodings.
import { defineFunction } from '../../core/modes';
import {
  canonicalEncoding,
  decode,
  encode,
  isKnownEncoding,
  isUtf8,
} from '../../foundations/encodings';
import { type Bytes, bytesFromArray, bytesToArray } from '../../foundations/text';
import {
  arg,
  Blob,
  type Dict,
  List,
  NULL_STRING,
  optional,
  param,
  strict,
  toText,
  types,
} from '../../foundations/values';
import { cannotConvertFrom, cannotConvertTo } from './errors';

const encodingIn = (options: Dict | undefined): Bytes =>
  toText(options?.get('encoding') ?? 'utf-8');

export const iconv = defineFunction({
  name: 'iconv',
  params: [arg.string, arg.string, arg.string],
  returns: types.string,
  run([text, fromName, toName]) {
    // A string cannot hold the NULs of the other forms of Unicode, so they all count as UTF-8.
    const [from, to] = [fromName, toName].map((name) =>
      canonicalEncoding(name).replace(/^(?:ucs-|utf-[13]).*/, 'utf-8'),
    );
    if (from === to || !isKnownEncoding(from) || !isKnownEncoding(to)) return text;
    return encode(isUtf8(from) ? text : decode(text, from).text, to).text;
  },
});

export const blob2str = defineFunction({
  name: 'blob2str',
  params: [strict(param(['blob'], (value) => value as Blob)), optional(strict(arg.dict))],
  returns: types.list(types.string),
  run([blob, options]) {
    const name = encodingIn(options);
    const encoding = canonicalEncoding(name);
    const data = bytesFromArray(blob.bytes);
    if (data === '') return new List();
    if (name !== 'none' && !isKnownEncoding(encoding)) throw cannotConvertFrom(name);
    const { text, badLine } =
      name === 'none' ? { text: data, badLine: undefined } : decode(data, encoding);
    if (badLine !== undefined) throw cannotConvertFrom(name);
    return new List(text.split('\n').map((line) => line.replaceAll('\0', '\n')));
  },
});

export const str2blob = defineFunction({
  name: 'str2blob',
  params: [param(['list<string>'], strict(arg.list).convert), optional(strict(arg.dict))],
  returns: types.blob,
  run([list, options]) {
    const name = encodingIn(options);
    const encoding = canonicalEncoding(name);
    const lines = list.items
      .filter((item) => typeof item === 'string' || item === NULL_STRING)
      .map((line) => toText(line).replaceAll('\n', '\0'));
    if (!isKnownEncoding(encoding)) throw cannotConvertTo(name);
    const { text, badLine } = encode(lines.join('\n'), encoding);
    if (badLine !== undefined) throw cannotConvertTo(name);
    return new Blob(bytesToArray(text));
  },
});
