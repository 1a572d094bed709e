// Finds the other end of a nested construct, as `searchpair()` does.
import type { Bytes } from '../../base/bytes';
import { type Position, samePosition } from '../../base/position';
import { charLength, previousChar } from '../../base/utf8';
import type { TextBuffer } from '../../model/buffer';
import type { Editor } from '../editor';
import { compilePattern } from '../patterns';
import { type FindOptions, findMatch } from './find';

export interface PairPatterns {
  readonly start: Bytes;
  /** Empty for none. */
  readonly middle: Bytes;
  readonly end: Bytes;
}

export interface PairOptions extends FindOptions {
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

/** Each level that was left, from the innermost on. Without `repeats` that is one at most. */
export function findPairs(
  editor: Editor,
  { start, middle, end }: PairPatterns,
  from: Position,
  options: PairOptions,
): Position[] {
  const buffer = editor.layout.currentBuffer;
  const { backward = false } = options;
  const ends = `\\m\\(${start}\\m\\)\\|\\(${end}\\m\\)`;
  const nested = compilePattern(editor, ends);
  const outermost = middle === '' ? nested : compilePattern(editor, `${ends}\\|\\(${middle}\\m\\)`);
  const matching = { ...options, ignoresOverlap: true };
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
    if (options.isOutOfTime?.()) return results;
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
