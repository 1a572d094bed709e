// For a language that VS Code does not know, the user's syntax file says what each word is.
import type { Stroke } from '../../../core/display';
import type { Needs } from '../../../core/editor';
import type { Window } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import type { LineRange } from '../../../foundations/text';
import { activeSyntax, type Group, groupsOf, styleOf } from '../../../subjects/display/syntax';
import { type Token, TOKEN_KINDS } from '../../protocol';
import { characterAt } from '../text/columns';

function kindOf(editor: Needs<'state'>, group: Group): string | undefined {
  const chain = groupsOf(editor).chain(group);
  const standard = chain.find(({ name }) => Object.hasOwn(TOKEN_KINDS, name));
  return standard && TOKEN_KINDS[standard.name];
}

function eachSpan(
  window: Window,
  { first, last }: LineRange,
  take: (group: Group, line: number, start: number, end: number) => void,
): void {
  const syntax = activeSyntax(window);
  const { buffer } = window;
  const longest = buffer.options.get(opt.synmaxcol) || Infinity;
  for (let line = first; syntax && line <= last; line++) {
    const { length } = buffer.line(line);
    const spans = length > longest ? [] : syntax.spans(line);
    for (const [index, { col, visible }] of spans.entries())
      if (visible?.shown) take(visible.shown, line, col, spans[index + 1]?.col ?? length);
  }
}

/** No kind of token is red or green in every theme, so these groups are drawn. */
const DRAWN = ['Added', 'Changed', 'Removed'];

export function changeStrokes(editor: Needs<'state'>, window: Window, lines: LineRange): Stroke[] {
  const strokes: Stroke[] = [];
  eachSpan(window, lines, (group, line, start, end) => {
    const name = groupsOf(editor)
      .chain(group)
      .find((each) => DRAWN.includes(each.name))?.name;
    if (name)
      strokes.push({
        style: styleOf(editor, name),
        start: { line, col: start },
        end: { line, col: end },
      });
  });
  return strokes;
}

export function tokensOf(editor: Needs<'state'>, window: Window, lines: LineRange): Token[] {
  const tokens: Token[] = [];
  eachSpan(window, lines, (group, line, start, end) => {
    const text = window.buffer.line(line);
    const kind = kindOf(editor, group);
    const character = characterAt(text, start);
    const length = characterAt(text, end) - character;
    if (kind && length > 0) tokens.push({ line: line - 1, character, length, kind });
  });
  return tokens;
}
