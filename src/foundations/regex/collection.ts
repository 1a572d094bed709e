// `[abc]`; see `:help /collection`.
import {
  type Bytes,
  charLength,
  codePointAt,
  codePointLength,
  foldCase,
  MAX_COL,
  splitCodePoints,
  toLower,
  toUpper,
} from '../text';
import { codePointTooLarge, rangeTooLarge, reverseRange } from './errors';
import { BRACKET_CLASSES, dependsOnOptions, plainLetter, reachesBeyondAscii } from './namedClasses';
import { ESCAPED_CONTROLS } from './scanner';
import { BRACKET_ITEM, type CollectionEscapes, isEscapedInCollection } from './syntax';
import { type CharTest, choice, type ComposedNode, type Node, sequence } from './tree';

const NEWLINE = 10;
const WIDEST_OLD_RANGE = 256;
const CHARACTER_CODE =
  /d(\d+)|o([0-3][0-7]{2}|[0-7]{1,2})|x([\da-fA-F]{1,2})|u([\da-fA-F]{1,4})|U([\da-fA-F]{1,8})/y;

/** Reads the `d123` or `x2a` at `at`. A NUL is held as a newline. */
export function readCharacterCode(
  source: Bytes,
  at: number,
): { code: number; end: number } | undefined {
  CHARACTER_CODE.lastIndex = at;
  const match = CHARACTER_CODE.exec(source);
  if (!match) return undefined;
  const code = parseInt(match[0].slice(1), match[1] ? 10 : match[2] ? 8 : 16);
  return { code, end: CHARACTER_CODE.lastIndex };
}

export const asStored = (code: number): number => (code === 0 ? NEWLINE : code);

export function composed(char: Bytes, hasBase: boolean): ComposedNode {
  const codes = splitCodePoints(char).map((point) => codePointAt(point, 0));
  return { kind: 'composed', base: hasBase ? codes.shift() : undefined, marks: codes };
}

export interface CollectionOptions {
  readonly escapes: CollectionEscapes;
  readonly isOldEngine: boolean;
}

export class Collection {
  usesClasses = false;
  private readonly isNegated: boolean;
  private hasNewline = false;
  private hasWideClass = false;
  private readonly ranges: [low: number, high: number][] = [];
  private readonly tests: CharTest[] = [];
  private readonly letters: number[] = [];
  private readonly composedChars: Node[] = [];
  private at = 0;

  /** `items` is what stands between the brackets. */
  constructor(
    private readonly items: Bytes,
    private readonly options: CollectionOptions,
  ) {
    this.isNegated = items[0] === '^';
    if (this.isNegated) this.at++;
    let rangeStart: number | undefined;
    while (this.at < items.length) {
      if (rangeStart !== undefined && this.startsRange()) {
        this.at++;
        this.extendLast(rangeStart, this.readMember(true) ?? rangeStart);
        rangeStart = undefined;
      } else {
        rangeStart = this.readMember();
        if (rangeStart !== undefined)
          this.ranges.push([asStored(rangeStart), asStored(rangeStart)]);
      }
    }
  }

  toNode(orNewline: boolean): Node {
    const { isNegated, composedChars } = this;
    const test: CharTest = (code, rules) => {
      if (isNegated && this.hasNewline && code === NEWLINE) return false;
      const isListed =
        this.lists(code) ||
        (rules.ignoreCase && [toLower, toUpper, foldCase].some((map) => this.lists(map(code))));
      const isFolded =
        rules.ignoreCase &&
        this.ranges.some(([low, high]) => low === high && foldCase(low) === foldCase(code));
      return (isListed || isFolded || this.tests.some((named) => named(code, rules))) !== isNegated;
    };
    const set: Node = {
      kind: 'set',
      isAscii: !isNegated && !this.hasWideClass && this.ranges.every(([, high]) => high < 0x80),
      test,
      orNewline: orNewline || (this.hasNewline && !isNegated),
    };
    if (composedChars.length === 0) return set;
    if (!isNegated) return choice([...composedChars, set]);
    const body = choice(composedChars);
    return sequence([{ kind: 'look', body, direction: 'ahead', isNegated, limit: 0 }, set]);
  }

  private lists(code: number): boolean {
    for (const [low, high] of this.ranges) if (code >= low && code <= high) return true;
    return this.letters.length > 0 && this.letters.includes(plainLetter(code));
  }

  private startsRange(): boolean {
    const { items, at } = this;
    return items[at] === '-' && at + 1 < items.length;
  }

  private extendLast(low: number, high: number): void {
    if (high < low) throw reverseRange();
    if (this.options.isOldEngine && high > low + WIDEST_OLD_RANGE) throw rangeTooLarge();
    this.ranges.push([low, high]);
  }

  /** Gives the code point if the member is a single one. Any other kind it adds itself. */
  private readMember(endsRange = false): number | undefined {
    const { items, at } = this;
    BRACKET_ITEM.lastIndex = at;
    const bracketed = items[at] === '[' ? BRACKET_ITEM.exec(items) : null;
    if (bracketed) return this.readBracketed(bracketed);
    if (items[at] === '\\' && isEscapedInCollection(items[at + 1], this.options.escapes)) {
      return this.readEscaped(endsRange);
    }
    this.at += charLength(items, at);
    if (this.at === at + codePointLength(items, at)) return codePointAt(items, at);
    this.composedChars.push(composed(items.slice(at, this.at), true));
    return undefined;
  }

  private readBracketed([whole, name, equivalent, element]: RegExpExecArray): number | undefined {
    this.at += whole.length;
    if (element) return codePointAt(element, 0);
    if (equivalent) this.letters.push(plainLetter(codePointAt(equivalent, 0)));
    else this.tests.push(this.classNamed(name));
    this.hasWideClass ||= name === undefined || reachesBeyondAscii(name);
    this.usesClasses ||= dependsOnOptions(name ?? '');
    return undefined;
  }

  /** The old engine knows letter case only within Latin-1; see `:help [:upper:]`. */
  private classNamed(name: string): CharTest {
    const test = BRACKET_CLASSES[name];
    if (!this.options.isOldEngine || (name !== 'upper' && name !== 'lower')) return test;
    return (code, rules) => code <= 0xff && test(code, rules);
  }

  private readEscaped(endsRange: boolean): number | undefined {
    const char = this.items[++this.at];
    if ('doxuU'.includes(char)) {
      const number = readCharacterCode(this.items, this.at);
      if (!number) return '\\'.charCodeAt(0);
      if (number.code >= MAX_COL)
        throw endsRange && this.options.isOldEngine ? rangeTooLarge() : codePointTooLarge();
      this.at = number.end;
      return number.code;
    }
    this.at++;
    if (char !== 'n') return (ESCAPED_CONTROLS[char] ?? char).charCodeAt(0);
    if (endsRange || this.startsRange()) return NEWLINE;
    this.hasNewline = true;
    return undefined;
  }
}
