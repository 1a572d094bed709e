// `%`, and the motions to unmatched brackets; see `:help various-motions`.
import type { TextBuffer } from '../../../core/model';
import { defineMotion, type MotionRequest } from '../../../core/modes';
import { Walker } from '../../../core/places';
import type { Position } from '../../../foundations/text';
import {
  findCommentEdge,
  findDirective,
  findMatchingItem,
  findUnmatched,
} from './matchingBrackets';
import { bySymbols } from './symbols';
import { atStartOfLine } from './upDown';

export const matchOrPercent = defineMotion({
  keys: ['%'],
  kind: 'inclusive',
  isJump: true,
  isBig: true,
  selectsTarget: true,
  opensFolds: 'percent',
  target({ window, count, hasCount }, context) {
    if (hasCount) {
      const move =
        count <= 100
          ? atStartOfLine(context, Math.ceil((window.buffer.lineCount * count) / 100))
          : undefined;
      return move && { ...move, kind: 'linewise' };
    }
    const found = findMatchingItem(window.buffer, window.cursor);
    return found && { to: found.position, kind: found.isLinewise ? 'linewise' : 'inclusive' };
  },
});

/** Goes as far as it can, `count` times at most. */
function farthest(
  from: Position,
  count: number,
  next: (from: Position) => Position | undefined,
): Position | undefined {
  let reached: Position | undefined;
  for (let left = count; left > 0; left--) {
    const found = next(reached ?? from);
    if (!found) break;
    reached = found;
  }
  return reached;
}

const directionOf = (keys: string): 1 | -1 => (keys[0] === ']' ? 1 : -1);
const BRACES = { open: '{', close: '}' };

export const unmatched = defineMotion({
  keys: ['[(', '])', '[{', ']}', '[#', ']#', '[*', ']*', '[/', ']/'],
  kind: 'exclusive',
  isJump: true,
  opensFolds: 'block',
  target({ window: { buffer, cursor }, keys, count }) {
    const direction = directionOf(keys);
    if (keys[1] === '#') {
      const to = farthest(cursor, count, ({ line }) =>
        findDirective(buffer, line, direction, true),
      );
      return to && { to, kind: 'linewise' };
    }
    if ('*/'.includes(keys[1]))
      return farthest(cursor, count, (from) => findCommentEdge(buffer, from, direction));
    const pair = '()'.includes(keys[1]) ? { open: '(', close: ')' } : BRACES;
    return farthest(cursor, count, (from) => findUnmatched(buffer, from, { ...pair, direction }));
  },
});

/** The braces of the class around `from`, and of the method in it, as met in `direction`. */
function enclosingBraces(buffer: TextBuffer, from: Position, direction: 1 | -1): Position[] {
  const braces: Position[] = [];
  for (
    let at = findUnmatched(buffer, from, { ...BRACES, direction });
    at;
    at = findUnmatched(buffer, at, { ...BRACES, direction })
  ) {
    braces.push(at);
  }
  return braces.slice(-2);
}

/** The braces of methods, and at last of the class, one after another. */
function* methodBraces(
  buffer: TextBuffer,
  from: Position,
  direction: 1 | -1,
): Generator<[Position, 'method' | 'class']> {
  const around = enclosingBraces(buffer, from, direction);
  const entering = direction > 0 ? '{' : '}';
  const walker = new Walker(buffer, around.length === 2 ? around[0] : from);
  if (around.length === 2) yield [around[0], 'method'];
  let isInClass = around.length > 0;
  while (walker.stepChar(direction) !== 'stuck') {
    if (walker.byte !== '{' && walker.byte !== '}') continue;
    if (walker.byte !== entering || !isInClass) {
      isInClass = walker.byte === entering;
      yield [walker.position, 'class'];
      continue;
    }
    yield [walker.position, 'method'];
    const other = findUnmatched(buffer, walker.position, { ...BRACES, direction });
    if (!other) return;
    yield [(walker.position = other), 'method'];
  }
}

function methodByBraces({
  window: { buffer, cursor },
  keys,
  count,
}: MotionRequest): Position | undefined {
  const wanted = keys[1] === 'm' ? '{' : '}';
  let reached: Position | undefined;
  let left = count;
  for (const [brace, owner] of methodBraces(buffer, cursor, directionOf(keys))) {
    if (owner === 'method' && buffer.line(brace.line)[brace.col] !== wanted) continue;
    reached = brace;
    if (--left === 0) break;
  }
  // Too large a count stops at the edge of the class, if that is the kind of brace asked for.
  return left === 0 || keys === ']M' || keys === '[m' ? reached : undefined;
}

export const method = defineMotion({
  keys: ['[m', ']m', '[M', ']M'],
  kind: 'exclusive',
  isJump: true,
  opensFolds: 'block',
  target: (request, editor) => bySymbols(editor, request, () => methodByBraces(request)),
});
