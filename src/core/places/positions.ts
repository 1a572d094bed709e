// The line and position arguments of builtins: '.', '$', "'a", 'v', 'w0', [lnum, col].
import { invalidLineNumber, stringAsNumber } from '../../foundations/errors';
import { type Bytes, charLength, countChars, MAX_COL, type Position } from '../../foundations/text';
import { List, toNumber, toText, type Value } from '../../foundations/values';
import type { Editor, Needs } from '../editor';
import type { TextBuffer } from '../model';
import { bottomOfView, scrollToCursor } from '../screen';
import { invalidLineValue } from './errors';
import { fileMarkBuffer, fileMarksOf, markPosition } from './marks';

export interface PlacedPosition extends Position {
  /** Set for a file mark. */
  readonly bufferNumber?: number;
}

/** The byte offset of the character with this index; the end of the text if there is none. */
export function byteOfChar(text: Bytes, index: number): number {
  let at = 0;
  for (let left = index; left > 0 && at < text.length; left--) at += charLength(text, at);
  return at;
}

/** The index of the character that holds a byte. */
export function charOfByte(text: Bytes, col: number): number {
  if (col === MAX_COL) return col;
  return col >= text.length ? countChars(text) : countChars(text.slice(0, col + 1)) - 1;
}

function listPosition(buffer: TextBuffer, list: List, inChars: boolean): Position | undefined {
  if (list.items.length < 2) return undefined;
  const [lineValue, colValue, offset = 0] = list.items;
  const line = toNumber(lineValue);
  if (line < 1 || line > buffer.lineCount) return undefined;
  const text = buffer.line(line);
  const length = inChars ? countChars(text) : text.length;
  const col = colValue === '$' ? length : toNumber(colValue) - 1;
  if (col < 0 || col > length) return undefined;
  return { line, col: inChars ? byteOfChar(text, col) : col, offset: toNumber(offset) };
}

function placedMark(
  editor: Needs<'buffers' | 'layout' | 'state'>,
  name: Bytes,
  buffer: TextBuffer,
): PlacedPosition | undefined {
  const mark = fileMarksOf(editor).get(name);
  if (!mark) return markPosition(editor, name, buffer);
  return { ...mark.position, bufferNumber: fileMarkBuffer(editor, mark)?.number ?? 0 };
}

export interface PositionOptions {
  /** `$` is the last line, not the end of the cursor's line, and `w0` and `w$` are known. */
  readonly forLine?: boolean;
  /** The column in a List counts characters. The result is in bytes all the same. */
  readonly inChars?: boolean;
}

export function positionArgument(
  editor: Editor,
  value: Value,
  { forLine = false, inChars = false }: PositionOptions = {},
  window = editor.layout.currentWindow,
): PlacedPosition | undefined {
  const { buffer, cursor } = window;
  if (value === '.') return cursor;
  if (value instanceof List) return listPosition(buffer, value, inChars);
  const name = toText(value);
  if (editor.evaluator.origin.isVim9 && !/^(?:[.$v]|'[^]|w[0$])$/.test(name))
    throw invalidLineValue(name);
  if (name[0] === '.') return cursor;
  if (name[0] === '$') {
    if (forLine) return { line: buffer.lineCount, col: 0 };
    return { line: cursor.line, col: buffer.line(cursor.line).length };
  }
  if (name[0] === "'") return placedMark(editor, name.slice(1, 2), buffer);
  if (name === 'v') {
    return (window === editor.layout.currentWindow && editor.mode.visual?.anchor) || cursor;
  }
  if (!forLine || !/^w[0$]/.test(name)) return undefined;
  scrollToCursor(window);
  return { line: name[1] === '0' ? window.topLine : bottomOfView(window).line, col: 0 };
}

/** A line number, as `getline()` takes it; 0 if it names none. With `buffer`, only `$` is a name. */
export function lineArgument(editor: Editor, value: Value, buffer?: TextBuffer): number {
  if (typeof value === 'number') return value;
  if (value === '.' && !buffer) return editor.layout.currentWindow.cursor.line;
  const isName = typeof value === 'string' && editor.evaluator.origin.isVim9;
  if (buffer && isName && value !== '$') throw stringAsNumber(value);
  if (buffer) return value === '$' ? buffer.lineCount : toNumber(value);

  const number = isName ? 0 : toNumber(value);
  return number > 0 ? number : (positionArgument(editor, value, { forLine: true })?.line ?? 0);
}

/** Where legacy script quietly fails for a line below 1, Vim9 script gives an error. */
export function strictLine(editor: Editor, value: Value, buffer?: TextBuffer): number {
  const line = lineArgument(editor, value, buffer);
  if (line >= 1 || !editor.evaluator.origin.isVim9) return line;
  throw typeof value === 'string' && !buffer ? invalidLineValue(value) : invalidLineNumber(line);
}

export interface ListedPosition extends PlacedPosition {
  /** The column for vertical motions, from 0. */
  readonly wanted?: number;
}

/** Reads `[lnum, col, off, curswant]`, with `hasBuffer` after a buffer number. Column 0 gives -1. */
export function listedPosition(
  editor: Needs<'buffers' | 'layout'>,
  { items }: List,
  { inChars = false, hasBuffer = false },
): ListedPosition | undefined {
  const numbers = items.map(toNumber);
  const bufferNumber = hasBuffer ? numbers.shift() : 0;
  if (bufferNumber === undefined || numbers.length < 2 || numbers.length > 4) return undefined;
  const [line, column, offset = 0, wanted = -1] = numbers;
  if (bufferNumber < 0 || line < 0 || column < 0) return undefined;
  let col = column - 1;
  if (inChars) {
    const buffer = bufferNumber ? editor.buffers.get(bufferNumber) : editor.layout.currentBuffer;
    if (!buffer?.isLoaded) return undefined;
    if (col > 0)
      col = byteOfChar(
        buffer.line(Math.min(line || editor.layout.currentWindow.cursor.line, buffer.lineCount)),
        col,
      );
  }
  const wantedColumn = wanted >= MAX_COL ? MAX_COL : Math.max(0, wanted - 1);
  return {
    bufferNumber,
    line,
    col,
    offset: Math.max(0, offset),
    wanted: wanted < 0 ? undefined : wantedColumn,
  };
}
