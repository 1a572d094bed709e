// Cuts a pattern into items, and decides which of them are special; see `:help /magic`.
import { type Bytes, codePointLength } from '../text';

/** From `\V` to `\v`. */
const LEVELS = 'VMmv';
const VERY_NOMAGIC = 0;
const MAGIC = 2;
const VERY_MAGIC = 3;

const SPECIAL_WHEN_MAGIC = '.[~*';
const SPECIAL_WHEN_VERY_MAGIC = '()|+=?@%{&<>';
const SPECIAL_WHEN_ESCAPED = '123456789ACDFHIKLMOPSUVWXZ_acdfhiklmnopsuvwxz';
const PLAIN_RUN = /\w+(?=\w|\\[|)>]|$)/y;
const SWITCHES = /(?:\\[cCmMvVZ])*/y;

export const ESCAPED_CONTROLS: Readonly<Record<string, Bytes>> = {
  r: '\r',
  t: '\t',
  e: '\x1b',
  b: '\b',
};

export interface Token {
  /** One code point; empty at the end. */
  readonly char: Bytes;
  /** `char` if it has its special meaning, else empty. */
  readonly special: Bytes;
  readonly end: number;
}

/** What came before decides whether `^` and `*` are special. */
export type Before = 'start' | 'startCaret' | 'branch' | 'lineBreak' | 'atom';

export class Scanner {
  before: Before = 'start';
  private level: number;

  constructor(
    readonly source: Bytes,
    public at: number,
    magic: boolean,
  ) {
    this.level = LEVELS.indexOf(magic ? 'm' : 'M');
  }

  /** The backslash that `\(` and its kin need now, for messages. */
  get slash(): Bytes {
    return this.level === VERY_MAGIC ? '' : '\\';
  }

  /** `letter` is that of `\v`, `\m`, `\M` or `\V`. */
  setLevel(letter: Bytes): void {
    this.level = LEVELS.indexOf(letter);
  }

  peek(): Token {
    const { source, at } = this;
    const isEscaped = source[at] === '\\' && at + 1 < source.length;
    const start = isEscaped ? at + 1 : at;
    const isAscii = start < source.length && source.charCodeAt(start) < 0x80;
    const end = start + (isAscii ? 1 : codePointLength(source, start));
    const char = source.slice(start, end);
    if (char === '') return { char, special: '', end };
    if (isEscaped && 'rteb'.includes(char)) {
      return { char: ESCAPED_CONTROLS[char], special: '', end };
    }
    const isSpecial = isEscaped ? this.isSpecialEscaped(char) : this.isSpecialBare(char, end);
    return { char, special: isSpecial ? char : '', end };
  }

  next(): Token {
    const token = this.peek();
    this.at = token.end;
    return token;
  }

  /** Takes the next item if it is this special one. */
  take(special: Bytes): boolean {
    const isThere = this.peek().special === special;
    if (isThere) this.next();
    return isThere;
  }

  /** Takes the letters and digits here that mean themselves, and that no multi or mark can follow. */
  takePlain(): Bytes {
    PLAIN_RUN.lastIndex = this.at;
    if (!PLAIN_RUN.test(this.source)) return '';
    const text = this.source.slice(this.at, PLAIN_RUN.lastIndex);
    this.at = PLAIN_RUN.lastIndex;
    this.before = 'atom';
    return text;
  }

  /** Takes what a sticky expression matches here. */
  read(expression: RegExp): RegExpExecArray | undefined {
    expression.lastIndex = this.at;
    const match = expression.exec(this.source) ?? undefined;
    if (match) this.at = expression.lastIndex;
    return match;
  }

  private isSpecialEscaped(char: Bytes): boolean {
    if (SPECIAL_WHEN_MAGIC.includes(char)) return this.level < MAGIC;
    if (SPECIAL_WHEN_VERY_MAGIC.includes(char)) return this.level < VERY_MAGIC;
    if (char === '^' || char === '$') return this.level === VERY_NOMAGIC;
    return SPECIAL_WHEN_ESCAPED.includes(char);
  }

  private isSpecialBare(char: Bytes, end: number): boolean {
    const { level, before } = this;
    if (char === '*') return level >= MAGIC && (before === 'atom' || before === 'lineBreak');
    if (char === '^' || char === '$') {
      if (level === VERY_NOMAGIC || level === VERY_MAGIC) return level === VERY_MAGIC;
      return char === '$' ? this.endsBranch(end) : before !== 'atom' && before !== 'startCaret';
    }
    if (SPECIAL_WHEN_MAGIC.includes(char)) return level >= MAGIC;
    return level === VERY_MAGIC && SPECIAL_WHEN_VERY_MAGIC.includes(char);
  }

  private endsBranch(at: number): boolean {
    SWITCHES.lastIndex = at;
    const [switches] = SWITCHES.exec(this.source) as RegExpExecArray;
    const next = this.source.slice(SWITCHES.lastIndex, SWITCHES.lastIndex + 2);
    if (next === '' || /^\\[|&)n]/.test(next)) return true;
    return /v[^mMV]*$/.test(switches) && /^[|&)]/.test(next);
  }
}
