// `:help up-down-motions`
import type { Needs } from '../../../core/editor';
import { firstNonBlank } from '../../../core/model';
import { defineCommand, defineMotion, type Move } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import {
  moveCursor,
  positionAtColumn,
  rememberJump,
  validPosition,
  wantedColumn,
} from '../../../core/places';
import { clamp, MAX_COL, type Position } from '../../../foundations/text';
import { positionOfByte } from '../../editing/regions';
import { stepLines } from './steps';

export function inWantedColumn(
  editor: Needs<'layout' | 'mode' | 'options'>,
  line: number | undefined,
): Move | undefined {
  if (line === undefined) return undefined;
  const column = wantedColumn(editor);
  return { to: positionAtColumn(editor, line, column), wantedColumn: column };
}

/** Where a jump to a line ends, by 'startofline'. */
export function atStartOfLine(
  editor: Needs<'layout' | 'mode' | 'options'>,
  line: number,
): Move | undefined {
  const buffer = editor.layout.currentBuffer;
  const target = clamp(line, 1, buffer.lineCount);
  return editor.options.get(opt.startofline)
    ? { to: firstNonBlank(buffer, target) }
    : inWantedColumn(editor, target);
}

export const down = defineMotion({
  keys: ['j', '<Down>', '<NL>', '<C-N>'],
  kind: 'linewise',
  target: ({ window, count }, context) => inWantedColumn(context, stepLines(window, count)),
});

export const up = defineMotion({
  keys: ['k', '<Up>', '<C-P>'],
  kind: 'linewise',
  target: ({ window, count }, context) => inWantedColumn(context, stepLines(window, -count)),
});

export const toLineStart = defineMotion({
  keys: ['+', '<CR>', '<kEnter>', '-'],
  kind: 'linewise',
  target({ window, count, keys }) {
    const line = stepLines(window, keys === '-' ? -count : count);
    return line === undefined ? undefined : firstNonBlank(window.buffer, line);
  },
});

/** This is also the motion of a doubled operator. */
export const wholeLines = defineMotion({
  keys: ['_'],
  kind: 'linewise',
  target({ window, count, operator }, context) {
    const line = stepLines(window, count - 1);
    if (line === undefined) return undefined;
    if (operator === 'y') return inWantedColumn(context, line);
    const keepsColumn =
      (operator === 'd' && !context.mode.pendingMotion) || operator === '<' || operator === '>';
    return keepsColumn ? atStartOfLine(context, line) : firstNonBlank(window.buffer, line);
  },
});

export const toLine = defineMotion({
  keys: ['G', 'gg', '<C-Home>', '<C-kHome>'],
  kind: 'linewise',
  isJump: true,
  opensFolds: 'jump',
  target: ({ window, keys, count, hasCount }, context) =>
    atStartOfLine(context, keys === 'G' && !hasCount ? window.buffer.lineCount : count),
});

export const toBufferEnd = defineMotion({
  keys: ['<C-End>', '<C-kEnd>'],
  kind: 'inclusive',
  isJump: true,
  opensFolds: 'jump',
  target({ window, count, hasCount }, context) {
    const { lineCount } = window.buffer;
    return {
      to: positionAtColumn(context, hasCount ? Math.min(count, lineCount) : lineCount, MAX_COL),
      wantedColumn: MAX_COL,
    };
  },
});

function byteTarget(editor: Needs<'layout'>, number: number): Position {
  const buffer = editor.layout.currentBuffer;
  const { lineCount } = buffer;
  return (
    positionOfByte(buffer, Math.max(1, number)) ?? {
      line: lineCount,
      col: buffer.line(lineCount).length,
    }
  );
}

export const toByte = defineMotion({
  keys: ['go'],
  kind: 'exclusive',
  isJump: true,
  target: ({ window, count }, context) => ({
    to: validPosition(context, window, byteTarget(context, count)),
    wantedColumn: positionOfByte(window.buffer, count) ? undefined : MAX_COL,
  }),
});

export const goto = defineCommand({
  name: 'go[to]',
  range: 'other',
  count: true,
  allowedIn: ['sandbox', 'cmdwin', 'textlock'],
  run({ count = 1 }, context) {
    rememberJump(context);
    moveCursor(context, byteTarget(context, count));
  },
});
