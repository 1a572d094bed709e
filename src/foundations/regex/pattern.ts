import type { Bytes, CharClasses } from '../text';
import { literalParts, looksOnlyAtAscii } from './analysis';
import { ASCII_SIZE, LATIN1_SIZE } from './charSet';
import { Machine } from './machine';
import type { Lines, Match, MatchContext } from './match';
import { NativeMatcher } from './native';
import { type ParseOptions, parsePattern } from './parser';
import { Repertoire, repertoireOf } from './repertoire';
import { contains, isNewline, type Target, type Tree } from './tree';

/** V8 takes longer to compile a pattern than our machine to match it a few times. */
const USES_BEFORE_NATIVE = 8;
const SHORT_TEXT = 200;

export interface PatternOptions extends ParseOptions {
  /** `\c` and `\C` overrule this. */
  readonly ignoreCase: boolean;
}

/** A RegExp for one size of characters, which is made once it has been wanted a few times. */
class LazyNative {
  private matcher: NativeMatcher | undefined = undefined;
  private uses = 0;

  constructor(
    private readonly target: Target,
    private readonly size: number,
  ) {}

  for(text: Bytes): NativeMatcher | undefined {
    if (this.uses <= USES_BEFORE_NATIVE && this.uses++ === USES_BEFORE_NATIVE)
      this.matcher = NativeMatcher.of(this.target, this.size);
    const { matcher } = this;
    return matcher !== undefined && text.length <= matcher.longestText ? matcher : undefined;
  }
}

const isInsideCharacter = (text: Bytes, at: number): boolean =>
  at < text.length && (text.charCodeAt(at) & 0xc0) === 0x80;

/** The two ways to match one target, each built when it is first needed. */
class Matchers {
  private machine: Machine | undefined = undefined;
  private readonly forAscii: LazyNative;
  private readonly forLatin1: LazyNative;
  private readonly required: Bytes;
  /** The widest text that the RegExp for ASCII is right for. */
  private readonly widestAsAscii: Repertoire;

  constructor(
    readonly target: Target,
    private readonly context: MatchContext,
  ) {
    this.required = literalParts(target).required;
    this.forAscii = new LazyNative(target, ASCII_SIZE);
    this.forLatin1 = new LazyNative(target, LATIN1_SIZE);
    this.widestAsAscii = looksOnlyAtAscii(target) ? Repertoire.unmarked : Repertoire.ascii;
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
    const native = this.nativeFor(text, from, whole);
    return native ? native.search(text, from, line) : this.built().search(text, from, lines, line);
  }

  test(text: Bytes, lines: Lines | undefined, line: number): boolean {
    if (this.lacksRequired(text, 0)) return false;
    const native = this.nativeFor(text, 0, text);
    return native ? native.test(text) : this.built().search(text, 0, lines, line) !== undefined;
  }

  split(text: Bytes): Bytes[] | undefined {
    return this.nativeFor(text, 0, text)?.split(text);
  }

  private built(): Machine {
    return (this.machine ??= new Machine(this.target, this.context));
  }

  /** In long text this could cost far more than a match that is anchored. */
  private lacksRequired(text: Bytes, from: number): boolean {
    return this.required !== '' && text.length <= SHORT_TEXT && !text.includes(this.required, from);
  }

  private nativeFor(text: Bytes, from: number, whole: Bytes): NativeMatcher | undefined {
    const repertoire = repertoireOf(whole);
    if (repertoire <= this.widestAsAscii) return this.forAscii.for(text);
    if (
      repertoire !== Repertoire.latin1 ||
      isInsideCharacter(text, 0) ||
      isInsideCharacter(text, from)
    )
      return undefined;
    return this.forLatin1.for(text);
  }
}

/** A compiled pattern. Making one throws Vim's error for a bad source. */
export class Pattern {
  private hasNewline: boolean | undefined = undefined;
  private forStrings: Matchers | undefined = undefined;
  private forLines: Matchers | undefined = undefined;
  /** Buffers with different 'iskeyword' take turns, so what was built for each is kept. */
  private readonly built: Matchers[] = [];

  constructor(
    readonly source: Bytes,
    readonly options: PatternOptions,
    readonly context: MatchContext,
    /** That of another pattern with the same source and options spares the parsing. */
    readonly tree: Tree = parsePattern(source, options),
  ) {}

  /** Whether it can match a line break. */
  get isMultiLine(): boolean {
    return (this.hasNewline ??= contains(this.tree.root, isNewline));
  }

  test(text: Bytes): boolean {
    return (this.forStrings = this.matchersFor(undefined, this.forStrings)).test(
      text,
      undefined,
      1,
    );
  }

  /** The text between the matches in a string, if there is a quick way to it. No match is empty. */
  trySplit(text: Bytes): Bytes[] | undefined {
    return (this.forStrings = this.matchersFor(undefined, this.forStrings)).split(text);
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

  /** The same, where only the presence of a match counts. */
  lineTester(lines: Lines): (line: number) => boolean {
    const matchers = (this.forLines = this.matchersFor(lines, this.forLines));
    return (line) => matchers.test(lines.line(line), lines, line);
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
