// Sticky scroll covers the first rows with the lines that open the blocks around them. No API tells
// how many, so they are counted as VS Code does for want of a language server: by indentation.
import { indentOf, type TextBuffer } from '../../../core/model';
import * as opt from '../../../core/optionTable';

/** How far up the opening lines are looked for. */
const REACH = 2000;

/** Markdown nests by its headings, and any other line is deeper than those. */
const headingLevel = (text: string): number => (/^#{1,6}(?= )/.exec(text)?.[0].length ?? 7) - 1;

export function stickyLinesAbove(buffer: TextBuffer, line: number, most: number): number {
  const isMarkdown = buffer.options.get(opt.filetype) === 'markdown';
  let [count, depth] = [-1, Infinity];
  let from = line;
  while (from < Math.min(buffer.lineCount, line + REACH) && buffer.line(from) === '') from++;
  for (let at = from; at >= 1 && depth > 0 && count < most; at--) {
    if (at < line - REACH) return Math.min(count + 1, most);
    const text = buffer.line(at);
    const own = isMarkdown ? headingLevel(text) : indentOf(buffer, at);
    if (own < depth && /[^ \t]/.test(text)) [count, depth] = [count + 1, own];
  }
  return Math.max(count, 0);
}
