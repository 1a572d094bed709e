import { type Bytes, isAscii } from '../base/bytes';
import type { CharClasses } from '../base/charClasses';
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

// A long text is often matched again and again, each time further on.
let lastLongText: Bytes = '';
let lastLongTextIsAscii = true;

function isPlainText(text: Bytes): boolean {
  if (text.length <= SHORT_TEXT) return isAscii(text);
  if (text !== lastLongText) lastLongTextIsAscii = isAscii(text);
  lastLongText = text;
  return lastLongTextIsAscii;
}

/** The two ways to match one target, each built when it is first needed. */
class Matchers {
  private machine: Machine | undefined = undefined;
  private native: NativeMatcher | undefined = undefined;
  private uses = 0;

  constructor(
    readonly target: Target,
    private readonly context: MatchContext,
  ) {}

  /** `whole` is a text that ends in `text`. */
  nativeFor(text: Bytes, whole = text): NativeMatcher | undefined {
    if (this.uses <= USES_BEFORE_NATIVE && this.uses++ === USES_BEFORE_NATIVE) {
      this.native = NativeMatcher.of(this.target);
    }
    const { native } = this;
    if (!native || text.length > native.longestText) return undefined;
    return isPlainText(text.length <= SHORT_TEXT ? text : whole) ? native : undefined;
  }

  get own(): Machine {
    return (this.machine ??= new Machine(this.target, this.context));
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
    const matchers = (this.forStrings = this.matchersFor(undefined, this.forStrings));
    const native = matchers.nativeFor(text);
    return native ? native.test(text) : matchers.own.search(text, 0, undefined, 1) !== undefined;
  }

  /** The first match in a string that is tried from byte `from` on. "\n" is a character in it. */
  match(text: Bytes, from = 0): Match | undefined {
    return this.matchInRest(text, 0, from);
  }

  /** `match` in what follows the first `skipped` bytes. `^` matches there, and offsets count from it. */
  matchInRest(whole: Bytes, skipped: number, from = 0): Match | undefined {
    const text = skipped === 0 ? whole : whole.slice(skipped);
    const matchers = (this.forStrings = this.matchersFor(undefined, this.forStrings));
    const native = matchers.nativeFor(text, whole);
    return native ? native.search(text, from, 1) : matchers.own.search(text, from, undefined, 1);
  }

  /** The first match that is tried in this line, from byte `from` on. It may go on below. */
  matchLine(lines: Lines, line: number, from = 0): Match | undefined {
    return this.matchWith(
      (this.forLines = this.matchersFor(lines, this.forLines)),
      lines,
      line,
      from,
    );
  }

  /** `matchLine` for many lines, while no option changes. It looks the options up once. */
  lineMatcher(lines: Lines): (line: number, from: number) => Match | undefined {
    const matchers = (this.forLines = this.matchersFor(lines, this.forLines));
    return (line, from) => this.matchWith(matchers, lines, line, from);
  }

  private matchWith(
    matchers: Matchers,
    lines: Lines,
    line: number,
    from: number,
  ): Match | undefined {
    const text = lines.line(line);
    const native = matchers.nativeFor(text);
    return native ? native.search(text, from, line) : matchers.own.search(text, from, lines, line);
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
