// The indent that Enter gives in VS Code, worked out from the language's rules so that macros need no round trip.
import { indentOf, isBlank, shiftWidth, type TextBuffer } from '../../../core/model';
import { toUtf16 } from '../../../foundations/text';
import type { LanguageRules, RulePattern } from '../../protocol';

/** A line as long as this is no code that a rule could say much of, and some rules are slow on it. */
const LONGEST = 1000;
const STRING = /(["'`])(?:\\.|(?!\1).)*\1/g;
const STEPS = { none: 0, indent: 1, indentOutdent: 1, outdent: -1 };

const matches = (rule: RulePattern | undefined, text: string): boolean =>
  rule !== undefined && new RegExp(rule.pattern, rule.flags).test(text);

/** Brackets in strings and comments do not count. */
function codeOf(text: string, { lineComment }: LanguageRules): string {
  const withoutBrackets = (part: string): string => part.replace(/[()[\]{}]/g, '');
  const code = text.replace(STRING, withoutBrackets);
  const at = lineComment ? code.indexOf(lineComment) : -1;
  return at < 0 ? code : code.slice(0, at) + withoutBrackets(code.slice(at));
}

/** For Enter at the end of `line`. It gives nothing where the language's rules are silent. */
export function indentAfter(
  buffer: TextBuffer,
  line: number,
  rules: LanguageRules,
): number | undefined {
  const textAt = (number: number): string => toUtf16(buffer.line(number).slice(-LONGEST));
  const shifted = (from: number, steps: number): number =>
    Math.max(0, indentOf(buffer, from) + steps * shiftWidth(buffer));
  const rule = rules.onEnter.find(
    ({ beforeText, afterText, previousLineText }) =>
      matches(beforeText, textAt(line)) &&
      (!afterText || matches(afterText, '')) &&
      (!previousLineText || matches(previousLineText, textAt(line - 1))),
  );
  if (rule) return shifted(line, STEPS[rule.indent]);
  const code = codeOf(textAt(line), rules).replace(/\s+$/, '');
  const opens = (opener: string): boolean =>
    code.endsWith(opener) && !(/^\w/.test(opener) && /\w$/.test(code.slice(0, -opener.length)));
  if (rules.brackets.some(([opener]) => opens(opener))) return shifted(line, 1);
  if (!rules.indentation) return undefined;
  const { increase, nextLine } = rules.indentation;
  const isAt = (pattern: RulePattern | undefined, number: number): boolean =>
    matches(pattern, codeOf(textAt(number), rules));
  let from = line;
  while (from > 1 && isBlank(buffer.line(from))) from--;
  if (isAt(increase, from) || isAt(nextLine, from)) return shifted(from, 1);
  // After the body of an `if` without braces, the indent is the `if`'s again.
  while (from > 1 && isAt(nextLine, from - 1) && !isAt(increase, from - 1)) from--;
  return shifted(from, 0);
}
