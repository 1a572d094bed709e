// Functions that move the cursor and the marks.
import type { Needs } from '../../../core/editor';
import { defineFunction } from '../../../core/modes';
import {
  byteOfChar,
  lineArgument,
  type ListedPosition,
  listedPosition,
  moveCursor,
  setMark,
} from '../../../core/places';
import { invalidArgument, invalidArgumentText } from '../../../foundations/errors';
import { MAX_COL } from '../../../foundations/text';
import { arg, List, optional, toNumber, toText, types } from '../../../foundations/values';

function placeCursor(
  editor: Needs<'layout' | 'mode' | 'options'>,
  { line, col, offset, wanted }: ListedPosition,
): void {
  moveCursor(editor, { line, col, offset });
  if (wanted !== undefined) editor.layout.currentWindow.wantedColumn = wanted;
}

export const cursorSetters = ['cursor', 'setcursorcharpos'].map((name) =>
  defineFunction({
    name,
    params: [
      arg.oneOf('number', 'string', 'list'),
      optional(arg.oneOf('number')),
      optional(arg.number),
    ],
    returns: types.number,
    onError: -1,
    run([first, second, offset = 0], context) {
      const inChars = name === 'setcursorcharpos';
      const { cursor, buffer } = context.layout.currentWindow;
      let listed: ListedPosition | undefined;
      if (first instanceof List) {
        listed = listedPosition(context, first, { inChars });
      } else if (second !== undefined && typeof first !== 'object' && typeof second !== 'object') {
        const line = lineArgument(context, first);
        if (line < 0) throw invalidArgumentText(toText(first));
        const col = toNumber(second) - 1;
        if (col < -1 || offset < 0) return -1;
        const text = buffer.line(line || cursor.line);
        listed = { line, col: inChars && col > 0 ? byteOfChar(text, col) : col, offset };
      }
      if (!listed) throw invalidArgument();
      const col = listed.col >= MAX_COL - 1 ? MAX_COL : Math.max(0, listed.col);
      placeCursor(context, { ...listed, line: listed.line || cursor.line, col });
      return 0;
    },
  }),
);

export const positionSetters = ['setpos', 'setcharpos'].map((name) =>
  defineFunction({
    name,
    params: [arg.string, arg.oneOf('list<number>')],
    returns: types.numberBool,
    methodArgument: 2,
    onError: -1,
    run([target, list], context) {
      const manner = { inChars: name === 'setcharpos', hasBuffer: true };
      const listed = list instanceof List ? listedPosition(context, list, manner) : undefined;
      if (!listed) return -1;
      const { line, offset, bufferNumber } = listed;
      const col = listed.col >= MAX_COL - 1 ? MAX_COL : Math.max(0, listed.col);
      if (target === '.') {
        placeCursor(context, { ...listed, col });
        return 0;
      }
      if (target.length !== 2 || target[0] !== "'") throw invalidArgument();
      const buffer = bufferNumber
        ? context.buffers.get(bufferNumber)
        : context.layout.currentBuffer;
      return buffer && setMark(context, target[1], { line, col, offset }, buffer) ? 0 : -1;
    },
  }),
);
