// Between a buffer's lines, which are bytes, and a document's, which are UTF-16.
import { type Bytes, toBytes, toUtf16, type Utf16 } from '../../../foundations/text';
import type { Point, TextEdit } from '../../protocol';

/** A document cannot hold a carriage return inside a line, so this picture of one stands in. */
const SHOWN_CR = '\u240d';
const SHOWN_CR_BYTES = toBytes(SHOWN_CR);

function lineToWire(line: Bytes): Utf16 {
  const text = toUtf16(line);
  return /[\n\r]/.test(text) ? text.replaceAll('\n', '\0').replaceAll('\r', SHOWN_CR) : text;
}

export function linesToWire(lines: readonly Bytes[]): Utf16 {
  const text = lines.join('\n');
  const isPlain = !text.includes('\r') && !lines.some((line) => line.includes('\n'));
  return isPlain ? toUtf16(text) : lines.map(lineToWire).join('\n');
}

export function linesFromWire(text: Utf16): Bytes[] {
  const lines = toBytes(text).split(text.includes('\r') ? /\r\n|\r|\n/ : '\n');
  return text.includes('\0') ? lines.map((line) => line.replaceAll('\0', '\n')) : lines;
}

/** For text from a document that shows carriage returns. */
export const withCarriageReturns = (line: Bytes): Bytes => line.replaceAll(SHOWN_CR_BYTES, '\r');

const withLineFeeds = (text: Utf16): Utf16 => text.replaceAll('\r\n', '\n');

export function areSameEdits(one: readonly TextEdit[], other: readonly TextEdit[]): boolean {
  const isSame = (a: Point, b: Point): boolean => a.line === b.line && a.character === b.character;
  return (
    one.length === other.length &&
    one.every(
      ({ start, end, text }, index) =>
        isSame(start, other[index].start) &&
        isSame(end, other[index].end) &&
        text === withLineFeeds(other[index].text),
    )
  );
}

/** `text` stands at line `first` of its document. The edits go last one first. */
export function withEdits(text: Utf16, first: number, edits: readonly TextEdit[]): Utf16 {
  const starts = [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)];
  const offset = ({ line, character }: Point): number => starts[line - first] + character;
  let [result, from] = ['', 0];
  for (const edit of edits.toReversed()) {
    result += text.slice(from, offset(edit.start)) + withLineFeeds(edit.text);
    from = offset(edit.end);
  }
  return result + text.slice(from);
}
