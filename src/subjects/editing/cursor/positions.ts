// Functions that tell where the cursor and the marks are.
import { findWindow, type Needs } from '../../../core/editor';
import type { Window } from '../../../core/model';
import { defineFunction } from '../../../core/modes';
import {
  charOfByte,
  isVirtual,
  type PlacedPosition,
  positionArgument,
  spanAt,
  wantedColumn,
} from '../../../core/places';
import { charAtColumn, WindowRuler } from '../../../core/screen';
import { charLength, MAX_COL, previousChar } from '../../../foundations/text';
import {
  arg,
  List,
  needsStringOrList,
  optional,
  param,
  strict,
  types,
  type Value,
} from '../../../foundations/values';
import { virtualCellsUpTo } from '../../display/textProperties';

const numbers = types.list(types.number);
const place = param<Value>(['string', 'list'], (value, position) => {
  if (typeof value === 'string' || value instanceof List) return value;
  throw needsStringOrList(position);
});

/** Functions with a `{winid}` argument take no window number. */
function windowWithId(editor: Needs<'layout'>, id: number | undefined): Window | undefined {
  return id === undefined ? editor.layout.currentWindow : editor.layout.windowWithId(id);
}

const isHere = (position: PlacedPosition, { buffer }: Window): boolean =>
  (position.bufferNumber ?? buffer.number) === buffer.number;

export const line = defineFunction({
  name: 'line',
  params: [arg.oneOf('string'), optional(arg.number)],
  returns: types.number,
  run([value, id], context) {
    const window = windowWithId(context, id);
    return (window && positionArgument(context, value, { forLine: true }, window)?.line) ?? 0;
  },
});

export const columnFunctions = ['col', 'charcol'].map((name) =>
  defineFunction({
    name,
    params: [place, optional(strict(arg.number))],
    returns: types.number,
    run([value, id], context) {
      const inChars = name === 'charcol';
      const window = windowWithId(context, id);
      const position = window && positionArgument(context, value, { inChars }, window);
      if (!window || !position || !isHere(position, window)) return 0;
      const text = window.buffer.line(position.line);
      let col = position.col === MAX_COL ? text.length : position.col;
      if (position.col === MAX_COL && position.line > window.buffer.lineCount) return MAX_COL;
      if (value === '.' && position.offset && isVirtual(context, window)) {
        const isLast = col + charLength(text, col) >= text.length;
        if (isLast && text[col] !== '\t') col = text.length;
      }
      return (inChars ? charOfByte(text, col) : col) + 1;
    },
  }),
);

export const virtcol = defineFunction({
  name: 'virtcol',
  params: [arg.oneOf('string', 'list'), optional(arg.bool), optional(arg.number)],
  returns: (args) => (args.length > 1 ? types.any : types.number),
  run([value, wantsBoth, id], context) {
    const window = windowWithId(context, id);
    const position = window && positionArgument(context, value, {}, window);
    const isValid =
      position && isHere(position, window) && position.line <= window.buffer.lineCount;
    const { start, end } = isValid ? spanAt(context, window, position) : { start: -1, end: -1 };
    const shift = isValid ? virtualCellsUpTo(window.buffer, position) + 1 : 1;
    return wantsBoth ? new List([start + shift, end + shift]) : end + shift;
  },
});

export const virtcol2col = defineFunction({
  name: 'virtcol2col',
  params: [strict(arg.number), strict(arg.number), strict(arg.number)],
  returns: types.number,
  onError: -1,
  run([id, lineNumber, column], context) {
    const window = findWindow(context, id);
    if (!window || lineNumber < 0 || lineNumber > window.buffer.lineCount || column < 0) return -1;
    const text = window.buffer.line(lineNumber);
    if (text === '') return 0;
    const { col } = charAtColumn(new WindowRuler(window), text, column - 1);
    return Math.min(col, previousChar(text, text.length)) + 1;
  },
});

/** `[bufnum, lnum, col, off]` */
function positionItems(
  window: Window,
  position: PlacedPosition | undefined,
  inChars: boolean,
): Value[] {
  if (!position) return [0, 0, 0, 0];
  const { line: lineNumber, col, offset = 0, bufferNumber = 0 } = position;
  const shown = inChars ? charOfByte(window.buffer.line(lineNumber), col) : col;
  return [bufferNumber, lineNumber, col === MAX_COL ? MAX_COL : shown + 1, offset];
}

export const positionGetters = ['getpos', 'getcharpos'].map((name) =>
  defineFunction({
    name,
    params: [arg.oneOf('string')],
    returns: numbers,
    run([value], context) {
      const position = positionArgument(context, value, { forLine: true });
      return new List(positionItems(context.layout.currentWindow, position, name === 'getcharpos'));
    },
  }),
);

export const cursorGetters = ['getcurpos', 'getcursorcharpos'].map((name) =>
  defineFunction({
    name,
    params: [optional(arg.number)],
    returns: numbers,
    run([id], context) {
      const window = findWindow(context, id);
      if (!window) return new List([0, 0, 0, 0, 0]);
      const before = window.wantedColumn;
      const wanted = wantedColumn(context, window);
      window.wantedColumn = before;
      const items = positionItems(window, window.cursor, name === 'getcursorcharpos');
      return new List([...items, wanted === MAX_COL ? MAX_COL : wanted + 1]);
    },
  }),
);
