// The keys that search; see `:help search-commands`.
import { charClassesOf } from '../../../core/display';
import type { Editor, Needs } from '../../../core/editor';
import {
  type Context,
  defineMotion,
  literalKeys,
  type MotionRequest,
  type Move,
  prefersSelect,
  startVisual,
} from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { compileSaved, isMagic, savedPattern } from '../../../core/patterns';
import { rememberJump, validPosition, Walker, wordAtCursor } from '../../../core/places';
import { noStringUnderCursor } from '../../../foundations/errors';
import type { Match } from '../../../foundations/regex';
import {
  type Bytes,
  isBefore,
  MAX_COL,
  type Position,
  previousChar,
  samePosition,
} from '../../../foundations/text';
import {
  findMatch,
  searchAgain,
  type SearchRequest,
  type SearchResult,
  searchTyped,
  searchWord,
} from '../../editing/search';

const SEARCH = { kind: 'exclusive', isJump: true, isBig: true, opensFolds: 'search' } as const;

const requestFor = (
  { count }: MotionRequest,
  { input }: Pick<Context, 'input'>,
): SearchRequest => ({
  count,
  isQuiet: input.last.isSilent,
});

function moveTo(
  context: Needs<'layout' | 'mode' | 'options'>,
  { position, kind }: SearchResult,
): Move {
  return { to: validPosition(context, context.layout.currentWindow, position), kind };
}

export const search = defineMotion({
  keys: ['/', '?'],
  ...SEARCH,
  target(request, context) {
    const type = request.keys === '/' ? '/' : '?';
    const { cursor, wantedColumn } = request.window;
    const typed = context.commandLine.read(type, { count: request.count });
    if (typed === undefined) return { to: cursor, wantedColumn, fails: 'quietly' };
    request.window.wantedColumn = undefined;
    const repeated = context.options.get(opt.cpoptions).includes('r') ? '' : literalKeys(typed);
    const result = searchTyped(context, type, typed, requestFor(request, context));
    request.window.tabCell = undefined;
    return { ...moveTo(context, result), typed: `${repeated}\n` };
  },
});

export const nextMatch = defineMotion({
  keys: ['n', 'N'],
  ...SEARCH,
  target(request, context) {
    const { window, keys, count } = request;
    const again = (times: number): SearchResult =>
      searchAgain(context, keys === 'N', { ...requestFor(request, context), count: times });
    window.wantedColumn = undefined;
    const result = again(count);
    const move = moveTo(context, result);
    // An offset, or the end of the line, may lead back to where the cursor is.
    const isStuck =
      !result.hasWrapped && result.kind !== 'linewise' && samePosition(move.to, window.cursor);
    return isStuck ? moveTo(context, again(count + 1)) : move;
  },
});

function wordPattern(
  context: Needs<'evaluator' | 'layout' | 'options'>,
  word: Bytes,
  isBackward: boolean,
  isWhole: boolean,
): Bytes {
  const classes = charClassesOf(context.layout.currentBuffer);
  const special = (isBackward ? '?' : '/') + (isMagic(context) ? '.*~[^$\\' : '^$\\');
  const escaped = [...word]
    .map((char) => (special.includes(char) || char === '/' ? `\\${char}` : char))
    .join('');
  const start = isWhole && classes.isKeywordAt(word, 0) ? '\\<' : '';
  const end = isWhole && classes.isKeywordAt(word, previousChar(word, word.length)) ? '\\>' : '';
  return start + escaped + end;
}

export const wordUnderCursor = defineMotion({
  keys: ['*', '#', 'g*', 'g#', '<Char-163>', 'g<Char-163>', '<kMultiply>'],
  ...SEARCH,
  target(request, context) {
    const { window, keys } = request;
    const word = wordAtCursor(window, true);
    if (!word) throw noStringUnderCursor();
    const isBackward = /#|\xa3/.test(keys);
    const pattern = wordPattern(context, word.text, isBackward, keys[0] !== 'g');
    const from = { line: window.cursor.line, col: word.col };
    rememberJump(context);
    window.moveTo(from);
    return {
      ...moveTo(context, searchWord(context, pattern, isBackward, requestFor(request, context))),
      isJump: false,
    };
  },
});

/** The first and last character of a match. */
function endsOf({ layout }: Needs<'layout'>, match: Match): [Position, Position] {
  const buffer = layout.currentBuffer;
  const start = { line: match.startLine, col: match.start };
  if (match.isEmpty) return [start, start];
  if (match.end === 0)
    return [start, { line: match.endLine - 1, col: buffer.line(match.endLine - 1).length }];
  return [start, { line: match.endLine, col: previousChar(buffer.line(match.endLine), match.end) }];
}

/** The `count`th match from `from` on. With `takesCovering`, one that `from` lies in is the first. */
function matchToSelect(
  context: Editor,
  from: Position,
  { backward, count, takesCovering }: { backward: boolean; count: number; takesCovering: boolean },
): [Position, Position] | undefined {
  const buffer = context.layout.currentBuffer;
  const pattern = compileSaved(context, savedPattern(context));
  // Counting starts from the nearest match that lies wholly behind.
  const behind = takesCovering
    ? findMatch(buffer, pattern, from, { backward: !backward, toEnd: !backward, wraps: false })
        ?.position
    : from;
  // An empty match at the cursor is not behind it.
  const acceptsStart =
    takesCovering && !backward && behind !== undefined && samePosition(behind, from);
  const edge = backward ? { line: buffer.lineCount, col: MAX_COL } : { line: 0, col: 0 };
  const found = findMatch(buffer, pattern, behind ?? edge, {
    backward,
    toEnd: backward,
    count,
    acceptsStart,
  });
  return found && endsOf(context, found.match);
}

export const selectMatch = defineMotion({
  keys: ['gn', 'gN'],
  kind: 'inclusive',
  opensFolds: 'search',
  target({ window, keys, count, visual }, context) {
    const backward = keys === 'gN';
    const isExclusive = context.options.get(opt.selection) === 'exclusive';
    const walker = new Walker(window.buffer, window.cursor);
    if (visual && isExclusive && isBefore(visual.anchor, window.cursor)) walker.previous();
    const shrinks = !backward && visual !== undefined && isBefore(walker.position, visual.anchor);
    if (visual) walker.stepChar(backward ? -1 : 1);
    const ends = matchToSelect(context, walker.position, {
      backward,
      count,
      takesCovering: !shrinks,
    });
    if (!ends) return undefined;
    const [near, far] = backward ? ends.toReversed() : ends;
    const { wantedColumn } = window;
    const area = visual ?? startVisual(context, 'v', prefersSelect(context, 'cmd'), near);
    area.kind = 'v';
    if (shrinks || (!backward && isBefore(far, area.anchor))) return { to: near, wantedColumn };
    if (!isExclusive) return { to: far, wantedColumn };
    walker.position = ends[1];
    walker.next();
    if (backward && !visual) area.anchor = walker.position;
    return { to: backward ? far : walker.position, wantedColumn };
  },
});
