// 'iskeyword', 'isident', 'isfname' and 'isprint', as tables; see `:help 'isfname'`.
import type { Bytes } from './bytes';
import { isLower, isUpper } from './case';
import { unicodeClass, WordClass } from './unicodeClass';
import { codePointAt } from './utf8';
import { isUnprintable } from './width';

const TABLE_SIZE = 0x100;
const NO_BREAK_SPACE = 0xa0;
const BOUND = '(\\d+|[\\xc0-\\xff][\\x80-\\xbf]+|[^])';
const PART = new RegExp(`(\\^(?=[^]))?${BOUND}(?:-${BOUND})?(?:$|, *(?=[^ ]))`, 'y');

const boundValue = (bound: Bytes): number =>
  /^\d/.test(bound) ? Number(bound) : codePointAt(bound, 0);

interface Part {
  readonly low: number;
  readonly high: number;
  readonly lettersOnly: boolean;
  readonly isExcluded: boolean;
}

function parseParts(value: Bytes): Part[] | undefined {
  const parts: Part[] = [];
  for (PART.lastIndex = 0; PART.lastIndex < value.length;) {
    const match = PART.exec(value);
    if (!match) return undefined;
    const [, caret, from, to] = match;
    const lettersOnly = boundValue(from) === 0x40 && to === undefined;
    const low = lettersOnly ? 1 : boundValue(from);
    const high = lettersOnly ? TABLE_SIZE - 1 : boundValue(to ?? from);
    if (low < 1 || high < low || high >= TABLE_SIZE) return undefined;
    parts.push({ low, high, lettersOnly, isExcluded: caret !== undefined });
  }
  return parts;
}

/** Whether `value` has the form that these four options share. */
export function isValidCharList(value: Bytes): boolean {
  return parseParts(value) !== undefined;
}

function tableOf(value: Bytes, table = new Uint8Array(TABLE_SIZE)): Uint8Array {
  for (const { low, high, lettersOnly, isExcluded } of parseParts(value) ?? []) {
    for (let code = low; code <= high; code++) {
      if (!lettersOnly || isLower(code) || isUpper(code)) table[code] = isExcluded ? 0 : 1;
    }
  }
  return table;
}

const withLatin1 = (): Uint8Array<ArrayBuffer> =>
  new Uint8Array(TABLE_SIZE).fill(1, NO_BREAK_SPACE);

export interface CharClassValues {
  readonly keyword: Bytes;
  readonly ident: Bytes;
  readonly fileName: Bytes;
  readonly print: Bytes;
}

/** The classes that one setting of the four options gives. Each method takes a code point. */
export class CharClasses {
  private static readonly known = new Map<string, CharClasses>();
  private readonly keyword: Uint8Array;
  private readonly ident: Uint8Array;
  private readonly fileName: Uint8Array;
  private readonly print: Uint8Array;

  private constructor(readonly values: CharClassValues) {
    this.keyword = tableOf(values.keyword);
    this.ident = tableOf(values.ident);
    this.fileName = tableOf(values.fileName, withLatin1());
    this.print = tableOf(values.print, withLatin1()).fill(1, 0x20, 0x7f);
  }

  /** The same values give the same object, so that what was compiled for it can be kept. */
  static of(values: CharClassValues): CharClasses {
    const key = [values.keyword, values.ident, values.fileName, values.print].join('\0');
    let classes = CharClasses.known.get(key);
    if (!classes) CharClasses.known.set(key, (classes = new CharClasses(values)));
    return classes;
  }

  isKeyword(code: number): boolean {
    return code >= TABLE_SIZE ? unicodeClass(code) >= WordClass.word : this.keyword[code] === 1;
  }

  isIdent(code: number): boolean {
    return code < TABLE_SIZE && this.ident[code] === 1;
  }

  isFileName(code: number): boolean {
    return code >= TABLE_SIZE || this.fileName[code] === 1;
  }

  isPrintable(code: number): boolean {
    return code >= TABLE_SIZE ? !isUnprintable(code) : this.print[code] === 1;
  }

  /** The `WordClass`, as `w` sees it. 0, the end of a line, is blank. */
  wordClass(code: number): number {
    if (code >= TABLE_SIZE) return unicodeClass(code);
    if (code === 0x20 || code === 0x09 || code === 0 || code === NO_BREAK_SPACE) {
      return WordClass.blank;
    }
    return this.keyword[code] === 1 ? WordClass.word : WordClass.punctuation;
  }

  wordClassAt(text: Bytes, at: number): number {
    return this.wordClass(codePointAt(text, at));
  }

  isKeywordAt(text: Bytes, at: number): boolean {
    return this.isKeyword(codePointAt(text, at));
  }
}
