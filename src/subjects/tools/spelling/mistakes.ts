import type { Editor } from '../../../core/editor';
import type { Window } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import { compilePattern } from '../../../core/patterns';
import { type Bytes, codePointAt, isLower } from '../../../foundations/text';
import { activeSyntax, type GroupList, isCluster } from '../../display/syntax';
import type { Judgement } from './dictionaries';

export interface Mistake {
  readonly col: number;
  readonly word: Bytes;
  readonly kind: 'bad' | 'rare' | 'local' | 'caps';
}

export type Judge = (word: Bytes) => Judgement;

/** Letters, of which the ones beyond ASCII are those of the European alphabets, with inner apostrophes. */
const LETTER = '(?:[A-Za-z0-9]|[\\xc3-\\xd4][\\x80-\\xbf])';
const WORD = new RegExp(`${LETTER}+(?:'${LETTER}+)*`, 'g');
const CAMEL_PART = /\d+|[A-Z]?[^A-Z\d]+|[A-Z]+(?![^A-Z\d])/g;

export function wordsOf(text: Bytes, splitsCamel = false): { col: number; word: Bytes }[] {
  return [...text.matchAll(WORD)].flatMap(({ index, 0: word }) =>
    splitsCamel
      ? [...word.matchAll(CAMEL_PART)].map((part) => ({ col: index + part.index, word: part[0] }))
      : { col: index, word },
  );
}

/** `before` is the text in front of the first word, from the line above. */
export function mistakesIn(
  editor: Editor,
  judge: Judge,
  text: Bytes,
  before: Bytes | undefined,
): Mistake[] {
  const { options } = editor.layout.currentBuffer;
  const source = options.get(opt.spellcapcheck);
  const sentenceEnd =
    source === '' ? undefined : compilePattern(editor, `\\%(${source}\\m\\)$`, false);
  const startsSentence = (col: number): boolean => {
    const lead = text.slice(0, col);
    if (/\S/.test(lead)) return !!sentenceEnd?.test(lead.slice(-40));
    return (
      before !== undefined &&
      !!sentenceEnd &&
      (!/\S/.test(before) || sentenceEnd.test(`${before.slice(-40)} `))
    );
  };
  return wordsOf(text, options.get(opt.spelloptions).includes('camel')).flatMap(
    ({ col, word }): Mistake[] => {
      if (/^\d/.test(word)) return [];
      const verdict = judge(word);
      if (verdict !== 'good') return [{ col, word, kind: verdict }];
      return isLower(codePointAt(word, 0)) && startsSentence(col)
        ? [{ col, word, kind: 'caps' }]
        : [];
    },
  );
}

const names = (list: GroupList | undefined, cluster: string): boolean =>
  !!list &&
  !list.wildcard &&
  list.members.some(
    (member) =>
      isCluster(member) && (member.name === cluster || names({ ...list, ...member }, cluster)),
  );

/** With syntax that says where, only there; see `:help spell-syntax`. */
function isChecked(window: Window, line: number, col: number): boolean {
  const syntax = activeSyntax(window);
  if (!syntax) return true;
  const { clusters, spell } = syntax.definitions;
  const item = syntax.spanAt(line, col)?.visible?.item;
  const isChoosy = clusters.has('spell');
  if (!item) return spell === 'default' ? !isChoosy : spell === 'toplevel';
  return !names(item.contains, 'NoSpell') && (!isChoosy || names(item.contains, 'Spell'));
}

export function mistakesInLine(
  editor: Editor,
  judge: Judge,
  window: Window,
  line: number,
): Mistake[] {
  const { buffer } = window;
  return mistakesIn(editor, judge, buffer.line(line), buffer.line(line - 1)).filter(({ col }) =>
    isChecked(window, line, col),
  );
}
