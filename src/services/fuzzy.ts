// `:help fuzzy-matching`. The weights are those of fzy, whose scores Vim reports.
import type { Bytes } from '../base/bytes';
import { isLower, isUpper, toLower, toUpper } from '../base/case';
import type { CharClasses } from '../base/charClasses';
import { codePointAt, splitChars } from '../base/utf8';

const LONGEST = 1024;
const SCALE = 1000;
const BEST_SCORE = 0x7fffffff;
const GAP = { leading: -0.005, inner: -0.01, trailing: -0.005 };
const CONSECUTIVE = 1;
const AFTER_SEPARATOR: Readonly<Record<string, number>> = {
  '/': 0.9,
  '-': 0.8,
  _: 0.8,
  ' ': 0.8,
  '.': 0.6,
};
const CAMEL_CASE = 0.7;

export interface FuzzyMatch {
  readonly score: number;
  /** The index of each matched character. */
  readonly positions: number[];
}

const codesOf = (text: Bytes): number[] => splitChars(text).map((char) => codePointAt(char, 0));

function holdsInOrder(word: readonly number[], text: readonly number[]): boolean {
  let found = 0;
  for (const code of text) {
    if (found < word.length && (code === word[found] || code === toUpper(word[found]))) found++;
  }
  return found === word.length;
}

/** What a match is worth at each character, which is more where a word starts. */
function bonuses(text: readonly number[], classes: CharClasses): number[] {
  return text.map((code, index) => {
    if (!classes.isKeyword(code)) return 0;
    const before = index === 0 ? '/' : String.fromCodePoint(Math.min(text[index - 1], 0x10ffff));
    return AFTER_SEPARATOR[before] ?? (isUpper(code) && isLower(text[index - 1]) ? CAMEL_CASE : 0);
  });
}

/** For each character of the word, and each of the text: the best score that ends `at` it, or `by` it. */
interface Scores {
  readonly at: number[];
  readonly by: number[];
}

function scoreTable(
  word: readonly number[],
  text: readonly number[],
  classes: CharClasses,
): Scores[] {
  const bonus = bonuses(text, classes);
  const lowered = text.map(toLower);
  const rows: Scores[] = [];
  for (const wanted of word.map(toLower)) {
    const above = rows.at(-1);
    const gap = rows.length === word.length - 1 ? GAP.trailing : GAP.inner;
    const row: Scores = { at: [], by: [] };
    let best = -Infinity;
    lowered.forEach((code, col) => {
      let score = -Infinity;
      if (code === wanted && !above) score = col * GAP.leading + bonus[col];
      else if (code === wanted && above && col > 0) {
        score = Math.max(above.by[col - 1] + bonus[col], above.at[col - 1] + CONSECUTIVE);
      }
      row.at.push(score);
      row.by.push((best = Math.max(score, best + gap)));
    });
    rows.push(row);
  }
  return rows;
}

function bestPositions(rows: readonly Scores[]): number[] {
  const positions: number[] = [];
  let col = rows[0].at.length - 1;
  let mustMatch = false;
  for (let index = rows.length - 1; index >= 0; index--, col--) {
    const { at, by } = rows[index];
    while (col > 0 && (at[col] === -Infinity || (!mustMatch && at[col] !== by[col]))) col--;
    mustMatch = index > 0 && by[col] === rows[index - 1].at[col - 1] + CONSECUTIVE;
    positions.unshift(col);
  }
  return positions;
}

function matchWord(
  word: readonly number[],
  text: readonly number[],
  classes: CharClasses,
): FuzzyMatch | undefined {
  if (!holdsInOrder(word, text)) return undefined;
  if (word.length === text.length)
    return { score: BEST_SCORE, positions: word.map((_, index) => index) };
  const rows = scoreTable(word, text, classes);
  const score = rows[rows.length - 1].by[text.length - 1] * SCALE;
  return {
    score: Math.sign(score) * Math.round(Math.abs(score)) + 0,
    positions: bestPositions(rows),
  };
}

/** Gives a matcher for `query`. Its words may come in any order, unless `inSequence`. */
export function fuzzyMatcher(
  query: Bytes,
  classes: CharClasses,
  inSequence = false,
): (text: Bytes) => FuzzyMatch | undefined {
  const words = (inSequence ? [query] : query.split(/[ \t]+/))
    .filter((word) => word !== '')
    .map((word) => codesOf(word).slice(0, LONGEST));
  return (text) => {
    const codes = codesOf(text).slice(0, LONGEST);
    let score = 0;
    const positions: number[] = [];
    for (const word of words) {
      const match = matchWord(word, codes, classes);
      if (!match) return undefined;
      score = Math.min(score + match.score, BEST_SCORE);
      positions.push(...match.positions);
    }
    return words.length > 0 ? { score, positions } : undefined;
  };
}
