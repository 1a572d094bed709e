// `:help 'smartindent'`
import { charClassesOf } from '../../../core/display';
import { indentOf, setIndent, type TextBuffer, type Window } from '../../../core/model';
import type { TypingState } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { type Bytes, type Key, skipWhite, trimWhiteEnd } from '../../../foundations/text';
import { findUnmatched } from '../../keys/motions';
import { shiftedIndent } from '../regions';

export function indentsSmartly({ options }: TextBuffer): boolean {
  const isOverruled =
    options.get(opt.cindent) || options.get(opt.indentexpr) !== '' || options.get(opt.paste);
  return options.get(opt.smartindent) && !isOverruled;
}

export interface SmartIndent {
  /** The line whose indent the new one starts from. */
  readonly base: number;
  /** Why it goes one level deeper. */
  readonly deeperFor?: 'brace' | 'word';
}

function startsWithKeyword(buffer: TextBuffer, text: Bytes): boolean {
  const start = skipWhite(text);
  const classes = charClassesOf(buffer);
  const isWhole = (word: Bytes): boolean =>
    !classes.isKeywordAt(text, start + word.length) ||
    !classes.isKeywordAt(text, start + word.length - 1);
  return buffer.options
    .get(opt.cinwords)
    .split(',')
    .some((word) => word !== '' && text.startsWith(word, start) && isWhole(word));
}

/** If `text` ends in `)`, the line of its partner. */
function statementStart(buffer: TextBuffer, line: number, text: Bytes): number {
  if (!text.endsWith(')')) return line;
  return (
    findUnmatched(buffer, { line, col: text.length - 1 }, { open: '(', close: ')', direction: -1 })
      ?.line ?? line
  );
}

/** For a line below `from`, whose text up to the break is `head`. */
export function smartIndentBelow(buffer: TextBuffer, from: number, head: Bytes): SmartIndent {
  let line = from;
  while (line > 1 && buffer.line(line)[0] === '#') line--;
  const text = trimWhiteEnd(line === from ? head : buffer.line(line));
  const base = statementStart(buffer, line, trimWhiteEnd(text.replace(/[{;]$/, '')));
  if (text.endsWith('{')) return { base, deeperFor: 'brace' };
  const isOpen =
    !/[;}]$/.test(text) && startsWithKeyword(buffer, base === line ? text : buffer.line(base));
  return { base, deeperFor: isOpen ? 'word' : undefined };
}

export function smartIndentAbove(buffer: TextBuffer, from: number): SmartIndent {
  let base = from;
  const isDirective = (line: number): boolean =>
    buffer.line(line)[0] === '#' || (line > from && buffer.line(line - 1).endsWith('\\'));
  while (base < buffer.lineCount && isDirective(base)) base++;
  const text = buffer.line(base);
  return { base, deeperFor: text[skipWhite(text)] === '}' ? 'word' : undefined };
}

function indentForBrace(
  { buffer, cursor }: Window,
  key: Key,
  isAbove: boolean,
): number | undefined {
  const open =
    key === '}'
      ? findUnmatched(buffer, cursor, { open: '{', close: '}', direction: -1 })
      : undefined;
  if (open)
    return indentOf(
      buffer,
      statementStart(buffer, open.line, trimWhiteEnd(buffer.line(open.line).slice(0, open.col))),
    );
  if (cursor.col === 0) return undefined;
  const width = indentOf(buffer, cursor.line);
  if (key === '{' && isAbove && cursor.line > 1) {
    let above = cursor.line - 1;
    while (above > 1 && /^[ \t]*(#|$)/.test(buffer.line(above))) above--;
    if (indentOf(buffer, above) >= width) return undefined;
  }
  return shiftedIndent(buffer, width, -1, false);
}

/** Called before `key` is inserted: a brace or `#` that starts a new line moves it. */
export function smartIndentFor(window: Window, typing: TypingState, key: Key): void {
  const { buffer, cursor } = window;
  const { smart } = typing;
  if (!smart || skipWhite(buffer.line(cursor.line)) < cursor.col) return;
  let width: number | undefined;
  if (key === '}' || (key === '{' && (smart.unindentsOpen || smart.isAbove)))
    width = indentForBrace(window, key, smart.isAbove);
  if (key === '#' && cursor.col > 0)
    [typing.savedIndent, width] = [indentOf(buffer, cursor.line), 0];
  if (width === undefined) return;
  window.cursor = { line: cursor.line, col: setIndent(buffer, cursor.line, width) };
  typing.autoIndentEnd = Math.min(typing.autoIndentEnd, window.cursor.col);
}
