// What to offer in the place of a bad word; see `:help 'spellsuggest'`.
import { type Editor, Lock, type Needs, withVimVariables } from '../../../core/editor';
import * as opt from '../../../core/optionTable';
import { splitCommas } from '../../../core/optionTable';
import { attempt, diskPath } from '../../../core/system';
import { cannotOpenFile } from '../../../foundations/errors';
import {
  type Bytes,
  codePointAt,
  codePointLength,
  encodeCodePoint,
  isLower,
  lowerCase,
  splitCodePoints,
  toBytes,
  toUpper,
  toUtf16,
} from '../../../foundations/text';
import { List, toNumber, toText, type Value } from '../../../foundations/values';
import { languagesOf, ownWords } from './dictionaries';
import { type Judge, wordsOf } from './mistakes';

/** Suggestions take time that grows fast with the length, and nothing this long is a word. */
const LONGEST_WORD = 40;
/** What each slip adds to a suggestion's score. Lower is better. */
const COST = { letterCase: 50, swap: 75, doubling: 85, other: 95 };
const LISTED_SCORE = 30;

type Scored = readonly [word: Bytes, score: number];

const evaluating = new Lock();

function distance(bad: Bytes, good: Bytes): number {
  const [from, to] = [bad, good].map((word) => splitCodePoints(lowerCase(word)));
  const gap = (letters: Bytes[], at: number): number =>
    letters[at] === letters[at - 1] ? COST.doubling : COST.other;
  const rows = [Array.from({ length: to.length + 1 }, (_, at) => at * COST.other)];
  for (const [i, letter] of from.entries()) {
    const row = [(i + 1) * COST.other];
    for (const [j, other] of to.entries()) {
      const isSwap = letter === to[j - 1] && other === from[i - 1];
      row[j + 1] = Math.min(
        rows[i][j] + (letter === other ? 0 : COST.other),
        rows[i][j + 1] + gap(from, i),
        row[j] + gap(to, j),
        isSwap ? rows[i - 1][j - 1] + COST.swap : Infinity,
      );
    }
    rows.push(row);
  }
  const changesCase = isLower(codePointAt(bad, 0)) !== isLower(codePointAt(good, 0));
  return rows[from.length][to.length] + (changesCase ? COST.letterCase : 0);
}

function fromDictionaries(editor: Editor, bad: Bytes): Scored[] {
  if (bad.length > LONGEST_WORD) return [];
  const buffer = editor.layout.currentBuffer;
  const scored = (word: Bytes): Scored => [word, distance(bad, word)];
  const known = [...languagesOf(editor, buffer)].flatMap((language) =>
    language.suggest(toUtf16(bad)).map(toBytes),
  );
  const own = ownWords(editor, buffer)
    .flatMap((list) => [...list.keys()])
    .filter((word) => Math.abs(word.length - bad.length) <= 2);
  return [...known.map(scored), ...own.map(scored).filter(([, score]) => score <= 2 * COST.other)];
}

function fromFile(editor: Needs<'host' | 'messages' | 'state'>, name: Bytes, bad: Bytes): Scored[] {
  const text = attempt(() => editor.host.files.read(diskPath(editor, name)));
  if (text === undefined) editor.messages.report(cannotOpenFile(name));
  return (text ?? '').split(/\r?\n/).flatMap((line): Scored[] => {
    const [wrong, right] = line.split('/');
    if (!right || lowerCase(wrong) !== lowerCase(bad)) return [];
    return [[isLower(codePointAt(bad, 0)) ? right : capitalised(right), LISTED_SCORE]];
  });
}

function fromExpression(editor: Editor, expression: Bytes, bad: Bytes): Scored[] {
  if (evaluating.isHeld(editor)) return [];
  const { origin } = editor.options.provenance(opt.spellsuggest) ?? {};
  const evaluate = (): Value =>
    evaluating.during(editor, () =>
      withVimVariables(editor, { val: bad }, () =>
        editor.evaluator.evaluateOption(expression, origin),
      ),
    );
  const answer =
    editor.options.get(opt.verbose) > 0 ? evaluate() : editor.messages.ignoringErrors(evaluate);
  return (answer instanceof List ? answer.items : []).flatMap((item): Scored[] => {
    if (!(item instanceof List) || item.items.length !== 2) return [];
    const [word, score] = [toText(item.items[0]), toNumber(item.items[1])];
    return score >= 0 ? [[word, score]] : [];
  });
}

export const capitalised = (word: Bytes): Bytes =>
  encodeCodePoint(toUpper(codePointAt(word, 0))) + word.slice(codePointLength(word, 0));

/** The good words that start like `typed`, for completion. */
export function wordsStartingWith(editor: Editor, judge: Judge, typed: Bytes): Bytes[] {
  const buffer = editor.layout.currentBuffer;
  const isCapital = typed !== '' && !isLower(codePointAt(typed, 0));
  const ignoresCase = isCapital || editor.options.get(opt.ignorecase);
  const folded = (word: Bytes): Bytes => (ignoresCase ? lowerCase(word) : word);
  const start = folded(typed);
  // The library has no public way to list its words.
  const known = [...languagesOf(editor, buffer)].flatMap((language) =>
    Object.keys((language as unknown as { data: object }).data).map(toBytes),
  );
  const own = ownWords(editor, buffer).flatMap((list) => [...list.keys()]);
  const words = [...known, ...own].filter((word) => folded(word).startsWith(start));
  return [
    ...new Set(
      words
        .filter((word) => judge(word) !== 'bad')
        .map((word) => (isCapital ? capitalised(word) : word)),
    ),
  ].sort();
}

/** How many `z=` lists. */
export function mostSuggestions({ options }: Needs<'options'>): number {
  const given = splitCommas(options.get(opt.spellsuggest)).findLast((item) => /^\d+$/.test(item));
  return Math.min(Number(given ?? Infinity), options.get(opt.lines) - 2);
}

/** The best come first. */
export function suggestionsFor(editor: Editor, judge: Judge, bad: Bytes): Bytes[] {
  const items = splitCommas(editor.options.get(opt.spellsuggest));
  const given = (prefix: string): Bytes[] =>
    items.filter((item) => item.startsWith(prefix)).map((item) => item.slice(prefix.length));
  const scored = [
    ...given('expr:').flatMap((expression) => fromExpression(editor, expression, bad)),
    ...given('file:').flatMap((name) => fromFile(editor, name, bad)),
  ];
  if (items.some((item) => !/^(expr|file|timeout):/.test(item)))
    scored.push(...fromDictionaries(editor, bad));
  const words = scored.sort((a, b) => a[1] - b[1]).map(([word]) => word);
  return [...new Set(words)].filter(
    (each) => each !== bad && wordsOf(each).every(({ word }) => judge(word) !== 'bad'),
  );
}
