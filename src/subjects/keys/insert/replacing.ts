// Putting characters in the text and taking them out again, as each kind of Insert mode does.
import { spaces } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import { Ruler, typingRuler } from '../../../core/screen';
import {
  type Bytes,
  charLength,
  codePointAt,
  isCombining,
  previousChar,
  splitChars,
  trimWhiteEnd,
} from '../../../foundations/text';
import { lineStartFor, type OpenManner } from '../../editing/formatting';
import { fillToCursor } from '../../editing/regions';
import type { InsertSession } from './session';

/** In Virtual Replace mode, a character covers as many cells as it takes, so the rest stays in place. */
function coveredBy(session: InsertSession, char: Bytes): { end: number; padding: number } {
  const { line: text, window } = session;
  const ruler = typingRuler(window);
  let column = ruler.advance(text, window.cursor.col);
  const goal = column + ruler.cells(char, 0, column);
  let end = window.cursor.col;
  while (end < text.length && column < goal) {
    const next = column + ruler.cells(text, end, column);
    if (next > goal && text[end] === '\t') break;
    [column, end] = [next, end + charLength(text, end)];
  }
  return { end, padding: Math.max(0, column - goal) };
}

/** Puts one character in the text, as the kind of mode has it. */
export function putCharacter(session: InsertSession, char: Bytes): void {
  const { window, kind } = session;
  if (window.cursor.offset) fillToCursor(window);
  const { line, col } = window.cursor;
  if (kind === 'i' || isCombining(codePointAt(char, 0))) {
    session.splice(col, col, char);
    if (window.options.get(opt.revins) && kind === 'i') window.cursor = { line, col };
    return;
  }
  const text = session.line;
  const { end, padding } =
    kind === 'v' ? coveredBy(session, char) : { end: col + charLength(text, col), padding: 0 };
  session.replaced.push(text.slice(col, end));
  session.splice(col, end, char + spaces(padding));
  window.cursor = { line, col: col + char.length };
}

/** Virtual Replace mode drops the rest of the line, and types on in the next. */
export function replaceIntoNextLine(session: InsertSession, manner: OpenManner): void {
  const { window, buffer, head, line: text } = session;
  const { line } = window.cursor;
  const trimsHead = session.typing.hasAutoIndent;
  const start = lineStartFor(window, session.typing, head, '', manner);
  session.replaced.push(text.slice(head.length));
  session.splice(trimsHead ? trimWhiteEnd(head).length : head.length, text.length, '');
  if (line >= session.lineCountAtStart) buffer.insertLines(line, ['']);
  window.cursor = { line: line + 1, col: 0 };
  for (const char of splitChars(start.text)) putCharacter(session, char);
}

/** Erases back to `from`. Replace mode puts back what was there. */
export function eraseTo(session: InsertSession, from: number): void {
  const { window } = session;
  const { line } = window.cursor;
  if (session.kind === 'i') return session.splice(from, window.cursor.col, '');
  while (window.cursor.col > from) {
    const text = session.line;
    const start = previousChar(text, window.cursor.col);
    const original = session.replaced.pop();
    let end = window.cursor.col;
    if (original && session.kind === 'v') {
      // Typing over a wide character in Virtual Replace mode padded it with spaces. Remove those
      // too.
      const ruler = new Ruler(window.buffer);
      const reach = ruler.advance(original, original.length, ruler.advance(text, start));
      while (text[end] === ' ' && ruler.advance(text, end) < reach) end++;
    }
    if (original !== undefined) session.splice(start, end, original);
    window.cursor = { line, col: start };
  }
}
