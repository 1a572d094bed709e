// The keys that set marks and go to them, and those for the jump and change lists.
import type { Editor, Needs } from '../../../core/editor';
import { firstNonBlank, openFoldsFor, type TextBuffer } from '../../../core/model';
import { defineMotion, defineNormalCommand, type Move } from '../../../core/modes';
import {
  changeIndexOf,
  fileMarkBuffer,
  fileMarksOf,
  jumpsOf,
  LOWERCASE,
  moveCursor,
  rememberJump,
  requireMark,
  setMark,
  tidyJumps,
  validPosition,
  withoutJumps,
} from '../../../core/places';
import { markHasInvalidLine, markNotSet } from '../../../foundations/errors';
import {
  type Bytes,
  clamp,
  comparePositions,
  ctrl,
  type Position,
} from '../../../foundations/text';
import { editFile } from '../../workspace/files';
import { changeListAtEnd, changeListAtStart, changeListEmpty } from './errors';

export const setMarkKey = defineNormalCommand({
  keys: ['m'],
  atEachCursor: true,
  argument: 'name',
  inVisual: true,
  run: ({ argument }, context) => setMark(context, argument, context.layout.currentWindow.cursor),
});

/** Gives false if the file could not be shown. */
function switchTo(editor: Editor, buffer: TextBuffer | undefined, name?: Bytes): boolean {
  return withoutJumps(editor, () =>
    editFile(editor, { buffer, name: buffer ? undefined : name, autowrites: true }),
  );
}

function toMark(
  editor: Needs<'layout' | 'mode' | 'options'>,
  position: Position,
  isLinewise: boolean,
): Move {
  const window = editor.layout.currentWindow;
  if (position.line > window.buffer.lineCount) throw markHasInvalidLine();
  return isLinewise
    ? { to: firstNonBlank(window.buffer, position.line), kind: 'linewise' }
    : { to: validPosition(editor, window, position) };
}

export const goToMark = defineMotion({
  keys: ["'", '`', "g'", 'g`'],
  argument: 'name',
  kind: 'exclusive',
  isBig: true,
  opensFolds: 'mark',
  target({ keys, argument, window, operator }, context) {
    const isLinewise = keys.endsWith("'");
    const isJump = keys.length === 1;
    window.wantedColumn = undefined;
    const global = fileMarksOf(context).get(argument);
    const buffer = global && fileMarkBuffer(context, global);
    if (!global || buffer === window.buffer)
      return { ...toMark(context, requireMark(context, argument), isLinewise), isJump };
    if (operator || (!buffer && global.fileName === undefined)) throw markNotSet();
    if (isJump) rememberJump(context);
    return switchTo(context, buffer, global.fileName)
      ? toMark(context, global.position, isLinewise)
      : undefined;
  },
});

export const nextMark = defineMotion({
  keys: ["]'", ']`', "['", '[`'],
  kind: 'exclusive',
  isJump: true,
  opensFolds: 'mark',
  target({ keys, count, window }, context) {
    const direction = keys[0] === ']' ? 1 : -1;
    const isLinewise = keys[1] === "'";
    const compare = (a: Position, b: Position): number =>
      direction * (isLinewise ? a.line - b.line : comparePositions(a, b));
    const marks = [...LOWERCASE]
      .flatMap((name) => window.buffer.marks.get(name) ?? [])
      .sort(compare);
    let reached = window.cursor;
    for (let left = Math.min(count, marks.length); left > 0; left--)
      reached = marks.find((mark) => compare(mark, reached) > 0) ?? reached;
    return toMark(context, reached, isLinewise);
  },
});

export const walkJumps = defineNormalCommand({
  keys: ['<C-O>', '<Tab>'],
  run({ keys, count = 1 }, context) {
    const window = context.layout.currentWindow;
    const steps = keys === ctrl('o') ? -count : count;
    const jumps = tidyJumps(context, window);
    if (jumps.index + steps < 0 || jumps.index + steps >= jumps.list.length) return false;
    if (jumps.index === jumps.list.length) {
      rememberJump(context);
      jumps.index--;
    }
    const target = jumps.list[jumps.index + steps];
    if (!target) return false;
    jumps.index += steps;
    const buffer = context.buffers.get(target.bufferNumber);
    if (buffer !== window.buffer && !switchTo(context, buffer)) return false;
    moveCursor(context, toMark(context, target.position, false).to);
    if (context.input.wasTyped) openFoldsFor(context.layout.currentWindow, 'mark');
  },
});

export const walkChanges = defineNormalCommand({
  keys: ['g;', 'g,'],
  inVisual: true,
  run({ keys, count = 1 }, context) {
    const window = context.layout.currentWindow;
    const { changes } = window.buffer.marks;
    const jumps = jumpsOf(window);
    if (changes.length === 0) throw changeListEmpty();
    const index = changeIndexOf(context, window.buffer);
    if (keys === 'g;' && index === 0) throw changeListAtStart();
    if (keys === 'g,' && index === changes.length - 1) throw changeListAtEnd();
    const target = clamp(index + (keys === 'g;' ? -count : count), 0, changes.length - 1);
    jumps.changeIndexes.set(window.buffer.number, target);
    moveCursor(context, toMark(context, changes[target], false).to);
    if (context.input.wasTyped) openFoldsFor(window, 'mark');
  },
});
