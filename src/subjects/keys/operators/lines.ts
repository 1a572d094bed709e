// Operators on whole lines: `<`, `>`, `J`, `=`, `!`, `gq` and `gw`.
import type { Editor, Needs } from '../../../core/editor';
import { closedFoldAt, indentOf, setIndent } from '../../../core/model';
import {
  type Context,
  countAsRange,
  defineNormalCommand,
  defineOperator,
  lineCountOf,
  literalKeys,
  type Operation,
  runTypedCommand,
} from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import {
  checkCursor,
  jumpToLine,
  markChanged,
  moveToFirstNonBlank,
  noteChange,
} from '../../../core/places';
import { type Bytes, MAX_COL, skipWhite } from '../../../foundations/text';
import {
  autoFormat,
  formatByExpression,
  formatLines,
  ridingThrough,
} from '../../editing/formatting';
import { expressionIndent, indenterFor } from '../../editing/indenting';
import {
  joinLines,
  reportLineGrowth,
  reportLines,
  shiftBlock,
  shiftLines,
} from '../../editing/regions';
import { filterLines } from '../../tools/shell';
import { keepColumn } from './deleteYank';

const ON_LINES = { changesText: true, worksOnLines: true };

export const shifts = ['<lt>', '>'].map((key) =>
  defineOperator({
    keys: [key],
    ...ON_LINES,
    apply(operation, context) {
      const { start, end, fromVisual, count = 1 } = operation;
      const steps = (fromVisual ? count : 1) * (key === '>' ? 1 : -1);
      if (operation.kind === 'blockwise') return shiftBlock(context, operation, steps);
      const window = context.layout.currentWindow;
      window.wantedColumn = operation.reachesLineEnds ? MAX_COL : operation.wantedColumnBefore;
      shiftLines(context, { first: start.line, last: end.line }, steps);
      window.wantedColumn = undefined;
      keepColumn(context, operation);
    },
  }),
);

function join(context: Editor, count: number, keys: Bytes): void {
  joinLines(context, context.layout.currentWindow.cursor.line, count, {
    keepsWhite: keys === 'gJ',
  });
  autoFormat(context, { waitsAfterBlank: false });
}

export const joinSelection = defineOperator({
  keys: [],
  visualKeys: ['J', 'gJ'],
  ...ON_LINES,
  apply(operation, context) {
    const count = Math.max(2, lineCountOf(operation));
    return (
      operation.start.line + count - 1 <= context.layout.currentBuffer.lineCount &&
      join(context, count, operation.keys)
    );
  },
});

export const joinNext = defineNormalCommand({
  keys: ['J', 'gJ'],
  atEachCursor: true,
  run({ keys, count = 2 }, context) {
    const { buffer, cursor } = context.layout.currentWindow;
    const available = buffer.lineCount - cursor.line + 1;
    if (available < 2 && count <= 2) return false;
    const joined = Math.min(Math.max(count, 2), available);
    context.modes.repeater.start({ keys, count: joined });
    join(context, joined, keys);
  },
});

/** The range that stands for the operator's lines on the command line. */
function rangeOf(operation: Operation, { layout }: Needs<'layout'>): Bytes {
  if (operation.fromVisual) return "'<,'>";
  const reachesEnd =
    operation.end.line === layout.currentBuffer.lineCount && lineCountOf(operation) > 1;
  if (
    !reachesEnd &&
    lineCountOf(operation) > 1 &&
    closedFoldAt(layout.currentWindow, operation.end.line)
  )
    return `.,${operation.end.line}`;
  return reachesEnd ? '.,$' : countAsRange(lineCountOf(operation));
}

function filterThrough(context: Context, operation: Operation, program: Bytes): void {
  const { start, end } = operation;
  if (context.input.wasTyped)
    context.registers.lastCommandLine = `${rangeOf(operation, context)}!${program}`;
  filterLines(context, { first: start.line, last: end.line }, program);
}

export const filter = defineOperator({
  keys: ['!'],
  ...ON_LINES,
  apply(operation, context) {
    const { repeater } = context.modes;
    const range =
      repeater.last?.command.shape && context.input.hasStuffed
        ? countAsRange(lineCountOf(operation))
        : rangeOf(operation, context);
    const prefix = `${range}!`;
    // With `!` in 'cpoptions', `.` runs whichever shell command came last.
    const repeatsLast = context.options.get(opt.cpoptions).includes('!');
    const typed = runTypedCommand(context, prefix, (line) =>
      repeater.add(`${repeatsLast ? '!' : literalKeys(line.slice(line.indexOf('!') + 1))}\n`),
    );
    if (!typed) repeater.cancel();
  },
});

export const reindent = defineOperator({
  keys: ['='],
  ...ON_LINES,
  apply(operation, context) {
    const window = context.layout.currentWindow;
    const { buffer } = window;
    const { options } = buffer;
    const { start, end } = operation;
    const program = options.get(opt.equalprg);
    if (program !== '') return filterThrough(context, operation, program);
    const isSet =
      options.get(opt.indentexpr) !== '' || options.get(opt.cindent) || options.get(opt.lisp);
    if (!isSet && context.frontEnd.reindent?.(buffer, start.line, end.line))
      return jumpToLine(context, start.line);
    const indenter = indenterFor(context, true);
    const { savedLine } = buffer.undo;
    buffer.undo.save(start.line, end.line);
    let firstChanged: number | undefined;
    for (let { line } = start; line <= end.line; line++) {
      context.host.interrupt.check();
      // Lisp code is indented from its first line, which stays.
      if (
        line === start.line &&
        end.line > line &&
        options.get(opt.lisp) &&
        indenter !== expressionIndent
      )
        continue;
      const text = buffer.line(line);
      window.cursor = {
        line,
        col: line === start.line ? start.col : Math.min(skipWhite(text), text.length),
      };
      const width = skipWhite(text) === text.length ? 0 : (indenter?.(context, line) ?? -1);
      // The white space in a raw string is part of it, so that is not even written anew.
      if (width >= 0 || indenter === expressionIndent)
        setIndent(buffer, line, width < 0 ? indentOf(buffer, line) : width);
      if (buffer.line(line) !== text) firstChanged ??= line;
    }
    buffer.undo.savedLine = savedLine;
    if (firstChanged) noteChange(context, buffer, { line: firstChanged, col: 0 });
    window.wantedColumn = operation.wantedColumnBefore;
    jumpToLine(context, start.line);
    window.wantedColumn = undefined;
    if (end.line > start.line) reportLines(context, lineCountOf(operation), 'indented ');
    markChanged(context, start, end);
  },
});

export const formatters = ['gq', 'gw'].map((keys) =>
  defineOperator({
    keys: [keys],
    ...ON_LINES,
    apply(operation, context) {
      const window = context.layout.currentWindow;
      const { buffer } = window;
      const { start, end, cursorBefore } = operation;
      if (keys === 'gq' && formatByExpression(context, start.line, lineCountOf(operation))) return;
      const program =
        buffer.options.get(opt.formatexpr) === '' ? buffer.options.get(opt.formatprg) : '';
      if (keys === 'gq' && program !== '') {
        filterThrough(context, operation, program);
        return moveToFirstNonBlank(context, buffer.marks.get(']')?.line ?? start.line);
      }
      const linesBefore = buffer.lineCount;
      window.cursor = cursorBefore;
      buffer.undo.save(start.line, end.line);
      let last = end.line;
      const kept = ridingThrough(
        buffer,
        cursorBefore,
        () => (last = formatLines(context, { first: start.line, last })),
      );
      moveToFirstNonBlank(context, last + Number(operation.wasShortened));
      markChanged(context, start, window.cursor);
      reportLineGrowth(context, buffer.lineCount - linesBefore);
      if (keys === 'gw') window.cursor = kept;
      checkCursor(context);
    },
  }),
);
