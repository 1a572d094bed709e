// Lines as `:print`, `:number` and `:list` show them.
import { printable } from '../../../core/display';
import type { Needs } from '../../../core/editor';
import { spaces, type Window } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import { Ruler } from '../../../core/screen';
import { type Bytes, splitChars } from '../../../foundations/text';

const NO_BREAK_SPACES = ['\xc2\xa0', '\xe2\x80\xaf'];

function listCharacters({ options }: Window): Map<string, Bytes[]> {
  const items = options.get(opt.listchars).matchAll(/(\w+):([^][^,]*)/g);
  return new Map([...items].map(([, name, value]) => [name, splitChars(value)]));
}

function shownTab(marks: readonly Bytes[] | undefined, cells: number): Bytes {
  if (!marks) return '^I';
  const [first, fill, last] = marks;
  if (!last) return first + fill.repeat(cells - 1);
  return cells === 1 ? last : first + fill.repeat(cells - 2) + last;
}

/** What 'listchars' shows for the space at `index` of `chars`. */
function shownSpace(marks: Map<string, Bytes[]>, chars: readonly Bytes[], index: number): Bytes {
  const isText = (char: Bytes): boolean => char !== ' ' && char !== '\t';
  const isLeading = !chars.slice(0, index).some(isText) && chars.some(isText);
  const isTrailing = !chars.slice(index).some(isText);
  let inRun = 0;
  while (chars[index - inRun - 1] === ' ') inRun++;
  const isInRun = inRun > 0 || chars[index + 1] === ' ';
  const names = [
    isLeading && isInRun && 'leadmultispace',
    isLeading && 'lead',
    isTrailing && 'trail',
    isInRun && 'multispace',
    'space',
  ];
  const cycle = names.map((name) => name && marks.get(name)).find(Boolean) || [' '];
  return cycle[inRun % cycle.length];
}

/** With `asList`, white space and the end of the line are shown as 'listchars' says. */
function shownLine(editor: Needs<'layout' | 'options'>, text: Bytes, asList: boolean): Bytes {
  const window = editor.layout.currentWindow;
  const ruler = new Ruler(window.buffer);
  const marks = asList ? listCharacters(window) : new Map<string, Bytes[]>();
  const chars = splitChars(text);
  let column = 0;
  const shown = chars.map((char, index) => {
    const cells = ruler.cells(char, 0, column);
    column += char === '\t' && asList && !marks.has('tab') ? 2 : cells;
    if (char === '\t') return asList ? shownTab(marks.get('tab'), cells) : spaces(cells);
    if (char === ' ') return asList ? shownSpace(marks, chars, index) : char;
    return (NO_BREAK_SPACES.includes(char) && marks.get('nbsp')?.[0]) || printable(editor, char);
  });
  return shown.join('') + (marks.get('eol')?.[0] ?? '') || ' ';
}

export function lineNumberLabel({ buffer, options }: Window, line: number): Bytes {
  const width = Math.max(String(buffer.lineCount).length, options.get(opt.numberwidth) - 1);
  return `${String(line).padStart(width)} `;
}

/** `flags` are those of `:help ex-flags`. */
export function printLine(
  editor: Needs<'layout' | 'messages' | 'options'>,
  line: number,
  flags: Bytes,
): void {
  const window = editor.layout.currentWindow;
  const text = window.buffer.line(line);
  if (editor.messages.isFiltered(text)) return;
  const isNumbered = flags.includes('#') || window.options.get(opt.number);
  const asList = flags.includes('l') || window.options.get(opt.list);
  editor.messages.print(
    (isNumbered ? lineNumberLabel(window, line) : '') + shownLine(editor, text, asList),
  );
}

/** Prints the cursor's line if a command was given one of the print flags. */
export function printIfAsked(editor: Needs<'layout' | 'messages' | 'options'>, flags: Bytes): void {
  if (flags !== '') printLine(editor, editor.layout.currentWindow.cursor.line, flags);
}
