// `\d`, `[:digit:]`, `[=e=]` and their kin.
import {
  isAlnum,
  isAlpha,
  isAsciiLower,
  isAsciiUpper,
  isDigit,
  isHexDigit,
  isLower,
  isNameChar,
  isUpper,
  isWhite,
} from '../text';
import type { CharTest } from './tree';

const isGraphic = (code: number): boolean => code > 0x20 && code < 0x7f;
const only =
  (wanted: number): CharTest =>
  (code) =>
    code === wanted;

/** These depend on options. Their capitals leave the digits out. */
const OPTION_CLASSES: Readonly<Record<string, CharTest>> = {
  i: (code, { classes }) => classes.isIdent(code),
  k: (code, { classes }) => classes.isKeyword(code),
  f: (code, { classes }) => classes.isFileName(code),
  p: (code, { classes }) => classes.isPrintable(code),
};

/** Their capitals are their opposites. */
const FIXED_CLASSES: Readonly<Record<string, CharTest>> = {
  s: isWhite,
  d: isDigit,
  x: isHexDigit,
  o: (code) => code >= 0x30 && code <= 0x37,
  w: isNameChar,
  h: (code) => isAlpha(code) || code === 0x5f,
  a: isAlpha,
  l: isAsciiLower,
  u: isAsciiUpper,
};

const capital = (letter: string): string => String.fromCharCode(letter.charCodeAt(0) - 0x20);

/** By the character after the backslash. */
export const LETTER_CLASSES: ReadonlyMap<string, CharTest> = new Map<string, CharTest>([
  ['.', () => true],
  ...Object.entries({ ...OPTION_CLASSES, ...FIXED_CLASSES }),
  ...Object.entries(OPTION_CLASSES).map(([letter, test]): [string, CharTest] => [
    capital(letter),
    (code, rules) => !isDigit(code) && test(code, rules),
  ]),
  ...Object.entries(FIXED_CLASSES).map(([letter, test]): [string, CharTest] => [
    capital(letter),
    (code, rules) => !test(code, rules),
  ]),
]);

export const BRACKET_CLASSES: Readonly<Record<string, CharTest>> = {
  alnum: isAlnum,
  alpha: isAlpha,
  blank: isWhite,
  cntrl: (code) => code < 0x20 || code === 0x7f,
  digit: isDigit,
  graph: isGraphic,
  lower: isLower,
  print: OPTION_CLASSES.p,
  punct: (code) => isGraphic(code) && !isAlnum(code),
  space: (code) => (code >= 9 && code <= 13) || code === 0x20,
  upper: isUpper,
  xdigit: isHexDigit,
  tab: only(9),
  return: only(13),
  backspace: only(8),
  escape: only(27),
  ident: OPTION_CLASSES.i,
  keyword: OPTION_CLASSES.k,
  fname: OPTION_CLASSES.f,
};

/** Whether a class, by its letter or its name, has members beyond ASCII. */
export const reachesBeyondAscii = (name: string): boolean =>
  /^(?:[.A-Z]|lower|upper)$/.test(name) || dependsOnOptions(name);

/** Whether a class, by its letter or its name, depends on options. */
export const dependsOnOptions = (name: string): boolean =>
  /^(?:[ikfp]|print|ident|keyword|fname)$/i.test(name);

// Letters with a stroke or a hook, which Unicode does not decompose, after their plain letter.
const UNDECOMPOSED =
  'AȺ BƁɃ CƇȻꞒ DĐƊ EɆ FƑꞘ GƓǤꞠ HĦⱧ IƗ JɈ KƘⱩꝀ LĿŁȽⱠ NꞤ OØƟǾ PƤⱣ QɊ RɌⱤꞦ SⱾꞨ TŦƬƮȾ UɄ VƲ YƳɎ ZƵⱫ ' +
  'aᶏẚⱥ bƀɓᵬᶀ cƈȼꞓꞔ dđɗᵭᶁᶑ eɇᶒ fƒᵮᶂꞙ gǥɠᶃꞡ hħⱨꞕ iɨᶖ jɉ kƙᶄⱪꝁ lŀłƚⱡ mᵯ nŉᵰᶇꞥ oøǿɵ pƥᵱᵽᶈ qɋʠ ' +
  'rɍɽᵲᵳᶉꞧ sȿᵴᶊꞩ tŧƫƭʈᵵⱦ uʉᵾᶙ vʋᶌ yƴɏ zƶᵶᶎⱬ';
const LAST_ACCENTED_LETTER = 0x1eff;

/** The Latin letter that `code` is a form of, or else `code` itself. */
export function plainLetter(code: number): number {
  if (code < 0x80 || code > 0xffff) return code;
  const char = String.fromCharCode(code);
  const listed = UNDECOMPOSED.indexOf(char);
  if (listed >= 0) return UNDECOMPOSED.charCodeAt(UNDECOMPOSED.lastIndexOf(' ', listed) + 1);
  const base = char.normalize('NFD').charCodeAt(0);
  return isAlpha(base) && code <= LAST_ACCENTED_LETTER ? base : code;
}
