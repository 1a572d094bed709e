// Commands that change the indent of lines.
import { setIndent, type TextBuffer, type Window } from '../../../core/model';
import { defineCommand } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import {
  jumpToLine,
  markChanged,
  moveToFirstNonBlank,
  noteChange,
  rememberJump,
} from '../../../core/places';
import { displayWidth } from '../../../core/screen';
import { trailingCharacters } from '../../../foundations/errors';
import { type LineRange, skipWhite, trimWhiteEnd } from '../../../foundations/text';
import { positiveCountRequired, upToBar } from '../../../script/parser';
import { shiftLines } from '../regions';
import { printIfAsked } from './printLines';

const USUAL_WIDTH = 80;

export const shiftCommands = ['>', '<'].map((name) => {
  const form = new RegExp(`^(${name}*)[ \\t]*(\\d*)[ \\t]*([lp# \\t]*)(.*)`);
  return defineCommand({
    name,
    range: 'lines',
    argument: upToBar,
    changesText: true,
    allowedIn: ['cmdwin', 'textlock'],
    run({ lines, argument }, editor) {
      const [, repeats, count, flags, trailing] = form.exec(argument) as RegExpExecArray;
      if (count !== '' && Number(count) === 0) throw positiveCountRequired();
      if (trailing !== '') throw trailingCharacters(trailing);
      const last = Math.min(lines.last + Number(count) - 1, editor.layout.currentBuffer.lineCount);
      const range: LineRange = count === '' ? lines : { first: lines.last, last };
      rememberJump(editor);
      jumpToLine(editor, range.first);
      const window = editor.layout.currentWindow;
      const { cursor, wantedColumn } = window;
      const indent = shiftLines(editor, range, (repeats.length + 1) * (name === '>' ? 1 : -1));
      const { marks } = editor.layout.currentBuffer;
      markChanged(
        editor,
        { line: range.first, col: 0 },
        marks.get(']') ?? { line: range.last, col: 0 },
      );
      window.moveTo({ line: range.last, col: indent ?? cursor.col });
      window.wantedColumn = wantedColumn;
      printIfAsked(editor, flags);
    },
  });
});

function alignmentWidth({ buffer, width }: Window, given: number): number {
  if (given > 0) return given;
  const margin = buffer.options.get(opt.wrapmargin);
  const derived = buffer.options.get(opt.textwidth) || (margin > 0 ? width - margin : 0);
  return derived > 0 ? derived : USUAL_WIDTH;
}

/** `undefined` leaves a blank line alone. */
function alignedIndent(
  buffer: TextBuffer,
  line: number,
  side: string,
  width: number,
): number | undefined {
  const text = buffer.line(line);
  const start = skipWhite(text);
  const words = trimWhiteEnd(text.slice(start));
  if (words === '') return undefined;
  const room = width - displayWidth(buffer, words, displayWidth(buffer, text.slice(0, start)));
  if (side === 'center') return Math.trunc(room / 2);
  if (!words.includes('\t')) return room;
  // The width of a tab depends on the indent.
  const fits = (indent: number): boolean => indent + displayWidth(buffer, words, indent) <= width;
  let indent = room;
  while (indent > 0 && !fits(indent)) indent--;
  while (indent > 0 && fits(indent + 1)) indent++;
  return indent;
}

export const alignCommands = ['le[ft]', 'ri[ght]', 'ce[nter]'].map((notation) =>
  defineCommand({
    name: notation,
    range: 'lines',
    argument: upToBar,
    changesText: true,
    allowedIn: ['cmdwin', 'textlock'],
    run({ name, lines, argument }, editor) {
      const window = editor.layout.currentWindow;
      const { buffer } = window;
      const isMirrored = window.options.get(opt.rightleft) && name !== 'center';
      const side = isMirrored ? (name === 'left' ? 'right' : 'left') : name;
      const given = parseInt(argument) || 0;
      const width = alignmentWidth(window, given);
      buffer.undo.save(lines.first, lines.last);
      buffer.asOneEdit(() => {
        for (let line = lines.first; line <= lines.last; line++) {
          const indent = side === 'left' ? given : alignedIndent(buffer, line, side, width);
          if (indent !== undefined) setIndent(buffer, line, indent);
        }
      });
      buffer.isModified = true;
      noteChange(editor, buffer, { line: lines.first, col: 0 });
      moveToFirstNonBlank(editor, window.cursor.line);
    },
  }),
);
