// `c`, and `I` and `A` in Visual mode.
import { isWritableRegister, type Needs } from '../../../core/editor';
import { indentWidth, type Window } from '../../../core/model';
import { type Context, defineOperator, type Operation, TypingState } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { checkCursor, markChanged, noteChange, validPosition } from '../../../core/places';
import { cellSpan, charAtColumn, lineWidth } from '../../../core/screen';
import { type Bytes, charLength, type Position, skipWhite } from '../../../foundations/text';
import {
  indentByLanguage,
  indenterFor,
  indentsByKeys,
  indentsSmartly,
  reindentWhileTyping,
} from '../../editing/indenting';
import {
  blockRuler,
  cutBlock,
  deleteRegion,
  fillToColumn,
  insertAtColumn,
  isNarrowerThan,
  keepDeleted,
  reportLineGrowth,
} from '../../editing/regions';
import { refusesEmpty, widenForCapital } from './deleteYank';

/** The text by which a line has grown from `before`, if it was typed at `col`. None left of `column` counts. */
function textAdded(
  window: Window,
  line: number,
  before: Bytes,
  col: number,
  column = 0,
): Bytes | undefined {
  const { buffer } = window;
  const after = buffer.line(line);
  const ruler = blockRuler(window);
  // An automatic change of the indent is not part of the text.
  const indentGrowth =
    col > skipWhite(before) ? indentWidth(buffer, after) - indentWidth(buffer, before) : 0;
  const from = charAtColumn(
    ruler,
    after,
    Math.max(column, ruler.advance(before, col)) + indentGrowth,
  ).col;
  return after.slice(from, Math.max(0, after.length - before.length + col)) || undefined;
}

/** Inserts `text` in the block's other lines. `columnIn` gives where, or `undefined` to skip the line. */
function copyToOtherLines(
  context: Needs<'command' | 'layout'>,
  { start, end }: Operation,
  text: Bytes,
  columnIn: (line: number) => number | undefined,
): void {
  const window = context.layout.currentWindow;
  window.buffer.asOneEdit(() => {
    for (let line = start.line + 1; line <= Math.min(end.line, window.buffer.lineCount); line++) {
      const column = columnIn(line);
      if (column === undefined) continue;
      const result = insertAtColumn(window, window.buffer.line(line), column, text);
      window.buffer.setLine(line, result.text, result.col);
      if (line === end.line)
        markChanged(context, window.buffer.marks.get('[') ?? start, {
          line,
          col: result.col + text.length,
        });
    }
  });
  // The virtual space in which the block ended has become real.
  const { marks } = window.buffer;
  const corner = marks.get('>');
  if (corner?.offset && corner.line > start.line && columnIn(corner.line) !== undefined)
    marks.set('>', { line: corner.line, col: corner.col + corner.offset });
  if (end.line > start.line) noteChange(context, window.buffer, { line: start.line + 1, col: 0 });
}

function changeLines(context: Context, operation: Operation): void {
  const window = context.layout.currentWindow;
  const { buffer } = window;
  const { start, end } = operation;
  const typing = new TypingState(start);
  const text = buffer.line(start.line);
  const indent = buffer.options.get(opt.autoindent) ? text.slice(0, skipWhite(text)) : '';
  if (!buffer.isEmpty) {
    keepDeleted(context, operation, operation, 'c');
    // Undo comes back to where the cursor is at the first edit, which in Vim is the second line.
    window.cursor = { ...start, line: Math.min(start.line + 1, end.line) };
    buffer.deleteLines(start.line + 1, end.line);
    buffer.setLine(start.line, indent, indent.length);
    if (end.line > start.line) buffer.undo.savedLine = undefined;
    reportLineGrowth(context, start.line - end.line);
  }
  window.cursor = { line: start.line, col: indent.length };
  typing.hasAutoIndent = buffer.options.get(opt.autoindent);
  typing.autoIndentEnd = indent.length;
  if (indentsSmartly(buffer)) typing.smart = { unindentsOpen: false, isAbove: false };
  const isLisp =
    buffer.options.get(opt.lisp) &&
    buffer.options.get(opt.autoindent) &&
    !buffer.options.get(opt.paste);
  if (isLisp || indentsByKeys(buffer)) reindentWhileTyping(context, typing, indenterFor(context));
  else indentByLanguage(context, typing, true);
  context.modes.insert.run({ typing, followsChange: true });
}

function changeBlock(
  context: Pick<Context, 'command' | 'layout' | 'modes'>,
  operation: Operation,
): void {
  const window = context.layout.currentWindow;
  const { start, left, isVirtual } = operation;
  if (isVirtual) window.cursor = fillToColumn(window, start.line, left);
  else if (lineWidth(window, start.line) <= left) {
    // Where the block began inside a tab, typing starts in front of the last space that it left.
    const { length } = window.buffer.line(start.line);
    window.cursor = { line: start.line, col: start.col < length - 1 ? length - 1 : length };
  }
  const { col } = window.cursor;
  const before = window.buffer.line(start.line);
  context.modes.insert.run({ followsChange: true });
  const text = textAdded(window, start.line, before, col);
  if (text === undefined || context.layout.currentWindow !== window) return;
  copyToOtherLines(context, operation, text, (line) =>
    isVirtual || !isNarrowerThan(window, line, left) ? left : undefined,
  );
}

export const change = defineOperator({
  keys: ['c'],
  visualKeys: ['s', 'C', 'S', 'R'],
  changesText: true,
  widen: widenForCapital,
  apply(operation, context) {
    const { register, kind, isEmpty } = operation;
    const { buffer, cursor } = context.layout.currentWindow;
    if (refusesEmpty(context, operation)) {
      context.modes.repeater.cancel();
      return context.input.beep();
    }
    if (register !== undefined && !isWritableRegister(register)) return false;
    context.modes.idleEvents.catchUp('TextChangedI', buffer);
    if (kind === 'linewise') return changeLines(context, operation);
    buffer.undo.save(cursor.line, cursor.line);
    if (!isEmpty) deleteRegion(context, operation, operation, 'c');
    if (kind === 'blockwise') return changeBlock(context, operation);
    context.modes.insert.run({ followsChange: true });
  },
});

function insertInBlock(context: Context, operation: Operation, appends: boolean): void {
  const window = context.layout.currentWindow;
  const { buffer } = window;
  const { start, left, right, reachesLineEnds, isVirtual } = operation;
  const cut = cutBlock(window, start.line, left, right);
  if (appends && reachesLineEnds) window.cursor = { line: start.line, col: cut.text.length };
  else if (appends)
    window.cursor =
      cut.toColumn <= right || isVirtual
        ? fillToColumn(window, start.line, right + 1)
        : { line: start.line, col: cut.to };
  else
    window.cursor = start.offset
      ? fillToColumn(window, start.line, left)
      : { line: start.line, col: cut.from };
  const { col } = window.cursor;
  const before = buffer.line(start.line);
  const { insert } = context.modes;
  insert.run({ count: operation.count });
  if (
    context.layout.currentWindow !== window ||
    window.cursor.line !== start.line ||
    insert.wasInterrupted
  )
    return;
  // The cursor may have been moved before the text was typed.
  const typedAt = insert.lastStart;
  const isElsewhere =
    typedAt?.line === start.line &&
    typedAt.col !== col &&
    skipWhite(before) === skipWhite(buffer.line(start.line));
  const hasMoved =
    isElsewhere && (appends ? reachesLineEnds || typedAt.col <= start.col : typedAt.col > col);
  if (hasMoved && appends && reachesLineEnds && typedAt.col === 0 && start.col > 0) return;
  const text = textAdded(
    window,
    start.line,
    before,
    hasMoved ? typedAt.col : col,
    appends ? 0 : left,
  );
  if (text === undefined) return;
  const column = hasMoved ? cellSpan(window, typedAt).start : appends ? right + 1 : left;
  copyToOtherLines(context, operation, text, (line) => {
    if (appends && reachesLineEnds)
      return Math.min(lineWidth(window, line), hasMoved ? column : Infinity);
    return (appends && !hasMoved) || !isNarrowerThan(window, line, column) ? column : undefined;
  });
  window.cursor = isElsewhere && (!appends || typedAt.col < start.col) ? typedAt : start;
  checkCursor(context);
}

/** Where `A` starts in Visual mode that is not blockwise: behind its end, unless that is in the first column. */
function behindSelection(
  context: Needs<'layout' | 'mode' | 'options'>,
  { end, reachesLineEnds }: Operation,
): Position {
  const window = context.layout.currentWindow;
  const last = validPosition(context, window, end);
  if (reachesLineEnds || cellSpan(window, end).end === 0) return last;
  return { line: end.line, col: last.col + charLength(window.buffer.line(end.line), last.col) };
}

export const insertInSelection = defineOperator({
  keys: [],
  visualKeys: ['I', 'A'],
  widen: widenForCapital,
  changesText: true,
  apply(operation, context) {
    const appends = operation.keys === 'A';
    if (operation.kind === 'blockwise') return insertInBlock(context, operation, appends);
    const window = context.layout.currentWindow;
    if (appends) window.cursor = behindSelection(context, operation);

    context.modes.insert.run({ count: operation.count });
  },
});
