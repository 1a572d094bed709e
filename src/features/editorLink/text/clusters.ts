// Vim's cursor stops on each half of a flag, or on an emoji's skin tone. VS Code's must not: the
// browser moves the caret of its hidden input out of such a grapheme cluster, and VS Code then
// reports the part that was jumped over as typed.
import { type Bytes, toUtf16 } from '../../../base/bytes';
import { characterAt } from './wire';

const isAsciiAt = (line: Bytes, col: number): boolean => line.charCodeAt(col) < 0x80;

/** Making a segmenter loads Unicode's tables, which plain text never needs. */
let graphemes: Intl.Segmenter | undefined;

/** The ends, as VS Code counts, of the cluster that `col` is in the middle of. */
export function clusterAround(
  line: Bytes,
  col: number,
): { start: number; end: number } | undefined {
  if (col === 0 || col >= line.length) return undefined;
  if (isAsciiAt(line, col - 1) && isAsciiAt(line, col)) return undefined;
  const character = characterAt(line, col);
  graphemes ??= new Intl.Segmenter();
  const found = graphemes.segment(toUtf16(line)).containing(character);
  if (!found || found.index === character) return undefined;
  return { start: found.index, end: found.index + found.segment.length };
}
