// `=<<` in Vim9 script.
import { missingHeredocEnd } from '../../foundations/errors';
import type { Bytes } from '../../foundations/text';
import { parseHeredocHeader, readHeredoc, strayCloseBrace } from '../parser';
import { parseEmbedded } from './operands';
import type { Parser } from './state';
import type { Expression } from './tree';

/** The cursor is just past the `=<<`. */
export function parseHeredoc(parser: Parser): Expression {
  const { cursor } = parser;
  const { line } = cursor;
  const opening = cursor.text.slice(cursor.text.lastIndexOf('\n', cursor.at) + 1);
  const header = parseHeredocHeader(cursor.read(/[^\n]*/y) ?? '', { comment: '#' });
  const nextLine = (): Bytes | undefined => {
    const next = cursor.takeRawLine();
    if (next === undefined && parser.isCompiled) throw missingHeredocEnd(header.marker);
    return next;
  };
  const items = readHeredoc(header, opening, nextLine).map((value): Expression => {
    if (!header.evaluates) return { kind: 'literal', value, line };
    return parser.over(value, () => parseEvaluatedLine(parser, value, line));
  });
  return { kind: 'list', items, line };
}

function parseEvaluatedLine(parser: Parser, text: Bytes, line: number): Expression {
  const { cursor } = parser;
  const items: Expression[] = [];
  for (;;) {
    const value = (cursor.read(/(?:[^{}]|\{\{|\}\})*/y) ?? '').replace(/([{}])\1/g, '$1');
    items.push({ kind: 'literal', value, line });
    if (cursor.char === '') return { kind: 'interpolation', items, line };
    if (cursor.char === '}') throw strayCloseBrace(text);
    items.push(parseEmbedded(parser));
  }
}
