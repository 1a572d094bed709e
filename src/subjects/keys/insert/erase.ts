// Backspace, CTRL-W, CTRL-U and Delete.
import { promptOf } from '../../../core/buffers';
import { charClassesOf } from '../../../core/display';
import { isBlank, tabStopBefore, type TabStops } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import { typingRuler } from '../../../core/screen';
import {
  type Bytes,
  charLength,
  charStart,
  codePointStart,
  ctrl,
  isBefore,
  isWhite,
  K,
  type Key,
  previousChar,
  skipWhite,
} from '../../../foundations/text';
import { hasFormatOption } from '../../editing/comments';
import { autoFormat } from '../../editing/formatting';
import { indenterFor, indentsByKeys, reindentWhileTyping } from '../../editing/indenting';
import { joinLines } from '../../editing/regions';
import { eraseClosersOf } from './closers';
import { eraseTo, putCharacter } from './replacing';
import type { InsertSession } from './session';
import { typingStops } from './whiteSpace';

const NUMBERED = ['', 'indent,eol', 'indent,eol,start', 'indent,eol,nostop'];

function allows({ context }: InsertSession, what: 'indent' | 'eol' | 'start' | 'nostop'): boolean {
  const setting = context.options.get(opt.backspace);
  const items: Bytes = NUMBERED[Number(setting)] ?? setting;
  return items.includes(what) || (what === 'start' && items.includes('nostop'));
}

export const erasesFreely = (session: InsertSession): boolean =>
  allows(session, 'indent') && allows(session, 'eol') && allows(session, 'start');

export function mayErase(session: InsertSession): boolean {
  const { origin, hasMoved, typing, window } = session;
  const { line, col } = window.cursor;
  if (col === 0 && !window.cursor.offset && (line === 1 || !allows(session, 'eol'))) return false;
  if (promptOf(window.buffer)) return col > origin.col;
  if (!allows(session, 'start') && (hasMoved || (line === origin.line && col <= origin.col)))
    return false;
  return (
    allows(session, 'indent') ||
    hasMoved ||
    typing.autoIndentEnd === 0 ||
    col > typing.autoIndentEnd
  );
}

function eraseLineBreak(session: InsertSession): void {
  const { window, buffer, typing, kind } = session;
  const above = window.cursor.line - 1;
  const end = { line: above, col: buffer.line(above).length };
  const wasTyped = above >= typing.start.line;
  if (!wasTyped) typing.start = end;
  const original = session.replaced.pop() ?? '';
  if (kind === 'i' || (wasTyped && (kind === 'r' || above >= session.lineCountAtStart))) {
    const isFlowed =
      hasFormatOption(buffer, 'a') &&
      hasFormatOption(buffer, 'w') &&
      buffer.line(above).endsWith(' ');
    if (isFlowed) buffer.setLine(above, buffer.line(above).slice(0, -1));
    end.col = buffer.line(above).length;
    joinLines(session.context, above, 2, {
      keepsWhite: true,
      keepsLeaders: true,
      keepsChangeMarks: true,
    });
  }
  window.cursor = end;
  if (original !== '') session.splice(end.col, end.col, original);
  window.cursor = end;
  typing.hasAutoIndent = false;
}

/** Erases blanks back to the stop before the cursor, as if they were one tab. */
function eraseToStop(session: InsertSession, stops: TabStops): void {
  const { head, typing, window } = session;
  const ruler = typingRuler(window, true);
  const goal = tabStopBefore(stops, ruler.advance(head) - 1);
  let from = head.length;
  while (isWhite(head.charCodeAt(from - 1)) && ruler.advance(head, from) > goal) from--;
  eraseTo(session, from);
  if (window.cursor.line === typing.start.line && from < typing.start.col)
    typing.start = window.cursor;
  for (let column = ruler.advance(head, from); column < goal; column++) {
    const { col } = window.cursor;
    if (session.kind === 'v') putCharacter(session, ' ');
    else session.splice(col, col, ' ');
    if (session.kind === 'r') session.replaced.push('');
  }
}

function eraseCharacter(session: InsertSession): void {
  const { head, buffer, hasMoved, previousKey } = session;
  const stops = isWhite(head.charCodeAt(head.length - 1)) ? typingStops(session) : undefined;
  const isSmartTab = buffer.options.get(opt.smarttab) && isBlank(head);
  // A space that was just typed is erased alone.
  if (stops && (isSmartTab || head.endsWith('\t') || previousKey !== ' ' || hasMoved))
    return eraseToStop(session, stops);
  const erasesMark = buffer.options.get(opt.delcombine) && session.kind === 'i';
  eraseTo(
    session,
    erasesMark ? codePointStart(head, head.length - 1) : previousChar(head, head.length),
  );
}

function wordStart({ head, buffer }: InsertSession): number {
  const classes = charClassesOf(buffer);
  let from = head.length;
  while (isWhite(head.charCodeAt(from - 1))) from--;
  const wordClass = classes.wordClassAt(head, previousChar(head, from));
  while (from > 0 && classes.wordClassAt(head, previousChar(head, from)) === wordClass)
    from = previousChar(head, from);
  return from;
}

function lineStart({ head, buffer }: InsertSession): number {
  const keepsIndent = buffer.options.get(opt.autoindent) || indentsByKeys(buffer);
  return keepsIndent && !isBlank(head) ? skipWhite(head) : 0;
}

/** CTRL-W and CTRL-U stop once where typing began. */
function eraseRun(session: InsertSession, from: number): void {
  const { origin, window } = session;
  const stops =
    origin.line === window.cursor.line &&
    origin.col < window.cursor.col &&
    !allows(session, 'nostop');
  const isAtChar = charStart(session.head, origin.col) === origin.col;
  eraseTo(session, stops && isAtChar ? Math.max(from, origin.col) : from);
}

/** A line that is left with only its indent gets that worked out anew. */
function eraseLine(session: InsertSession): void {
  const { context, buffer, typing } = session;
  const hadText = !isBlank(session.head);
  eraseRun(session, lineStart(session));
  if (hadText && isBlank(session.head) && indentsByKeys(buffer))
    reindentWhileTyping(context, typing, indenterFor(context));
}

export function eraseBackward(session: InsertSession, key: Key): void {
  const { window, typing, context } = session;
  if (window.options.get(opt.revins)) return eraseForward(session);
  if (!mayErase(session)) return context.input.beep();
  const hadMoved = session.hasMoved;
  session.beginChange();
  if (hadMoved) session.previousKey = '';
  if (isBlank(session.head)) session.mayReindent = false;
  typing.commentCloser = typing.smart = undefined;
  const { line, col, offset = 0 } = window.cursor;
  if (offset > 0) {
    window.cursor = { line, col, offset: key === K.BS || key === ctrl('h') ? offset - 1 : 0 };
    if (key !== ctrl('u')) return;
  }
  const { head } = session;
  if (col === 0) eraseLineBreak(session);
  else if (key === ctrl('w')) eraseRun(session, wordStart(session));
  else if (key === ctrl('u')) eraseLine(session);
  else eraseCharacter(session);
  if (key !== K.BS && session.ahead !== '') eraseClosersOf(session, head.slice(window.cursor.col));
  if (window.cursor.col <= 1) typing.hasAutoIndent = false;
  session.record(key);
  if (isBefore(window.cursor, session.origin) && window.cursor.line === session.origin.line)
    session.origin = window.cursor;
  autoFormat(context);
}

export function eraseForward(session: InsertSession): void {
  const { window, buffer, context, line: text } = session;
  session.beginChange();
  const { cursor } = window;
  if (cursor.col < text.length) {
    session.splice(cursor.col, cursor.col + charLength(text, cursor.col), '');
  } else if (allows(session, 'eol') && cursor.line < buffer.lineCount) {
    joinLines(context, cursor.line, 2, {
      keepsWhite: true,
      keepsLeaders: true,
      keepsChangeMarks: true,
    });
    window.cursor = cursor;
    if (session.kind === 'v')
      session.lineCountAtStart = Math.min(session.lineCountAtStart, buffer.lineCount);
  } else {
    context.input.beep();
  }
  session.typing.keepIndent();
  session.record(K.Del);
  autoFormat(context);
}
