// The indent of a line inside parentheses.
import type { Opener, Scope } from './scope';
import type { Style } from './style';

function firstIndent({ parent }: Scope, opener: Opener, style: Style): number {
  const { lineIndent: base, column, textColumn, depthInLine } = opener;
  const inLine = style.nestedParen * depthInLine;
  if (opener.isInCondition && style.condition !== 0) return base + style.condition + inLine;
  let outer = parent;
  while (outer?.opener?.char === '(' && outer.opener.line === opener.line) outer = outer.parent;
  const step = outer?.opener?.char === '(' ? style.nestedParen : style.paren;
  const isNested = parent?.opener?.char === '(';
  const aligns =
    style.paren === 0 ||
    (isNested && style.nestedParen === 0) ||
    (opener.isFirstInLine && style.indentsLeadingParen === 0);
  if (!aligns) return base + step + inLine;
  if (opener.lineEndsInParen && style.trailingParen !== 0) {
    return base + style.trailingParen * (Math.max(depthInLine, 0) + 1);
  }
  return style.ignoresWhiteAfterParen === 0 ? (textColumn ?? column + 1) : column + 1;
}

/** `closes` is whether the line starts with the closing parenthesis. */
export function indentInParens(
  scope: Scope,
  opener: Opener,
  style: Style,
  closes: boolean,
): number {
  const usual = scope.level ?? firstIndent(scope, opener, style);
  if (!closes) return usual;
  if (style.closesAtLineStart !== 0) return opener.lineIndent;
  return style.closesUnderPrevious !== 0 && scope.level !== undefined
    ? usual
    : Math.min(usual, opener.column);
}
