// Motions and text objects by the symbols that a front end knows, such as a language server's.
import type { CodeSymbol, Needs } from '../../../core/editor';
import { firstNonBlank, indentOf, isBlank, type TextBuffer } from '../../../core/model';
import { defineTextObject, type MotionRequest, type Selection } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { isBefore, type Position, previousChar, trimWhiteEnd } from '../../../foundations/text';
import { findMatchingItem } from './matchingBrackets';

/**
 * Where `[[`, `]]`, `[m` or `]m` goes. Without such symbols it gives `byText`, which is Vim's own way.
 * Too large a count stops at the last one.
 */
export function bySymbols<Other>(
  { frontEnd }: Needs<'frontEnd'>,
  { window: { buffer, cursor }, keys, count }: MotionRequest,
  byText: () => Other,
): Position | Other | undefined {
  // All headings lie inside the title's section.
  const isProse = buffer.options.get(opt.filetype) === 'markdown';
  const isWanted = ({ kind, depth }: CodeSymbol): boolean =>
    keys[1] === 'm' ? kind === 'function' : depth === 0 || isProse;
  const starts = /^(\[\[|\]\]|.m)$/.test(keys)
    ? (frontEnd.symbolsOf?.(buffer) ?? []).filter(isWanted).map(({ name }) => name.line)
    : [];
  if (starts.length === 0) return byText();
  const lines = [...new Set(starts)];
  const ahead =
    keys[0] === ']'
      ? lines.filter((line) => line > cursor.line)
      : lines.filter((line) => isBefore(firstNonBlank(buffer, line), cursor)).reverse();
  const line = ahead[Math.min(count, ahead.length) - 1];
  if (line !== undefined) return firstNonBlank(buffer, line);
  // Past the last section lies the end of the file, as in Vim.
  return keys[1] === 'm'
    ? undefined
    : firstNonBlank(buffer, keys[0] === ']' ? buffer.lineCount : 1);
}

const wholeLines = (first: number, last: number): Selection | undefined =>
  last < first
    ? undefined
    : {
        start: { line: first, col: 0 },
        end: { line: last, col: 0 },
        kind: 'linewise',
        visualKind: 'V',
      };

function lastCharacter(buffer: TextBuffer, { end }: CodeSymbol): Position {
  let { line } = end;
  let text = trimWhiteEnd(buffer.line(line).slice(0, end.col));
  while (text === '' && line > 1) text = trimWhiteEnd(buffer.line(--line));
  return { line, col: previousChar(text, text.length) };
}

/** Whole lines, unless the symbol shares one with other code, as a callback does. */
function around(buffer: TextBuffer, symbol: CodeSymbol): Selection | undefined {
  const { start } = symbol;
  const end = lastCharacter(buffer, symbol);
  const isAlone =
    /^[\w \t]*$/.test(buffer.line(start.line).slice(0, start.col)) &&
    /^[;, \t]*$/.test(buffer.line(end.line).slice(end.col + 1));
  return isAlone
    ? wholeLines(start.line, end.line)
    : { start, end, kind: 'inclusive', visualKind: 'v' };
}

/** What lies between the braces or, without any, the lines that are indented under the heading. */
function inside(buffer: TextBuffer, symbol: CodeSymbol): Selection | undefined {
  const end = lastCharacter(buffer, symbol);
  const hasHeading = (line: number): boolean => /:\s*(#.*)?$/.test(buffer.line(line));
  const isClosed =
    end.line === symbol.name.line ||
    indentOf(buffer, end.line) <= indentOf(buffer, symbol.name.line);
  const opener =
    isClosed && buffer.line(end.line)[end.col] === '}'
      ? findMatchingItem(buffer, end)?.position
      : undefined;
  if (opener?.line === end.line)
    return { start: { ...opener, col: opener.col + 1 }, end, kind: 'exclusive', visualKind: 'v' };
  if (opener) return wholeLines(opener.line + 1, end.line - 1);
  let heading = symbol.name.line;
  while (!isClosed && heading < end.line && !hasHeading(heading)) heading++;
  const first = (heading === end.line ? symbol.name.line : heading) + 1;
  return wholeLines(
    isBlank(buffer.line(first)) ? first + 1 : first,
    isClosed ? end.line - 1 : end.line,
  );
}

export const symbolObjects = defineTextObject({
  keys: ['af', 'if', 'ac', 'ic'],
  select({ window: { buffer, cursor }, keys, count }, { frontEnd, messages }) {
    const kind = keys[1] === 'f' ? 'function' : 'class';
    const outline = frontEnd.symbolsOf?.(buffer);
    if (!outline) return undefined;
    const all = outline.filter((symbol) => symbol.kind === kind);
    const holding = all.filter(
      ({ start, end }) => start.line <= cursor.line && !isBefore(end, cursor),
    );
    const symbol = holding.at(-count);
    if (symbol) return (keys[0] === 'a' ? around : inside)(buffer, symbol);
    const reason = outline.length > 0 ? 'around the cursor' : 'known: this file has no Outline';
    messages.warn(`No ${kind} ${reason}`);
    return undefined;
  },
});
