// getline(), setline() and their kin.
import { findBuffer } from '../../../core/buffers';
import type { Editor, Needs } from '../../../core/editor';
import type { TextBuffer } from '../../../core/model';
import { defineFunction } from '../../../core/modes';
import { checkCursor, lineArgument, strictLine } from '../../../core/places';
import { invalidLineNumber } from '../../../foundations/errors';
import type { Bytes } from '../../../foundations/text';
import {
  arg,
  List,
  MAX_TEXT_LENGTH,
  optional,
  types,
  type Value,
} from '../../../foundations/values';
import { lineText } from './arguments';

const [DONE, FAILED] = [0, 1];
const MANY_LINES = 128;
const text = arg.oneOf('string', 'number', 'list');
const lineList = types.list(types.string);

function loadedBuffer(editor: Editor, value: Value): TextBuffer | undefined {
  const buffer = findBuffer(editor, value);
  return buffer?.isLoaded ? buffer : undefined;
}

/**
 * Strings that script put together are ropes, scattered and several times their size. As parts of
 * one text they are small, and quick to go through.
 */
function compacted(lines: Bytes[]): Bytes[] {
  const size =
    lines.length > MANY_LINES ? lines.reduce((sum, line) => sum + line.length + 1, 0) : Infinity;
  const parts = size < MAX_TEXT_LENGTH ? lines.join('\0').split('\0') : lines;
  return parts.length === lines.length ? parts : lines;
}

function linesOf(context: Needs<'evaluator'>, value: Value): Bytes[] {
  if (typeof value === 'string') return [value];
  const items = value instanceof List ? value.items : [value];
  return compacted(
    items.map((item) => (typeof item === 'string' ? item : lineText(context, item))),
  );
}

function linesBetween(buffer: TextBuffer | undefined, first: number, last: number): List {
  return new List(buffer && first >= 0 && last >= first ? buffer.lines(first, last) : []);
}

function setLines(
  context: Needs<'evaluator' | 'layout' | 'mode' | 'options'>,
  buffer: TextBuffer | undefined,
  first: number,
  value: Value,
): number {
  const lines = linesOf(context, value);
  if (!buffer || first < 1) return FAILED;
  if (lines.length === 0) return DONE;
  if (first > buffer.lineCount + 1) return FAILED;
  const { savedLine } = buffer.undo;
  const replaced = Math.min(lines.length, buffer.lineCount - first + 1);
  if (replaced === 1) buffer.setLine(first, lines[0], undefined, 'unrelated');
  else if (replaced > 0)
    buffer.replaceLines(
      first,
      first + replaced - 1,
      lines.slice(0, replaced),
      undefined,
      'unrelated',
    );
  buffer.insertLines(first + replaced - 1, lines.slice(replaced));
  buffer.undo.savedLine = savedLine;
  const window = context.layout.currentWindow;
  const { line } = window.cursor;
  if (window.buffer === buffer && line >= first && line < first + replaced) checkCursor(context);
  return DONE;
}

function appendLines(
  context: Needs<'evaluator' | 'layout'>,
  buffer: TextBuffer | undefined,
  after: number,
  value: Value,
): number {
  const lines = linesOf(context, value);
  if (after < 0 && context.evaluator.origin.isVim9) throw invalidLineNumber(after);
  if (!buffer || after < 0) return FAILED;
  if (lines.length === 0) return DONE;
  if (after > buffer.lineCount) return FAILED;
  buffer.insertLines(after, lines);
  const window = context.layout.currentWindow;
  const { cursor } = window;
  if (window.buffer === buffer && cursor.line > after) {
    window.cursor = { ...cursor, line: cursor.line + lines.length };
  }
  return DONE;
}

export const getline = defineFunction({
  name: 'getline',
  params: [arg.line, optional(arg.line)],
  returns: (args) => (args.length > 1 ? lineList : types.string),
  onError: '',
  run([first, last], context) {
    const buffer = context.layout.currentBuffer;
    const line = lineArgument(context, first);
    return last === undefined
      ? buffer.line(line)
      : linesBetween(buffer, line, lineArgument(context, last));
  },
});

export const getbufline = defineFunction({
  name: 'getbufline',
  params: [arg.buffer, arg.line, optional(arg.line)],
  returns: lineList,
  run([name, first, last = first], context) {
    const buffer = loadedBuffer(context, name);
    if (!buffer) return new List();
    return linesBetween(
      buffer,
      lineArgument(context, first, buffer),
      lineArgument(context, last, buffer),
    );
  },
});

export const getbufoneline = defineFunction({
  name: 'getbufoneline',
  params: [arg.buffer, arg.line],
  returns: types.string,
  run([name, line], context) {
    const buffer = loadedBuffer(context, name);
    return buffer?.line(lineArgument(context, line, buffer)) ?? '';
  },
});

const WRITERS = [
  { names: ['setline', 'setbufline'], lineOf: strictLine, write: setLines },
  { names: ['append', 'appendbufline'], lineOf: lineArgument, write: appendLines },
];

export const writers = WRITERS.flatMap(({ names, lineOf, write }) => [
  defineFunction({
    name: names[0],
    params: [arg.line, arg.any],
    returns: types.numberBool,
    methodArgument: 2,
    onError: FAILED,
    run: ([line, value], context) =>
      write(context, context.layout.currentBuffer, lineOf(context, line), value),
  }),
  defineFunction({
    name: names[1],
    params: [arg.buffer, arg.line, text],
    returns: types.numberBool,
    methodArgument: 3,
    onError: FAILED,
    run([name, line, value], context) {
      const buffer = loadedBuffer(context, name);
      return buffer ? write(context, buffer, lineOf(context, line, buffer), value) : FAILED;
    },
  }),
]);

export const deletebufline = defineFunction({
  name: 'deletebufline',
  params: [arg.buffer, arg.line, optional(arg.line)],
  returns: types.numberBool,
  onError: FAILED,
  run([name, from, to = from], context) {
    const buffer = loadedBuffer(context, name);
    if (!buffer) return FAILED;
    const first = lineArgument(context, from, buffer);
    const last = Math.min(lineArgument(context, to, buffer), buffer.lineCount);
    if (first < 1 || last < first) return FAILED;
    const windows = context.layout.windowsShowing(buffer);
    const cursors = windows.map((window) => window.cursor);
    buffer.deleteLines(first, last);
    windows.forEach((window, index) => {
      const { line } = cursors[index];
      window.cursor = {
        ...cursors[index],
        line: line > last ? line - (last - first + 1) : Math.min(line, first),
      };
      checkCursor(context, window);
    });
    return DONE;
  },
});
