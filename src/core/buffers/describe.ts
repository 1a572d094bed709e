// The messages that name a file.
import type { Bytes } from '../../foundations/text';
import type { Editor, Needs } from '../editor';
import * as opt from '../optionTable';
import { withTilde } from '../system';
import { argumentPosition } from './argumentList';
import { isChanged, isScratch, specialName, statusOf } from './status';

/** Whether 'shortmess' has a flag, which `a` may stand for. */
export function isShortened(editor: Needs<'options'>, flag: string): boolean {
  const flags = editor.options.get(opt.shortmess);
  return flags.includes(flag) || (flags.includes('a') && 'filmnrwx'.includes(flag));
}

export const quotedName = (editor: Needs<'environment' | 'host' | 'options'>, name: Bytes): Bytes =>
  `"${withTilde(editor, name)}"`;
export const newFileNote = (editor: Needs<'options'>): Bytes =>
  isShortened(editor, 'n') ? '[New]' : '[New File]';
export const readonlyNote = (editor: Needs<'options'>): Bytes =>
  isShortened(editor, 'r') ? '[RO]' : '[readonly]';

export function plural(count: number, noun: string): Bytes {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function sizeNote(editor: Needs<'options'>, lines: number, bytes: number): Bytes {
  if (isShortened(editor, 'l')) return `${lines}L, ${bytes}B`;
  return `${plural(lines, 'line')}, ${plural(bytes, 'byte')}`;
}

export function formatNote(editor: Needs<'host' | 'options'>, format: Bytes): Bytes {
  if (format === (editor.host.system.platform === 'windows' ? 'dos' : 'unix')) return '';
  return isShortened(editor, 'x') ? `[${format}]` : `[${format} format]`;
}

function positionNote(editor: Needs<'evaluator' | 'layout' | 'options'>): Bytes {
  const { cursor, buffer } = editor.layout.currentWindow;
  if (buffer.isEmpty) return '--No lines in buffer--';
  const percent = `--${Math.floor((cursor.line * 100) / buffer.lineCount)}%--`;
  if (editor.options.get(opt.ruler)) return `${plural(buffer.lineCount, 'line')} ${percent}`;
  const screenColumn = editor.evaluator.call('virtcol', ['.']);
  const column = screenColumn === cursor.col + 1 ? '' : `-${screenColumn}`;
  return `line ${cursor.line} of ${buffer.lineCount} ${percent} col ${cursor.col + 1}${column}`;
}

/** What CTRL-G shows. With a `detail` of 1 the name is the full one, and 2 adds the number. */
export function describeCurrentFile(editor: Editor, detail = 0): Bytes {
  const buffer = editor.layout.currentBuffer;
  const status = statusOf(buffer);
  const name = specialName(buffer) ?? (detail > 0 ? buffer.fullName : buffer.shortName) ?? '';
  const notes = [
    isChanged(buffer) && (isShortened(editor, 'm') ? '[+]' : '[Modified]'),
    status.isNotEdited && !isScratch(buffer) && '[Not edited]',
    status.isNew && !isScratch(buffer) && newFileNote(editor),
    status.hasReadErrors && '[Read errors]',
    buffer.options.get(opt.readonly) && readonlyNote(editor),
  ].filter(Boolean);
  const parts = [quotedName(editor, name), notes.join(''), positionNote(editor)].filter(Boolean);
  const position = argumentPosition(editor, editor.layout.currentWindow, !isShortened(editor, 'f'));
  return (detail > 1 ? `buf ${buffer.number}: ` : '') + parts.join(' ') + position;
}

/** Says which file is now being edited, unless 'shortmess' asks for quiet. */
export function announceCurrentFile(editor: Editor): void {
  if (!isShortened(editor, 'F')) editor.messages.show(describeCurrentFile(editor));
}
