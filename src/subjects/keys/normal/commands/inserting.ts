// The commands that start Insert mode.
import type { InsertKind, Needs } from '../../../../core/editor';
import { firstNonBlank, foldEnd, foldStart } from '../../../../core/model';
import {
  defineCommand,
  defineNormalCommand,
  defineSetUp,
  TypingState,
} from '../../../../core/modes';
import { onOptionSet } from '../../../../core/options';
import * as opt from '../../../../core/optionTable';
import { isVirtual, positionAtColumn, virtualEditHas } from '../../../../core/places';
import { virtualSpan } from '../../../../core/screen';
import { notModifiable } from '../../../../foundations/errors';
import {
  type Bytes,
  charLength,
  MAX_COL,
  type Position,
  skipWhite,
} from '../../../../foundations/text';
import { hasFormatOption } from '../../../editing/comments';
import { openLine } from '../../../editing/formatting';

function lastInsertPosition({ layout }: Needs<'layout'>): Position {
  const { buffer, cursor } = layout.currentWindow;
  const mark = buffer.marks.get('^') ?? cursor;
  const line = Math.min(mark.line, buffer.lineCount);
  const col = Math.min(mark.col, buffer.line(line).length);
  return { line, col, offset: mark.offset && mark.offset + mark.col - col };
}

function insertPosition(context: Needs<'layout' | 'mode' | 'options'>, keys: Bytes): Position {
  const { buffer, cursor } = context.layout.currentWindow;
  const { line, col, offset = 0 } = cursor;
  const text = buffer.line(line);
  switch (keys) {
    case 'A':
      return { line, col: text.length };
    case 'I':
      return context.options.get(opt.cpoptions).includes('H')
        ? firstNonBlank(buffer, line)
        : { line, col: skipWhite(text) };
    case 'gI':
      return { line, col: 0 };
    case 'gi':
      return lastInsertPosition(context);
    case 'a':
      if (isVirtual(context) && (offset > 0 || col >= text.length || text[col] === '\t')) {
        const { start } = virtualSpan(context.layout.currentWindow, cursor);
        return positionAtColumn(context, line, start + 1);
      }
      return { line, col: col + charLength(text, col) };
    default:
      return cursor;
  }
}

const KINDS: Readonly<Record<string, InsertKind>> = { R: 'r', gR: 'v' };

export const startInserting = defineNormalCommand({
  keys: ['i', '<Insert>', '<kInsert>', 'a', 'I', 'A', 'gI', 'gi', 'R', 'gR'],
  atEachCursor: true,
  run({ keys, count }, context) {
    const window = context.layout.currentWindow;
    if (!window.options.get(opt.insertmode) && !window.buffer.options.get(opt.modifiable))
      throw notModifiable();
    const { line, col, offset } = insertPosition(context, keys);
    window.cursor =
      offset && (virtualEditHas(window, 'all') || keys === 'gi')
        ? { line, col, offset }
        : { line, col };
    context.modes.insert.run({
      kind: KINDS[keys],
      count,
      command: { keys: keys === 'gi' ? 'i' : keys, count },
    });
  },
});

export const openLines = defineNormalCommand({
  keys: ['o', 'O'],
  atEachCursor: true,
  run({ keys, count }, context) {
    const window = context.layout.currentWindow;
    const { buffer, cursor } = window;
    const isAbove = keys === 'O';
    const line = (isAbove ? foldStart : foldEnd)(window, cursor.line);
    context.modes.idleEvents.catchUp('TextChangedI', buffer);
    buffer.undo.save(isAbove ? line : line + 1, isAbove ? line - 1 : line);
    window.cursor = { ...cursor, line };
    const typing = new TypingState(cursor);
    openLine(context, typing, {
      where: isAbove ? 'above' : 'below',
      continuesComment: hasFormatOption(buffer, 'o'),
    });
    const times = context.options.get(opt.cpoptions).includes('#') ? undefined : count;
    context.modes.insert.run({
      count: times,
      opensLines: true,
      typing,
      command: { keys, count: times },
    });
  },
});

const STARTERS: Readonly<Record<string, InsertKind>> = {
  'star[tinsert]': 'i',
  'startr[eplace]': 'r',
  'startg[replace]': 'v',
};

export const startCommands = Object.entries(STARTERS).map(([name, kind]) =>
  defineCommand({
    name,
    bang: true,
    allowedIn: ['cmdwin', 'textlock'],
    run({ bang }, context) {
      const window = context.layout.currentWindow;
      if (window.buffer.terminal?.isRunning) return;
      const { line } = window.cursor;
      const mode = context.mode;
      if (bang) window.cursor = { line, col: window.buffer.line(line).length };
      if (mode.insert) return;
      mode.resumeInsert = kind;
      window.wantedColumn = bang ? MAX_COL : 0;
    },
  }),
);

export const stopinsert = defineCommand({
  name: 'stopi[nsert]',
  bang: true,
  allowedIn: ['cmdwin', 'textlock'],
  run(_, context) {
    context.mode.resumeInsert = undefined;
    context.modes.insert.leaveFromOutside('stop');
  },
});

/** Resetting 'insertmode' ends Insert mode, as `:stopinsert` does. */
export const endOfInsertmode = defineSetUp((context) => {
  onOptionSet(context, opt.insertmode, ({ value, previous }) => {
    if (value || !previous) return;
    context.mode.resumeInsert = undefined;
    context.modes.insert.leaveFromOutside('stop');
  });
});
