// An entry as text.
import { shortenName } from '../../../core/buffers';
import type { Needs } from '../../../core/editor';
import { pathSyntax } from '../../../core/system';
import type { Bytes } from '../../../foundations/text';
import { type Entry, HELP_TYPE } from './lists';

const TYPE_NAMES: Readonly<Record<string, Bytes>> = {
  e: 'error',
  w: 'warning',
  i: 'info',
  n: 'note',
};

/** Such as ` warning  12`. */
export function typeText({ type, number }: Entry): Bytes {
  const letter = type === HELP_TYPE ? '' : type || (number > 0 ? 'e' : '');
  const name = TYPE_NAMES[String.fromCharCode(letter.charCodeAt(0) | 0x20)] ?? letter;
  return (name && ` ${name}`) + (number > 0 ? ` ${String(number).padStart(3)}` : '');
}

/** Such as `10-12 col 3-5`. */
export function rangeText({ line, endLine, col, endCol }: Entry): Bytes {
  const span = (start: number, end: number): Bytes =>
    end > 0 && end !== start ? `${start}-${end}` : `${start}`;
  return span(line, endLine) + (col > 0 ? ` col ${span(col, endCol)}` : '');
}

export const oneLine = (text: Bytes): Bytes => text.replace(/\n[ \t\n]*/g, ' ');
export const tidyText = (text: Bytes): Bytes => oneLine(text.replace(/^[ \t]+/, ''));

export function entryName(
  editor: Needs<'buffers' | 'host' | 'options' | 'state'>,
  entry: Entry,
): Bytes {
  const buffer = editor.buffers.get(entry.bufferNumber);
  if (entry.module !== '' || !buffer) return entry.module;
  shortenName(editor, buffer);
  const { shortName = '' } = buffer;
  return entry.type === HELP_TYPE ? pathSyntax(editor).tail(shortName) : shortName;
}

/** Its line in the quickfix window. */
export function windowLine(
  editor: Needs<'buffers' | 'host' | 'options' | 'state'>,
  entry: Entry,
): Bytes {
  const place = entry.line > 0 ? rangeText(entry) + typeText(entry) : oneLine(entry.pattern);
  const start = `${entryName(editor, entry)}|${place}| `;
  return start + (start === '|| ' ? oneLine(entry.text) : tidyText(entry.text));
}
