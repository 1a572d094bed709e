// Keeps what points into a buffer from outside it in step with its text, and keeps the change list.
import { defineBufferState } from '../../foundations/basics';
import { clamp, type Position } from '../../foundations/text';
import type { Needs } from '../editor';
import {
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

/** `move` leaves what is above line `first` alone. */
function relocateOutsideMarks(
  editor: Needs<'layout' | 'state'>,
  buffer: TextBuffer,
  first: number,
  move: (position: Position) => Position,
): void {
  const fileMarks = fileMarksOf(editor);
  if (fileMarks.size > 0) {
    fileMarks.forEach((mark, name) => {
      if (mark.bufferNumber === buffer.number && mark.position.line >= first)
        fileMarks.set(name, { ...mark, position: move(mark.position) });
    });
  }
  const windows = editor.layout.everyWindow;
  for (let at = 0; at < windows.length; at++) {
    const { list } = jumpsOf(windows[at]);
    for (let index = 0; index < list.length; index++) {
      const { bufferNumber, position, time } = list[index];
      if (position.line >= first && bufferNumber === buffer.number)
        list[index] = { bufferNumber, position: move(position), time };
    }
  }
}

const survivor = (position: Position | undefined, shift: LineShift): Position | undefined =>
  position && shiftedLine(position.line, shift) ? shiftedPosition(position, shift) : undefined;

function shiftContextMark(window: Window, shift: LineShift): void {
  const jumps = jumpsOf(window);
  jumps.context = survivor(jumps.context, shift);
  jumps.earlierContext = survivor(jumps.earlierContext, shift);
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
  if (!isLocked)
    relocateOutsideMarks(editor, buffer, shift.first, (mark) => shiftedPosition(mark, shift));
  const windows = editor.layout.everyWindow;
  for (let at = 0; at < windows.length; at++) {
    const window = windows[at];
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
  const count = changes.length;
  const isNew =
    count === 0 ||
    (listed.sequence !== undo.lastSequence && !isNear(buffer, changes[count - 1], position));
  if (isNew) listed.sequence = undo.lastSequence;
  if (!isNew) changes[count - 1] = position;
  else if (changes.push(position) > LONGEST_CHANGE_LIST) changes.shift();
  const window = editor.layout.currentWindow;
  const { changeIndexes } = jumpsOf(window);
  if (changeIndexes.size > 0 && window.buffer === buffer) changeIndexes.delete(buffer.number);
}

export function trackMarks(editor: Needs<'buffers' | 'command' | 'layout' | 'state'>): void {
  const { surroundings } = editor.buffers;
  surroundings.marksAreLocked = () => editor.command.modifiers.lockmarks === true;
  surroundings.shifted.subscribe(({ buffer, shift }) => followShift(editor, buffer, shift));
  surroundings.changed.subscribe(({ buffer, change }) => {
    if (change.cause !== 'load')
      noteChange(editor, buffer, { line: change.first, col: change.col ?? 0 });
  });
}

/** For joining and splitting: marks in `line` from `fromCol` on go where `move` says. */
export function moveMarksInLine(
  editor: Needs<'command' | 'layout' | 'state'>,
  line: number,
  fromCol: number,
  move: (col: number) => Position,
): void {
  moveMarks(editor, line, (position) =>
    position.line === line && position.col >= fromCol ? move(position.col) : position,
  );
}

/** Each mark of the current buffer goes where `moved` says, which leaves those above line `first` alone. */
export function moveMarks(
  editor: Needs<'command' | 'layout' | 'state'>,
  first: number,
  moved: (position: Position) => Position,
): void {
  if (editor.command.modifiers.lockmarks) return;
  const { currentWindow } = editor.layout;
  const { buffer } = currentWindow;
  buffer.marks.relocate(moved);
  relocateOutsideMarks(editor, buffer, first, moved);
  const windows = editor.layout.everyWindow;
  for (let at = 0; at < windows.length; at++) {
    const window = windows[at];
    if (window.buffer !== buffer) continue;
    const jumps = jumpsOf(window);
    jumps.context &&= moved(jumps.context);
    jumps.earlierContext &&= moved(jumps.earlierContext);
    if (window !== currentWindow) window.cursor = moved(window.cursor);
  }
}
