// Moving the cursor in Insert mode; see `:help ins-special-special`.
import { openFoldsFor } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import { isVirtual, positionAtColumn, spanAt, wantedColumn } from '../../../core/places';
import { charLength, ctrl, K, type Key, MAX_COL, type Position } from '../../../foundations/text';
import { scrollPages, stepLeft, stepLines, stepRight, WordWalker } from '../motions';
import type { InsertSession } from './session';

interface Target {
  readonly to: Position;
  readonly wantedColumn?: number;
}

type Aim = (session: InsertSession) => Target | undefined;

const mayWrap = ({ context }: InsertSession, flag: string): boolean =>
  context.options.get(opt.whichwrap).includes(flag);

const left: Aim = (session) => {
  const { cursor, buffer } = session.window;
  const to = stepLeft(session.context, cursor);
  if (to || !mayWrap(session, '[') || cursor.line === 1) return to && { to };
  return { to: { line: cursor.line - 1, col: buffer.line(cursor.line - 1).length } };
};

const right: Aim = (session) => {
  const { cursor, buffer } = session.window;
  const length = charLength(session.line, cursor.col);
  if (isVirtual(session.context)) return { to: stepRight(session.context, cursor) ?? cursor };
  if (length > 0) return { to: { line: cursor.line, col: cursor.col + length } };
  return mayWrap(session, ']') && cursor.line < buffer.lineCount
    ? { to: { line: cursor.line + 1, col: 0 } }
    : undefined;
};

const byWord =
  (direction: 1 | -1): Aim =>
  ({ window }) => {
    const walker = new WordWalker(window, window.cursor, false);
    const isAtEdge =
      direction > 0
        ? walker.line === window.buffer.lineCount && walker.isAtLineEnd
        : !walker.toPreviousStart();
    if (direction > 0) walker.toNextStart(false);
    return isAtEdge ? undefined : { to: walker.position };
  };

const toColumn =
  (
    column: number,
    lineOf: (session: InsertSession) => number = ({ window }) => window.cursor.line,
  ): Aim =>
  (session) => ({
    to: positionAtColumn(session.context, lineOf(session), column),
    wantedColumn: column,
  });

/** With `toStartColumn`, as for CTRL-G j, it aims for the column in which typing began. */
export const byLine =
  (direction: 1 | -1, toStartColumn = false): Aim =>
  ({ window, context, typing }) => {
    const line = stepLines(window, direction);
    const column = toStartColumn
      ? spanAt(context, window, typing.start).start
      : wantedColumn(context);
    return line === undefined
      ? undefined
      : { to: positionAtColumn(context, line, column), wantedColumn: wantedColumn(context) };
  };

const byPage =
  (direction: 1 | -1): Aim =>
  ({ window, context }) =>
    scrollPages(context, direction)
      ? { to: window.cursor, wantedColumn: window.wantedColumn }
      : undefined;

export const CURSOR_KEYS = new Map<Key, Aim>([
  [K.Left, left],
  [K.Right, right],
  [K.Up, byLine(-1)],
  [K.Down, byLine(1)],
  [K.ShiftLeft, byWord(-1)],
  [K.CtrlLeft, byWord(-1)],
  [K.ShiftRight, byWord(1)],
  [K.CtrlRight, byWord(1)],
  [K.Home, toColumn(0)],
  [K.ShiftHome, toColumn(0)],
  [K.End, toColumn(MAX_COL)],
  [K.ShiftEnd, toColumn(MAX_COL)],
  [K.CtrlHome, toColumn(0, () => 1)],
  [K.CtrlEnd, toColumn(MAX_COL, ({ buffer }) => buffer.lineCount)],
  [K.PageUp, byPage(-1)],
  [K.ShiftUp, byPage(-1)],
  [K.PageDown, byPage(1)],
  [K.ShiftDown, byPage(1)],
]);

export function moveWith(session: InsertSession, aim: Aim, key: Key, joinsChange = false): void {
  const { window, context } = session;
  const from = window.cursor;
  if (context.input.wasTyped) openFoldsFor(window, 'hor');
  const target = aim(session);
  if (!target) return context.input.beep();
  window.cursor = target.to;
  window.wantedColumn = target.wantedColumn;
  if (target.to.line !== from.line) session.mayReindent = true;
  const isByWord = [K.ShiftLeft, K.CtrlLeft, K.ShiftRight, K.CtrlRight].includes(key);
  if (joinsChange && (isByWord || target.to.line === from.line))
    session.record(`${ctrl('g')}U${key}`);
  else session.breakChange(from);
}
