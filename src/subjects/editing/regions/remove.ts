import type { Editor, Needs } from '../../../core/editor';
import { foldStart } from '../../../core/model';
import { endOffset, lineRegion, type Region } from '../../../core/modes';
import {
  markChanged,
  moveMarksInLine,
  moveToFirstNonBlank,
  noteChange,
} from '../../../core/places';
import type { Bytes, LineRange, Position } from '../../../foundations/text';
import { cutBlock, replaceInBlock } from './block';
import { reportLineGrowth } from './report';
import { withRealEnds } from './virtualSpace';
import { keepDeleted, type YankManner } from './yank';

/** Deletes from `start` up to `end`, which is not included. Marks behind it come along. */
export function removeBetween(
  editor: Needs<'command' | 'layout' | 'state'>,
  start: Position,
  end: Position,
): void {
  const buffer = editor.layout.currentBuffer;
  const head = buffer.line(start.line).slice(0, start.col);
  const joined = head + buffer.line(end.line).slice(end.col);
  if (end.line === start.line) {
    if (end.col > start.col) buffer.setLine(start.line, joined, start.col);
    return;
  }
  buffer.undo.save(start.line, end.line);
  buffer.deleteLines(start.line + 1, end.line - 1);
  moveMarksInLine(editor, start.line + 1, 0, (col) => ({
    line: start.line,
    col: col + head.length,
  }));
  const removed = buffer.line(start.line).length - head.length + 1 + end.col;
  buffer.setLine(start.line, joined, head.length, [{ at: head.length, removed, added: 0 }]);
  buffer.deleteLines(start.line + 1, start.line + 1);
}

function removeBlock(
  editor: Needs<'command' | 'layout'>,
  { start, end, left, right }: Region,
): Position {
  const window = editor.layout.currentWindow;
  let cursor = start;
  window.buffer.undo.save(start.line, end.line);
  window.buffer.asOneEdit(() => {
    for (let line = start.line; line <= end.line; line++) {
      const cut = cutBlock(window, line, left, right);
      if (cut.to === cut.from) continue;
      if (line === start.line) cursor = { line, col: cut.from + cut.outsideLeft };
      window.buffer.setLine(line, replaceInBlock(cut, ''), cut.from);
    }
  });
  noteChange(editor, window.buffer, cursor);
  return cursor;
}

function removeChars(editor: Needs<'command' | 'layout' | 'state'>, region: Region): Position {
  const window = editor.layout.currentWindow;
  const real = region.isVirtual ? withRealEnds(window, region) : region;
  const { start, end } = real;
  const col = endOffset(real, window.buffer.line(end.line));
  removeBetween(editor, start, { line: end.line, col });
  const isPastEnd = region.isVirtual && start.col >= window.buffer.line(start.line).length;
  return isPastEnd && start.col === region.start.col ? region.start : start;
}

/** Deletes without touching a register. The cursor goes to where the text was, unchecked. */
function removeRegion(editor: Editor, region: Region): void {
  const window = editor.layout.currentWindow;
  const { buffer } = window;
  const { start, end, kind } = region;
  const linesBefore = buffer.lineCount;
  if (kind === 'linewise') {
    buffer.deleteLines(start.line, end.line);
    moveToFirstNonBlank(
      editor,
      start.line > buffer.lineCount ? foldStart(window, buffer.lineCount) : start.line,
    );
  } else {
    window.cursor =
      kind === 'blockwise' ? removeBlock(editor, region) : removeChars(editor, region);
  }
  reportLineGrowth(editor, buffer.lineCount - linesBefore);
  markChanged(editor, start, kind === 'blockwise' ? { line: end.line, col: start.col } : start);
}

/** Deletes from the current buffer into the registers. */
export function deleteRegion(
  editor: Editor,
  region: Region,
  manner: YankManner = {},
  operator: 'd' | 'c' = 'd',
): void {
  const buffer = editor.layout.currentBuffer;
  const isOnEmptyLine =
    region.kind !== 'linewise' &&
    region.start.line === region.end.line &&
    buffer.line(region.end.line) === '';
  if (buffer.isEmpty || (isOnEmptyLine && operator === 'd')) return;
  buffer.checkChangeable();
  keepDeleted(editor, region, manner, operator);
  removeRegion(editor, region);
}

/** `:delete`. The cursor goes to the first non-blank of the line that follows. */
export function deleteLines(editor: Editor, range: LineRange, register?: Bytes): void {
  deleteRegion(editor, lineRegion(range), { register });
}
