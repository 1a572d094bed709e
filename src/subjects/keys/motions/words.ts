// Words and WORDS; see `:help word-motions`.
import { charClassesOf } from '../../../core/display';
import { closedFoldAt, type Window } from '../../../core/model';
import { Walker } from '../../../core/places';
import type { CharClasses, Position } from '../../../foundations/text';

const BLANK = 0;

/** Each motion gives false if the buffer ends too soon. An empty line counts as a word. */
export class WordWalker extends Walker {
  /** The last motion ran into the start of the buffer on its way. */
  hasHitStart = false;
  private readonly classes: CharClasses;

  constructor(
    private readonly window: Window,
    start: Position,
    private readonly isBig: boolean,
  ) {
    super(window.buffer, start);
    this.classes = charClassesOf(window.buffer);
  }

  /** Characters of one class make a word. Blanks and the end of a line are class 0. */
  get wordClass(): number {
    if (this.col >= this.text.length) return BLANK;
    const found = this.classes.wordClassAt(this.text, this.col);
    return this.isBig && found !== BLANK ? 1 : found;
  }

  get isOnBlank(): boolean {
    return this.wordClass === BLANK;
  }

  /** `w`. With `staysInLine`, as for an operator, the end of the line is as far as it goes. */
  toNextStart(staysInLine: boolean): boolean {
    this.leaveFold(1);
    const startClass = this.wordClass;
    const wasInLastLine = this.line === this.buffer.lineCount;
    const first = this.next();
    if (first !== 'char' && wasInLastLine) return false;
    let step = first;
    const mayGoOn = (): boolean => step === 'char' || (step !== 'stuck' && !staysInLine);
    while (mayGoOn() && startClass !== BLANK && this.wordClass === startClass) step = this.next();
    while (mayGoOn() && this.isOnBlank && !this.isOnEmptyLine) step = this.next();
    return true;
  }

  /** `e`. With `mayStay`, the end of a word is not left. */
  toNextEnd({ mayStay = false, stopsAtEmptyLine = false } = {}): boolean {
    this.leaveFold(1);
    const startClass = this.wordClass;
    if (this.next() === 'stuck') return false;
    const isInSameWord = startClass !== BLANK && this.wordClass === startClass;
    if (isInSameWord || !mayStay || startClass === BLANK) {
      while (this.isOnBlank) {
        if (stopsAtEmptyLine && this.isOnEmptyLine) return true;
        if (this.next() === 'stuck') return false;
      }
      const { wordClass } = this;
      while (this.wordClass === wordClass) this.next();
    }
    this.previous();
    return true;
  }

  /** `b`. With `mayStay`, the start of a word is not left. */
  toPreviousStart(mayStay = false): boolean {
    this.leaveFold(-1);
    const { position, wordClass: startClass } = this;
    if (this.previous() === 'stuck') return false;
    if (mayStay && startClass !== BLANK && this.wordClass !== startClass) {
      this.position = position;
      return true;
    }
    while (this.isOnBlank) {
      if (this.isOnEmptyLine || (this.hasHitStart = this.previous() === 'stuck')) return true;
    }
    this.toStartOfRun();
    this.hasHitStart = this.line === 1 && this.col === 0;
    return true;
  }

  /** `ge`. With `staysInLine`, the end of the line above is as far as it goes. */
  toPreviousEnd(staysInLine = false): boolean {
    const startClass = this.wordClass;
    let step = this.previous();
    if (step === 'stuck') return false;
    const mayGoOn = (): boolean => step === 'char' || (step !== 'stuck' && !staysInLine);
    while (mayGoOn() && startClass !== BLANK && this.wordClass === startClass)
      step = this.previous();
    while (mayGoOn() && this.isOnBlank && !this.isOnEmptyLine) step = this.previous();
    this.hasHitStart = step === 'stuck';
    return true;
  }

  /** To the first character of the word or the blanks that it is in, within the line. */
  toStartOfRun(): void {
    const { wordClass } = this;
    while (this.col > 0) {
      const { col } = this;
      this.previous();
      if (this.wordClass === wordClass) continue;
      this.col = col;
      return;
    }
  }

  /** A closed fold counts as one word. */
  private leaveFold(direction: 1 | -1): void {
    const fold = closedFoldAt(this.window, this.line);
    if (!fold) return;
    this.position =
      direction < 0 ? { line: fold.first, col: 0 } : { line: fold.last, col: Infinity };
    if (direction > 0 && this.col > 0) this.previous();
  }
}
