// `:copy`, `:move` and `:join`.
import type { Needs } from '../../../core/editor';
import type { TextBuffer } from '../../../core/model';
import { type Context, defineCommand } from '../../../core/modes';
import {
  checkCursor,
  jumpToLine,
  markChanged,
  moveToFirstNonBlank,
  noteChange,
  wantedColumn,
} from '../../../core/places';
import { invalidRange } from '../../../foundations/errors';
import type { LineRange } from '../../../foundations/text';
import { upToBar } from '../../../script/parser';
import { type Invocation, readAddress } from '../../../script/runtime';
import { foldsIn, moveFolds } from '../folds';
import { joinLines, reportLineGrowth, reportLines } from '../regions';
import { moveIntoItself } from './errors';
import { printIfAsked } from './printLines';

/** Gives the line that the new ones start in. */
type Transfer = (context: Context, lines: LineRange, below: number) => number;

function transferring(transfer: Transfer): (invocation: Invocation, context: Context) => void {
  return ({ lines, argument }: Invocation, context: Context): void => {
    const { line: below = -1, end } = readAddress(context, argument);
    if (below < 0 || below > context.layout.currentBuffer.lineCount) throw invalidRange();
    const first = transfer(context, lines, below);
    const window = context.layout.currentWindow;
    const isFree = window.wantedColumn === undefined;
    jumpToLine(context, first + lines.last - lines.first);
    if (isFree) window.wantedColumn = undefined;
    printIfAsked(context, /^[lp# \t]*/.exec(argument.slice(end))?.[0] ?? '');
  };
}

function markLines(context: Needs<'command' | 'layout'>, first: number, count: number): void {
  markChanged(context, { line: first, col: 0 }, { line: first + count - 1, col: 0 });
}

const copyLines: Transfer = (context, { first, last }, below) => {
  const buffer = context.layout.currentBuffer;
  buffer.insertLines(below, buffer.lines(first, last));
  markLines(context, below + 1, last - first + 1);
  reportLineGrowth(context, last - first + 1);
  return below + 1;
};

/** Marks go with their lines. They wait past the end of the buffer while the others make room. */
function moveMarks(buffer: TextBuffer, { first, last }: LineRange, target: number): void {
  const count = last - first + 1;
  const parked = buffer.lineCount + 1;
  buffer.shiftMarks({ first, last, by: parked - first, after: 0 });
  if (target > first)
    buffer.shiftMarks({ first: last + 1, last: target + count - 1, by: -count, after: 0 });
  else buffer.shiftMarks({ first: target, last: first - 1, by: count, after: 0 });
  buffer.shiftMarks({ first: parked, last: parked + count - 1, by: target - parked, after: 0 });
}

const moveLines: Transfer = (context, lines, below) => {
  const { first, last } = lines;
  if (below >= first && below < last) throw moveIntoItself();
  if (below === first - 1 || below === last) return first;
  const buffer = context.layout.currentBuffer;
  const count = last - first + 1;
  const [target, leftover] = below > last ? [below - count + 1, first] : [below + 1, first + count];
  buffer.withoutShiftingMarks(() => {
    buffer.insertLines(below, buffer.lines(first, last));
    buffer.deleteLines(leftover, leftover + count - 1);
  });
  moveMarks(buffer, lines, target);
  for (const window of context.layout.hasFolds ? context.layout.windowsShowing(buffer) : [])
    moveFolds(foldsIn(window)?.stored ?? [], lines, target);
  noteChange(context, buffer, { line: Math.min(first, target), col: 0 });
  markLines(context, target, count);
  reportLines(context, count, 'moved');
  return target;
};

const TRANSFER_GRAMMAR = {
  range: 'lines',
  argument: upToBar,
  changesText: true,
  allowedIn: ['cmdwin', 'textlock'],
} as const;

export const copy = defineCommand({
  name: 'co[py]',
  aliases: ['t'],
  ...TRANSFER_GRAMMAR,
  run: transferring(copyLines),
});
export const move = defineCommand({
  name: 'm[ove]',
  ...TRANSFER_GRAMMAR,
  run: transferring(moveLines),
});

export const join = defineCommand({
  name: 'j[oin]',
  range: 'lines',
  bang: true,
  count: true,
  flags: true,
  changesText: true,
  allowedIn: ['cmdwin', 'textlock'],
  run({ lines: { first, last }, addressCount, bang, flags }, context) {
    const window = context.layout.currentWindow;
    const { col } = window.cursor;
    wantedColumn(context);
    window.cursor = { line: first, col: col < window.buffer.line(first).length ? col : 0 };
    checkCursor(context);
    if (first === last && addressCount >= 2) return;
    if (first === window.buffer.lineCount) return context.input.fail();
    // Undo comes back to the column that the cursor had in its own line.
    window.cursor = { line: first, col };
    joinLines(context, first, Math.max(2, last - first + 1), { keepsWhite: bang });
    moveToFirstNonBlank(context, first);
    printIfAsked(context, flags);
  },
});
