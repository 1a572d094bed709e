// The indent of a line that starts or continues a statement.
import type { Bytes } from '../../../../foundations/text';
import type { Analysis, LineStart } from './analysis';
import type { Label } from './labels';
import type { CodeLine } from './reader';
import { continuedHeader, type Scope, type Statement } from './scope';
import type { Style } from './style';

const TYPE_OF_DECLARATION =
  /^\s*(?:static\s+)?(?:(?:struct|enum)\s+|(?:un)?signed\s+(?=(?:int|long|short|char)\s))?\w+\s+(?=\S)/;
const HAS_BASE_CLASS =
  /^(?:[^?=]*\b(?:class|struct)\b[^(=]*|[^?=]*\((?: :[^?=]*\((?: \w+)+)?) :(?: |$)/;
const MOST_PARAMETER_LINES = 20;

/** In a declaration of several names, the later ones line up with the first. */
function columnOfFirstName(analysis: Analysis, { baseLine }: CodeLine): number | undefined {
  const type = TYPE_OF_DECLARATION.exec(analysis.lexed(baseLine).code);
  return type ? analysis.columnOf(baseLine, type[0].length) : undefined;
}

function continuationIndent(analysis: Analysis, statement: Statement, previous: CodeLine): number {
  const { style } = analysis;
  if (HAS_BASE_CLASS.test(statement.outline)) return statement.indent + style.baseClass;
  // What follows the end of a callback, such as `})`, is not indented as a continuation.
  if (/^\s*\}[\s)]*\)\s*$/.test(previous.code)) return statement.indent;
  if (previous.baseLine > statement.line) return previous.base;
  const aligned = /,\s*$/.test(previous.code) ? columnOfFirstName(analysis, previous) : undefined;
  return aligned ?? statement.indent + style.continuation;
}

function labelIndent(scope: Scope, { kind }: Label, style: Style): number {
  const base = scope.labelBase ?? 0;
  return kind === 'case'
    ? (scope.caseIndent ?? base + style.caseLabel)
    : (scope.scopeLabelIndent ?? base + style.scopeLabel);
}

/** Inside braces, or inside the square brackets of a list. */
export function indentInBlock(
  analysis: Analysis,
  { scope, previous }: LineStart,
  code: Bytes,
  label: Label | undefined,
): number {
  const { style } = analysis;
  const { statement, headers, level = 0 } = scope;
  const [word] = /\w+|\S|$/.exec(code) as RegExpExecArray;
  const header = headers.at(-1);
  if (label && label.kind !== 'jump') return labelIndent(scope, label, style);
  if (word === '{' && scope.opener?.char === '[') return scope.opener.base + style.openingBrace;
  if (word === '{') return (statement?.indent ?? header?.indent ?? level) + style.openingBrace;
  const ownIf = word === 'else' && statement && headers.findLast((each) => each.word === 'if');
  if (ownIf) return ownIf.indent;
  if (statement && previous) {
    const isInList = scope.isList && statement.line === scope.opener?.line;
    const isOutsideCode = scope.opener?.char === '[' && !scope.parent?.opener;
    return isInList || isOutsideCode ? level : continuationIndent(analysis, statement, previous);
  }
  if (header) return header.indent + style.level + style.withoutBraces;
  if (word === 'break' && style.alignsBreak !== 0) return scope.caseIndent ?? level;
  return scope.endedHeaders[continuedHeader(scope, word)]?.indent ?? level;
}

/** Whether the name and parameters of a function, and nothing more, start in this line. */
function declaresFunction(analysis: Analysis, first: number): boolean {
  let code = analysis.lexed(first).code;
  if (!/^(?:::|[^(;'":])*\(/.test(code)) return false;
  const last = Math.min(first + MOST_PARAMETER_LINES, analysis.buffer.lineCount);
  for (
    let line = first + 1;
    line <= last && code.split('(').length > code.split(')').length;
    line++
  )
    code += analysis.lexed(line).code;
  return /^[^;'"]*\)\s*$/.test(code);
}

/** Outside all brackets. */
export function indentAtTop(analysis: Analysis, line: number, code: Bytes): number {
  const { style, buffer } = analysis;
  const { scope, previous } = analysis.startOf(line);
  const { statement } = scope;
  if (/^\s*\{/.test(code)) return style.functionBrace;
  const isOpenEnded = /\S/.test(code) && !/[{}]|[:,;]\s*$/.test(code);
  if (isOpenEnded && line < buffer.lineCount && declaresFunction(analysis, line + 1))
    return style.returnType;
  if (!previous) return 0;
  const outline = `${statement?.outline}${/^\s*:(?!:)/.test(code) ? ' :' : ''}`;
  if (HAS_BASE_CLASS.test(outline))
    return (/:\s*$/.test(previous.code) ? previous.base : 0) + style.baseClass;
  if (/,\s*$/.test(previous.code)) {
    return previous.base || (columnOfFirstName(analysis, previous) ?? style.continuation);
  }
  if (declaresFunction(analysis, line) || /^\s*\}|\}\s*;\s*$/.test(previous.code)) return 0;
  if (declaresFunction(analysis, previous.baseLine)) return style.oldParameter;
  const before = analysis.startOf(previous.number);
  const endsList = /;\s*$/.test(previous.code) && /(?:,|\})\s*$/.test(before.previous?.code ?? '');
  return endsList ? 0 : previous.base;
}
