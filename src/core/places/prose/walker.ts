import {
  type Bytes,
  charLength,
  codePointAt,
  type Position,
  previousChar,
} from '../../../foundations/text';
import type { TextBuffer } from '../../model';

/** What a step met: a character in the same line, the line's end, another line, or nothing more. */
export type Step = 'char' | 'lineEnd' | 'line' | 'stuck';

/** A position that steps through a buffer. The end of each line is a place of its own. */
export class Walker {
  line = 0;
  col = 0;
  text: Bytes = '';

  constructor(
    readonly buffer: TextBuffer,
    start: Position,
  ) {
    this.position = start;
  }

  get position(): Position {
    return { line: this.line, col: this.col };
  }

  set position({ line, col }: Position) {
    this.line = line;
    this.text = this.buffer.line(line);
    this.col = Math.min(col, this.text.length);
  }

  /** The first byte of the character; '' at the end of a line. */
  get byte(): Bytes {
    return this.text[this.col] ?? '';
  }

  /** 0 at the end of a line. */
  get code(): number {
    return codePointAt(this.text, this.col);
  }

  get isAtLineEnd(): boolean {
    return this.col >= this.text.length;
  }

  get isOnWhite(): boolean {
    return this.byte === ' ' || this.byte === '\t';
  }

  get isOnEmptyLine(): boolean {
    return this.text === '';
  }

  next(): Step {
    if (this.col < this.text.length) {
      this.col += charLength(this.text, this.col);
      return this.col < this.text.length ? 'char' : 'lineEnd';
    }
    if (this.line >= this.buffer.lineCount) return 'stuck';
    this.text = this.buffer.line(++this.line);
    this.col = 0;
    return 'line';
  }

  /** From the start of a line, this goes to the end of the one above. */
  previous(): Step {
    if (this.col > 0) {
      this.col = previousChar(this.text, this.col);
      return 'char';
    }
    if (this.line <= 1) return 'stuck';
    this.text = this.buffer.line(--this.line);
    this.col = this.text.length;
    return 'line';
  }

  /** Like `next`, but passes over the end of a line that has text. */
  nextChar(): Step {
    const step = this.next();
    return step === 'lineEnd' ? this.next() : step;
  }

  previousChar(): Step {
    const step = this.previous();
    if (step === 'line' && this.col > 0) this.previous();
    return step;
  }

  stepChar(direction: 1 | -1): Step {
    return direction > 0 ? this.nextChar() : this.previousChar();
  }
}
