import type { Editor, Needs } from '../../../core/editor';
import {
  indentOf,
  parseTabStops,
  setIndent,
  shiftWidth,
  spaces,
  tabPadding,
  tabStopBefore,
  type TabStops,
  tabStopsOf,
  type TextBuffer,
  whiteBetween,
  type Window,
} from '../../../core/model';
import type { Region } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { jumpToLine, markChanged, noteChange } from '../../../core/places';
import { charAtColumn } from '../../../core/screen';
import { textTooLong } from '../../../foundations/errors';
import {
  type Bytes,
  charLength,
  isWhite,
  type LineRange,
  MAX_COL,
  previousChar,
  skipWhite,
} from '../../../foundations/text';
import { blockRuler, cutBlock } from './block';
import { reportLines } from './report';

/** A line that starts with `#` is not indented under 'smartindent' or 'cindent'. */
export function staysInFirstColumn({ options }: TextBuffer, text: Bytes): boolean {
  if (text[0] !== '#') return false;
  if (!options.get(opt.cindent)) return options.get(opt.smartindent);
  const indentsHash = /(^|,)#[1-9]/.test(options.get(opt.cinoptions));
  return options.get(opt.cinkeys).split(',').includes('0#') && !indentsHash;
}

function steppedIndent(stops: TabStops, width: number, steps: number, rounds: boolean): number {
  const base = tabStopBefore(stops, width);
  let column = base;
  if (stops.length === 1) {
    column += (rounds && steps < 0 && base < width ? steps + 1 : steps) * stops[0];
    return Math.max(0, rounds ? column : column + width - base);
  }
  for (let left = steps; left > 0; left--) column += tabPadding(stops, column);
  for (let left = rounds && base < width ? -steps - 1 : -steps; left > 0; left--) {
    if (column === 0) return 0;
    column = tabStopBefore(stops, column - 1);
  }
  return rounds ? column : column + width - base;
}

/** An indent after `steps` shifts, which go left if negative. */
export function shiftedIndent(
  buffer: TextBuffer,
  width: number,
  steps: number,
  rounds: boolean,
): number {
  const step = buffer.options.get(opt.shiftwidth);
  const shifted = steppedIndent(
    step ? parseTabStops(step) : tabStopsOf(buffer),
    width,
    steps,
    rounds,
  );
  if (shifted > MAX_COL) throw textTooLong();
  return shifted;
}

function finishShift(
  editor: Needs<'command' | 'layout' | 'messages' | 'options'>,
  { first, last }: LineRange,
  steps: number,
  col: number,
): void {
  noteChange(editor, editor.layout.currentBuffer, { line: first, col: 0 });
  const times = Math.abs(steps);
  const what = `${steps > 0 ? '>' : '<'}ed ${times} time${times === 1 ? '' : 's'}`;
  reportLines(editor, last - first + 1, what);
  const end = { line: last, col: Math.max(0, editor.layout.currentBuffer.line(last).length - 1) };
  markChanged(editor, { line: first, col }, end);
}

/**
 * `>` and `:>`, or with negative `steps`, `<`. The cursor goes to the first line. Gives the length of
 * the last indent that changed.
 */
export function shiftLines(editor: Editor, range: LineRange, steps: number): number | undefined {
  let lastIndent: number | undefined;
  const { buffer, cursor } = editor.layout.currentWindow;
  const rounds = editor.options.get(opt.shiftround);
  buffer.undo.save(range.first, range.last);
  buffer.asOneEdit(() => {
    for (let line = range.first; line <= range.last; line++) {
      const text = buffer.line(line);
      if (text === '' || staysInFirstColumn(buffer, text)) continue;
      const length = setIndent(
        buffer,
        line,
        shiftedIndent(buffer, indentOf(buffer, line), steps, rounds),
      );
      if (buffer.line(line) !== text) lastIndent = length;
    }
  });
  jumpToLine(editor, range.first);
  editor.layout.currentWindow.folds?.reveal(range.first);
  finishShift(editor, range, steps, cursor.line === range.first ? cursor.col : 0);
  return lastIndent;
}

function shiftedRight(window: Window, line: number, left: number, cells: number): Bytes {
  const { text, from, outsideLeft } = cutBlock(window, line, left, left);
  const isSplitWide = outsideLeft > 0 && !isWhite(text.charCodeAt(from));
  let start = from;
  while (!isSplitWide && start > 0 && isWhite(text.charCodeAt(start - 1))) start--;
  const end = skipWhite(text, from);
  const ruler = blockRuler(window);
  const white = whiteBetween(
    window.buffer,
    ruler.advance(text, start),
    ruler.advance(text, end) + cells,
  );
  return text.slice(0, start) + white + text.slice(end);
}

function shiftedLeft(window: Window, line: number, left: number, cells: number): Bytes {
  const { text, from, outsideLeft } = cutBlock(window, line, left, left);
  const ruler = blockRuler(window);
  const end = skipWhite(text, outsideLeft > 0 ? from + charLength(text, from) : from);
  const target = Math.max(left, ruler.advance(text, end) - cells);
  const kept = charAtColumn(ruler, text, target);
  return text.slice(0, kept.col) + spaces(target - kept.start) + text.slice(end);
}

/** Shifts the text from a block's left edge on. */
export function shiftBlock(
  editor: Needs<'command' | 'layout' | 'messages' | 'options'>,
  { start, end, left }: Region,
  steps: number,
): void {
  const window = editor.layout.currentWindow;
  const { buffer } = window;
  const cells = Math.abs(steps) * shiftWidth(buffer, left);
  if (cells > MAX_COL) throw textTooLong();
  buffer.undo.save(start.line, end.line);
  buffer.asOneEdit(() => {
    for (let line = start.line; line <= end.line; line++) {
      if (buffer.line(line) === '' || cutBlock(window, line, left, left).isShort) continue;
      const shifted = (steps > 0 ? shiftedRight : shiftedLeft)(window, line, left, cells);
      buffer.setLine(
        line,
        shifted,
        previousChar(shifted, cutBlock(window, line, left, left).from + 1),
      );
    }
  });
  window.cursor = start;
  finishShift(editor, { first: start.line, last: end.line }, steps, start.col);
}
