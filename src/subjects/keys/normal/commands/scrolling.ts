// `:help scrolling`
import type { Needs } from '../../../../core/editor';
import { closedFoldAt } from '../../../../core/model';
import { defineNormalCommand } from '../../../../core/modes';
import * as opt from '../../../../core/optionTable';
import {
  checkCursor,
  cursorColumn,
  moveToFirstNonBlank,
  moveToLine,
  positionAtColumn,
  rememberJump,
  spanAt,
} from '../../../../core/places';
import {
  bottomOfView,
  centerCursor,
  cursorToBottom,
  cursorToTop,
  keepView,
  lineInsideView,
  scrollLines,
  textAreaWidth,
} from '../../../../core/screen';
import { clamp, ctrl, K } from '../../../../foundations/text';
import { scrollHalfPage, scrollPages } from '../../motions';

export const byLines = defineNormalCommand({
  keys: ['<C-E>', '<C-Y>', '<ScrollWheelDown>', '<ScrollWheelUp>'],
  inVisual: true,
  run({ keys, count = keys.length > 1 ? 3 : 1 }, context) {
    const window = context.layout.currentWindow;
    scrollLines(window, keys === ctrl('e') || keys.endsWith('L') ? count : -count);
    window.wasScrolled = true;
    const line = lineInsideView(window, window.cursor.line);
    if (line !== window.cursor.line) moveToLine(context, line);
    keepView(window);
  },
});

export const byHalfPages = defineNormalCommand({
  keys: ['<C-D>', '<C-U>'],
  inVisual: true,
  run: ({ keys, count }, context) => scrollHalfPage(context, keys === ctrl('d') ? 1 : -1, count),
});

export const byPages = defineNormalCommand({
  keys: [
    '<C-F>',
    '<PageDown>',
    '<kPageDown>',
    '<S-Down>',
    '<S-CR>',
    '<C-B>',
    '<PageUp>',
    '<kPageUp>',
    '<S-Up>',
    '<S-->',
  ],
  inVisual: true,
  run({ keys, count = 1 }, context) {
    const isBackward =
      [ctrl('b'), K.PageUp, K.ShiftUp, '\x80K3'].includes(keys) || keys.endsWith('-');
    return scrollPages(context, isBackward ? -count : count);
  },
});

/** The line that `z+` or `z^` starts from, just outside the window. */
function lineOutside({ layout }: Needs<'layout'>, key: string, hasCount: boolean): number {
  const window = layout.currentWindow;
  if (key === '+') return hasCount ? window.cursor.line : bottomOfView(window).line + 1;
  if (!hasCount) return window.topLine - 1;
  cursorToBottom(window);
  return window.topLine;
}

export const placeCursorLine = defineNormalCommand({
  keys: ['zt', 'z<CR>', 'z<NL>', 'z+', 'zz', 'z.', 'zb', 'z-', 'z^'],
  inVisual: true,
  run({ keys, count }, context) {
    const window = context.layout.currentWindow;
    const key = keys[1];
    const from = window.cursor.line;
    const goTo = (line: number): void => {
      window.cursor = { ...window.cursor, line: clamp(line, 1, window.buffer.lineCount) };
      checkCursor(context);
    };
    if (count !== undefined && count !== window.cursor.line) rememberJump(context);
    if (count !== undefined) goTo(count);
    if (key === '+' || key === '^') goTo(lineOutside(context, key, count !== undefined));
    if (!'tzb'.includes(key)) moveToFirstNonBlank(context, window.cursor.line);
    if ('z.'.includes(key)) centerCursor(window, false);
    else if ('b-^'.includes(key)) cursorToBottom(window);
    else cursorToTop(window);
    const staysInLine = window.cursor.line === from;
    // On the way to another line, 'scrolloff' has the last word.
    if (staysInLine || !'z.b-^'.includes(key)) keepView(window);
    window.wasScrolled = true;
  },
});

export const setHeight = defineNormalCommand({
  keys: [...'0123456789'].map((digit) => `z${digit}`),
  inVisual: true,
  run({ keys }, { modes, evaluator, input }) {
    let digits = keys[1];
    for (
      let key = modes.normal.reader.readName();
      key !== K.CR;
      key = modes.normal.reader.readName()
    ) {
      if (key === K.Del) digits = digits.slice(0, -1);
      else if (/^\d$/.test(key)) digits += key;
      else if (['l', 'h', K.Left, K.Right].includes(key))
        return input.stuffFirst(`${Number(digits) || ''}z${key}`);
      else return false;
    }
    evaluator.execute(`resize ${Number(digits)}`);
  },
});

function leftColumnFor(context: Needs<'layout' | 'mode'>, key: string, count: number): number {
  const window = context.layout.currentWindow;
  const width = textAreaWidth(window);
  const margin = Math.max(0, window.options.get(opt.sidescrolloff));
  const { start, end } = spanAt(context, window, window.cursor);
  if ('se'.includes(key) && closedFoldAt(window, window.cursor.line)) return 0;
  if (key === 's') return start - margin;
  if (key === 'e') return end + margin + 1 - width;
  const distance = key === 'H' || key === 'L' ? count * (window.width >> 1) : count;
  return window.leftColumn + (key === 'l' || key === 'L' || key === K.Right ? distance : -distance);
}

export const sideways = defineNormalCommand({
  keys: ['zh', 'z<Left>', 'zl', 'z<Right>', 'zH', 'zL', 'zs', 'ze'],
  inVisual: true,
  run({ keys, count = 1 }, context) {
    const window = context.layout.currentWindow;
    if (window.options.get(opt.wrap)) return;
    // A closed fold shows its own text, from the first column.
    const isInFold = /[se]$/.test(keys) && closedFoldAt(window, window.cursor.line) !== undefined;
    window.leftColumn = isInFold ? 0 : Math.max(0, leftColumnFor(context, keys.slice(1), count));
    if (isInFold) return;
    window.wasScrolled = true;
    const margin = Math.max(0, window.options.get(opt.sidescrolloff));
    const column = cursorColumn(context);
    const first = window.leftColumn === 0 ? 0 : window.leftColumn + margin;
    const inside = clamp(column, first, window.leftColumn + textAreaWidth(window) - margin - 1);
    if (inside === column) return;
    window.cursor = positionAtColumn(context, window.cursor.line, inside);
    window.wantedColumn = undefined;
    window.leftColumn = Math.min(window.leftColumn, cursorColumn(context));
  },
});
