// VS Code's encodings beside Vim's, and which text and files a document can hold without loss.
import type { FileEncoding } from '../../../core/editor';
import {
  canonicalEncoding,
  decode,
  encode,
  isKnownEncoding,
  isValidUtf8,
} from '../../../foundations/encodings';
import { type Bytes, isAscii, toBytes } from '../../../foundations/text';

/** The values of `files.encoding`. */
const EDITOR_ENCODINGS = `utf8 utf8bom utf16le utf16be iso88591 iso88592 iso88593 iso88594 iso88595
  iso88596 iso88597 iso88598 iso88599 iso885910 iso885911 iso885913 iso885914 iso885915 iso885916
  windows874 windows1250 windows1251 windows1252 windows1253 windows1254 windows1255 windows1256
  windows1257 windows1258 cp437 cp850 cp852 cp857 cp865 cp866 cp950 cp1125 macroman koi8r koi8u
  koi8ru koi8t gbk gb2312 gb18030 big5hkscs shiftjis eucjp euckr`.split(/\s+/);

/** Names of Vim's for which VS Code has only another. */
const SAME_AS: Readonly<Record<string, Bytes>> = {
  '': 'utf-8',
  cp932: 'sjis',
  cp949: 'euc-kr',
  big5: 'cp950',
};

const REPLACEMENT = toBytes('\ufffd');

export function vimEncoding(name: string): FileEncoding {
  const spelled = name
    .replace(/bom$/, '')
    .replace('windows', 'cp')
    .replace(/^(koi8|shift)/, '$1-');
  return { encoding: canonicalEncoding(toBytes(spelled)), hasBom: /^utf(8bom|16)/.test(name) };
}

const BY_VIM_NAME = new Map(
  EDITOR_ENCODINGS.map(vimEncoding).map(({ encoding, hasBom }, index) => [
    `${encoding} ${hasBom}`,
    EDITOR_ENCODINGS[index],
  ]),
);

/** `undefined` if VS Code cannot write files so. */
export function editorEncoding({ encoding, hasBom }: FileEncoding): string | undefined {
  const name = SAME_AS[encoding] ?? encoding;
  return BY_VIM_NAME.get(`${name} ${hasBom && name.startsWith('u')}`);
}

/** Whether a document in this encoding would save the lines as they are. */
export function holdsLines(name: string, lines: readonly Bytes[]): boolean {
  const text = lines.join('\n');
  if (text.includes('\r')) return false;
  if (isAscii(text)) return true;
  if (!isValidUtf8(text)) return false;
  if (name.startsWith('utf')) return true;
  const { encoding } = vimEncoding(name);
  // While the user tries one encoding after another, the document must stay; see `hasLostBytes`.
  const readable = text.replaceAll(REPLACEMENT, '');
  return !isKnownEncoding(encoding) || encode(readable, encoding).badLine === undefined;
}

/** The file's text, if all of it can be read in this encoding. */
function textIn(name: string, data: Bytes): Bytes | undefined {
  const { encoding } = vimEncoding(name);
  if (!isKnownEncoding(encoding)) return undefined;
  const { text, badLine } = decode(data, encoding);
  return badLine === undefined && isValidUtf8(text) ? text : undefined;
}

/** Whether a document in this encoding has all of the file's characters. A lone CR would break its line. */
export function holdsFile(name: string, data: Bytes): boolean {
  const text = textIn(name, data);
  return text !== undefined && !/\r(?!\n)/.test(text);
}

/** Whether the lines were read in another encoding. Hot exit can bring back a text without its encoding. */
export function isFromOtherEncoding(name: string, lines: readonly Bytes[], data: Bytes): boolean {
  return textIn(name, data) === undefined && !lines.some((line) => line.includes(REPLACEMENT));
}

/** Whether the lines still have VS Code's mark for bytes of the file that it could not read. */
export function hasLostBytes(name: string, lines: readonly Bytes[], read: () => Bytes): boolean {
  return lines.some((line) => line.includes(REPLACEMENT)) && textIn(name, read()) === undefined;
}
