// `d` and `y`.
import { type Editor, isWritableRegister, type Needs, type VisualArea } from '../../../core/editor';
import type { Window } from '../../../core/model';
import {
  defineNormalCommand,
  defineOperator,
  defineShorthand,
  endOffset,
  type Operation,
  type Region,
} from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { checkCursor, positionAtColumn } from '../../../core/places';
import {
  type Bytes,
  charLength,
  codePointStart,
  MAX_COL,
  skipWhite,
} from '../../../foundations/text';
import { autoFormat } from '../../editing/formatting';
import { deleteRegion, keepDeleted, yankRegion } from '../../editing/regions';

export const hasFlag = ({ options }: Needs<'options'>, flag: string): boolean =>
  options.get(opt.cpoptions).includes(flag);

/** With `E` in 'cpoptions', an operator fails on no text. */
export const refusesEmpty = (editor: Needs<'options'>, { isEmpty }: Operation): boolean =>
  isEmpty && hasFlag(editor, 'E');

/** In Visual mode, a capital takes whole lines; `D` and `C` take a block to the ends of its lines. */
export function widenForCapital(keys: Bytes, visual: VisualArea, window: Window): void {
  if (!/^[A-Z]$/.test(keys)) return;
  if (visual.kind !== '\x16' || keys === 'S' || keys === 'R') visual.kind = 'V';
  else if (keys === 'D' || keys === 'C') window.wantedColumn = MAX_COL;
}

/** After an operator on lines, the cursor keeps its column unless 'startofline' is on. */
export function keepColumn(
  editor: Needs<'layout' | 'mode' | 'options'>,
  operation: Operation,
  kind = operation.kind,
): void {
  if (kind !== 'linewise' || operation.wasShortened || editor.options.get(opt.startofline)) return;
  const window = editor.layout.currentWindow;
  window.wantedColumn = undefined;
  window.cursor = positionAtColumn(editor, window.cursor.line, operation.wantedColumnBefore);
}

/** Nothing would go: the region is empty, or is the one place of an empty line. */
function coversNothing({ buffer }: Window, { isEmpty, kind, start, end }: Operation): boolean {
  return (
    isEmpty || (kind !== 'linewise' && start.line === end.line && buffer.line(start.line) === '')
  );
}

/** `:help d-special` */
function regionToDelete(editor: Needs<'layout' | 'options'>, operation: Operation): Region {
  const { kind, start, end, fromVisual, isForced } = operation;
  if (
    kind !== 'charwise' ||
    start.line === end.line ||
    fromVisual ||
    isForced ||
    !hasFlag(editor, 'z')
  )
    return operation;
  const buffer = editor.layout.currentBuffer;
  const last = buffer.line(end.line);
  const isAllText =
    start.col <= skipWhite(buffer.line(start.line)) &&
    skipWhite(last, endOffset(operation, last)) === last.length;
  return isAllText ? { ...operation, kind: 'linewise' } : operation;
}

/** Under 'delcombine', deleting one character takes only its last combining mark, if it has any. */
function deleteCombiningMark(editor: Editor, operation: Operation): boolean {
  const { kind, start, end, fromVisual } = operation;
  const buffer = editor.layout.currentBuffer;
  const text = buffer.line(start.line);
  const behind = start.col + charLength(text, start.col);
  const mark = codePointStart(text, behind - 1);
  const isOne =
    kind === 'charwise' && end.line === start.line && endOffset(operation, text) === behind;
  if (!isOne || fromVisual || mark <= start.col) return false;
  keepDeleted(editor, operation, operation, 'd');
  buffer.setLine(start.line, text.slice(0, mark) + text.slice(behind), mark);
  return true;
}

export const deleteText = defineOperator({
  keys: ['d'],
  visualKeys: ['x', 'X', 'D', '<Del>', '<kDel>', '<S-Del>'],
  changesText: true,
  widen: widenForCapital,
  apply(operation, context) {
    const { register } = operation;
    const window = context.layout.currentWindow;
    if (coversNothing(window, operation) && hasFlag(context, 'E')) {
      context.modes.repeater.cancel();
      return context.input.beep();
    }
    if (operation.isEmpty && !window.buffer.isEmpty)
      window.buffer.undo.save(window.cursor.line, window.cursor.line);
    if (coversNothing(window, operation)) return;
    if (register !== undefined && !isWritableRegister(register)) return false;
    if (context.options.get(opt.delcombine) && deleteCombiningMark(context, operation)) return;
    const region = regionToDelete(context, operation);
    deleteRegion(context, region, operation);
    keepColumn(context, operation, region.kind);
    autoFormat(context, { waitsAfterBlank: false });
  },
});

export const yankText = defineOperator({
  keys: ['y', 'zy'],
  visualKeys: ['Y'],
  changesText: false,
  isRepeatable: (context) => hasFlag(context, 'y'),
  widen: widenForCapital,
  apply(operation, context) {
    const { register, fromVisual, keys, reachesLineEnds } = operation;
    if (refusesEmpty(context, operation)) return context.input.beep();
    if (register !== undefined && !isWritableRegister(register)) return false;
    yankRegion(context, operation, {
      register,
      fromVisual,
      trimsBlock: keys === 'zy',
      reachesLineEnds,
    });
    checkCursor(context);
  },
});

/** With `#` in 'cpoptions', `D` takes no count. */
export const deleteRestOfLine = defineNormalCommand({
  keys: ['D'],
  atEachCursor: true,
  run: ({ register }, { input }) => input.stuffFirst(`${register ? `"${register}` : ''}d$`),
});

export const shorthands = [
  defineShorthand(['x', '<Del>', '<kDel>', '<S-Del>'], 'dl'),
  defineShorthand(['X'], 'dh'),
  defineShorthand(['D'], (context) => (hasFlag(context, '#') ? undefined : 'd$')),
  defineShorthand(['C'], 'c$'),
  defineShorthand(['s'], 'cl'),
  defineShorthand(['S'], 'cc'),
  defineShorthand(['Y'], 'yy'),
];
