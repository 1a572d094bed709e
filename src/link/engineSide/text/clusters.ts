// Vim's cursor stops on each half of a flag, or on an emoji's skin tone. VS Code's must not: the
// browser moves the caret of its hidden input out of such a grapheme cluster, and VS Code then
// reports the part that was jumped over as typed.
import { type Bytes, codePointStart, toUtf16 } from '../../../foundations/text';
import { characterAt } from './columns';

/** How many bytes on each side of the cursor are looked at. */
const REACH = 1024;

const isAsciiAt = (line: Bytes, col: number): boolean => line.charCodeAt(col) < 0x80;

/** After the zero-width joiner or a virama, the browser joins more than Unicode's rules do. */
const JOINER = /\u200d|\u094d|\u09cd|\u0a4d|\u0acd|\u0b4d|\u0c4d|\u0ccd|\u0d4d|\u0dca/;

/** Making a segmenter loads Unicode's tables, which plain text never needs. */
let graphemes: Intl.Segmenter | undefined;

/** The ends, as VS Code counts, of the cluster that `col` is in the middle of. */
export function clusterAround(
  line: Bytes,
  col: number,
): { start: number; end: number } | undefined {
  if (col === 0 || col >= line.length) return undefined;
  if (isAsciiAt(line, col - 1) && isAsciiAt(line, col)) return undefined;
  const [from, to] = [col - REACH, col + REACH].map((at) =>
    codePointStart(line, Math.max(0, Math.min(at, line.length))),
  );
  const character = toUtf16(line.slice(from, col)).length;
  graphemes ??= new Intl.Segmenter();
  const text = toUtf16(line.slice(from, to));
  const segments = graphemes.segment(text);
  let [start, end] = [character, character];
  const isEdge = (at: number): boolean =>
    at === 0 ||
    at >= text.length ||
    (segments.containing(at)?.index === at && !JOINER.test(text[at - 1]));
  while (!isEdge(start)) start--;
  while (!isEdge(end)) end++;
  if (start === end) return undefined;
  const before = characterAt(line, from);
  return { start: before + start, end: before + end };
}
