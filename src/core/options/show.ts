// What `:set` prints.
import { type Bytes, keyName, SPECIAL } from '../../foundations/text';
import { printable } from '../display';
import type { Editor, Needs } from '../editor';
import * as opt from '../optionTable';
import { isAbsentOn, ALL_OPTIONS, type Option } from '../optionTable';
import { withTilde } from '../system';
import { defaultOf } from './defaults';
import { optionAsValue, type Reach, readOption } from './read';

const COLUMN_WIDTH = 20;
const GAP = 3;

/** The value of 'wildchar' as a key. */
export function wildKeyName(code: number): Bytes {
  if (code < 0) return keyName(SPECIAL + String.fromCharCode(-code & 0xff, -code >> 8));
  return code === 0 ? '0' : keyName(String.fromCharCode(code)).replace(/^<C-(.)>$/, '^$1');
}

export function describeOption(
  editor: Needs<'environment' | 'host' | 'layout' | 'options'>,
  option: Option,
  reach: Reach,
): Bytes {
  const value = optionAsValue(editor, option, reach);
  if (option.type === 'boolean') return (value === -1 ? '--' : value ? '  ' : 'no') + option.name;
  let text = String(value);
  if (option === opt.wildchar || option === opt.wildcharm) text = wildKeyName(Number(value));
  else if (option.expands) text = text.replace(/[^, ]+/g, (path) => withTilde(editor, path));
  return `  ${option.name}=${printable(editor, text)}`;
}

function printColumns(editor: Needs<'messages' | 'options'>, texts: Bytes[]): void {
  const columns = Math.max(
    1,
    Math.floor((editor.options.get(opt.columns) + GAP - 3) / COLUMN_WIDTH),
  );
  const rows = Math.ceil(texts.length / columns);
  for (let row = 0; row < rows; row++) {
    const cells = texts.filter((_, index) => index % rows === row);
    editor.messages.print(
      cells
        .map((cell, index) => (index < cells.length - 1 ? cell.padEnd(COLUMN_WIDTH) : cell))
        .join(''),
    );
  }
}

/** `:set` and `:set all`. With `oneEach`, every option has a line of its own. */
export function listOptions(editor: Editor, reach: Reach, isAll: boolean, oneEach: boolean): void {
  const { messages } = editor;
  const titles = { both: 'Options', local: 'Local option values', global: 'Global option values' };
  messages.print(`--- ${titles[reach]} ---`);
  const texts = ALL_OPTIONS.filter((option) => {
    if (
      isAbsentOn(editor.host.system.platform, option) ||
      option.name.startsWith('t_') ||
      messages.isFiltered(option.name)
    )
      return false;
    if (reach !== 'both' && option.scope === 'global') return false;
    return isAll || readOption(editor, option, reach) !== defaultOf(editor, option);
  }).map((option) => describeOption(editor, option, reach));
  const isShort = (text: Bytes): boolean =>
    !oneEach && (!text.includes('=') || text.length - 2 <= COLUMN_WIDTH - GAP);
  printColumns(editor, texts.filter(isShort));
  for (const text of texts) if (!isShort(text)) messages.print(text);
}

/** The termcap names of `<F1>` and onwards. */
const FUNCTION_KEYS = [
  ...[...'123456789;'].map((end) => `k${end}`),
  ...[...'123456789ABCDEFGHIJKLMNOPQR'].map((end) => `F${end}`),
];

/** What `:set <F13>?` shows: the key's termcap name, its own name, and its code. */
export function describeKeyCode(editor: Needs<'options'>, name: Bytes, code: Bytes): Bytes {
  const termcap = FUNCTION_KEYS[Number(/^<F(\d+)>$/i.exec(name)?.[1]) - 1];
  const names = name[0] === '<' ? (termcap ? `t_${termcap}` : '').padEnd(5) + name : name;
  return `${names.padEnd(16)} ${printable(editor, code)}`;
}
