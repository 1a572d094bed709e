// Conversion between a file's bytes and UTF-8.
import type * as Iconv from 'iconv-lite';
import {
  type Bytes,
  bytesFromArray,
  bytesToArray,
  codePointLength,
  isAscii,
  toBytes,
  toUtf16,
} from '../text';

export interface Converted {
  readonly text: Bytes;
  /** The first line that could not be converted. */
  readonly badLine?: number;
}

/** Longest first, since one mark starts with another. */
const BYTE_ORDER_MARKS: readonly (readonly [Bytes, Bytes])[] = [
  ['ucs-4le', '\xff\xfe\0\0'],
  ['ucs-4', '\0\0\xfe\xff'],
  ['utf-8', '\xef\xbb\xbf'],
  ['utf-16le', '\xff\xfe'],
  ['ucs-2le', '\xff\xfe'],
  ['utf-16', '\xfe\xff'],
  ['ucs-2', '\xfe\xff'],
];

const LIBRARY_NAMES: Readonly<Record<string, string>> = {
  'utf-16': 'utf-16be',
  'ucs-2': 'utf-16be',
  'ucs-2le': 'utf-16le',
  'ucs-4': 'utf-32be',
  'ucs-4le': 'utf-32le',
  'euc-cn': 'gb2312',
  macroman: 'macintosh',
};

const REPLACEMENT = '\ufffd';
const strictUtf8 = new TextDecoder('utf-8', { fatal: true });

function library(): typeof Iconv {
  // Loaded on first use, since nearly every file is UTF-8 and start-up should not pay for the tables.
  // eslint-disable-next-line no-restricted-globals, @typescript-eslint/no-require-imports
  return require('iconv-lite');
}

const libraryName = (encoding: Bytes): string => LIBRARY_NAMES[encoding] ?? encoding;
const isUnicode = (encoding: Bytes): boolean => /^u(tf|cs)-/.test(encoding);
const lineAt = (text: string, at: number): number => text.slice(0, at).split('\n').length;

export const isUtf8 = (encoding: Bytes): boolean => encoding === '' || encoding === 'utf-8';

export function isKnownEncoding(encoding: Bytes): boolean {
  return (
    isUtf8(encoding) || encoding === 'latin1' || library().encodingExists(libraryName(encoding))
  );
}

export function byteOrderMark(encoding: Bytes): Bytes {
  return BYTE_ORDER_MARKS.find(([name]) => name === (encoding || 'utf-8'))?.[1] ?? '';
}

export function encodingOfMark(data: Bytes): Bytes | undefined {
  return BYTE_ORDER_MARKS.find(([, mark]) => data.startsWith(mark))?.[0];
}

export function isValidUtf8(data: Bytes): boolean {
  try {
    // Runs of ASCII are valid, and are most of most files.
    return isAscii(data) || !!strictUtf8.decode(bytesToArray(data.replace(/[\0-\x7f]{8,}/g, ' ')));
  } catch {
    return false;
  }
}

/**
 * Vim accepts more than standard UTF-8, such as surrogates, so what the standard refuses is checked
 * by Vim's rules.
 */
function checkUtf8(data: Bytes, bad: Bytes): Converted {
  if (isValidUtf8(data)) return { text: data };
  let badLine: number | undefined;
  const text = data.replace(/[\xc0-\xff][\x80-\xbf]*|[\x80-\xbf]+/g, (run, at: number) => {
    const length = codePointLength(run, 0);
    const good = length > 1 ? run.slice(0, length) : '';
    if (good === run) return run;
    badLine ??= lineAt(data, at);
    if (bad === 'keep') return run;
    return good + (bad === 'drop' ? '' : bad.repeat(run.length - good.length));
  });
  return { text, badLine };
}

/** `bad` is as for `++bad`. The encoding is a known one. */
export function decode(data: Bytes, encoding: Bytes, bad: Bytes = '?'): Converted {
  if (isUtf8(encoding)) return checkUtf8(data, bad);
  if (encoding === 'latin1') return { text: toBytes(data as string) };
  const bytes = bytesToArray(data) as Parameters<typeof Iconv.decode>[0];
  let text = library().decode(bytes, libraryName(encoding), { stripBOM: false });
  if (/^(utf-16|ucs-2)/.test(encoding) && data.length % 2 === 1) text += '\ud800';
  const damage = isUnicode(encoding) ? /\p{Surrogate}/gu : new RegExp(REPLACEMENT, 'g');
  const at = text.search(damage);
  if (at < 0) return { text: toBytes(text) };
  const mended = text.replace(damage, () => ({ keep: '?', drop: '' })[bad as string] ?? bad);
  return { text: toBytes(mended), badLine: lineAt(text, at) };
}

/** What the encoding cannot hold becomes `?`. */
export function encode(text: Bytes, encoding: Bytes): Converted {
  if (isUtf8(encoding)) return { text };
  const wide: string = toUtf16(text);
  if (encoding === 'latin1') {
    const at = wide.search(/[^\0-\xff]/);
    return {
      text: wide.replace(/[^\0-\xff]/gu, '\xbf'),
      badLine: at < 0 ? undefined : lineAt(wide, at),
    };
  }
  const name = libraryName(encoding);
  const bytes = library().encode(wide, name);
  const back = library().decode(bytes, name, { stripBOM: false });
  const converted = bytesFromArray(bytes);
  const at = encoding.startsWith('ucs-2') ? wide.search(/[\ud800-\udfff]/) : -1;
  if (at >= 0) return { text: converted, badLine: lineAt(wide, at) };
  if (back === wide) return { text: converted, badLine: checkUtf8(text, 'keep').badLine };
  const lines = back.split('\n');
  return {
    text: converted,
    badLine: wide.split('\n').findIndex((line, index) => line !== lines[index]) + 1,
  };
}
