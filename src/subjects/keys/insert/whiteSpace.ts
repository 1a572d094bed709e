// Tab, Enter, CTRL-T and CTRL-D.
import {
  indentOf,
  isBlank,
  parseTabStops,
  shiftWidth,
  tabPadding,
  tabsBetween,
  type TabStops,
  tabStopsOf,
  type TextBuffer,
} from '../../../core/model';
import * as opt from '../../../core/optionTable';
import { Ruler } from '../../../core/screen';
import { ctrl, isWhite, K, type Key, skipWhite, splitChars } from '../../../foundations/text';
import { hasFormatOption } from '../../editing/comments';
import { autoFormat, openLine, type OpenManner } from '../../editing/formatting';
import { changeIndent } from '../../editing/indenting';
import { fillToCursor, shiftedIndent } from '../../editing/regions';
import { noteBlank, typeCharacter } from './characters';
import { eraseTo, putCharacter, replaceIntoNextLine } from './replacing';
import type { InsertSession } from './session';

/** The stops of 'varsofttabstop' or 'softtabstop', if either is set. */
export function softTabStops(buffer: TextBuffer): TabStops | undefined {
  const variable = buffer.options.get(opt.varsofttabstop);
  if (variable !== '' && variable !== '0') return parseTabStops(variable);
  const width = buffer.options.get(opt.softtabstop);
  return width === 0 ? undefined : parseTabStops(width < 0 ? shiftWidth(buffer) : width);
}

/** The stops that Tab and Backspace go by at the cursor, where they differ from a plain tab. */
export function typingStops({ buffer, head }: InsertSession): TabStops | undefined {
  const isSmart = buffer.options.get(opt.smarttab) && isBlank(head);
  return isSmart && buffer.options.get(opt.shiftwidth) !== 0
    ? parseTabStops(shiftWidth(buffer))
    : softTabStops(buffer);
}

/** Turns the blanks before the cursor into tabs, as far as they reach. */
function packBlanks(session: InsertSession): void {
  const { buffer, head, typing, window, kind } = session;
  const isStartLine = typing.start.line === window.cursor.line;
  let from = head.length;
  while (isWhite(head.charCodeAt(from - 1))) from--;
  if (kind !== 'i' && isStartLine) from = Math.max(from, typing.start.col);
  const ruler = new Ruler(buffer);
  const white = tabsBetween(tabStopsOf(buffer), ruler.advance(head, from), ruler.advance(head));
  if (white === head.slice(from)) return;
  let same = 0;
  while (white[same] === head[from + same]) same++;
  if (isStartLine && from + same < typing.start.col)
    typing.start = { ...typing.start, col: from + same };
  if (kind !== 'i') {
    const merged = session.replaced.splice(-(head.length - from - white.length + 1));
    session.replaced.push(merged.join(''));
  }
  session.splice(from + same, head.length, white.slice(same));
}

export function typeTab(session: InsertSession): void {
  const { buffer, window } = session;
  noteBlank(session);
  if (isBlank(session.head)) session.mayReindent = false;
  const stops = typingStops(session);
  const expands = buffer.options.get(opt.expandtab);
  if (!stops && !expands) return typeCharacter(session, K.Tab);
  session.beginChange();
  session.typing.keepIndent();
  session.record(K.Tab);
  fillToCursor(window);
  const count = tabPadding(stops ?? tabStopsOf(buffer), new Ruler(buffer).advance(session.head));
  for (let done = 0; done < count; done++) {
    const { col } = window.cursor;
    if (done === 0 || session.kind === 'v') {
      putCharacter(session, ' ');
    } else {
      session.splice(col, col, ' ');
      if (session.kind === 'r') session.replaced.push('');
    }
  }
  if (!expands) packBlanks(session);
}

export function typeLineBreak(session: InsertSession): void {
  const { window, buffer, typing, context } = session;
  session.beginChange();
  fillToCursor(window);
  if (window.options.get(opt.revins))
    window.cursor = { line: window.cursor.line, col: session.line.length };
  session.record(K.NL);
  const manner: OpenManner = {
    where: 'split',
    continuesComment: hasFormatOption(buffer, 'r'),
    textIndent: typing.savedIndent,
  };
  if (session.kind === 'v') {
    replaceIntoNextLine(session, manner);
  } else {
    const blanks = openLine(context, typing, manner);
    if (session.kind === 'r')
      session.replaced.push(blanks, ...splitChars(session.head).map(() => ''));
  }
  typing.savedIndent = 0;
  session.mayReindent = true;
  autoFormat(context, { takesLineAbove: false });
}

/** CTRL-T and CTRL-D. After `0` or `^`, CTRL-D takes all the indent. */
export function shiftLine(session: InsertSession, key: Key): void {
  const { window, buffer, typing, previousKey } = session;
  session.beginChange();
  session.record(key);
  const { line, col } = window.cursor;
  const width = indentOf(buffer, line);
  const takesAll = key === ctrl('d') && (previousKey === '0' || previousKey === '^') && col > 0;
  if (takesAll) session.splice(col - 1, col, session.replaced.pop() ?? '');
  if (takesAll) window.cursor = { line, col: col - 1 };
  if (takesAll && previousKey === '^') typing.savedIndent = width;
  const [before, cursorBefore] = [session.line, window.cursor];
  changeIndent(
    window,
    typing,
    takesAll ? 0 : shiftedIndent(buffer, width, key === ctrl('d') ? -1 : 1, true),
  );
  if (session.kind === 'v') {
    // Virtual Replace mode must not shift the rest: restore the line, and type its new start over
    // it.
    const { head } = session;
    buffer.setLine(line, before);
    window.cursor = cursorBefore;
    eraseTo(session, 0);
    for (const char of splitChars(head)) putCharacter(session, char);
  } else if (session.kind === 'r' && window.cursor.col <= skipWhite(session.line)) {
    const growth = session.line.length - before.length;
    session.replaced.push(...new Array<string>(Math.max(0, growth)).fill(''));
    if (growth < 0) session.replaced.push(session.replaced.splice(growth - 1).join(''));
  }
  if (!isBlank(session.line)) typing.hasAutoIndent = false;
  typing.smart = undefined;
  session.mayReindent = false;
}
