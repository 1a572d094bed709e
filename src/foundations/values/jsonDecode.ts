// JSON as values. Like Vim's, this reader is lenient; see `:help json_decode()`.
import { asciiLower, type Bytes, encodeCodePoint } from '../text';
import { toText } from './coerce';
import { duplicateJsonKey, invalidJson } from './errors';
import { saturateInteger } from './integer';
import { Dict, Float, List, NONE, type Value } from './value';

const WORDS: Readonly<Record<string, () => Value>> = {
  false: () => false,
  true: () => true,
  null: () => null,
  nan: () => new Float(NaN),
  infinity: () => new Float(Infinity),
  '-infinity': () => new Float(-Infinity),
};
const ESCAPES: Readonly<Record<string, Bytes>> = { b: '\b', t: '\t', n: '\n', f: '\f', r: '\r' };

const WORD = /false|true|null|nan|-?infinity/iy;
const NUMBER = /-?\d+(\.\d*(?:[eE][-+]?\d+)?|[eE][-+]?\d+)?/y;
const UNICODE = /\\u([dD][89abAB][\da-fA-F]{2})\\u([dD][c-fC-F][\da-fA-F]{2})|\\u([\da-fA-F]{4})/y;
const PLAIN = { '"': /[^"\\]*/y, "'": /[^'\\]*/y };
const BARE_KEY = /[^:\0- ]*/y;

export class JsonReader {
  at = 0;

  constructor(
    private readonly text: Bytes,
    private readonly isJs = false,
  ) {}

  /** Skips white space. Gives the next character, or `undefined` at the end. */
  peek(): string | undefined {
    while (this.text.charCodeAt(this.at) <= 0x20) this.at++;
    return this.text[this.at];
  }

  /** After a failure, this tells a text that was cut short from one that is wrong. */
  get isAtEnd(): boolean {
    const rest = asciiLower(this.text.slice(this.at, this.at + 12));
    return (
      /^(?:-|\\|\\u[\da-f]{0,3})?$/.test(rest) ||
      Object.keys(WORDS).some((word) => word.startsWith(rest))
    );
  }

  value(): Value {
    const char = this.peek();
    if (char === '"' || (char === "'" && this.isJs)) return this.string(char);
    if (char === '[') return this.list();
    if (char === '{') return this.dict();
    const number = this.match(NUMBER);
    if (number && !/\w/.test(this.text[this.at] ?? '')) {
      if (number[1]) return new Float(Number(number[0]));
      return number[0].length < 16 ? Number(number[0]) + 0 : saturateInteger(BigInt(number[0]));
    }
    const word = number ? null : this.match(WORD);
    return word ? WORDS[asciiLower(word[0])]() : this.fail();
  }

  private fail(): never {
    throw invalidJson(this.text.slice(this.at));
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  private escape(): Bytes {
    const char = this.text[this.at + 1] ?? this.fail();
    if (char !== 'u') return ((this.at += 2), ESCAPES[char] ?? char);
    const [high, low, single] = (this.match(UNICODE) ?? this.fail())
      .slice(1)
      .map((hex) => parseInt(hex, 16));
    const code = Number.isNaN(single) ? 0x10000 + ((high - 0xd800) << 10) + (low - 0xdc00) : single;
    return code === 0 ? '' : encodeCodePoint(code);
  }

  private string(quote: '"' | "'"): Bytes {
    let text = '';
    for (this.at++; ; text += this.escape()) {
      text += this.match(PLAIN[quote])?.[0] ?? '';
      if (this.text[this.at] === quote) return (this.at++, text);
    }
  }

  /** Gives false at the closing bracket, which it takes. */
  private goesOn(close: string, isFirst: boolean): boolean {
    if (isFirst) this.at++;
    else if (this.peek() === ',') this.at++;
    else if (this.peek() !== close) this.fail();
    return this.peek() !== close || (this.at++, false);
  }

  private list(): List {
    const items: Value[] = [];
    while (this.goesOn(']', items.length === 0)) {
      items.push(this.isJs && this.peek() === ',' ? NONE : this.value());
    }
    return new List(items);
  }

  private dict(): Dict {
    const dict = new Dict();
    while (this.goesOn('}', dict.size === 0)) {
      const isBare = this.isJs && !`"'[{`.includes(this.peek() ?? '"');
      const key = isBare ? (this.match(BARE_KEY)?.[0] ?? '') : toText(this.value());
      if (this.peek() !== ':') this.fail();
      this.at++;
      const value = this.value();
      if (dict.has(key)) throw duplicateJsonKey(key);
      dict.set(key, value);
    }
    return dict;
  }
}
