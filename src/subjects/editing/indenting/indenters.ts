// Working out a line's indent by 'indentexpr', 'cindent' or 'lisp'.
import type { Editor, Needs } from '../../../core/editor';
import { indentOf, setIndent, spaces, type TextBuffer, type Window } from '../../../core/model';
import type { TypingState } from '../../../core/modes';
import { evaluateOption } from '../../../core/options';
import * as opt from '../../../core/optionTable';
import { validPosition } from '../../../core/places';
import { charAtColumn, Ruler } from '../../../core/screen';
import { defineEngineState, VimError } from '../../../foundations/basics';
import { skipWhite } from '../../../foundations/text';
import { toNumber } from '../../../foundations/values';

/** Gives the indent for a line of the current buffer, which the cursor is in. Negative keeps it. */
export type Indenter = (editor: Editor, line: number) => number;

/** The built-in indenters plug in here. */
export const builtinIndenters = defineEngineState<{ c?: Indenter; lisp?: Indenter }>(() => ({}));

export const expressionIndent: Indenter = (editor, line) => {
  const window = editor.layout.currentWindow;
  const { cursor, wantedColumn } = window;
  const mode = editor.mode;
  const { insert } = mode;
  editor.vimVariables.set('lnum', line);
  editor.command.textLockDepth++;
  try {
    const evaluate = (): number => toNumber(evaluateOption(editor, opt.indentexpr));
    return /msg|throw/.test(editor.options.get(opt.debug))
      ? evaluate()
      : (editor.messages.ignoringErrors(evaluate) ?? -1);
  } catch (error) {
    if (!(error instanceof VimError)) throw error;
    editor.messages.report(error);
    return -1;
  } finally {
    editor.command.textLockDepth--;
    mode.insert = 'i';
    window.cursor = validPosition(editor, window, cursor);
    window.wantedColumn = wantedColumn;
    mode.insert = insert;
  }
};

/** Whether typed keys may re-indent the line, by 'indentkeys' or 'cinkeys'. */
export function indentsByKeys({ options }: Pick<TextBuffer, 'options'>): boolean {
  return (
    (options.get(opt.cindent) || options.get(opt.indentexpr) !== '') && !options.get(opt.paste)
  );
}

/** The indenter that the options name. `=` falls back on the one for C. */
export function indenterFor(
  editor: Needs<'layout' | 'state'>,
  fallsBack = false,
): Indenter | undefined {
  const { options } = editor.layout.currentBuffer;
  const { c, lisp } = editor.state.get(builtinIndenters);
  const hasExpression = options.get(opt.indentexpr) !== '';
  if (options.get(opt.lisp) && !(hasExpression && options.get(opt.lispoptions) === 'expr:1'))
    return lisp;
  if (hasExpression) return expressionIndent;
  return fallsBack || options.get(opt.cindent) ? c : undefined;
}

/** Sets the cursor line's indent while typing. The cursor keeps its distance from the text. */
export function changeIndent(window: Window, typing: TypingState, width: number): void {
  const { buffer } = window;
  const { line, col } = window.cursor;
  const before = buffer.line(line);
  const oldLength = skipWhite(before);
  const ruler = new Ruler(buffer);
  const cellsShort = col < oldLength ? indentOf(buffer, line) - ruler.advance(before, col) : 0;
  const length = setIndent(buffer, line, width);
  let newCol = length + col - oldLength;
  if (cellsShort > 0) {
    const text = buffer.line(line);
    const column = Math.max(0, width - cellsShort);
    const { col: at, start } = charAtColumn(ruler, text, column);
    if (start < column)
      buffer.setLine(line, text.slice(0, at) + spaces(column - start) + text.slice(at), 0);
    newCol = at + column - start;
  }
  window.cursor = { line, col: newCol };
  window.wantedColumn = undefined;
  const moved = (old: number): number =>
    col <= oldLength || old === 0 ? 0 : Math.max(0, old + length - oldLength);
  if (typing.start.line === line) typing.start = { line, col: moved(typing.start.col) };
  typing.autoIndentEnd = moved(typing.autoIndentEnd);
}

/** Gives the cursor line the indent that `indenter` works out. */
export function reindentWhileTyping(
  editor: Editor,
  typing: TypingState,
  indenter: Indenter | undefined,
): void {
  const window = editor.layout.currentWindow;
  const width = indenter?.(editor, window.cursor.line) ?? -1;
  if (width < 0) return;
  changeIndent(window, typing, width);
  const text = window.buffer.line(window.cursor.line);
  if (skipWhite(text) === text.length) typing.hasAutoIndent = true;
}

/** Where only 'autoindent' is on, the front end may know what the language wants of a fresh line. */
export function indentByLanguage(editor: Editor, typing: TypingState, isEmptied: boolean): void {
  const { buffer, cursor } = editor.layout.currentWindow;
  const { options } = buffer;
  const isPlain = !indenterFor(editor) && !options.get(opt.smartindent) && !options.get(opt.paste);
  if (!editor.frontEnd.indentFor || !isPlain || !options.get(opt.autoindent)) return;
  reindentWhileTyping(
    editor,
    typing,
    (_, line) => editor.frontEnd.indentFor?.(buffer, line, isEmptied) ?? -1,
  );
  typing.autoIndentEnd = skipWhite(buffer.line(cursor.line));
}
