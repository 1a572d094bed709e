// A place in Vim9 source. It joins continued lines, and can look past comments to the next line.
import { type Bytes, isWhite, skipWhite } from '../../foundations/text';

export interface Place {
  /** The logical line. One that came from a string may hold line breaks. */
  readonly text: Bytes;
  readonly at: number;
  readonly line: number;
  /** The index of the first physical line that is not part of `text`. */
  readonly next: number;
}

/** Gives one more line, when a command cannot do without it. */
export type LineSupplier = () => Bytes | undefined;

/** Whether a comment starts at `at`. `#{` looks too much like a legacy dictionary. */
function isCommentStart(text: Bytes, at: number): boolean {
  return text[at] === '#' && (text[at + 1] !== '{' || text[at + 2] === '{');
}

/** Whether only white space and a comment are left of the line. */
export function isRestBlank(text: Bytes, from: number): boolean {
  const at = skipWhite(text, from);
  if (at >= text.length || text[at] === '\n') return true;
  const mayBeComment = at === 0 || isWhite(text.charCodeAt(at - 1)) || text[at - 1] === '\n';
  return mayBeComment && isCommentStart(text, at);
}

/** Whether a token that ends before `at` has the white space that Vim9 script wants after it. */
export function isSeparated(text: Bytes, at: number): boolean {
  return at >= text.length || isWhite(text.charCodeAt(at)) || text[at] === '\n';
}

export class Cursor implements Place {
  text: Bytes = '';
  at = 0;
  line: number;

  constructor(
    private lines: readonly Bytes[],
    public next = 0,
    private readonly supplier?: LineSupplier,
  ) {
    this.line = next;
  }

  /** A cursor on one line that is not continued, such as an expression in a string. */
  static over(text: Bytes, line = 1): Cursor {
    const cursor = new Cursor([]);
    cursor.moveTo({ text, at: 0, line, next: 0 });
    return cursor;
  }

  /** The number of the last line there is. */
  get lastLine(): number {
    return Math.max(this.lines.length, this.line);
  }

  /** The byte under the cursor, or '' at the end. */
  get char(): Bytes {
    return this.text.charAt(this.at);
  }

  get rest(): Bytes {
    return this.text.slice(this.at);
  }

  get place(): Place {
    return { text: this.text, at: this.at, line: this.line, next: this.next };
  }

  get isAfterWhite(): boolean {
    return this.at === 0 || isSeparated(this.text, this.at - 1);
  }

  get isAtLineEnd(): boolean {
    return isRestBlank(this.text, this.at);
  }

  moveTo(place: Place): void {
    this.text = place.text;
    this.at = place.at;
    this.line = place.line;
    this.next = place.next;
  }

  skipWhite(): void {
    this.at = skipWhite(this.text, this.at);
  }

  sees(token: Bytes): boolean {
    return this.text.startsWith(token, this.at);
  }

  take(token: Bytes): boolean {
    if (!this.sees(token)) return false;
    this.at += token.length;
    return true;
  }

  /** `pattern` must be sticky. */
  look(pattern: RegExp): Bytes | undefined {
    pattern.lastIndex = this.at;
    return pattern.exec(this.text)?.[0];
  }

  /** `pattern` must be sticky. */
  read(pattern: RegExp): Bytes | undefined {
    const found = this.look(pattern);
    if (found !== undefined) this.at += found.length;
    return found;
  }

  /** Where the next token starts: on this line or, past comments and blanks, on a later one. */
  peekToken(): Place | undefined {
    let place: Place | undefined = this.place;
    while (place && isRestBlank(place.text, place.at)) place = this.lineAfter(place);
    return place && { ...place, at: skipWhite(place.text, place.at) };
  }

  /** Moves to the next token, or else stays and returns false. */
  toToken(): boolean {
    let place = this.peekToken();
    while (!place && this.fetch()) place = this.peekToken();
    if (place) this.moveTo(place);
    return place !== undefined;
  }

  /** Takes the next line as it is, without joining anything to it. */
  takeRawLine(): Bytes | undefined {
    const start = this.text.indexOf('\n', this.at) + 1;
    if (start > 0) {
      const end = this.text.indexOf('\n', start);
      this.at = end < 0 ? this.text.length : end;
      return this.text.slice(start, this.at);
    }
    if (this.next >= this.lines.length && !this.fetch()) return undefined;
    const text = this.lines[this.next];
    this.moveTo({ text, at: text.length, line: this.next + 1, next: this.next + 1 });
    return text;
  }

  /** The physical lines between two line numbers, without those two. */
  linesBetween(first: number, last: number): readonly Bytes[] {
    return this.lines.slice(first, last - 1);
  }

  private fetch(): boolean {
    const line = this.supplier?.();
    if (line !== undefined) this.lines = [...this.lines, line];
    return line !== undefined;
  }

  private lineAfter(place: Place): Place | undefined {
    const lineBreak = place.text.indexOf('\n', place.at);
    if (lineBreak >= 0) return { ...place, at: lineBreak + 1 };
    return place.next < this.lines.length ? this.logicalLine(place.next) : undefined;
  }

  private logicalLine(index: number): Place {
    let text = this.lines[index];
    let next = index + 1;
    for (; next < this.lines.length; next++) {
      const line = this.lines[next];
      const at = skipWhite(line);
      if (line[at] === '\\') text += line.slice(at + 1);
      else if (line[at] === '|' && line[at + 1] !== '|') text += ` ${line.slice(at)}`;
      else if (!line.startsWith('#\\ ', at)) break;
    }
    return { text, at: 0, line: index + 1, next };
  }
}
