// `:help left-right-motions`
import type { Needs } from '../../../core/editor';
import { firstNonBlank } from '../../../core/model';
import { defineMotion, type MotionKind, type MotionRequest, type Move } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { allowsPastEnd, isVirtual, positionAtColumn, wantedColumn } from '../../../core/places';
import { lineWidth } from '../../../core/screen';
import {
  charLength,
  K,
  MAX_COL,
  type Position,
  previousChar,
  trimWhiteEnd,
} from '../../../foundations/text';
import { stepLeft, stepLines, stepRight } from './steps';

const WRAP_FLAGS: Readonly<Record<string, string>> = {
  h: 'h',
  l: 'l',
  ' ': 's',
  '\b': 'b',
  [K.BS]: 'b',
  [K.Left]: '<',
  [K.Right]: '>',
};

const wraps = ({ keys }: MotionRequest, { options }: Needs<'options'>): boolean =>
  options.get(opt.whichwrap).includes(WRAP_FLAGS[keys]);

/** Visual mode can select the line break. */
function stepRightIn(
  request: MotionRequest,
  context: Needs<'layout' | 'mode' | 'options'>,
  from: Position,
): Position | undefined {
  if (!request.visual || context.options.get(opt.selection) === 'old' || isVirtual(context))
    return stepRight(context, from);
  const length = charLength(request.window.buffer.line(from.line), from.col);
  return length > 0 ? { line: from.line, col: from.col + length } : undefined;
}

export const right = defineMotion({
  keys: ['l', '<Right>', '<Space>'],
  kind: 'exclusive',
  opensFolds: 'hor',
  target(request, context): Move | undefined {
    const { window, operator, count } = request;
    const { buffer } = window;
    let to = window.cursor;
    let kind: MotionKind = 'exclusive';
    for (let done = 0; done < count; done++) {
      const next = stepRightIn(request, context, to);
      const takesLastChar = operator !== undefined && buffer.line(to.line) !== '';
      if (next) {
        to = next;
      } else if (!wraps(request, context) || to.line === buffer.lineCount) {
        if (!operator && done === 0) return undefined;
        return { to, kind: takesLastChar ? 'inclusive' : kind };
      } else if (takesLastChar && kind === 'exclusive') {
        kind = 'inclusive';
      } else {
        to = { line: to.line + 1, col: 0 };
        kind = 'exclusive';
      }
    }
    return { to, kind };
  },
});

export const left = defineMotion({
  keys: ['h', '<Left>', '<BS>', '<C-H>'],
  kind: 'exclusive',
  opensFolds: 'hor',
  target(request, context): Move | undefined {
    const { window, operator, count } = request;
    let to = window.cursor;
    let keepsEnd = false;
    for (let done = 0; done < count; done++) {
      const next = stepLeft(context, to);
      if (next) {
        to = next;
      } else if (!wraps(request, context) || to.line === 1) {
        if (!operator && done === 0) return undefined;
        break;
      } else if (operator === 'd' || operator === 'c') {
        // These take the line break alone, not the character before it.
        to = { line: to.line - 1, col: window.buffer.line(to.line - 1).length };
        keepsEnd ||= to.col > 0;
      } else {
        to = positionAtColumn(context, to.line - 1, MAX_COL);
      }
    }
    return { to, keepsEnd };
  },
});

export const lineStart = defineMotion({
  keys: ['0', '<Home>', '<kHome>', '<S-Home>'],
  kind: 'exclusive',
  opensFolds: 'hor',
  target: ({ window }) => ({ line: window.cursor.line, col: 0 }),
});

export const firstText = defineMotion({
  keys: ['^'],
  kind: 'exclusive',
  opensFolds: 'hor',
  target: ({ window }) => firstNonBlank(window.buffer, window.cursor.line),
});

export const lineEnd = defineMotion({
  keys: ['$', '<End>', '<kEnd>', '<S-End>'],
  kind: 'inclusive',
  opensFolds: 'hor',
  target({ window, count, operator, visual }, context): Move {
    const { cursor, buffer } = window;
    const line = stepLines(window, count - 1);
    if (line === undefined) return { to: cursor, wantedColumn: MAX_COL, fails: true };
    const isPastEnd = isVirtual(context) && cursor.col >= buffer.line(cursor.line).length;
    if (operator && isPastEnd)
      return { to: count === 1 ? cursor : positionAtColumn(context, line, wantedColumn(context)) };
    // Where the cursor can be anywhere, it does not stick to the ends of lines.
    const sticks = visual !== undefined || !isVirtual(context);
    return {
      to: positionAtColumn(context, line, MAX_COL),
      wantedColumn: sticks
        ? MAX_COL
        : Math.max(0, lineWidth(window, line) - Number(!allowsPastEnd(context))),
    };
  },
});

export const lastText = defineMotion({
  keys: ['g_'],
  kind: 'inclusive',
  selectsTarget: true,
  target({ window, count, operator }): Move {
    const line = stepLines(window, count - 1);
    if (line === undefined) return { to: window.cursor, wantedColumn: MAX_COL, fails: true };
    const text = trimWhiteEnd(window.buffer.line(line));
    const to = { line, col: previousChar(text, text.length) };
    // As after `$`, a block that an operator is forced to reaches the ends of its lines.
    return { to, wantedColumn: operator ? MAX_COL : undefined };
  },
});

export const toColumn = defineMotion({
  keys: ['|'],
  kind: 'exclusive',
  target: ({ window, count }, context) => ({
    to: positionAtColumn(context, window.cursor.line, count - 1),
    wantedColumn: count - 1,
  }),
});

export const lineMiddle = defineMotion({
  keys: ['gM'],
  kind: 'exclusive',
  target({ window, count, hasCount }, context) {
    const { line } = window.cursor;
    window.tabCell = undefined;
    const percent = hasCount && count <= 100 ? count : 50;
    return positionAtColumn(context, line, Math.floor((lineWidth(window, line) * percent) / 100));
  },
});
