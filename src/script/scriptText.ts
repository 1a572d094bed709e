import { type Bytes, bytesToArray, toBytes, type Utf16 } from '../base/bytes';

const UTF8_MARK = '\xef\xbb\xbf';

/** Editors on Windows may save a vimrc as UTF-16. */
function asUtf8(text: Bytes): Bytes {
  if (text.startsWith(UTF8_MARK)) return text.slice(UTF8_MARK.length);
  const encoding = text.startsWith('\xff\xfe')
    ? 'utf-16le'
    : text.startsWith('\xfe\xff') && 'utf-16be';
  return encoding ? toBytes(new TextDecoder(encoding).decode(bytesToArray(text)) as Utf16) : text;
}

/**
 * The lines of a script file. As in Vim on Windows, the first line says whether they end in CR LF:
 * elsewhere a CR may be meant, as the last key of a mapping.
 */
export function scriptLines(text: Bytes): Bytes[] {
  const lines = asUtf8(text).split('\n');
  if (lines.at(-1) === '') lines.pop();
  const isDos = lines[0]?.endsWith('\r') && !/^\s*\w*map/.test(lines[0]);
  const isAllDos = lines.length > 1 && lines.slice(0, -1).every((line) => line.endsWith('\r'));
  return isDos || isAllDos ? lines.map((line) => line.replace(/\r$/, '')) : lines;
}
