// Typing text.
import { charClassesOf } from '../../../core/display';
import * as opt from '../../../core/optionTable';
import { derivedFromOptions } from '../../../core/optionTable';
import { Ruler } from '../../../core/screen';
import {
  expandAbbreviation,
  hasMappings,
  MapMode,
  mayAbbreviate,
  mayCompleteAbbreviation,
} from '../../../core/typeahead';
import {
  type Bytes,
  ctrl,
  isWhite,
  type Key,
  previousChar,
  skipWhite,
  splitChars,
} from '../../../foundations/text';
import { toText } from '../../../foundations/values';
import { closedComment, findLeader, hasFormatOption } from '../../editing/comments';
import {
  autoFormat,
  findBreak,
  formatByExpression,
  textWidthOf,
  wrapCursorLine,
  type WrapManner,
} from '../../editing/formatting';
import { indentsByKeys, smartIndentFor } from '../../editing/indenting';
import { putCharacter, replaceIntoNextLine } from './replacing';
import type { InsertSession } from './session';

function wrapOverNextLine(session: InsertSession, manner: WrapManner): void {
  const { window, head, typing } = session;
  const point = findBreak(window, typing, manner);
  if (!point) return;
  window.cursor = { line: window.cursor.line, col: point.end };
  replaceIntoNextLine(session, {
    where: 'split',
    continuesComment: point.leaderEnd > 0,
    isWrapping: true,
  });
  for (const char of splitChars(head.slice(point.next))) putCharacter(session, char);
}

function wrapBefore(session: InsertSession, char: Bytes): void {
  const { window, buffer, typing, context } = session;
  const width = textWidthOf(window);
  if (width === 0 || isWhite(char.charCodeAt(0))) return;
  if (session.kind === 'r' && window.cursor.col < session.line.length) return;
  if (window.cursor.line === typing.start.line) {
    if (hasFormatOption(buffer, 'l') && session.widthAtStart > width) return;
    if (hasFormatOption(buffer, 'b') && session.firstBlankColumn > width) return;
  }
  if (new Ruler(buffer).advance(session.head + char) <= width) return;
  if (formatByExpression(context, window.cursor.line, 1, char)) return;
  const manner = { width, typed: char, knowsComments: hasFormatOption(buffer, 'c') };
  if (session.kind === 'v') return wrapOverNextLine(session, manner);
  const hasWrapped = wrapCursorLine(context, typing, manner);
  if (hasWrapped) session.mayReindent = session.hasWrapped = true;
}

/** For text that came at once: wraps as if its last character had just been typed. */
export function wrapInserted(session: InsertSession): void {
  const { window, head } = session;
  if (session.kind !== 'i' || head === '') return;
  const char = head.slice(previousChar(head, head.length));
  window.cursor = { line: window.cursor.line, col: head.length - char.length };
  wrapBefore(session, char);
  window.cursor = { line: window.cursor.line, col: window.cursor.col + char.length };
}

function closeComment(session: InsertSession): void {
  const { buffer, head } = session;
  const leader = findLeader(buffer, session.line);
  const closed = leader && closedComment(buffer, head, leader);
  if (closed !== undefined) session.splice(0, head.length, closed);
}

/** Types one character: wraps first, and records it. `keys` is what types it again. */
function insertCharacter(session: InsertSession, char: Bytes, keys: Bytes = char): void {
  const { typing } = session;
  session.beginChange();
  wrapBefore(session, char);
  if (typing.hasAutoIndent && char === typing.commentCloser) closeComment(session);
  typing.commentCloser = undefined;
  typing.keepIndent();
  putCharacter(session, char);
  session.record(keys);
}

/** Types text that must not be taken for commands when it is repeated. */
export function insertLiterally(session: InsertSession, text: Bytes): void {
  for (const char of splitChars(text)) {
    const isPlain = char >= ' ' && char !== '\x7f' && char !== '0' && char !== '^';
    insertCharacter(session, char, isPlain ? char : ctrl('v') + (char === '0' ? '048' : char));
  }
}

/** Gives whether the key ended an abbreviation. If so it is queued again, behind what that stands for. */
export function abbreviates(session: InsertSession, key: Key): boolean {
  const { input } = session.context;
  if (session.hasMoved || !mayAbbreviate(input, key)) return false;
  const { start } = session.typing;
  const typed = session.head.slice(start.line === session.window.cursor.line ? start.col : 0);
  return expandAbbreviation(input, MapMode.insert, typed, key);
}

export function noteBlank(session: InsertSession): void {
  const { line } = session.window.cursor;
  if (
    !hasFormatOption(session.buffer, 'b') ||
    session.firstBlankColumn !== Infinity ||
    line !== session.typing.start.line
  )
    return;
  session.firstBlankColumn = new Ruler(session.buffer).advance(session.head);
}

/** What `InsertCharPre` makes of a character. */
export function characterToInsert({ context }: InsertSession, char: Bytes): Bytes {
  const { autocommands, command, vimVariables } = context;
  if (!autocommands.has('InsertCharPre') || context.options.get(opt.paste)) return char;
  vimVariables.set('char', char);
  command.textLockDepth++;
  try {
    autocommands.fire('InsertCharPre');
    return toText(vimVariables.get('char') ?? char);
  } finally {
    command.textLockDepth--;
    vimVariables.set('char', '');
  }
}

export const mayEndAbbreviation = ({ buffer }: InsertSession, key: Key): boolean =>
  !charClassesOf(buffer).isKeywordAt(key, 0);

const isSimple = (key: Key): boolean =>
  key.length === 1 && key >= ' ' && key <= '~' && key !== '0' && key !== '^';

const SIMPLE_KEYS = /[ -/1-\]_-~]+/y;

const leavesTextAlone = derivedFromOptions(
  (options) =>
    !indentsByKeys({ options }) &&
    options.get(opt.textwidth) + options.get(opt.wrapmargin) === 0 &&
    !/[ab]/.test(options.get(opt.formatoptions)) &&
    ![opt.autocomplete, opt.revins, opt.digraph].some((option) => options.get(option)),
);

/** Where no setting has a say, simple keys that are replayed go straight in. Gives whether any did. */
export function insertReplayedText(session: InsertSession): boolean {
  const { context, typing } = session;
  const { buffer, cursor, otherCursors } = context.layout.currentWindow;
  if (
    session.kind !== 'i' ||
    typing.smart ||
    typing.commentCloser ||
    cursor.offset ||
    otherCursors.length > 0
  )
    return false;
  if (!leavesTextAlone(buffer.options) || hasMappings(context, 'abbreviations')) return false;
  const text = context.input.readPlainText(SIMPLE_KEYS);
  if (text === '') return false;
  if (text[0] === ' ' && cursor.col <= skipWhite(buffer.line(cursor.line)))
    session.mayReindent = false;
  session.joinsNextMove = false;
  session.previousKey = text[0];
  session.beginChange();
  typing.keepIndent();
  session.splice(cursor.col, cursor.col, text);
  session.record(text);
  return true;
}

/** Simple keys that are waiting already are inserted at once with the one before them. */
function insertRun(session: InsertSession, first: Key): void {
  const { context, window, buffer } = session;
  const { input } = context;
  const isPlain =
    session.kind === 'i' && !indentsByKeys(buffer) && !context.autocommands.has('InsertCharPre');
  if (
    !isPlain ||
    buffer.options.get(opt.autocomplete) ||
    window.otherCursors.length > 0 ||
    !isSimple(first) ||
    context.options.get(opt.revins) ||
    context.options.get(opt.digraph)
  )
    return;
  const { line, col } = window.cursor;
  const width = textWidthOf(window);
  let room = width === 0 ? Infinity : width - new Ruler(buffer).advance(session.head);
  const hasAbbreviations = hasMappings(context, 'abbreviations');
  let previous = first;
  const accepts = (key: Key): boolean => {
    const endsWord =
      hasAbbreviations &&
      mayCompleteAbbreviation(context, previous) &&
      mayEndAbbreviation(session, key) &&
      !mayEndAbbreviation(session, previous);
    previous = key;
    return isSimple(key) && room-- > 1 && !endsWord;
  };
  const run = input.readRun(MapMode.insert | MapMode.language, accepts);
  if (run === '') return;
  session.splice(col - 1, col, first + run);
  session.record(run);
  if (
    width > 0 &&
    session.firstBlankColumn === Infinity &&
    run.includes(' ') &&
    line === session.typing.start.line
  ) {
    session.firstBlankColumn = new Ruler(buffer).advance(session.line, col + run.indexOf(' '));
  }
}

/** An ordinary key. */
export function typeCharacter(session: InsertSession, key: Key): void {
  const { window, typing, context } = session;
  if (typing.smart) smartIndentFor(window, typing, key);
  if (key === ' ') {
    noteBlank(session);
    if (window.cursor.col <= skipWhite(session.line)) session.mayReindent = false;
  }
  insertCharacter(session, key);
  if (key.length === 1) insertRun(session, key);
  autoFormat(context);
}
