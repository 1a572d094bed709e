// `:help fuzzy-matching`. Scripts see the scores, so the weights are Vim's. fzy's library has the
// same weights, but ignores 'iskeyword' and takes a digit or a sign for a capital.
import {
  type Bytes,
  type CharClasses,
  codePointAt,
  isLower,
  isUpper,
  splitChars,
  toLower,
  toUpper,
} from '../text';

const LONGEST = 1024;
const SCALE = 1000;
const BEST_SCORE = 0x7fffffff;
/** For each character of the text that is not matched: between two that are, or outside them all. */
const SKIP_COST = { inside: 0.01, outside: 0.005 };
const CONSECUTIVE = 1;
const AT_START = 0.9;
const AFTER_SEPARATOR = new Map(
  Object.entries({ '/': 0.9, '-': 0.8, _: 0.8, ' ': 0.8, '.': 0.6 }).map(([char, reward]) => [
    char.charCodeAt(0),
    reward,
  ]),
);
const CAMEL_CASE = 0.7;

export interface FuzzyMatch {
  readonly score: number;
  /** The index of each matched character. */
  readonly positions: number[];
}

const codesOf = (text: Bytes): number[] => splitChars(text).map((char) => codePointAt(char, 0));

/** A lowercase letter of the word also stands for its capital, but not the other way round. */
function holdsInOrder(word: readonly number[], text: readonly number[]): boolean {
  let found = 0;
  for (const code of text) {
    if (found < word.length && (code === word[found] || code === toUpper(word[found]))) found++;
  }
  return found === word.length;
}

/** The reward for a letter that starts a word, as the `b` does in `foo_bar` and `fooBar`. */
function wordStartReward(text: readonly number[], index: number, classes: CharClasses): number {
  if (!classes.isKeyword(text[index])) return 0;
  if (index === 0) return AT_START;
  const before = text[index - 1];
  return AFTER_SEPARATOR.get(before) ?? (isLower(before) && isUpper(text[index]) ? CAMEL_CASE : 0);
}

/** One way to place the first letters of the word: the last of them is at `index` of the text. */
interface Placement {
  readonly index: number;
  readonly score: number;
  readonly earlier: Placement | undefined;
}

/** How one letter of the word stands, in the text that has been read so far. */
interface Letter {
  readonly code: number;
  /** What each character of the text that is skipped after this letter costs. */
  readonly skipCost: number;
  latest: Placement | undefined;
  best: Placement | undefined;
  /** The score of `best`, less the characters that have been skipped since. */
  standing: number;
}

/** Tries `letter` at `index`: right behind the letter before it, or after a gap. */
function place(letter: Letter, before: Letter | undefined, index: number, reward: number): void {
  const adjacent = before?.latest?.index === index - 1 ? before.latest : undefined;
  const inRun = adjacent ? adjacent.score + CONSECUTIVE : -Infinity;
  const apart = (before ? before.standing : -index * SKIP_COST.outside) + reward;
  const score = Math.max(inRun, apart);
  if (score === -Infinity) return;
  const isBest = score >= letter.standing;
  if (isBest) letter.standing = score;
  letter.latest = { index, score, earlier: inRun === letter.standing ? adjacent : before?.best };
  if (isBest) letter.best = letter.latest;
}

/** Reads the text once, and keeps for each letter of the word only the placements that can still win. */
function matchWord(
  word: readonly number[],
  text: readonly number[],
  classes: CharClasses,
): FuzzyMatch | undefined {
  if (!holdsInOrder(word, text)) return undefined;
  if (word.length === text.length)
    return { score: BEST_SCORE, positions: word.map((_, index) => index) };
  const letters = word.map((code, at): Letter => ({
    code: toLower(code),
    skipCost: at === word.length - 1 ? SKIP_COST.outside : SKIP_COST.inside,
    latest: undefined,
    best: undefined,
    standing: -Infinity,
  }));
  for (let index = 0; index < text.length; index++) {
    const code = toLower(text[index]);
    // Last letter first, so that each sees the one before it as it stood before this character.
    for (let at = letters.length - 1; at >= 0; at--) {
      const letter = letters[at];
      letter.standing -= letter.skipCost;
      if (letter.code !== code) continue;
      const before = at > 0 ? letters[at - 1] : undefined;
      place(letter, before, index, wordStartReward(text, index, classes));
    }
  }
  const { best, standing } = letters[letters.length - 1];
  const positions: number[] = [];
  for (let placed = best; placed; placed = placed.earlier) positions.unshift(placed.index);
  return { score: Math.round(standing * SCALE) + 0, positions };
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
