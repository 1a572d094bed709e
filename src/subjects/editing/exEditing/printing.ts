// Commands that show lines.
import type { Needs } from '../../../core/editor';
import { defineCommand } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { jumpToLine, rememberJump } from '../../../core/places';
import { emptyBuffer } from '../../../foundations/errors';
import { clamp, type LineRange } from '../../../foundations/text';
import { upToBar } from '../../../script/parser';
import { badWindowSize } from './errors';
import { printIfAsked, printLine } from './printLines';

const PRINT_COMMANDS = [
  { name: 'p[rint]', aliases: ['P[rint]'], flag: '' },
  { name: 'nu[mber]', aliases: ['#'], flag: '#' },
  { name: 'l[ist]', aliases: [], flag: 'l' },
];

export const printCommands = PRINT_COMMANDS.map(({ name, aliases, flag }) =>
  defineCommand({
    name,
    aliases,
    range: 'lines',
    count: true,
    flags: true,
    allowedIn: ['sandbox', 'cmdwin', 'textlock'],
    run({ lines, flags }, editor) {
      if (editor.layout.currentBuffer.isEmpty) throw emptyBuffer();
      for (let line = lines.first; line <= lines.last; line++) {
        editor.host.interrupt.check();
        printLine(editor, line, flag + flags);
      }
      rememberJump(editor);
      jumpToLine(editor, lines.last);
    },
  }),
);

export const lineNumber = defineCommand({
  name: '=',
  keepsLineInFold: true,
  range: 'lines',
  defaultsToAll: true,
  allowsZero: true,
  flags: true,
  allowedIn: ['cmdwin', 'textlock'],
  run({ lines, flags }, editor) {
    editor.messages.show(String(lines.last));
    printIfAsked(editor, flags);
  },
});

function usualPageSize({ layout, options }: Needs<'layout' | 'options'>, isFull: boolean): number {
  const window = layout.currentWindow;
  if (isFull) return options.get(opt.lines) - 1;
  if (layout.currentTab.windows.length > 1) return window.height - 3;
  return 2 * (window.options.get(opt.scroll) || window.height >> 1);
}

/** The lines that `:z` shows, and where the cursor goes. `marks` is a run of one character. */
function pageAround(
  line: number,
  marks: string,
  size: number,
  hasRange: boolean,
): LineRange & { cursor: number } {
  const half = (size + 1) >> 1;
  const page = (first: number, last: number): LineRange & { cursor: number } => ({
    first,
    last,
    cursor: last,
  });
  if (marks[0] === '-')
    return page(line - size * marks.length + 1, line - size * (marks.length - 1));
  if (marks[0] === '^') return page(line - 2 * size, line - size);
  if (marks[0] === '.') return page(line - half + 1, line + half - 1);
  if (marks[0] === '=') return { first: line - half + 1, last: line + half - 1, cursor: line };
  const first = line + (marks === '' ? Number(!hasRange) : size * (marks.length - 1) + 1);
  return page(first, first + size - 1);
}

export const page = defineCommand({
  name: 'z',
  range: 'lines',
  bang: true,
  flags: true,
  argument: upToBar,
  allowedIn: ['cmdwin', 'textlock'],
  run({ lines, range, bang, flags, argument }, editor) {
    const window = editor.layout.currentWindow;
    const { lineCount } = window.buffer;
    const [, marks, count] = /^(-+|\++|[\^.=]?)[-+]*(.*)/.exec(argument) as RegExpExecArray;
    if (/^\D/.test(count)) throw badWindowSize();
    let size = Math.max(1, usualPageSize(editor, bang));
    if (count !== '') {
      size = Math.min(parseInt(count), 2 * lineCount);
      editor.options.set(opt.window, size);
      if (marks === '=') size += 2;
    }
    const { first, last, cursor } = pageAround(lines.last, marks, size, range !== undefined);
    const rule = '-'.repeat(editor.options.get(opt.columns) - 1);
    for (let line = Math.max(first, 1); line <= Math.min(last, lineCount); line++) {
      const isFramed = marks === '=' && line === lines.last;
      if (isFramed) editor.messages.print(rule);
      printLine(editor, line, flags);
      if (isFramed) editor.messages.print(rule);
    }
    const line = clamp(cursor, 1, lineCount);
    if (line !== window.cursor.line) window.cursor = { line, col: 0 };
  },
});
