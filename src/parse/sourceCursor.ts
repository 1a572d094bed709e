import type { Bytes } from '../base/bytes';
import type { LineReader } from './lines';

/** Where the statement parser is. One line may hold several commands, and even newlines. */
export class SourceCursor {
  text: Bytes = '';
  /** Where the next command starts, or `undefined` when the line is used up. */
  at: number | undefined = undefined;
  line = 0;

  constructor(readonly reader: LineReader) {}

  /** Gives false if there is no line left. */
  load(text = this.reader.next()): boolean {
    if (text === undefined) return false;
    this.text = text;
    this.at = 0;
    this.line = this.reader.number;
    return true;
  }

  /** For a command that owns the lines after it. What follows a newline in the text comes first. */
  takeLine(isRaw: boolean): Bytes | undefined {
    const { text, at } = this;
    if (at === undefined || text[at - 1] !== '\n') {
      return isRaw ? this.reader.nextRaw() : this.reader.next();
    }
    const newline = text.indexOf('\n', at);
    this.at = newline < 0 ? undefined : newline + 1;
    return text.slice(at, newline < 0 ? undefined : newline);
  }
}
