// 'lisp'
import { indentOf, isBlank, type TextBuffer } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import { displayWidth } from '../../../core/screen';
import { type Bytes, type Position, skipWhite } from '../../../foundations/text';
import type { Indenter } from './indenters';

const TOKEN = /\\.|"(?:\\.|[^"\\])*"?|;.*|[()[\]]/g;
const BODY_INDENT = 2;

const bracketsIn = (text: Bytes): RegExpExecArray[] =>
  [...text.matchAll(TOKEN)].filter(([token]) => '()[]'.includes(token));

/** The list that a line starts in, and the nearest line above that starts right in the same list. */
function enclosingList(
  buffer: TextBuffer,
  from: number,
): { opener: Position; sibling?: number } | undefined {
  let depth = 0;
  let sibling: number | undefined;
  for (let line = from - 1; line >= 1; line--) {
    const text = buffer.line(line);
    for (const { 0: bracket, index } of bracketsIn(text).reverse()) {
      depth += ')]'.includes(bracket) ? 1 : -1;
      if (depth < 0) return { opener: { line, col: index }, sibling };
    }
    if (depth === 0 && !isBlank(text) && text[skipWhite(text)] !== ';') sibling ??= line;
  }
  return undefined;
}

/** The end of the item at `start`, which may be a list. */
function itemEnd(text: Bytes, start: number): number {
  let depth = 0;
  for (const { 0: token, index } of text
    .slice(start)
    .matchAll(/\\.|"(?:\\.|[^"\\])*"?|[()[\] \t]/g)) {
    if ('(['.includes(token)) depth++;
    else if (')]'.includes(token)) depth--;
    else if (depth === 0 && ' \t'.includes(token)) return start + index;
  }
  return text.length;
}

export const lispIndent: Indenter = ({ layout }, line) => {
  const buffer = layout.currentBuffer;
  const list = enclosingList(buffer, line);
  if (!list) return 0;
  if (list.sibling !== undefined) return indentOf(buffer, list.sibling);
  const text = buffer.line(list.opener.line);
  const { col } = list.opener;
  const columnOf = (at: number): number => displayWidth(buffer, text.slice(0, at));
  const isVi = buffer.options.get(opt.cpoptions).includes('p');
  const [word] = /^[^ \t]*/.exec(text.slice(col + 1)) as RegExpExecArray;
  const hasBody = !isVi && buffer.options.get(opt.lispwords).split(',').includes(word);
  if (hasBody || (isVi && skipWhite(text) === col && columnOf(col) === 0))
    return columnOf(col) + BODY_INDENT;
  const first = skipWhite(text, col + 1);
  if (first === text.length || text[first] === ';') return columnOf(first);
  const isList = '(['.includes(text[first]);
  if (isVi ? isList : /["'#\d]/.test(text[first])) return columnOf(first);
  const second = skipWhite(text, itemEnd(text, first));
  const hasSecond = second < text.length && text[second] !== ';';
  return hasSecond ? columnOf(second) : columnOf(first) + Number(!isVi && !isList);
};
