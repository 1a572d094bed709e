// Keeps what points into a buffer from outside it in step with its text, and keeps the change list.
import { defineBufferState } from '../../foundations/basics';
import { clamp, type Position } from '../../foundations/text';
import type { Needs } from '../editor';
import {
  type LineChange,
  type LineShift,
  shiftedLine,
  shiftedPosition,
  type TextBuffer,
  type Window,
} from '../model';
import * as opt from '../optionTable';
import { jumpsOf } from './jumps';
import { fileMarksOf } from './marks';

const LONGEST_CHANGE_LIST = 100;

/** The undo step in which the change list last grew. */
const listedStep = defineBufferState(() => ({ sequence: -1 }));

function relocateOutsideMarks(
  editor: Needs<'layout' | 'state'>,
  buffer: TextBuffer,
  move: (position: Position) => Position,
): void {
  const fileMarks = fileMarksOf(editor);
  for (const [name, mark] of fileMarks) {
    if (mark.bufferNumber !== buffer.number) continue;
    fileMarks.set(name, { ...mark, position: move(mark.position) });
  }
  for (const window of editor.layout.allWindows()) {
    const { list } = jumpsOf(window);
    for (let index = 0; index < list.length; index++) {
      const { bufferNumber, position } = list[index];
      const moved = bufferNumber === buffer.number ? move(position) : position;
      if (moved !== position) list[index] = { ...list[index], position: moved };
    }
  }
}

function shiftContextMark(window: Window, shift: LineShift): void {
  const jumps = jumpsOf(window);
  const survivor = (position: Position | undefined): Position | undefined =>
    position && shiftedLine(position.line, shift) ? shiftedPosition(position, shift) : undefined;
  jumps.context = survivor(jumps.context);
  jumps.earlierContext = survivor(jumps.earlierContext);
}

/** A window in the background keeps showing the same text. */
function shiftView(window: Window, shift: LineShift): void {
  const { cursor, topLine, buffer } = window;
  const above = clamp(shift.first - 1, 1, buffer.lineCount);
  const line = shiftedLine(cursor.line, shift);
  window.cursor = line === undefined ? { line: above, col: 0 } : { ...cursor, line };
  const isInsertedAtTop = shift.last < shift.first && topLine === shift.first;
  if (!isInsertedAtTop) window.topLine = shiftedLine(topLine, shift) ?? above;
}

function followShift(
  editor: Needs<'command' | 'layout' | 'state'>,
  buffer: TextBuffer,
  shift: LineShift,
): void {
  const isLocked = editor.command.modifiers.lockmarks;
  if (!isLocked) relocateOutsideMarks(editor, buffer, (mark) => shiftedPosition(mark, shift));
  for (const window of editor.layout.allWindows()) {
    if (window.buffer !== buffer) continue;
    if (!isLocked) shiftContextMark(window, shift);
    if (window !== editor.layout.currentWindow) shiftView(window, shift);
  }
}

/** Changes near each other in one line are one entry of the change list. */
function isNear(buffer: TextBuffer, a: Position | undefined, b: Position): boolean {
  return a?.line === b.line && Math.abs(a.col - b.col) <= (buffer.options.get(opt.textwidth) || 79);
}

/** Sets the `'.` mark and the newest entry of the change list. Edits do this themselves. */
export function noteChange(
  editor: Needs<'command' | 'layout'>,
  buffer: TextBuffer,
  position: Position,
): void {
  if (editor.command.modifiers.keepjumps) return;
  const { marks, undo } = buffer;
  const { changes } = marks;
  marks.set('.', position);
  const listed = buffer.state.get(listedStep);
  const mayGrow = listed.sequence !== undo.lastSequence || changes.length === 0;
  if (mayGrow && !isNear(buffer, changes.at(-1), position)) {
    listed.sequence = undo.lastSequence;
    if (changes.push(position) > LONGEST_CHANGE_LIST) changes.shift();
  }
  changes[changes.length - 1] = position;
  const window = editor.layout.currentWindow;
  if (window.buffer === buffer) jumpsOf(window).changeIndexes.delete(buffer.number);
}

function followChange(
  editor: Needs<'command' | 'layout'>,
  buffer: TextBuffer,
  change: LineChange,
): void {
  if (change.cause !== 'load')
    noteChange(editor, buffer, { line: change.first, col: change.col ?? 0 });
}

export function trackMarks(editor: Needs<'buffers' | 'command' | 'layout' | 'state'>): void {
  const { surroundings } = editor.buffers;
  surroundings.marksAreLocked = () => editor.command.modifiers.lockmarks === true;
  surroundings.shifted.subscribe(({ buffer, shift }) => followShift(editor, buffer, shift));
  surroundings.changed.subscribe(({ buffer, change }) => followChange(editor, buffer, change));
}

/** For joining and splitting: marks in `line` from `fromCol` on go where `move` says. */
export function moveMarksInLine(
  editor: Needs<'command' | 'layout' | 'state'>,
  line: number,
  fromCol: number,
  move: (col: number) => Position,
): void {
  if (editor.command.modifiers.lockmarks) return;
  const { currentBuffer: buffer, currentWindow } = editor.layout;
  const moved = (position: Position): Position =>
    position.line === line && position.col >= fromCol ? move(position.col) : position;
  buffer.marks.relocate(moved);
  relocateOutsideMarks(editor, buffer, moved);
  for (const window of editor.layout.allWindows()) {
    if (window.buffer !== buffer) continue;
    const jumps = jumpsOf(window);
    jumps.context &&= moved(jumps.context);
    jumps.earlierContext &&= moved(jumps.earlierContext);
    if (window !== currentWindow) window.cursor = moved(window.cursor);
  }
}
