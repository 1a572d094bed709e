// For a language that VS Code does not know, the user's syntax file says what each word is.
import type { Needs } from '../../../core/editor';
import type { Window } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import type { LineRange } from '../../../foundations/text';
import { activeSyntax, type Group, groupsOf } from '../../../subjects/display/syntax';
import { type Token, TOKEN_KINDS } from '../../protocol';
import { characterAt } from '../text/columns';

function kindOf(editor: Needs<'state'>, group: Group | undefined): string | undefined {
  const chain = group ? groupsOf(editor).chain(group) : [];
  const standard = chain.find(({ name }) => Object.hasOwn(TOKEN_KINDS, name));
  return standard && TOKEN_KINDS[standard.name];
}

export function tokensOf(
  editor: Needs<'state'>,
  window: Window,
  { first, last }: LineRange,
): Token[] {
  const syntax = activeSyntax(window);
  const { buffer } = window;
  const longest = buffer.options.get(opt.synmaxcol) || Infinity;
  const tokens: Token[] = [];
  for (let line = first; syntax && line <= last; line++) {
    const text = buffer.line(line);
    const spans = text.length > longest ? [] : syntax.spans(line);
    for (const [index, { col, visible }] of spans.entries()) {
      const kind = kindOf(editor, visible?.shown);
      const character = characterAt(text, col);
      const length = characterAt(text, spans[index + 1]?.col ?? text.length) - character;
      if (kind && length > 0) tokens.push({ line: line - 1, character, length, kind });
    }
  }
  return tokens;
}
