// Sentences; see `:help sentence`.
import { type Position, samePosition } from '../../../foundations/text';
import type { TextBuffer } from '../../model';
import * as opt from '../../optionTable';
import { startsParagraph } from './paragraphs';
import { Walker } from './walker';

const isTerminator = (byte: string): boolean => byte === '.' || byte === '!' || byte === '?';
const isCloser = (byte: string): boolean => byte !== '' && `)]"'`.includes(byte);

const isAtParagraphStart = (walker: Walker): boolean =>
  walker.col === 0 && startsParagraph(walker.buffer, walker.line);

/** Backs out of the white space and punctuation between two sentences, into the first of them. */
function backIntoSentence(walker: Walker, direction: 1 | -1): void {
  let hasPassedTerminator = false;
  while (walker.isOnWhite || isTerminator(walker.byte) || isCloser(walker.byte)) {
    const before = new Walker(walker.buffer, walker.position);
    if (before.previousChar() === 'stuck' || (before.isOnEmptyLine && direction > 0)) return;
    if (hasPassedTerminator) return;
    hasPassedTerminator = isTerminator(walker.byte);
    if (isCloser(walker.byte) && !isTerminator(before.byte) && !isCloser(before.byte)) return;
    walker.position = before.position;
  }
}

/** If the walker is on what ends a sentence, gives the place just behind that. */
function behindSentenceEnd(walker: Walker): Position | undefined {
  if (!isTerminator(walker.byte)) return undefined;
  const { text, line, buffer } = walker;
  let col = walker.col + 1;
  while (isCloser(text[col] ?? '')) col++;
  if (col >= text.length)
    return line < buffer.lineCount ? { line: line + 1, col: 0 } : { line, col };
  const needsTwoSpaces = buffer.options.get(opt.cpoptions).includes('J');
  const isGap = needsTwoSpaces ? text.startsWith('  ', col) : ' \t'.includes(text[col]);
  return isGap ? { line, col } : undefined;
}

/** Walks to the gap before the next sentence in `direction`. Gives false at the buffer's edge. */
function walkToGap(walker: Walker, direction: 1 | -1): boolean {
  backIntoSentence(walker, direction);
  const startLine = walker.line;
  do {
    if (walker.isAtLineEnd || isAtParagraphStart(walker)) {
      if (direction < 0 && walker.line !== startLine) {
        walker.position = { line: walker.line + 1, col: walker.col };
      }
      return true;
    }
    const behind = behindSentenceEnd(walker);
    if (behind) {
      walker.position = behind;
      return true;
    }
  } while (walker.stepChar(direction) !== 'stuck');
  return false;
}

/** Gives false if the buffer ends first. */
function stepSentence(walker: Walker, direction: 1 | -1): boolean | 'never' {
  let needsWalk = true;
  if (walker.isAtLineEnd) {
    while (walker.stepChar(direction) !== 'stuck' && walker.isAtLineEnd);
    needsWalk = direction < 0;
  } else if (direction > 0 && isAtParagraphStart(walker)) {
    if (walker.line === walker.buffer.lineCount) return 'never';
    walker.position = { line: walker.line + 1, col: 0 };
    needsWalk = false;
  } else if (direction < 0) {
    walker.previousChar();
  }
  if (needsWalk && !walkToGap(walker, direction)) return false;
  while (walker.isOnWhite && walker.nextChar() !== 'stuck');
  return true;
}

/** The start of the `count`th sentence from `from`. */
export function findSentence(
  buffer: TextBuffer,
  from: Position,
  direction: 1 | -1,
  count: number,
): Position | undefined {
  const walker = new Walker(buffer, from);
  for (let left = count; left > 0; left--) {
    const before = walker.position;
    const outcome = stepSentence(walker, direction);
    if (outcome === 'never' || (!outcome && left > 1)) return undefined;
    if (!samePosition(before, walker.position)) continue;
    // It came back to where it was, so try again from the next character.
    if (walker.stepChar(direction) === 'stuck') return left > 1 ? undefined : walker.position;
    left++;
  }
  return walker.position;
}
