// Finds the other end of a nested construct, as `searchpair()` does.
import type { Editor } from '../../../core/editor';
import type { TextBuffer } from '../../../core/model';
import { compilePattern } from '../../../core/patterns';
import {
  type Bytes,
  charLength,
  type Position,
  previousChar,
  samePosition,
} from '../../../foundations/text';
import { findMatch, type FindOptions } from './find';

export interface PairPatterns {
  readonly start: Bytes;
  /** Empty for none. */
  readonly middle: Bytes;
  readonly end: Bytes;
}

export interface PairOptions {
  readonly matching: FindOptions;
  /** Goes on to the outermost pair. */
  readonly repeats?: boolean;
  readonly isSkipped?: (position: Position) => boolean;
}

function stepAside(buffer: TextBuffer, { line, col }: Position, backward: boolean): Position {
  const text = buffer.line(line);
  if (!backward) {
    const next = col + charLength(text, col);
    return next < text.length || line === buffer.lineCount
      ? { line, col: next }
      : { line: line + 1, col: 0 };
  }
  if (col > 0 || line === 1) return { line, col: previousChar(text, col) };
  return { line: line - 1, col: previousChar(buffer.line(line - 1), buffer.line(line - 1).length) };
}

type Joined = PairPatterns & { readonly nested: Bytes; readonly outermost: Bytes };

const MOST_JOINED = 100;
/**
 * Cached by the `start` pattern. Joining the three on each call would make a long string to hash
 * each time.
 */
const joinedPatterns = new Map<Bytes, Joined>();

function joined({ start, middle, end }: PairPatterns): Joined {
  let known = joinedPatterns.get(start);
  if (known?.middle === middle && known.end === end) return known;
  const nested = `\\m\\(${start}\\m\\)\\|\\(${end}\\m\\)`;
  const outermost = middle === '' ? nested : `${nested}\\|\\(${middle}\\m\\)`;
  if (joinedPatterns.size >= MOST_JOINED) joinedPatterns.clear();
  joinedPatterns.set(start, (known = { start, middle, end, nested, outermost }));
  return known;
}

/** Each level that was left, from the innermost on. Without `repeats` that is one at most. */
export function findPairs(
  editor: Editor,
  patterns: PairPatterns,
  from: Position,
  options: PairOptions,
): Position[] {
  const buffer = editor.layout.currentBuffer;
  const {
    backward = false,
    acceptsStart,
    toEnd,
    fromColumn,
    wraps,
    stopLine,
    isOutOfTime,
  } = options.matching;
  const sources = joined(patterns);
  const nested = compilePattern(editor, sources.nested);
  const outermost = compilePattern(editor, sources.outermost);
  const matching = {
    backward,
    acceptsStart,
    toEnd,
    fromColumn,
    wraps,
    stopLine,
    isOutOfTime,
    ignoresOverlap: true,
  };
  const results: Position[] = [];
  let first: Position | undefined;
  let last: Position | undefined;
  for (let depth = 1; ; matching.acceptsStart = false) {
    const pattern = depth === 1 ? outermost : nested;
    let found = findMatch(buffer, pattern, last ?? from, matching);
    // A pattern that ends in `\zs` can be found again where it was found last.
    if (found && last && samePosition(found.position, last)) {
      found = findMatch(buffer, pattern, stepAside(buffer, last, backward), matching);
    }
    if (!found || (first && samePosition(found.position, first))) return results;
    first ??= found.position;
    last = found.position;
    editor.host.interrupt.check();
    if (isOutOfTime?.()) return results;
    if (options.isSkipped?.(last)) continue;
    const opens = backward
      ? !found.match.hasGroup(1) && found.match.hasGroup(2)
      : found.match.hasGroup(1);
    depth += opens ? 1 : -1;
    if (depth > 0) continue;
    results.push(last);
    if (!options.repeats) return results;
    depth = 1;
  }
}
