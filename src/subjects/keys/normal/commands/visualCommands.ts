// Starting, shaping and ending Visual and Select mode.
import { isRegister, type Needs, type VisualArea } from '../../../../core/editor';
import type { VisualKind } from '../../../../core/model';
import {
  defineMotion,
  defineNormalCommand,
  endVisual,
  prefersSelect,
  reselect,
  selectShape,
  selectWholeFolds,
  startVisual,
} from '../../../../core/modes';
import * as opt from '../../../../core/optionTable';
import { checkCursor, positionAtColumn, wantedColumn } from '../../../../core/places';
import {
  charLength,
  ctrl,
  keyNames,
  MAX_COL,
  RESELECT,
  samePosition,
} from '../../../../foundations/text';
import { blockColumns, inOrder, selectionManner } from '../../../editing/regions';
import { stepLines } from '../../motions';

const KINDS: Readonly<Record<string, VisualKind>> = { v: 'v', V: 'V', gh: 'v', gH: 'V' };

/** A count selects that many characters or lines. */
function extendByCount(
  context: Needs<'layout' | 'mode' | 'options'>,
  kind: VisualKind,
  count: number,
): void {
  const window = context.layout.currentWindow;
  if (kind === 'V') {
    window.cursor = positionAtColumn(
      context,
      stepLines(window, count - 1) ?? window.cursor.line,
      wantedColumn(context),
    );
    return;
  }
  const { line } = window.cursor;
  const text = window.buffer.line(line);
  let { col } = window.cursor;
  const steps = context.options.get(opt.selection) === 'exclusive' ? count : count - 1;
  for (let left = steps; left > 0 && col < text.length; left--) col += charLength(text, col);
  if (steps > 0) [window.cursor, window.wantedColumn] = [{ line, col }, undefined];
}

export const toggleVisual = defineNormalCommand({
  keys: ['v', 'V', '<C-V>', '<C-Q>', 'gh', 'gH', 'g<C-H>', 'g<BS>'],
  inVisual: true,
  atEachCursor: true,
  run({ keys, count }, context) {
    const kind = KINDS[keys] ?? '\x16';
    const { visual } = context.mode;
    if (visual) return visual.kind === kind ? endVisual(context) : void (visual.kind = kind);
    const isSelect = keys[0] === 'g' || prefersSelect(context, 'cmd');
    const { lastShape } = context.modes.normal.operators;
    if (count !== undefined && lastShape) {
      selectShape(context, lastShape, count).isSelect = isSelect;
      const window = context.layout.currentWindow;
      const growsByOne =
        lastShape.kind !== 'V' &&
        lastShape.columns !== MAX_COL &&
        context.options.get(opt.selection) === 'exclusive';
      if (growsByOne)
        window.cursor = positionAtColumn(
          context,
          window.cursor.line,
          ++(window.wantedColumn as number),
        );
      return;
    }
    selectWholeFolds(context, startVisual(context, kind, isSelect));
    if (count !== undefined) extendByCount(context, kind, count);
    else if (isSelect && kind !== 'V' && context.options.get(opt.selection) === 'exclusive')
      extendByCount(context, kind, 1);
  },
});

/** After an operator too, it gives the text to work on. */
export const selectAgain = defineMotion({
  keys: ['gv'],
  kind: 'inclusive',
  target: ({ window }, context) =>
    reselect(context, prefersSelect(context, 'cmd'))
      ? { to: window.cursor, wantedColumn: window.wantedColumn }
      : undefined,
});

export const backToSelect = defineNormalCommand({
  keys: [keyNames(RESELECT)],
  inVisual: true,
  run(_, context) {
    const { visual } = context.mode;
    if (visual) visual.isSelect = true;
    else if (context.modes.normal.operators.mayReselect) reselect(context, true);
  },
});

export const neverReselect = defineNormalCommand({
  keys: ['gV'],
  inVisual: true,
  run: (_, { modes }) => void (modes.normal.operators.mayReselect = false),
});

/** `O` in a block: to the other corner in the same line. */
function swapSides(context: Needs<'layout' | 'mode' | 'options'>, visual: VisualArea): void {
  const window = context.layout.currentWindow;
  const { anchor } = visual;
  const { cursor } = window;
  const manner = { ...selectionManner(context), reachesLineEnds: false };
  const [left, right] = blockColumns(window, ...inOrder(anchor, cursor), manner);
  const [cursorRight, anchorRight] = [cursor.line >= anchor.line, cursor.line <= anchor.line].map(
    (isLower) => right + Number(manner.isExclusive && isLower),
  );
  const isAtRight = samePosition(positionAtColumn(context, cursor.line, cursorRight), cursor);
  const [anchorColumn, cursorColumn] = isAtRight ? [anchorRight, left] : [left, cursorRight];
  visual.anchor = positionAtColumn(context, anchor.line, anchorColumn);
  window.cursor = positionAtColumn(context, cursor.line, cursorColumn);
  window.wantedColumn = cursorColumn;
}

export const otherEnd = defineNormalCommand({
  keys: ['o', 'O'],
  inVisual: 'only',
  atEachCursor: true,
  run({ keys }, context) {
    const { visual } = context.mode;
    const window = context.layout.currentWindow;
    if (!visual) return false;
    if (keys === 'O' && visual.kind === '\x16') return swapSides(context, visual);
    [visual.anchor, window.cursor] = [window.cursor, visual.anchor];
    window.wantedColumn = undefined;
  },
});

export const selectModeKeys = defineNormalCommand({
  keys: ['<C-G>', '<C-O>', '<C-R>'],
  inVisual: 'only',
  run({ keys }, context) {
    const mode = context.mode;
    const { visual } = mode;
    if (!visual || (keys !== ctrl('g') && !visual.isSelect)) return false;
    if (keys === ctrl('r')) {
      const name = context.modes.normal.reader.readName();
      context.modes.normal.selectRegister = isRegister(name) && name !== '"' ? name : undefined;
      return;
    }
    visual.isSelect = !visual.isSelect;
    mode.resumesSelect = keys === ctrl('o');
  },
});

export const escape = defineNormalCommand({
  keys: ['<Esc>', '<C-C>', '<C-\\><C-N>', '<C-\\><C-G>'],
  inVisual: true,
  atEachCursor: true,
  run({ keys, count, register }, context) {
    const mode = context.mode;
    const wasVisual = mode.visual !== undefined;
    endVisual(context);
    if (keys !== '\x1b' || !wasVisual)
      mode.resumeInsert = keys === '\x1b' ? mode.resumeInsert : undefined;
    context.modes.insert.isHeldOff = keys === '\x1c\x0e';
    if (wasVisual) {
      checkCursor(context);
      if (keys.length === 1) context.layout.currentWindow.wantedColumn = undefined;
    } else if (context.layout.currentWindow.otherCursors.length > 0) {
      context.layout.currentWindow.otherCursors = [];
    } else if (keys.length === 1 && count === undefined && register === undefined) {
      context.input.beep();
    }
  },
});
