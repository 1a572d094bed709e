// Other extensions take an insertion that ends in `>`, `/` or `=` for typing, and close a tag or add
// quotes. They all let a replacement pass.
import { type Bytes, codePointStart, isBefore } from '../../../foundations/text';
import { removesNothing, type Splice } from './splices';

const ENDS_IN_PUNCTUATION = /[!-/:-@[-`{-~]$/;
const FIRST_CHARACTER = /^[^][\x80-\xbf]*/;

function widened(splice: Splice, lineAt: (line: number) => Bytes | undefined): Splice {
  const { start, end } = splice;
  const { line, col } = start;
  const text = lineAt(line) ?? '';
  const lines = [...splice.lines];
  if (col > 0) {
    const from = codePointStart(text, col - 1);
    lines[0] = text.slice(from, col) + lines[0];
    return { start: { line, col: from }, end, lines };
  }
  const [next] = FIRST_CHARACTER.exec(text) ?? [];
  if (next) {
    lines[lines.length - 1] += next;
    return { start, end: { line, col: next.length }, lines };
  }
  if (lineAt(line + 1) !== undefined)
    return { start, end: { line: line + 1, col: 0 }, lines: [...lines, ''] };
  const above = lineAt(line - 1);
  if (above === undefined) return splice;
  return { start: { line: line - 1, col: above.length }, end, lines: ['', ...lines] };
}

/** The same edits, in order, where such an insertion replaces a character beside it by itself. */
export function disguised(
  splices: readonly Splice[],
  lineAt: (line: number) => Bytes | undefined,
): Splice[] {
  const result: Splice[] = [];
  for (const [index, splice] of splices.entries()) {
    const looksTyped =
      removesNothing(splice) && ENDS_IN_PUNCTUATION.test(splice.lines.at(-1) ?? '');
    const wide = looksTyped ? widened(splice, lineAt) : splice;
    const [previous, next] = [result.at(-1), splices.at(index + 1)];
    const overlaps =
      (previous && isBefore(wide.start, previous.end)) || (next && isBefore(next.start, wide.end));
    result.push(overlaps ? splice : wide);
  }
  return result;
}
