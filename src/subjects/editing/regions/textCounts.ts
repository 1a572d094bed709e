// Counting bytes, characters and words, for `g CTRL-G`, `go` and `wordcount()`.
import type { Needs } from '../../../core/editor';
import type { TextBuffer } from '../../../core/model';
import { spanInLine } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { type Bytes, charLength, countChars, type Position } from '../../../foundations/text';
import { cutBlock } from './block';
import { selectedRegion } from './selection';

export class Counts {
  words = 0;
  chars = 0;
  bytes = 0;

  add(text: Bytes, breakBytes: number): void {
    this.words += text.match(/[^ \t-\r]+/g)?.length ?? 0;
    this.chars += countChars(text) + breakBytes;
    this.bytes += text.length + breakBytes;
  }
}

export const breakLength = ({ options }: TextBuffer): number =>
  options.get(opt.fileformat) === 'dos' ? 2 : 1;

/** Where the byte with this number, from 1, is in the file. */
export function positionOfByte(buffer: TextBuffer, number: number): Position | undefined {
  let left = number - 1;
  for (let line = 1; line <= buffer.lineCount; line++) {
    const length = buffer.line(line).length + breakLength(buffer);
    if (left < length) return { line, col: left };
    left -= length;
  }
  return undefined;
}

function countSelection(
  editor: Needs<'layout' | 'mode' | 'options'>,
  lastBreak: (line: number) => number,
): Counts | undefined {
  const { visual } = editor.mode;
  if (!visual) return undefined;
  const window = editor.layout.currentWindow;
  const region = selectedRegion(editor, visual.kind, visual.anchor, window.cursor);
  const counts = new Counts();
  for (let line = region.start.line; line <= region.end.line; line++) {
    const text = window.buffer.line(line);
    if (region.kind === 'blockwise') {
      const { innerFrom, innerTo } = cutBlock(window, line, region.left, region.right);
      counts.add(text.slice(innerFrom, innerTo), 0);
    } else {
      const hasBreak =
        region.kind === 'linewise' || line < region.end.line || region.end.col >= text.length;
      counts.add(
        text.slice(...spanInLine(window.buffer, region, line)),
        hasBreak ? lastBreak(line) : 0,
      );
    }
  }
  return counts;
}

/** `part` is the Visual area, or else the text up to and with the cursor. */
export function countText(editor: Needs<'layout' | 'mode' | 'options'>): {
  total: Counts;
  part: Counts;
  isVisual: boolean;
} {
  const { buffer, cursor } = editor.layout.currentWindow;
  const { options } = buffer;
  const lacksLastBreak =
    !options.get(opt.endofline) && (options.get(opt.binary) || !options.get(opt.fixendofline));
  const breakOf = (line: number): number =>
    lacksLastBreak && line === buffer.lineCount ? 0 : breakLength(buffer);
  const [total, upToCursor] = [new Counts(), new Counts()];
  for (let line = 1; line <= buffer.lineCount && !buffer.isEmpty; line++) {
    const text = buffer.line(line);
    if (line === cursor.line) {
      Object.assign(upToCursor, total);
      upToCursor.add(
        text.slice(0, cursor.col + charLength(text, cursor.col)),
        cursor.col >= text.length ? breakOf(line) : 0,
      );
    }
    total.add(text, breakOf(line));
  }
  if (options.get(opt.bomb))
    total.bytes += /^(ucs-2|utf-16)/.test(options.get(opt.fileencoding)) ? 2 : 3;
  const selected = countSelection(editor, breakOf);
  return { total, part: selected ?? upToCursor, isVisual: selected !== undefined };
}
