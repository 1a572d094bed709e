// CTRL-R and CTRL-\ e: text from registers, the buffer and expressions.
import { charClassesOf } from '../../../core/display';
import {
  contentText,
  type Editor,
  isRegister,
  type Needs,
  requireRegister,
} from '../../../core/editor';
import { type Context, type EditedLine, readExpression } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { type Bytes, ctrl, foldedCase, K, type Key, previousChar } from '../../../foundations/text';
import { toText } from '../../../foundations/values';
import { expandSpecial } from '../../workspace/files';
import { insertText } from './editingKeys';

const NEEDS_CTRL_V = /[\x16\x1b\x03\r\n\x0c]|\x1c(?=\x0e)/g;
const UNDER_CURSOR: Readonly<Record<Key, Bytes>> = {
  [ctrl('w')]: '<cword>',
  [ctrl('a')]: '<cWORD>',
  [ctrl('f')]: '<cfile>',
  [ctrl('p')]: '<cfile>',
};

/** An expression must leave the text and the windows alone, and may ask for the cursor to move. */
function evaluating<T>({ command }: Needs<'command'>, line: EditedLine, work: () => T): T {
  line.wantedCursor = undefined;
  return command.textLocked(work);
}

function applyWantedCursor(line: EditedLine): void {
  if (line.wantedCursor !== undefined) line.set(line.text, line.wantedCursor);
  line.wantedCursor = undefined;
}

/** With 'incsearch' the start of the word has been typed already. */
function withoutTypedPart(
  context: Needs<'layout' | 'options'>,
  line: EditedLine,
  word: Bytes,
): Bytes {
  const classes = charClassesOf(context.layout.currentBuffer);
  const { before } = line;
  let start = before.length;
  while (start > 0 && classes.isKeywordAt(before, previousChar(before, start))) {
    start = previousChar(before, start);
  }
  const fold = context.options.get(opt.ignorecase) ? foldedCase : (text: Bytes): Bytes => text;
  return fold(word).startsWith(fold(before.slice(start)))
    ? word.slice(before.length - start)
    : word;
}

function textFor(context: Editor, line: EditedLine, name: Key): Bytes | undefined {
  const { buffer, cursor } = context.layout.currentWindow;
  if (name === ctrl('l')) return buffer.line(cursor.line);
  if (name in UNDER_CURSOR) {
    const text = expandSpecial(context, UNDER_CURSOR[name])?.text ?? '';
    if (name === ctrl('p')) return toText(context.evaluator.call('findfile', [text])) || undefined;
    const completesWord = name === ctrl('w') && context.options.get(opt.incsearch);
    return completesWord ? withoutTypedPart(context, line, text) : text;
  }
  const content = isRegister(name) ? requireRegister(context, name) : undefined;
  if (!content || name === '=') return content && contentText(content);
  return content.lines.join('\r') + (content.kind === 'linewise' ? '\r' : '');
}

/** What follows CTRL-R. */
export function insertRegister(context: Context, line: EditedLine): void {
  const { input } = context;
  let name = input.readArgument();
  const isLiteral = name === ctrl('r') || name === ctrl('o');
  if (isLiteral) name = input.readArgument();
  if (name === K.Esc) return;
  if (name === '=' && line.type === '=') return input.fail();
  if (name === '=' && !readExpression(context)) return;
  const text = evaluating(context, line, () => textFor(context, line, name));
  if (text === undefined) return input.fail();
  if (isLiteral) insertText(line, text);
  else input.stuff(text.replace(/\x16([^])/g, '$1').replace(NEEDS_CTRL_V, '\x16$&'));
  applyWantedCursor(line);
}

/** What follows CTRL-\ e. Gives false if that was cancelled. */
export function replaceByExpression(context: Context, line: EditedLine): boolean {
  const cursor = line.cursor === line.text.length ? Infinity : line.cursor;
  if (!readExpression(context)) return false;
  const content = evaluating(context, line, () => requireRegister(context, '='));
  if (!content) return false;
  line.set(contentText(content), cursor);
  applyWantedCursor(line);
  return true;
}
