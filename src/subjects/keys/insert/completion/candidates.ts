// What completion can insert; see `:help complete-items`.
import {
  type Bytes,
  codePointAt,
  foldedCase,
  isLower,
  isUpper,
  lowerCase,
  splitChars,
  upperCase,
} from '../../../../foundations/text';
import { Dict, isTrue, toText, type Value } from '../../../../foundations/values';

export interface Candidate {
  readonly word: Bytes;
  readonly abbr?: Bytes;
  readonly menu?: Bytes;
  readonly kind?: Bytes;
  readonly info?: Bytes;
  readonly userData?: Value;
  readonly ignoresCase?: boolean;
  /** It is offered whatever has been typed. */
  readonly alwaysMatches?: boolean;
  readonly mayRepeat?: boolean;
  /** Its own start column, from a function in 'complete' that starts elsewhere than the menu. */
  readonly col?: number;
  /** The limit of an item of 'complete', as in `.^5`. That item's candidates share this object. */
  readonly quota?: { readonly limit: number };
  /** For a candidate that runs over a line break: the offset of the part from the second line. */
  readonly nextLineAt?: number;
}

/** From an item that script gave. An empty word is left out unless the item asks for it. */
export function candidateOf(item: Value): Candidate | undefined {
  if (!(item instanceof Dict)) return toText(item) === '' ? undefined : { word: toText(item) };
  const text = (key: string): Bytes => toText(item.get(key) ?? '');
  const flag = (key: string): boolean => isTrue(item.get(key) ?? 0);
  if (!item.has('word') || (text('word') === '' && !flag('empty'))) return undefined;
  return {
    word: text('word'),
    abbr: text('abbr'),
    menu: text('menu'),
    kind: text('kind'),
    info: text('info'),
    userData: item.get('user_data'),
    ignoresCase: flag('icase'),
    alwaysMatches: flag('equal'),
    mayRepeat: flag('dup'),
  };
}

/** As `v:completed_item` and `complete_info()` show it. */
export function describeCandidate({
  word,
  abbr = '',
  menu = '',
  kind = '',
  info = '',
  userData = '',
}: Candidate): Dict {
  return Dict.of({ word, abbr, menu, kind, info, user_data: userData });
}

export function withoutRepeats(candidates: readonly Candidate[]): Candidate[] {
  const seen = new Set<Bytes>();
  return candidates.filter(
    ({ word, mayRepeat }) => (mayRepeat || !seen.has(word)) && seen.add(word),
  );
}

export function startsWithTyped(
  { word, ignoresCase, alwaysMatches }: Candidate,
  typed: Bytes,
  matchesCase: boolean,
): boolean {
  return (
    !!alwaysMatches ||
    (ignoresCase && !matchesCase
      ? foldedCase(word).startsWith(foldedCase(typed))
      : word.startsWith(typed))
  );
}

/** The text that all of them start with. */
export function commonStart(candidates: readonly Candidate[]): Bytes {
  let common = splitChars(candidates[0]?.word ?? '');
  for (const { word, ignoresCase } of candidates) {
    const fold = ignoresCase ? foldedCase : (text: Bytes): Bytes => text;
    const chars = splitChars(word);
    const differs = common.findIndex((char, at) => fold(char) !== fold(chars[at] ?? ''));
    if (differs >= 0) common = common.slice(0, differs);
  }
  return common.join('');
}

/** `:help 'infercase'` */
export function withCaseOf(typed: Bytes, word: Bytes): Bytes {
  const [own, other] = [splitChars(typed), splitChars(word)];
  const codes = own.map((char) => codePointAt(char, 0));
  const isLowered = codes.some(
    (code, at) => isLower(code) && isUpper(codePointAt(other[at] ?? '', 0)),
  );
  const isRaised =
    !codes.some(isLower) &&
    codes.some(
      (code, at) =>
        at > 0 &&
        isUpper(codes[at - 1]) &&
        isUpper(code) &&
        isLower(codePointAt(other[at] ?? '', 0)),
    );
  const rest = other.slice(own.length).join('');
  const start = other
    .slice(0, own.length)
    .map((char, at) =>
      isLower(codes[at]) ? lowerCase(char) : isUpper(codes[at]) ? upperCase(char) : char,
    );
  return start.join('') + (isLowered ? lowerCase(rest) : isRaised ? upperCase(rest) : rest);
}
