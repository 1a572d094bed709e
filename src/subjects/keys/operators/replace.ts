// `r` and `gr`.
import { spaces, type Window } from '../../../core/model';
import {
  type Context,
  defineNormalCommand,
  defineOperator,
  lastPlaceIn,
  type NormalInvocation,
  type Operation,
  spanInLine,
} from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { byteOfChar, checkCursor, isVirtual, markChanged, noteChange } from '../../../core/places';
import { cellSpan, charAtColumn, virtualSpan } from '../../../core/screen';
import {
  type Bytes,
  charAt,
  charLength,
  countChars,
  ctrl,
  isSpecialKey,
  K,
  type Key,
  previousChar,
  textCells,
} from '../../../foundations/text';
import {
  blockRuler,
  cutBlock,
  fillToColumn,
  replaceInBlock,
  virtualBounds,
} from '../../editing/regions';
import { LITERAL } from '../normal';
import { refusesEmpty } from './deleteYank';

const isLineBreak = (key: Key): boolean => key === K.CR || key === K.NL;
const withoutLiteral = (key: Key): Key =>
  key.length > 1 && key[0] === LITERAL ? key.slice(1) : key;

/** CTRL-E and CTRL-Y stand for the character below and above. */
function replacementAt(window: Window, col: number, key: Key): Bytes {
  const { line } = window.cursor;
  if (key !== ctrl('e') && key !== ctrl('y')) return withoutLiteral(key);
  const other = window.buffer.line(line + (key === ctrl('e') ? 1 : -1));
  const { start } = cellSpan(window, { line, col });
  return (
    charAt(other, charAtColumn(blockRuler(window), other, start).col) ||
    charAt(window.buffer.line(line), col)
  );
}

function replaceWithLineBreak(
  context: Pick<Context, 'input' | 'layout' | 'modes'>,
  { keys, count, argument }: NormalInvocation,
  end: number,
): void {
  const { buffer, cursor } = context.layout.currentWindow;
  const text = buffer.line(cursor.line);
  buffer.setLine(cursor.line, text.slice(0, cursor.col) + text.slice(end), cursor.col);
  context.input.stuffFirst(K.CR + K.Esc);
  context.modes.insert.run({ isBrief: true, command: { keys: 'i' } });
  context.modes.repeater.start({ keys: keys + argument, count });
}

export const replaceCharacters = defineNormalCommand({
  keys: ['r'],
  argument: 'character',
  atEachCursor: true,
  run(invocation, context) {
    const { keys, argument, count = 1 } = invocation;
    const window = context.layout.currentWindow;
    const { buffer } = window;
    if (isSpecialKey(argument) || argument === ctrl('c')) return false;
    if (isVirtual(context)) {
      const { start } = virtualSpan(window, window.cursor);
      if (window.cursor.col >= buffer.line(window.cursor.line).length)
        fillToColumn(window, window.cursor.line, start + count);
      window.cursor = fillToColumn(window, window.cursor.line, start, true);
    }
    const { line, col } = window.cursor;
    const text = buffer.line(line);
    if (countChars(text.slice(col, col + count * 32)) < count) return false;
    if (
      argument === K.Tab &&
      (buffer.options.get(opt.expandtab) || buffer.options.get(opt.smarttab))
    ) {
      return context.input.stuffFirst(`${count}R\t${K.Esc}`);
    }
    const end = col + byteOfChar(text.slice(col), count);
    if (isLineBreak(argument)) return replaceWithLineBreak(context, invocation, end);
    context.modes.repeater.start({ keys: keys + argument, count });
    let replaced = '';
    for (let at = col; at < end; at += charLength(text, at))
      replaced += replacementAt(window, at, argument);
    const result = text.slice(0, col) + replaced + text.slice(end);
    buffer.setLine(line, result, col);
    window.moveTo({ line, col: previousChar(result, col + replaced.length) });
    markChanged(context, { line, col }, window.cursor);
    if (count > 1) noteChange(context, buffer, window.cursor);
    context.registers.lastInserted = context.modes.insert.lastKeys = argument;
  },
});

export const replaceVirtually = defineNormalCommand({
  keys: ['gr'],
  argument: 'character',
  atEachCursor: true,
  run({ keys, argument, count }, { input, modes, layout }) {
    layout.currentBuffer.checkChangeable();
    const needsLiteral =
      argument < ' ' && argument.length === 1 && argument !== K.Tab && !isLineBreak(argument);
    input.stuffFirst((needsLiteral ? LITERAL : '') + argument + K.Esc);
    modes.insert.run({ kind: 'v', count, isBrief: true, command: { keys: 'gR' } });
    modes.repeater.start({ keys: keys + argument, count });
  },
});

function replaceBlockLine(window: Window, operation: Operation, line: number): void {
  const { left, right, isVirtual, reachesLineEnds, argument } = operation;
  const cut = cutBlock(window, line, left, right);
  const reachesPastEnd = isVirtual && !reachesLineEnds;
  if (cut.to === cut.from && !reachesPastEnd) return;
  if (isLineBreak(argument)) {
    const pieces = [cut.text.slice(0, cut.from) + spaces(cut.outsideLeft), cut.text.slice(cut.to)];
    return window.buffer.replaceLines(line, line, pieces);
  }
  const char = withoutLiteral(argument);
  const cells = (reachesPastEnd ? right + 1 : Math.min(right + 1, cut.toColumn)) - left;
  const width = textCells(char) > 1 ? 2 : 1;
  const filler = cut.to < cut.text.length || cut.toColumn > right ? spaces(cells % width) : '';
  const padding = cut.isShort ? spaces(left - cut.fromColumn) : '';
  window.buffer.setLine(
    line,
    replaceInBlock(cut, padding + char.repeat(Math.floor(cells / width)) + filler),
    cut.from,
  );
}

function replaceLine(window: Window, operation: Operation, line: number): void {
  const { buffer } = window;
  let [from, to] = spanInLine(buffer, operation, line);
  if (operation.isVirtual && operation.kind === 'charwise') {
    const [left, right] = virtualBounds(window, operation);
    const lastCol = (): number => fillToColumn(window, line, right).col;
    if (line === operation.end.line) lastCol();
    if (line === operation.start.line) from = fillToColumn(window, line, left).col;
    to = line === operation.end.line ? lastCol() : buffer.line(line).length;
  }
  const text = buffer.line(line);
  const char = withoutLiteral(operation.argument);
  let count = 0;
  for (let col = from; col < to; col += charLength(text, col)) {
    const span =
      operation.isVirtual && operation.kind === 'charwise' && text[col] === '\t'
        ? cellSpan(window, { line, col })
        : undefined;
    count += span ? span.end - span.start + 1 : 1;
  }
  if (count > 0)
    buffer.setLine(line, text.slice(0, from) + char.repeat(count) + text.slice(to), from);
}

export const replaceSelection = defineOperator({
  keys: [],
  visualKeys: ['r', 'gr'],
  argument: 'character',
  changesText: true,
  apply(operation, context) {
    const window = context.layout.currentWindow;
    const { start, end, kind, argument } = operation;
    if (isSpecialKey(argument)) return false;
    if (operation.isEmpty) return !refusesEmpty(context, operation);
    window.buffer.undo.save(start.line, end.line);
    for (let { line } = end; line >= start.line; line--)
      (kind === 'blockwise' ? replaceBlockLine : replaceLine)(window, operation, line);
    const last = lastPlaceIn(window.buffer, operation);
    window.cursor = kind === 'linewise' ? { line: start.line, col: 0 } : start;
    markChanged(context, window.cursor, last);
    checkCursor(context);
  },
});
