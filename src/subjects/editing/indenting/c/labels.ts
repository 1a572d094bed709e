import type { Bytes } from '../../../../foundations/text';
import type { Style } from './style';

export interface Label {
  readonly kind: 'case' | 'scope' | 'jump';
  /** Just past its colon. */
  readonly end: number;
}

const CASE_LABEL = /^\s*(?:case\b(?:::|[^:])*|default\s*):(?!:)/;
const WORD_LABEL = /^\s*([\w\x80-\xff]+(?:\s+\w+)?)\s*:(?!:)/;

/** The label that a line of code starts with, if a statement may start there. */
export function labelOf(code: Bytes, style: Style): Label | undefined {
  const asCase = CASE_LABEL.exec(code);
  if (asCase) return { kind: 'case', end: asCase[0].length };
  const [whole, words] = WORD_LABEL.exec(code) ?? [];
  if (whole === undefined) return undefined;
  if (style.scopeWords.includes(words)) return { kind: 'scope', end: whole.length };
  return /[ \t]/.test(words) || style.javaScript !== 0
    ? undefined
    : { kind: 'jump', end: whole.length };
}
