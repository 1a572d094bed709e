// Where words begin and end beyond Latin-1. Neighbours of one class belong to one word.

/** Any greater value is a script whose words need no spaces around them, such as Hiragana. */
export const WordClass = { blank: 0, punctuation: 1, word: 2, emoji: 3 } as const;

const EMOJI = /\p{Emoji}/u;
const LAST_CLASSIFIED = 0x2fa1f;

// As `charclass()` reports them, in hexadecimal. What no range holds is a word character.
const RANGES_BY_CLASS: readonly (readonly [wordClass: number, ranges: string])[] = [
  [WordClass.blank, '1680 2000-200b 2028-2029 202f 205f 3000'],
  [
    WordClass.punctuation,
    `37e 387 55a-55f 589 5be 5c0 5c3 5f3-5f4 60c 61b 61f 66a-66d 6d4 700-70d 964-965 970 df4 e4f
     e5a-e5b f04-f12 f3a-f3d f85 104a-104f 10fb 1361-1368 166d-166e 169b-169c 16eb-16ed 1735-1736
     17d4-17dc 1800-180a 200c-2027 202a-202e 2030-205e 2060-206f 20a0-27ff 2900-2998 29d8-29db
     29fc-29fd 2e00-2e7f 3001-3020 fd3e-fd3f fe30-fe6b ff00-ff0f ff1a-ff20 ff3b-ff40 ff5b-ff65
     1d000-1d24f 1d400-1d7ff 1f000-1f9ff`,
  ],
  [0x2070, '2070-207f'],
  [0x2080, '2080-2094'],
  [0x2800, '2800-28ff'],
  [0x3040, '3040-309f'],
  [0x30a0, '30a0-30ff'],
  [0x4e00, '3300-9fff f900-faff 20000-2a6df 2a700-2b81f 2f800-2fa1f'],
  [0xac00, 'ac00-d7a3'],
];

let ranges: { low: number; high: number; wordClass: number }[] | undefined;
const known = new Map<number, number>();

function classify(code: number): number {
  if (EMOJI.test(String.fromCodePoint(code))) return WordClass.emoji;
  ranges ??= RANGES_BY_CLASS.flatMap(([wordClass, list]) =>
    list.split(/\s+/).map((range) => {
      const [low, high = low] = range.split('-').map((digits) => parseInt(digits, 16));
      return { low, high, wordClass };
    }),
  );
  return ranges.find(({ low, high }) => code >= low && code <= high)?.wordClass ?? WordClass.word;
}

/** For code points from 0x100 on; below that, 'iskeyword' decides. */
export function unicodeClass(code: number): number {
  if (code > LAST_CLASSIFIED) return WordClass.word;
  let wordClass = known.get(code);
  if (wordClass === undefined) known.set(code, (wordClass = classify(code)));
  return wordClass;
}
