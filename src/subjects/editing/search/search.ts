// Searching as the user does it: with the last pattern and offset, 'wrapscan', and the messages.
import type { Editor, Needs } from '../../../core/editor';
import { closedFoldAt, type Window } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import {
  addToHistory,
  compileSaved,
  isMagic,
  NO_OFFSET,
  rememberPattern,
  savedPattern,
  type SavedPattern,
  searchMemory,
  typedOrLastPattern,
} from '../../../core/patterns';
import { patternNotFound } from '../../../foundations/errors';
import { type Pattern, readDelimited } from '../../../foundations/regex';
import { type Bytes, MAX_COL, type Position } from '../../../foundations/text';
import { countMatches, lastCount } from './count';
import { expectedSearchAfterSemicolon, searchHitBottom, searchHitTop } from './errors';
import { findMatch, type FindOptions, type Found } from './find';
import { applyOffset, describeOffset, readOffset, undoOffset } from './offset';

const COUNTING_TIME_MS = 40;

export interface SearchRequest {
  /** The default is the cursor. */
  readonly from?: Position;
  readonly count?: number;
  /** The command is not echoed, as in a mapping or macro that has more keys to come. */
  readonly isQuiet?: boolean;
}

/** The cursor has not moved, and no jump has been recorded: that is for the caller. */
export interface SearchResult {
  /** It may be just past the end of the line. */
  readonly position: Position;
  /** How an operator takes it, which the offset decides. */
  readonly kind: 'exclusive' | 'inclusive' | 'linewise';
  readonly hasWrapped: boolean;
}

/** `findMatch` in the current buffer, with the warning when it wraps and the error when it fails. */
function findOrFail(
  editor: Needs<'layout' | 'messages' | 'options'>,
  pattern: Pattern,
  from: Position,
  options: FindOptions,
): Found {
  const found = findMatch(editor.layout.currentBuffer, pattern, from, options);
  const wraps = options.wraps ?? editor.options.get(opt.wrapscan);
  const shortMessages = editor.options.get(opt.shortmess);
  if (wraps && found?.hasWrapped !== false && /^[^s]*S[^s]*$/.test(shortMessages)) {
    editor.messages.warn(wrapWarning(options.backward));
  }
  if (found) return found;
  if (wraps) throw patternNotFound(pattern.source);
  throw (options.backward ? searchHitTop : searchHitBottom)(pattern.source);
}

function wrapWarning(backward = false): Bytes {
  return backward ? 'search hit TOP, continuing at BOTTOM' : 'search hit BOTTOM, continuing at TOP';
}

/** The `[3/7]` after an echoed search. */
function countLabel(
  editor: Needs<'host' | 'layout' | 'options' | 'state'>,
  pattern: Pattern,
  found: Found,
): Bytes {
  const { options, host, layout } = editor;
  const limit = options.get(opt.maxsearchcount);
  const deadline = host.clock.elapsed() + COUNTING_TIME_MS;
  const isOutOfTime = (): boolean => host.clock.elapsed() > deadline;
  const count = countMatches(layout.currentBuffer, pattern, found.position, limit, isOutOfTime);
  editor.state.get(lastCount).count = count;
  const show = (number: number): string => (number > limit ? `>${limit}` : String(number));
  const label =
    count.incomplete === 'timeout' ? '?/??' : `${show(count.current)}/${show(count.total)}`;
  return `${found.hasWrapped && !options.get(opt.shortmess).includes('s') ? 'W ' : ''}[${label}]`;
}

/** A search from a closed fold finds nothing more in it. */
function outsideFold(window: Window, from: Position, backward: boolean): Position {
  const fold = closedFoldAt(window, from.line);
  if (!fold) return from;
  return backward ? { line: fold.first, col: 0 } : { line: fold.last, col: MAX_COL };
}

function searchOnce(
  editor: Editor,
  saved: SavedPattern,
  backward: boolean,
  request: SearchRequest,
): SearchResult {
  const { currentBuffer: buffer, currentWindow: window } = editor.layout;
  const memory = searchMemory(editor);
  const { offset } = memory;
  const delimiter = backward ? '?' : '/';
  const suffix = describeOffset(offset);
  const echo = delimiter + saved.source + (suffix && delimiter + suffix);
  const showsCount = !editor.options.get(opt.shortmess).includes('S');
  if (!request.isQuiet && !showsCount) editor.messages.list(echo);
  if (!editor.command.modifiers.keeppatterns) memory.isHighlightOff = false;
  const pattern = compileSaved(editor, saved);
  const from = undoOffset(
    buffer,
    outsideFold(window, request.from ?? window.cursor, backward),
    offset,
  );
  const toEnd = offset.from === 'end';
  const found = findOrFail(editor, pattern, from, { backward, toEnd, count: request.count });
  if (!request.isQuiet && showsCount) {
    const label = countLabel(editor, pattern, found);
    const width = editor.options.get(opt.columns) - label.length - 1;
    editor.messages.list(`${echo} `.padEnd(width) + label);
  }
  const kind = offset.from === 'line' ? 'linewise' : toEnd ? 'inclusive' : 'exclusive';
  return {
    position: applyOffset(buffer, found.position, offset),
    kind,
    hasWrapped: found.hasWrapped,
  };
}

/** Under `:keeppatterns`, the direction and offset are put back afterwards. */
function keepingOffset<T>(editor: Needs<'command' | 'state'>, search: () => T): T {
  const memory = searchMemory(editor);
  const { offset, isBackward } = memory;
  try {
    return search();
  } finally {
    if (editor.command.modifiers.keeppatterns) Object.assign(memory, { offset, isBackward });
  }
}

/** `/` and `?`. `typed` is what followed: a pattern, an offset, perhaps `;` and another search. */
export function searchTyped(
  editor: Editor,
  type: '/' | '?',
  typed: Bytes,
  request: SearchRequest = {},
): SearchResult {
  const memory = searchMemory(editor);
  const searchFrom = (delimiter: Bytes, text: Bytes, from?: Position): SearchResult => {
    const { pattern, end } = readDelimited(text, 0, delimiter, isMagic(editor));
    const { offset, end: next } = readOffset(text, Math.min(end + 1, text.length));
    if (text !== '') memory.offset = offset;
    const saved = typedOrLastPattern(editor, pattern);
    rememberPattern(editor, 'search', saved);
    const result = searchOnce(editor, saved, delimiter === '?', { ...request, from });
    if (text[next] !== ';') return result;
    if (text[next + 1] !== '/' && text[next + 1] !== '?') throw expectedSearchAfterSemicolon();
    return searchFrom(text[next + 1], text.slice(next + 2), result.position);
  };
  return keepingOffset(editor, () => {
    memory.isBackward = type === '?';
    return searchFrom(type, typed, request.from);
  });
}

/** `n`, or with `reverse`, `N`. */
export function searchAgain(
  editor: Editor,
  reverse: boolean,
  request: SearchRequest = {},
): SearchResult {
  const memory = searchMemory(editor);
  if (editor.options.get(opt.cpoptions).includes('o') && memory.offset.from === 'line') {
    memory.offset = NO_OFFSET;
  }
  const saved = savedPattern(editor);
  rememberPattern(editor, 'search', saved);
  return searchOnce(editor, saved, memory.isBackward !== reverse, request);
}

/** `*` and its kin: `source` is a bare pattern. It enters the history, and 'smartcase' is not used. */
export function searchWord(
  editor: Editor,
  source: Bytes,
  backward: boolean,
  request: SearchRequest = {},
): SearchResult {
  const saved = { source, magic: isMagic(editor), smartCase: false };
  addToHistory(editor, 'search', source);
  rememberPattern(editor, 'search', saved);
  return keepingOffset(editor, () => {
    Object.assign(searchMemory(editor), { offset: NO_OFFSET, isBackward: backward });
    return searchOnce(editor, saved, backward, request);
  });
}

function lineOfMatch(editor: Editor, saved: SavedPattern, backward: boolean, line: number): number {
  const from = { line, col: backward ? 0 : MAX_COL };
  const { position } = findOrFail(editor, compileSaved(editor, saved), from, { backward });
  const window = editor.layout.currentWindow;
  window.formerWantedColumn = window.wantedColumn ?? window.formerWantedColumn;
  window.wantedColumn = undefined;
  return position.line;
}

/** The line that `/pattern/` or `?pattern?` stands for in a range. `line` may be 0. */
export function searchAddress(
  editor: Editor,
  source: Bytes,
  backward: boolean,
  line: number,
): number {
  const saved = typedOrLastPattern(editor, source);
  if (source !== '') addToHistory(editor, 'search', source);
  rememberPattern(editor, 'search', saved);
  if (!editor.command.modifiers.keeppatterns) {
    Object.assign(searchMemory(editor), { offset: NO_OFFSET, isBackward: backward });
  }
  return lineOfMatch(editor, saved, backward, line);
}

/** The line that `\/`, `\?` or `\&` stands for in a range. */
export function lastPatternAddress(editor: Editor, kind: '/' | '?' | '&', line: number): number {
  const saved = savedPattern(editor, kind === '&' ? 'substitute' : 'search');
  rememberPattern(editor, 'search', saved);
  return lineOfMatch(editor, saved, kind === '?', line);
}
