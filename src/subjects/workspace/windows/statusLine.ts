// 'statusline' as plain text: without its colours, and with a gap where `%=` would stretch.
import { isChanged, isHelp, specialName } from '../../../core/buffers';
import type { Editor, Needs } from '../../../core/editor';
import { defineSetUp } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import type { Option } from '../../../core/optionTable';
import { cursorColumn } from '../../../core/places';
import { bottomOfView } from '../../../core/screen';
import { pathSyntax } from '../../../core/system';
import { type Bytes, codePointAt, splitChars, trimWhite } from '../../../foundations/text';
import { toText } from '../../../foundations/values';

const ITEM = /%(-?)(0?)(\d*)(?:\.(\d+))?(\{%.*?%\}|\{[^}]*\}|#[^#]*#|@[^@]*@|[^])|[^%]+/g;
const DEEPEST = 10;

function viewPosition({ layout: { currentWindow: window } }: Needs<'layout'>): Bytes {
  const [above, below] = [window.topLine - 1, window.buffer.lineCount - bottomOfView(window).line];
  if (below <= 0) return above === 0 ? 'All' : 'Bot';
  return above === 0 ? 'Top' : `${Math.floor((100 * above) / (above + below))}%`;
}

function valueOf(
  editor: Needs<'host' | 'layout' | 'mode' | 'options'>,
  letter: Bytes,
): Bytes | number {
  const { buffer, cursor, options } = editor.layout.currentWindow;
  const text = buffer.line(cursor.line);
  const name = specialName(buffer) ?? buffer.shortName ?? '';
  const flags: Record<string, Bytes> = {
    m: (isChanged(buffer) ? '+' : '') + (buffer.options.get(opt.modifiable) ? '' : '-'),
    r: buffer.options.get(opt.readonly) ? 'RO' : '',
    h: isHelp(buffer) ? 'Help' : '',
    w: options.get(opt.previewwindow) ? 'Preview' : '',
    y: buffer.options.get(opt.filetype),
  };
  if (/[mrhwy]/.test(letter)) return flags[letter] && `[${flags[letter]}]`;
  const flag = flags[String.fromCharCode(letter.charCodeAt(0) | 0x20)];
  if (/[MRHWY]/.test(letter)) return flag && `,${flag}`;
  const values: Record<string, () => Bytes | number> = {
    f: () => name,
    F: () => buffer.fullName ?? name,
    t: () => pathSyntax(editor).tail(name),
    n: () => buffer.number,
    l: () => cursor.line,
    L: () => buffer.lineCount,
    c: () => (text === '' ? 0 : cursor.col + 1),
    v: () => cursorColumn(editor) + 1,
    V: () =>
      cursorColumn(editor) === cursor.col && text !== '' ? '' : `-${cursorColumn(editor) + 1}`,
    b: () => codePointAt(text, cursor.col),
    B: () => codePointAt(text, cursor.col).toString(16),
    p: () => Math.floor((100 * cursor.line) / buffer.lineCount),
    P: () => viewPosition(editor),
    '%': () => '%',
    '=': () => '   ',
  };
  return Object.hasOwn(values, letter) ? values[letter]() : '';
}

function fit(value: Bytes | number, [, left, zero, least, most]: RegExpMatchArray): Bytes {
  const chars = splitChars(String(value));
  if (most && chars.length > Number(most))
    return `<${chars.slice(chars.length + 1 - Number(most)).join('')}`;
  const padding = (zero && !left ? '0' : ' ').repeat(
    value === '' ? 0 : Math.max(0, Math.min(Number(least), 50) - chars.length),
  );
  return left ? value + padding : padding + value;
}

function render(editor: Editor, option: Option<Bytes>, format: Bytes, depth: number): Bytes {
  const evaluate = (expression: Bytes): Bytes => {
    const { origin, isInsecure } = editor.layout.currentWindow.options.provenance(option) ?? {};
    const work = (): Bytes => toText(editor.evaluator.evaluateOption(expression, origin));
    return editor.command.textLocked(() => (isInsecure ? editor.command.sandboxed(work) : work()));
  };
  if (depth > DEEPEST) return '';
  if (format.startsWith('%!')) return render(editor, option, evaluate(format.slice(2)), depth + 1);
  // Each open `%(` group. One whose items are all empty shows nothing.
  const groups = [{ text: '', hasItem: false, opener: undefined as RegExpMatchArray | undefined }];
  const add = (text: Bytes, isItem: boolean): void => {
    const group = groups[groups.length - 1];
    group.text += text;
    group.hasItem ||= isItem && text !== '';
  };
  for (const match of format.matchAll(ITEM)) {
    const item = match[5];
    const closed = item === ')' && groups.length > 1 ? groups.pop() : undefined;
    if (closed) add(closed.hasItem ? fit(closed.text, closed.opener ?? match) : '', true);
    else if (item === undefined) add(match[0], false);
    else if (item === '(') groups.push({ text: '', hasItem: false, opener: match });
    else if (item.startsWith('{%'))
      add(render(editor, option, evaluate(item.slice(2, -2)), depth + 1), true);
    else
      add(
        fit(item[0] === '{' ? evaluate(item.slice(1, -1)) : valueOf(editor, item[0]), match),
        true,
      );
  }
  return groups.map(({ text }) => text).join('');
}

/** The current window's. An error in it shows as nothing, since it would come back with every key. */
export function renderStatusLine(editor: Editor, option = opt.statusline): Bytes {
  const format = editor.layout.currentWindow.options.get(option);
  return trimWhite(editor.messages.ignoringErrors(() => render(editor, option, format, 0)) ?? '');
}

/** Nothing draws these lines, but plugins count on `:redraw` to evaluate them. */
export const evaluatedByRedraw = defineSetUp((editor) => {
  const { options, layout, messages } = editor;
  const shows = (setting: number, count: number): boolean => setting >= (count > 1 ? 1 : 2);
  messages.redrawing.subscribe(() => {
    if (shows(options.get(opt.showtabline), layout.tabs.length))
      renderStatusLine(editor, opt.tabline);
    if (shows(options.get(opt.laststatus), layout.currentTab.windows.length))
      renderStatusLine(editor);
  });
});
