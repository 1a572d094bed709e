import { type Bytes, skipWhite } from '../../foundations/text';

/** Where the lines of a script, a function or a typed command come from. */
export interface LineReader {
  /** The next line, joined with those that continue it. */
  next(): Bytes | undefined;
  /** The next line as it stands, for a heredoc and its kin. */
  nextRaw(): Bytes | undefined;
  /** Where the line that was given last starts, from 1. It is 0 if the lines have no numbers. */
  readonly number: number;
  /** There is nowhere that lines could come from. */
  readonly isEmpty?: boolean;
  /** A block that is still open after the last line just ends, as in autocommands. */
  readonly endsBlocks?: boolean;
  /** The user is asked for each line. */
  readonly isTyped?: boolean;
}

const CTRL_V = '\x16';
const ESCAPES_NEWLINE = /(?<!\x16)(?:\x16\x16)*\x16$/;

/** The lines of a file. */
export class ScriptLines implements LineReader {
  number = 0;
  /** Of the next line. */
  index = 0;
  /** Set by `:scriptencoding`. */
  convert: ((line: Bytes) => Bytes) | undefined = undefined;

  constructor(
    readonly lines: readonly Bytes[],
    readonly allowsContinuation: () => boolean,
  ) {}

  nextRaw(): Bytes | undefined {
    if (this.index >= this.lines.length) return undefined;
    this.number = this.index + 1;
    const line = this.lines[this.index++];
    return this.convert?.(line) ?? line;
  }

  next(): Bytes | undefined {
    let line = this.nextRaw();
    while (line?.endsWith(CTRL_V) && ESCAPES_NEWLINE.test(line)) {
      line += `\n${this.index < this.lines.length ? this.lines[this.index++] : ''}`;
    }
    for (; line !== undefined && this.index < this.lines.length; this.index++) {
      const following = this.lines[this.index];
      const at = skipWhite(following);
      const isContinuation = following[at] === '\\';
      if (!isContinuation && !following.startsWith('"\\ ', at)) break;
      if (!this.allowsContinuation()) break;
      if (isContinuation) line += (this.convert?.(following) ?? following).slice(at + 1);
    }
    return line;
  }
}

/** The body of a function. A line that was joined to the one before leaves a gap. */
export class BodyLines implements LineReader {
  number = 0;

  constructor(private readonly lines: readonly (Bytes | undefined)[]) {}

  next(): Bytes | undefined {
    while (this.number < this.lines.length) {
      const line = this.lines[this.number++];
      if (line !== undefined) return line;
    }
    return undefined;
  }

  nextRaw(): Bytes | undefined {
    return this.next();
  }
}

/** Lines without numbers, which are taken as they come. */
export function suppliedLines(supply: () => Bytes | undefined): LineReader {
  return { next: supply, nextRaw: supply, number: 0 };
}

export const NO_LINES: LineReader = { ...suppliedLines(() => undefined), isEmpty: true };
