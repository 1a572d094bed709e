// Where `h`, `j`, `k` and `l` go in plain text. Anything harder is left to the engine.
import type { MotionTerms } from '../../protocol';
import type { TextEditor } from '../workbench/workbench';

/** Latin, Greek and Cyrillic letters take one cell, and join no other character. */
const PLAIN = /^[\t -~\xa0-\u02ff\u0370-\u0482\u048a-\u052f]*$/;
/** No key looks at more of a line. */
const REACH = 1000;

/** The last cell of each character, which is where the cursor stands on a tab. */
function cellsOf(text: string, tabSize: number): number[] {
  let next = 0;
  return [...text].map((char) => (next += char === '\t' ? tabSize - (next % tabSize) : 1) - 1);
}

/** The terms with the cursor moved, or nothing. */
export function afterMotion(
  terms: MotionTerms,
  key: string,
  editor: TextEditor,
): MotionTerms | undefined {
  const { at, tabSize, lineCount } = terms;
  if (!terms.keys.includes(key) || at.character >= REACH) return undefined;
  const upTo = (line: number, character: number): string | undefined => {
    const text = editor.document.line(line).slice(0, Math.min(character, REACH) + 2);
    return PLAIN.test(text) ? text : undefined;
  };
  const here = upTo(at.line, at.character + 1);
  if (here === undefined) return undefined;
  if (key === 'h' || key === 'l') {
    const character = at.character + (key === 'h' ? -1 : 1);
    const isInLine = character >= 0 && character < here.length;
    return isInLine ? { ...terms, at: { ...at, character }, wantedColumn: undefined } : undefined;
  }
  const line = at.line + (key === 'k' ? -1 : 1);
  if (line < 0 || line >= lineCount || editor.isFolded(line)) return undefined;
  const wantedColumn = terms.wantedColumn ?? cellsOf(here, tabSize)[at.character] ?? 0;
  const there = upTo(line, wantedColumn);
  if (there === undefined || Math.min(wantedColumn, there.length) > REACH) return undefined;
  const found = cellsOf(there, tabSize).findIndex((cell) => cell >= wantedColumn);
  const character = found < 0 ? Math.max(there.length - 1, 0) : found;
  return { ...terms, at: { line, character }, wantedColumn };
}
