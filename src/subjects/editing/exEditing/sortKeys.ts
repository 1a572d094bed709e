// The argument that `:sort` and `:uniq` share, and what it makes of a line.
import type { Editor } from '../../../core/editor';
import { compilePattern, savedPattern } from '../../../core/patterns';
import { invalidArgumentText } from '../../../foundations/errors';
import { readDelimited, skipPattern } from '../../../foundations/regex';
import { type Bytes, isAlpha, isWhite } from '../../../foundations/text';
import { type ArgumentSyntax, missingDelimiter } from '../../../script/parser';

export const sortArgument: ArgumentSyntax = {
  isLiteral: true,
  ends(line, start) {
    let at = start;
    for (; at < line.length && !'|\n"'.includes(line[at]); at++) {
      const code = line.charCodeAt(at);
      if (!isAlpha(code) && !isWhite(code)) at = skipPattern(line, at + 1, line[at]);
    }
    return Math.min(at, line.length);
  },
};

export interface SortKeys {
  readonly flags: Bytes;
  /** The part of a line that is compared. Without a pattern that is all of it. */
  readonly keyOf: ((text: Bytes) => Bytes) | undefined;
}

/** With `keepsUnmatched`, a line in which the pattern does not match is compared as a whole. */
export function readSortKeys(
  editor: Editor,
  argument: Bytes,
  knownFlags: Bytes,
  keepsUnmatched = false,
): SortKeys {
  let flags = '';
  let source: Bytes | undefined;
  for (let at = 0; at < argument.length; at++) {
    const char = argument[at];
    if (char === ' ' || char === '\t') continue;
    if (knownFlags.includes(char)) {
      flags += char;
      continue;
    }
    if (source !== undefined || isAlpha(char.charCodeAt(0)))
      throw invalidArgumentText(argument.slice(at));
    const { pattern, end } = readDelimited(argument, at + 1, char);
    if (end === argument.length) throw missingDelimiter(pattern);
    source = pattern || savedPattern(editor).source;
    at = end;
  }
  if (source === undefined) return { flags, keyOf: undefined };
  const pattern = compilePattern(editor, source);
  const usesMatch = flags.includes('r');
  const keyOf = (text: Bytes): Bytes => {
    const match = pattern.match(text);
    if (!match || (usesMatch && match.end === 0)) return keepsUnmatched ? text : '';
    return usesMatch ? match.text : text.slice(match.end);
  };
  return { flags, keyOf };
}
