// Cuts the arguments of `:syntax` into words, lists and patterns. It defines nothing.
import { skipPattern } from '../../../../foundations/regex';
import {
  asciiLower,
  type Bytes,
  charAt,
  codePointAt,
  isUnprintable,
  skipWhite,
} from '../../../../foundations/text';
import * as errors from '../errors';
import { ITEM_FLAGS, type ItemFlags, type ItemPattern, type OffsetName } from '../items';

export interface WrittenPattern extends Pick<ItemPattern, 'offsets' | 'leadingContext'> {
  readonly source: Bytes;
}

export interface WrittenOptions {
  flags: ItemFlags;
  contains?: Bytes[];
  containedin?: Bytes[];
  nextgroup?: Bytes[];
  cchar?: Bytes;
  /** `grouphere` or `groupthere`, and its group. */
  sync?: [Bytes, Bytes];
}

export type ItemKind = 'keyword' | 'match' | 'region' | 'sync';

const OFFSET = /(?:(ms|me|hs|he|rs|re)=([seb])([+-]\d+)?|lc=(\d+))(,?)/y;
export const OPTION_NAMES: readonly string[] = [
  ...ITEM_FLAGS,
  ...'contains containedin nextgroup cchar grouphere groupthere'.split(' '),
];
const OPTION = new RegExp(`(?:${OPTION_NAMES.join('|')})(?![a-z])`, 'iy');
const NAMES = /[^ \t,]*(?:,[\w@][^ \t,]*){0,99}/y;
/** After `:syntax keyword` these are words like any other. */
const NOT_FOR_KEYWORDS = ['display', 'fold', 'extend'];

export class SyntaxReader {
  constructor(
    readonly text: Bytes,
    public at: number,
    private readonly isVim9: boolean,
  ) {}

  get rest(): Bytes {
    return this.text.slice(this.at);
  }

  /** Skips white space first. */
  get isAtEnd(): boolean {
    this.at = skipWhite(this.text, this.at);
    return this.endsAt(this.at);
  }

  take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.at = skipWhite(this.text, this.at);
    const match = pattern.exec(this.text) ?? undefined;
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  word(): Bytes {
    return this.take(/[^ \t\n]*/y)?.[0] ?? '';
  }

  /** Reads what follows `contains` and its kin. */
  list(keyword: Bytes): Bytes[] {
    const whole = keyword + this.rest;
    if (!this.take(/=/y)) throw errors.missingListEqual(whole);
    if (this.isAtEnd) throw errors.emptyList(whole);
    const names: Bytes[] = [];
    do for (const name of (this.take(NAMES)?.[0] ?? '').split(',')) names.push(name);
    while (this.take(/,/y) && !this.isAtEnd);
    return names.filter(Boolean);
  }

  /** Reads as many options as follow. */
  options(kind: ItemKind, into: WrittenOptions): void {
    while (this.option(kind, into));
  }

  pattern(): WrittenPattern {
    const { text } = this;
    const start = (this.at = skipWhite(text, this.at));
    const end = skipPattern(text, start + 1, text[start]);
    if (end >= text.length) throw errors.noPatternDelimiter(text.slice(start));
    const offsets: WrittenPattern['offsets'] = {};
    let leadingContext = 0;
    OFFSET.lastIndex = this.at = end + 1;
    for (let match = OFFSET.exec(text); match; match = match[5] ? OFFSET.exec(text) : null) {
      const [, name, from, by = '0', context] = match;
      this.at = OFFSET.lastIndex;
      if (name) offsets[name as OffsetName] = { from: from === 'e' ? 'e' : 's', by: Number(by) };
      else offsets.ms ??= { from: 's', by: Number(context) };
      if (context) leadingContext = Number(context);
    }
    if (!this.endsAt(this.at) && skipWhite(text, this.at) === this.at)
      throw errors.garbageAfterPattern(text.slice(start));
    return { source: text.slice(start + 1, end), offsets, leadingContext };
  }

  private endsAt(at: number): boolean {
    const char = this.text[at];
    if (char === undefined || char === '|' || char === '\n') return true;
    return this.isVim9 ? char === '#' && /[ \t]/.test(this.text[at - 1]) : char === '"';
  }

  private option(kind: ItemKind, into: WrittenOptions): boolean {
    const start = this.at;
    const written = this.take(OPTION)?.[0];
    if (written === undefined) {
      this.at = start;
      return false;
    }
    const name = asciiLower(written);
    const isWhole = this.endsAt(this.at) || /[ \t]/.test(this.text[this.at]);
    const hasValue = /[ \t=]/.test(this.text[this.at] ?? '');
    const flag = ITEM_FLAGS.find((each) => each === name);
    if (flag && isWhole && !(kind === 'keyword' && NOT_FOR_KEYWORDS.includes(flag))) {
      into.flags[flag] = true;
    } else if (
      hasValue &&
      (name === 'contains' || name === 'containedin' || name === 'nextgroup')
    ) {
      if (name === 'contains' && kind === 'keyword') throw errors.containsNotAccepted();
      const list = this.list(written);
      // Of two lists of one kind, the first counts.
      into[name as 'contains'] ??= list;
    } else if (name === 'cchar' && this.text[this.at] === '=') {
      into.cchar = charAt(this.text, this.at + 1);
      if (into.cchar < ' ' || isUnprintable(codePointAt(into.cchar, 0)))
        throw errors.invalidConcealChar();
      this.at += 1 + into.cchar.length;
    } else if (isWhole && (name === 'grouphere' || name === 'groupthere')) {
      if (kind !== 'sync') throw errors.grouphereNotAccepted();
      into.sync = [name, this.word()];
    } else {
      this.at = start;
      return false;
    }
    return true;
  }
}
