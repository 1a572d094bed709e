import type { InterruptFlag } from '../basics';
import type { Bytes, CharClasses, Position } from '../text';

/** Text that is matched line by line. A buffer is one. */
export interface Lines {
  readonly lineCount: number;
  line(number: number): Bytes;
}

/** What a pattern may ask beyond its text. `lines` is `undefined` when a string is matched. */
export interface MatchContext {
  readonly interrupt: InterruptFlag;
  classes(lines: Lines | undefined): CharClasses;
  cursor(): Position;
  mark(lines: Lines, name: Bytes): Position | undefined;
  isInVisualArea(lines: Lines, position: Position): boolean;
  /** The screen cells in front of byte `col` of `text`. */
  cellsBefore(text: Bytes, col: number): number;
  /** What `\z1` to `\z9` match. */
  externalGroup?(number: number): Bytes | undefined;
}

/** `\z(` groups are numbered from here on, so `\z1` is group `EXTERNAL_GROUPS + 1`. */
export const EXTERNAL_GROUPS = 10;

/** Where a pattern matched. `start` and `end` follow `\zs` and `\ze`; a string is line 1. */
export class Match {
  constructor(
    readonly startLine: number,
    readonly start: number,
    readonly endLine: number,
    /** Just past the match. */
    readonly end: number,
    /** The column at which matching began, which `\zs` does not move. */
    readonly attempt: number,
    /** A group that spans lines is an array of them. */
    private readonly groups: readonly (Bytes | Bytes[] | undefined)[],
  ) {}

  get text(): Bytes {
    return this.group(0);
  }

  get isEmpty(): boolean {
    return this.start === this.end && this.startLine === this.endLine;
  }

  hasGroup(number: number): boolean {
    return this.groups[number] !== undefined;
  }

  /** Empty if the group took no part. */
  group(number: number, lineBreak = '\n'): Bytes {
    const group = this.groups[number] ?? '';
    return typeof group === 'string' ? group : group.join(lineBreak);
  }

  /** Tells a line break from a NUL, which `group` does not. */
  groupLines(number: number): Bytes[] {
    const group = this.groups[number] ?? [];
    return typeof group === 'string' ? [group] : [...group];
  }
}
