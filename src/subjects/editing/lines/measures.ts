// Functions that measure the text of the current buffer.
import { indentOf, isBlank, shiftWidth, type TextBuffer } from '../../../core/model';
import { defineFunction } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { lineArgument, strictLine } from '../../../core/places';
import { arg, Dict, optional, types } from '../../../foundations/values';
import { breakLength, countText, positionOfByte } from '../regions';

function nonBlankFrom(buffer: TextBuffer, from: number, step: number): number {
  for (let line = from; line >= 1 && line <= buffer.lineCount; line += step) {
    if (!isBlank(buffer.line(line))) return line;
  }
  return 0;
}

export const nonBlankFinders = Object.entries({ nextnonblank: 1, prevnonblank: -1 }).map(
  ([name, step]) =>
    defineFunction({
      name,
      params: [arg.line],
      returns: types.number,
      run: ([line], context) =>
        nonBlankFrom(context.layout.currentBuffer, lineArgument(context, line), step),
    }),
);

export const indent = defineFunction({
  name: 'indent',
  params: [arg.line],
  returns: types.number,
  onError: -1,
  run([value], context) {
    const buffer = context.layout.currentBuffer;
    const line = strictLine(context, value);
    return line >= 1 && line <= buffer.lineCount ? indentOf(buffer, line) : -1;
  },
});

export const shiftwidth = defineFunction({
  name: 'shiftwidth',
  params: [optional(arg.number)],
  returns: types.number,
  run: ([column = 0], { layout }) => (column < 0 ? 0 : shiftWidth(layout.currentBuffer, column)),
});

export const line2byte = defineFunction({
  name: 'line2byte',
  params: [arg.line],
  returns: types.number,
  onError: -1,
  run([value], context) {
    const buffer = context.layout.currentBuffer;
    const line = lineArgument(context, value);
    if (line < 1 || line > buffer.lineCount + 1 || (buffer.isEmpty && buffer.changedTick <= 2))
      return -1;
    const { options } = buffer;
    const lacksLastBreak =
      line > buffer.lineCount &&
      !options.get(opt.endofline) &&
      (options.get(opt.binary) || !options.get(opt.fixendofline));
    const breaks = (line - (lacksLastBreak ? 2 : 1)) * breakLength(buffer);
    return buffer.lines(1, line - 1).reduce((sum, text) => sum + text.length, 1 + breaks);
  },
});

export const byte2line = defineFunction({
  name: 'byte2line',
  params: [arg.number],
  returns: types.number,
  onError: -1,
  run: ([offset], { layout }) =>
    offset < 1 ? -1 : (positionOfByte(layout.currentBuffer, offset)?.line ?? -1),
});

export const wordcount = defineFunction({
  name: 'wordcount',
  params: [],
  returns: types.dict(types.number),
  run(_, context) {
    const { total, part, isVisual } = countText(context);
    const prefix = isVisual ? 'visual' : 'cursor';
    return Dict.of({
      words: total.words,
      chars: total.chars,
      bytes: total.bytes,
      [`${prefix}_bytes`]: part.bytes,
      [`${prefix}_chars`]: part.chars,
      [`${prefix}_words`]: part.words,
    });
  },
});
