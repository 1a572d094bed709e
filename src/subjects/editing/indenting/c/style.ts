// 'cinoptions', by name; see `:help cinoptions-values`.
import { shiftWidth, type TextBuffer } from '../../../../core/model';
import * as opt from '../../../../core/optionTable';
import type { Bytes } from '../../../../foundations/text';

/** Each setting's letter and default. */
const SETTINGS = {
  level: '>s',
  afterTrailingBrace: 'e0',
  withoutBraces: 'n0',
  functionBrace: 'f0',
  openingBrace: '{0',
  closingBrace: '}0',
  afterMarginBrace: '^0',
  jumpLabel: 'L-1',
  caseLabel: ':s',
  afterCase: '=s',
  alignsWithCase: 'l0',
  alignsBreak: 'b0',
  scopeLabel: 'gs',
  afterScope: 'hs',
  namespace: 'N0',
  linkage: 'E0',
  oldParameter: 'ps',
  returnType: 'ts',
  baseClass: 'is',
  continuation: '+s',
  inComment: 'c3',
  ignoresCommentText: 'C0',
  comment: '/0',
  paren: '(2s',
  nestedParen: 'us',
  indentsLeadingParen: 'U0',
  ignoresWhiteAfterParen: 'w0',
  trailingParen: 'W0',
  condition: 'k0',
  closesAtLineStart: 'm0',
  closesUnderPrevious: 'M0',
  java: 'j0',
  javaScript: 'J0',
  parenLines: ')20',
  hashComments: '#0',
  indentsPragmas: 'P0',
} as const;

export type Style = Readonly<Record<keyof typeof SETTINGS, number>> & {
  readonly scopeWords: readonly Bytes[];
};

function amountOf(item: Bytes, step: number): number {
  const [, minus, digits, inSteps] = /^.(-?)(\d*(?:\.\d*)?)(s?)/.exec(item) as RegExpExecArray;
  const size = inSteps
    ? Math.round((digits === '' ? 1 : Number(digits) || 0) * step)
    : parseInt(digits) || 0;
  return minus ? 0 - size : size;
}

export function styleOf(buffer: TextBuffer): Style {
  const given = buffer.options.get(opt.cinoptions).match(/[^,][^,]*/g) ?? [];
  const step = shiftWidth(buffer);
  const amounts = Object.entries(SETTINGS).map(([name, usual]) => [
    name,
    amountOf(given.findLast((item) => item[0] === usual[0]) ?? usual, step),
  ]);
  return {
    ...Object.fromEntries(amounts),
    scopeWords: buffer.options.get(opt.cinscopedecls).split(','),
  };
}
