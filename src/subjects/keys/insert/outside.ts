// Keys that the front end types, and text that it inserts.
import { isBlank } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import { Walker } from '../../../core/places';
import { displayWidth } from '../../../core/screen';
import { MapMode } from '../../../core/typeahead';
import {
  type Bytes,
  countChars,
  isBefore,
  isSpecialKey,
  K,
  type Key,
  type Position,
  skipWhite,
  splitChars,
} from '../../../foundations/text';
import { findLeader, hasFormatOption } from '../../editing/comments';
import { textWidthOf } from '../../editing/formatting';
import { indentsByKeys, indentsSmartly } from '../../editing/indenting';
import { insertChars, removeBetween } from '../../editing/regions';
import { mayEndAbbreviation } from './characters';
import { textBetween } from './cursors/footprint';
import { erasesFreely } from './erase';
import { recordInMacro } from './macroKeys';
import { reindentFor } from './reindent';
import type { InsertSession } from './session';
import {
  decodeSplice,
  encodeSplice,
  type Splice,
  spliceBetween,
  type Surroundings,
  withoutIndent,
} from './spliceKeys';
import { softTabStops } from './whiteSpace';

/** The cursor between a pair of brackets, as in `{|}`. The line break stands for the cursor. */
const EMPTY_PAIR = /\{\n\}|\(\n\)|\[\n\]/;

/**
 * On a key such as `)` or `.`, VS Code may close a pair or accept a suggestion, even if it is in
 * 'iskeyword'.
 */
const PUNCTUATION = /^[^\w\x80-\xff]/;

const indentText = (line: Bytes): Bytes => line.slice(0, skipWhite(line));

/** Where typing breaks the cursor's line; 0 if it does not. */
export function wrappingWidth({ buffer, window, line }: InsertSession): number {
  const width = textWidthOf(window);
  if (width === 0 || hasFormatOption(buffer, 't')) return width;
  return hasFormatOption(buffer, 'c') && findLeader(buffer, line) !== undefined ? width : 0;
}

export const claimsEveryKey = ({ kind, window, buffer }: InsertSession): boolean =>
  kind !== 'i' ||
  Boolean(window.cursor.offset) ||
  !buffer.options.get(opt.modifiable) ||
  hasFormatOption(buffer, 'a');

/** Whether the key is the closer that the front end has put after the cursor. */
const isCloser = ({ ahead, line, window }: InsertSession, key: Key): boolean =>
  /^[)\]}"'`]$/.test(key) && ahead[0] === key && line[window.cursor.col] === key;

function claimsCharacter(session: InsertSession, key: Key): boolean {
  const { buffer, typing } = session;
  if (session.hasWrapped && isCloser(session, key)) return true;
  if (buffer.options.get(opt.digraph) || buffer.options.get(opt.revins)) return true;
  if (key === typing.commentCloser) return true;
  if (typing.smart && '{}#'.includes(key) && isBlank(session.head)) return true;
  const width = wrappingWidth(session);
  return width > 0 && key !== ' ' && displayWidth(buffer, session.head + key) > width;
}

function claimsLineBreak({ buffer, head, line }: InsertSession): boolean {
  if (buffer.options.get(opt.lisp)) return true;
  if (hasFormatOption(buffer, 'r') && findLeader(buffer, head) !== undefined) return true;
  // Enter in `{|}` is left to VS Code, which moves the `}` to a line of its own. Vim's indenting
  // does not.
  if (EMPTY_PAIR.test(`${head.slice(-1)}\n${line.charAt(head.length)}`)) return false;
  return indentsByKeys(buffer) || indentsSmartly(buffer);
}

/** Whether one of Vim's settings has something to say about the key. */
export function isClaimed(session: InsertSession, key: Key): boolean {
  const { buffer } = session;
  if (claimsEveryKey(session)) return true;
  if (key === K.Tab) return softTabStops(buffer) !== undefined;
  if (key === K.BS)
    return (
      (softTabStops(buffer) !== undefined && /[ \t]$/.test(session.head)) || !erasesFreely(session)
    );
  if (key === K.CR) return claimsLineBreak(session);
  if (key === K.Del) return !session.context.frontEnd.hasSelection?.();
  return isSpecialKey(key) || key < ' ' || claimsCharacter(session, key);
}

function surroundings({ window }: InsertSession, first: number, linesBelow: number): Surroundings {
  const { buffer, cursor } = window;
  const text = buffer.line(cursor.line);
  return {
    before: [...buffer.lines(first, cursor.line - 1), text.slice(0, cursor.col)].join('\n'),
    after: [
      text.slice(cursor.col),
      ...buffer.lines(cursor.line + 1, buffer.lineCount - linesBelow),
    ].join('\n'),
  };
}

/** Whether the engine would make the same edit of the key itself. */
function isPlain(session: InsertSession, key: Key, splice: Splice, old: Surroundings): boolean {
  const { erasedBefore, erasedAfter, textBefore, textAfter } = splice;
  if (erasedAfter > 0 || textAfter !== '') return false;
  if (key === K.BS) return erasedBefore === 1 && textBefore === '' && !/[ \t\n]$/.test(old.before);
  if (erasedBefore > 0 || key === K.Tab) return false;
  if (key !== K.CR) return textBefore === key;
  const head = old.before.slice(old.before.lastIndexOf('\n') + 1);
  const indent = session.buffer.options.get(opt.autoindent) ? indentText(head) : '';
  return textBefore === `\n${indent}` && !isBlank(head) && !/^[ \t]/.test(old.after);
}

/**
 * Each offer costs a round trip to the screen. So that a slow link does not fall behind the typist,
 * the rest of a word that is waiting goes along with its first letter.
 */
function restOfWord(session: InsertSession, first: Key): Bytes {
  const { context, buffer, head } = session;
  const isWatched =
    context.autocommands.has('InsertCharPre') ||
    context.mode.completion !== '' ||
    buffer.options.get(opt.autocomplete) ||
    // Any letter of a line's first word may complete one of 'indentkeys'.
    (indentsByKeys(buffer) && /^[ \t]*[^ \t]*$/.test(head));
  const isLetter = (key: Key): boolean =>
    !PUNCTUATION.test(key) && !isSpecialKey(key) && !mayEndAbbreviation(session, key);
  if (isWatched || !isLetter(first)) return '';
  let word = first;
  const accepts = (key: Key): boolean => isLetter(key) && !claimsCharacter(session, (word += key));
  return context.input.readRun(MapMode.insert | MapMode.language, accepts, true);
}

/** A closer that the engine is about to type takes the place of the one that is waiting. */
function makeWayFor(session: InsertSession, key: Key): false {
  if (!isCloser(session, key) || claimsEveryKey(session)) return false;
  const splice = { erasedBefore: 0, erasedAfter: 1, textBefore: '', textAfter: '' };
  applySplice(session, splice);
  recordInMacro(session, splice, key, key);
  return false;
}

/** Adds the front end's edit to what `.` repeats. */
function recordSplice(session: InsertSession, splice: Splice, keys = encodeSplice(splice)): void {
  session.record(keys);
  if (session.ahead === '') session.hasWrapped = false;
  session.ahead = splice.textAfter + splitChars(session.ahead).slice(splice.erasedAfter).join('');
}

/** Offers a key to the front end. Gives whether that typed it. */
export function offerKey(session: InsertSession, key: Key): boolean {
  const { frontEnd, input } = session.context;
  if (!frontEnd.typeKey) return false;
  if (!input.last.isPhysical)
    return key === K.Tab && offer(session, key, (starting) => frontEnd.typeMappedTab?.(starting));
  if (isClaimed(session, key)) return makeWayFor(session, key);
  const rest = restOfWord(session, key);
  if (offer(session, key + rest)) return true;
  session.onRefusal?.();
  if (rest !== '') input.retype(rest);
  return false;
}

/** The text around the cursor as it is now, and a way to read the same lines after an edit there. */
function watch(session: InsertSession): { old: Surroundings; indent: Bytes; now(): Surroundings } {
  const { line } = session.window.cursor;
  const first = Math.max(1, line - 1);
  const linesBelow = Math.max(0, session.buffer.lineCount - line - 1);
  const now = (): Surroundings => surroundings(session, first, linesBelow);
  return { old: now(), indent: indentText(session.head), now };
}

/**
 * The front end trims only an indent that it has made, and not that of `o` or `cc`. Call this before
 * its edit, and what it gives afterwards.
 */
function trimmingOpenedLine(session: InsertSession): () => void {
  const { window, buffer, typing } = session;
  const { line } = window.cursor;
  const isUntouched = typing.hasAutoIndent && session.previousKey === '';
  return () => {
    const isLeft = isUntouched && window.cursor.line === line + 1;
    if (isLeft && /^[ \t]+$/.test(buffer.line(line))) buffer.setLine(line, '');
  };
}

function offer(
  session: InsertSession,
  key: Key,
  type = (starting: () => void) => session.context.frontEnd.typeKey?.(key, starting),
): boolean {
  const { insert } = session.context.modes;
  let watched: ReturnType<typeof watch> | undefined;
  let trim = (): void => {};
  const starting = (): void => {
    session.beginChange();
    if (key === K.CR) trim = trimmingOpenedLine(session);
    watched = watch(session);
    insert.isOffering = true;
  };
  try {
    if (!type(starting) || !watched) return false;
  } finally {
    insert.isOffering = false;
  }
  const { old, indent, now } = watched;
  const splice = session.footprint?.splice(session.window.cursor) ?? spliceBetween(old, now());
  const plain = isPlain(session, key, splice, old) ? key : undefined;
  const movable = withoutIndent(splice, indent);
  recordSplice(session, splice, plain ?? encodeSplice(movable));
  recordInMacro(session, plain ?? movable, key);
  trim();
  if (key === ' ' && isBlank(session.head)) session.mayReindent = false;
  session.typing.keepIndent();
  session.typing.hasAutoIndent = key === K.CR && isBlank(session.line);
  if (isBefore(session.window.cursor, session.typing.start))
    session.typing.start = session.window.cursor;
  return true;
}

/** Takes note of an edit that the front end is about to make. One at the cursor counts as typed. */
export function noteOutsideEdit(
  session: InsertSession,
  start: Position,
  end: Position,
  lines: readonly Bytes[],
): void {
  const { window, typing } = session;
  const { cursor } = window;
  if (isBefore(cursor, start)) return;
  if (isBefore(end, cursor)) {
    const growth = lines.length - 1 - (end.line - start.line);
    if (end.line < typing.start.line)
      session.origin = typing.start = { ...typing.start, line: typing.start.line + growth };
    return;
  }
  session.beginChange();
  const old = {
    before: textBetween(window, start, cursor),
    after: textBetween(window, cursor, end),
  };
  const splice = spliceBetween(old, { before: lines.join('\n'), after: '' });
  recordSplice(session, splice);
  recordInMacro(session, splice);
  typing.keepIndent();
  if (isBefore(start, typing.start)) typing.start = start;
}

/** Gives false unless the cursor is about to move inside the text that this change has inserted. */
export function noteOutsideStep(session: InsertSession, to: Position): boolean {
  const { window, typing } = session;
  if (session.hasMoved || isBefore(to, typing.start)) return false;
  const [back, forth] = [
    textBetween(window, to, window.cursor),
    textBetween(window, window.cursor, to),
  ];
  if (!session.ahead.startsWith(forth)) return false;
  const splice = spliceBetween({ before: back, after: forth }, { before: forth, after: back });
  recordSplice(session, splice);
  recordInMacro(session, splice);
  return true;
}

/** Reads up to the end of a paste, without mappings. */
function readPasted({ context: { input } }: InsertSession): Bytes {
  let text = '';
  while (input.hasQueued || input.unattendedDepth === 0) {
    const key = input.readArgument();
    if (key === K.PasteEnd) break;
    text += key;
  }
  return text;
}

function applySplice(session: InsertSession, splice: Splice): void {
  const { window, context } = session;
  session.beginChange();
  const [start, end] = [
    new Walker(window.buffer, window.cursor),
    new Walker(window.buffer, window.cursor),
  ];
  for (let left = splice.erasedBefore; left > 0 && start.previous() !== 'stuck'; left--);
  for (let left = splice.erasedAfter; left > 0 && end.next() !== 'stuck'; left--);
  const indent = splice.isIndented ? indentText(session.head) : '';
  const linesOf = (text: Bytes): Bytes[] => text.replaceAll('\n', `\n${indent}`).split('\n');
  removeBetween(context, start.position, end.position);
  window.cursor = insertChars(window, start.position, linesOf(splice.textBefore));
  if (splice.textAfter !== '') insertChars(window, window.cursor, linesOf(splice.textAfter));
  recordSplice(session, splice);
  session.typing.keepIndent();
  session.typing.hasAutoIndent = splice.textBefore.includes('\n') && isBlank(session.line);
}

/**
 * Repeats an edit of VS Code's for `.`. If one key made it, such as `}`, 'indentkeys' applies to
 * that key.
 */
export function replaySplice(session: InsertSession): void {
  const splice = decodeSplice(readPasted(session));
  const wasInIndent = isBlank(session.head);
  const trim = trimmingOpenedLine(session);
  applySplice(session, splice);
  trim();
  const cause = /^\n[ \t]*$/.test(splice.textBefore) ? 'openBelow' : splice.textBefore;
  if (indentsByKeys(session.buffer) && (cause === 'openBelow' || cause.length === 1))
    reindentFor(session, cause, 'after', wasInIndent);
}

/** Pasted text is inserted as it is. In Replace mode it takes the place of as many characters. */
export function paste(session: InsertSession): void {
  const textBefore = readPasted(session).replace(/\r\n?/g, '\n');
  const rest = countChars(session.line.slice(session.window.cursor.col));
  const erasedAfter =
    session.kind === 'i' ? 0 : Math.min(rest, countChars(textBefore.split('\n')[0]));
  applySplice(session, { erasedBefore: 0, erasedAfter, textBefore, textAfter: '' });
}
