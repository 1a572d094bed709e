import type { Bytes } from '../base/bytes';
import { notAvailable } from '../base/errors/common';
import type { Lines, Match, MatchContext } from './match';

export interface PatternOptions {
  readonly magic: boolean;
  /** `\c` and `\C` overrule this. */
  readonly ignoreCase: boolean;
}

/** A compiled pattern. Making one throws Vim's error for a bad source. */
export class Pattern {
  constructor(
    readonly source: Bytes,
    readonly options: PatternOptions,
    readonly context: MatchContext,
  ) {}

  test(text: Bytes): boolean {
    return this.match(text) !== undefined;
  }

  /** The first match in a string that is tried from byte `from` on. "\n" is a character in it. */
  match(_text: Bytes, _from = 0): Match | undefined {
    throw notAvailable(this.source);
  }

  /** The first match that is tried in this line, from byte `from` on. It may go on below. */
  matchLine(_lines: Lines, _line: number, _from = 0): Match | undefined {
    throw notAvailable(this.source);
  }
}
