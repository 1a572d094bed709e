// 'cindent'; see `:help C-indenting`.
import { indentOf } from '../../../../core/model';
import * as opt from '../../../../core/optionTable';
import { type Bytes, trimWhiteStart } from '../../../../foundations/text';
import type { Indenter } from '../indenters';
import { type Analysis, analysisOf } from './analysis';
import { indentInComment, indentOfLineComment } from './comments';
import { labelOf } from './labels';
import { isDirective } from './lexer';
import { indentInParens } from './parens';
import type { Scope } from './scope';
import { indentAtTop, indentInBlock } from './statements';

const KEEP = -1;

/** The line after one that ends in a backslash. A string lines up with its start, after `=`. */
function indentAfterBackslash(analysis: Analysis, line: number): number {
  const { buffer, style } = analysis;
  const above = buffer.line(line - 1);
  if (buffer.line(line - 2).endsWith('\\')) return indentOf(buffer, line - 1);
  const assignment = /^[^=;{}"']*=\s*"?/.exec(above);
  return assignment
    ? analysis.columnOf(line - 1, assignment[0].length)
    : indentOf(buffer, line - 1) + style.continuation;
}

function innermostBrace(scope: Scope | undefined): Scope | undefined {
  return scope?.opener && scope.opener.char !== '{' ? innermostBrace(scope.parent) : scope;
}

function indentOfCode(analysis: Analysis, line: number, code: Bytes): number {
  const { style } = analysis;
  const start = analysis.startOf(line);
  const { scope } = start;
  const { opener } = scope;
  const first = trimWhiteStart(code)[0];
  const brace = first === '}' ? innermostBrace(scope)?.opener : undefined;
  if (brace) return brace.base + style.closingBrace;
  if (opener?.char === '(') return indentInParens(scope, opener, style, first === ')');
  if (opener?.char === '[' && first === ']') return opener.base;
  const label = scope.statement || scope.isList ? undefined : labelOf(code, style);
  if (label?.kind === 'jump' && style.jumpLabel < 0) return 0;
  const indent = opener
    ? indentInBlock(analysis, start, code, label)
    : indentAtTop(analysis, line, code);
  return indent - (label?.kind === 'jump' ? style.jumpLabel : 0);
}

function indentOfLine(analysis: Analysis, line: number, code: Bytes): number {
  const { buffer, style } = analysis;
  const { lexical } = analysis.startOf(line);
  const text = trimWhiteStart(buffer.line(line));
  if (lexical.comment) return indentInComment(analysis, line, lexical.comment);
  if (lexical.inDirective || lexical.inString) return indentAfterBackslash(analysis, line);
  const keepsHashLeft =
    buffer.line(line)[0] === '#' || buffer.options.get(opt.cinkeys).split(',').includes('0#');
  if (text[0] === '#' && keepsHashLeft && (style.hashComments !== 0 || isDirective(text, style)))
    return style.hashComments;
  const aligned = text.startsWith('//') ? indentOfLineComment(analysis, line) : undefined;
  return aligned ?? indentOfCode(analysis, line, code) + (/^\/[/*]/.test(text) ? style.comment : 0);
}

export const cIndent: Indenter = (editor, line) => {
  const { buffer, cursor } = editor.layout.currentWindow;
  const analysis = analysisOf(buffer);
  if (analysis.startOf(line).lexical.rawEnd !== undefined) return KEEP;
  const { code } = analysis.lexed(line);
  // Text is about to be typed in front of this parenthesis.
  const isBeforeParen = editor.mode.insert && cursor.line === line && code[cursor.col] === ')';
  return Math.max(
    0,
    indentOfLine(analysis, line, isBeforeParen ? code.slice(0, cursor.col) : code),
  );
};
