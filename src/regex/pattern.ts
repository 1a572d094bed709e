import { type Bytes, isAscii } from '../base/bytes';
import type { CharClasses } from '../base/charClasses';
import { literalParts, looksOnlyAtAscii } from './analysis';
import { Machine } from './machine';
import type { Lines, Match, MatchContext } from './match';
import { NativeMatcher } from './native';
import { type ParseOptions, parsePattern } from './parser';
import { contains, isNewline, type Target, type Tree } from './tree';

/** V8 takes longer to compile a pattern than our machine to match it a few times. */
const USES_BEFORE_NATIVE = 8;
const SHORT_TEXT = 200;

export interface PatternOptions extends ParseOptions {
  /** `\c` and `\C` overrule this. */
  readonly ignoreCase: boolean;
}

const MAY_BE_MARK = /[\xcc-\xff]/;

// A long text is often matched again and again, each time further on.
let lastLongText: Bytes = '';
let lastLongTextIsAscii = true;

function isLongTextAscii(text: Bytes): boolean {
  if (text !== lastLongText) lastLongTextIsAscii = isAscii(text);
  lastLongText = text;
  return lastLongTextIsAscii;
}

/** The two ways to match one target, each built when it is first needed. */
class Matchers {
  private machine: Machine | undefined = undefined;
  private native: NativeMatcher | undefined = undefined;
  private uses = 0;
  private readonly required: Bytes;
  private readonly minds: 'marks' | 'anyWideCharacter';

  constructor(
    readonly target: Target,
    private readonly context: MatchContext,
  ) {
    this.required = literalParts(target).required;
    this.minds = looksOnlyAtAscii(target) ? 'marks' : 'anyWideCharacter';
  }

  /** `text` is line `line` of `lines`, or the end of the string `whole`. */
  search(
    text: Bytes,
    from: number,
    lines: Lines | undefined,
    line: number,
    whole = text,
  ): Match | undefined {
    if (this.lacksRequired(text, from)) return undefined;
    const native = this.nativeFor(text, whole);
    if (native) return native.search(text, from, line);
    return (this.machine ??= new Machine(this.target, this.context)).search(
      text,
      from,
      lines,
      line,
    );
  }

  test(text: Bytes): boolean {
    if (this.lacksRequired(text, 0)) return false;
    return (
      this.nativeFor(text, text)?.test(text) ?? this.search(text, 0, undefined, 1) !== undefined
    );
  }

  /** In long text this could cost far more than a match that is anchored. */
  private lacksRequired(text: Bytes, from: number): boolean {
    return this.required !== '' && text.length <= SHORT_TEXT && !text.includes(this.required, from);
  }

  private nativeFor(text: Bytes, whole: Bytes): NativeMatcher | undefined {
    if (this.uses <= USES_BEFORE_NATIVE && this.uses++ === USES_BEFORE_NATIVE) {
      this.native = NativeMatcher.of(this.target);
    }
    const { native } = this;
    if (!native || text.length > native.longestText) return undefined;
    if (text.length > SHORT_TEXT) return isLongTextAscii(whole) ? native : undefined;
    return (this.minds === 'marks' ? !MAY_BE_MARK.test(text) : isAscii(text)) ? native : undefined;
  }
}

/** A compiled pattern. Making one throws Vim's error for a bad source. */
export class Pattern {
  readonly tree: Tree;
  /** Whether it can match a line break. */
  readonly isMultiLine: boolean;
  private forStrings: Matchers | undefined = undefined;
  private forLines: Matchers | undefined = undefined;
  /** Buffers with different 'iskeyword' take turns, so what was built for each is kept. */
  private readonly built: Matchers[] = [];

  constructor(
    readonly source: Bytes,
    readonly options: PatternOptions,
    readonly context: MatchContext,
  ) {
    this.tree = parsePattern(source, options);
    this.isMultiLine = contains(this.tree.root, isNewline);
  }

  test(text: Bytes): boolean {
    return (this.forStrings = this.matchersFor(undefined, this.forStrings)).test(text);
  }

  /** The first match in a string that is tried from byte `from` on. "\n" is a character in it. */
  match(text: Bytes, from = 0): Match | undefined {
    return this.matchInRest(text, 0, from);
  }

  /** `match` in what follows the first `skipped` bytes. `^` matches there, and offsets count from it. */
  matchInRest(whole: Bytes, skipped: number, from = 0): Match | undefined {
    const text = skipped === 0 ? whole : whole.slice(skipped);
    this.forStrings = this.matchersFor(undefined, this.forStrings);
    return this.forStrings.search(text, from, undefined, 1, whole);
  }

  /** The first match that is tried in this line, from byte `from` on. It may go on below. */
  matchLine(lines: Lines, line: number, from = 0): Match | undefined {
    this.forLines = this.matchersFor(lines, this.forLines);
    return this.forLines.search(lines.line(line), from, lines, line);
  }

  /** `matchLine` for many lines, while no option changes. It looks the options up once. */
  lineMatcher(lines: Lines): (line: number, from: number) => Match | undefined {
    const matchers = (this.forLines = this.matchersFor(lines, this.forLines));
    return (line, from) => matchers.search(lines.line(line), from, lines, line);
  }

  private matchersFor(lines: Lines | undefined, latest: Matchers | undefined): Matchers {
    if (latest && !this.tree.usesClasses) return latest;
    const classes = this.context.classes(lines);
    return latest?.target.classes === classes ? latest : this.build(classes, lines === undefined);
  }

  private build(classes: CharClasses, isString: boolean): Matchers {
    const { tree, built } = this;
    let matchers = built.find(
      ({ target }) => target.classes === classes && target.isString === isString,
    );
    if (!matchers) {
      const ignoreCase = tree.ignoreCase ?? this.options.ignoreCase;
      built.push((matchers = new Matchers({ tree, classes, isString, ignoreCase }, this.context)));
    }
    return matchers;
  }
}
