import { type Bytes, bytesToArray, toBytes, type Utf16 } from '../../foundations/text';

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
 * The lines of a script file. A CR at the end of a line may be meant, as the last key of a mapping.
 * So it is dropped on Windows if the first line has one, as Vim does, and elsewhere if several do and
 * they are most of the lines, since a program may have added some without.
 */
export function scriptLines(text: Bytes, isWindows: boolean): Bytes[] {
  const whole = asUtf8(text);
  const lines = whole.split('\n');
  const ended = lines.slice(0, -1);
  const hasReturn = (line: Bytes): boolean => line.endsWith('\r');
  const count = whole.includes('\r') ? ended.filter(hasReturn).length : 0;
  const isDos = isWindows ? hasReturn(lines[0]) : count > 1 && 2 * count > ended.length;
  const all = lines.at(-1) === '' ? ended : lines;
  return isDos ? all.map((line) => line.replace(/\r$/, '')) : all;
}
