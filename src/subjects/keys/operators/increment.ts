// CTRL-A and CTRL-X.
import type { Window } from '../../../core/model';
import { defineNormalCommand, defineOperator, spanInLine } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { markChanged, noteChange } from '../../../core/places';
import { ctrl, type Position, previousChar } from '../../../foundations/text';
import { cutBlock, reportLines } from '../../editing/regions';
import { refusesEmpty } from './deleteYank';
import { addToNumber, findNumberAtCursor, findNumberInSpan, type NumberInText } from './numbers';

/** Gives the start of the new number, and the place behind it. */
function add(
  { buffer }: Window,
  line: number,
  number: NumberInText,
  amount: number,
): [Position, Position] {
  const text = buffer.line(line);
  const sum = addToNumber(number, BigInt(amount), buffer.options.get(opt.nrformats));
  buffer.setLine(line, text.slice(0, number.start) + sum + text.slice(number.end));
  return [
    { line, col: number.start },
    { line, col: number.start + sum.length },
  ];
}

const signOf = (keys: string): number => (keys.endsWith(ctrl('a')) ? 1 : -1);

export const addAtCursor = defineNormalCommand({
  keys: ['<C-A>', '<C-X>'],
  atEachCursor: true,
  run({ keys, count }, context) {
    const window = context.layout.currentWindow;
    const { buffer, cursor } = window;
    context.modes.repeater.start({ keys, count });
    buffer.undo.save(cursor.line, cursor.line);
    const text = buffer.line(cursor.line);
    if (cursor.col >= text.length) return;
    const number = findNumberAtCursor(text, cursor.col, buffer.options.get(opt.nrformats));
    if (!number) return false;
    const [start, behind] = add(window, cursor.line, number, signOf(keys) * (count ?? 1));
    window.moveTo({ line: cursor.line, col: previousChar(buffer.line(cursor.line), behind.col) });
    markChanged(context, start, window.cursor);
  },
});

export const addInSelection = defineOperator({
  keys: [],
  visualKeys: ['<C-A>', '<C-X>', 'g<C-A>', 'g<C-X>'],
  changesText: true,
  apply(operation, context) {
    if (refusesEmpty(context, operation)) return false;
    const window = context.layout.currentWindow;
    const { buffer } = window;
    const { start, end, keys, count = 1 } = operation;
    const changed: [Position, Position][] = [];
    buffer.undo.save(start.line, end.line);
    for (let { line } = start; line <= end.line; line++) {
      const cut =
        operation.kind === 'blockwise'
          ? cutBlock(window, line, operation.left, operation.right)
          : undefined;
      const [from, to] = cut ? [cut.innerFrom, cut.innerTo] : spanInLine(buffer, operation, line);
      const number = findNumberInSpan(
        buffer.line(line),
        from,
        to,
        buffer.options.get(opt.nrformats),
      );
      if (number)
        changed.push(
          add(
            window,
            line,
            number,
            signOf(keys) * count * (keys[0] === 'g' ? changed.length + 1 : 1),
          ),
        );
    }
    if (operation.kind === 'linewise') window.cursor = { line: start.line, col: 0 };
    const last = changed.at(-1)?.[1];
    if (last) noteChange(context, buffer, { line: start.line, col: 0 });
    if (last) markChanged(context, changed[0][0], { line: last.line, col: last.col - 1 });
    reportLines(context, changed.length, 'changed');
  },
});
