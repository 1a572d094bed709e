import { fuzzyMatcher } from '../../../../foundations/fuzzy';
import type { Bytes, CharClasses, Position } from '../../../../foundations/text';
import type { Answer } from './callbacks';
import { type Candidate, startsWithTyped } from './candidates';

/** The names that `complete_info()` has for the kinds of completion. */
export type CompletionKind =
  | 'keyword'
  | 'whole_line'
  | 'files'
  | 'tags'
  | 'path_defines'
  | 'path_patterns'
  | 'dictionary'
  | 'thesaurus'
  | 'cmdline'
  | 'function'
  | 'omni'
  | 'spell'
  | 'register'
  | 'eval';

/** The candidates of one completion, and which of them is chosen. */
export class Menu {
  /** Those that go with what has been typed, in the order shown. */
  shown: readonly Candidate[];
  /** `undefined` is the typed text itself. */
  selected: Candidate | undefined = undefined;
  /** The text was narrowed by typing or erasing, so further keys narrow it too. */
  isNarrowing = false;
  /** Enter takes the selected candidate, instead of breaking the line. */
  enterSelects = false;
  /** The source wants to be asked again whenever the typed text changes. */
  refreshes = false;
  /** The candidates were looked for backwards, so the first one found is the last. */
  isBackward = false;
  /** It looks in the current buffer only, as after CTRL-X CTRL-N. */
  isLocal = false;
  /** What has been typed. */
  leader: Bytes;
  /** What had been typed when the candidates were looked for. */
  searched: Bytes;
  wasNarrowed = false;
  /**
   * `leader` is the candidates' common start, put in by `longest` in 'completeopt', and was not
   * typed.
   */
  isLongest = false;
  /** 'autocomplete' opened it. */
  isAutomatic = false;
  /** No word had been begun when it opened. */
  isAfterNonWord = false;
  /** What each place in 'complete' gave. */
  readonly answers = new Map<number, Answer>();
  /** The text that it extends was found at the start of a line, so further matches must be too. */
  isAtLineStart = false;

  constructor(
    readonly kind: CompletionKind,
    public start: Position,
    public original: Bytes,
    public all: readonly Candidate[],
  ) {
    this.leader = this.searched = original;
    this.shown = all;
  }

  get index(): number {
    return this.selected ? this.shown.indexOf(this.selected) : -1;
  }

  /** Past either end comes the typed text, and then the other end. */
  step(count: number): void {
    const last = this.shown.length - 1;
    const { index } = this;
    if (Math.abs(count) > 1 && (index >= 0 || count > 0) && index !== (count > 0 ? last : 0)) {
      this.selected = this.shown[Math.max(0, Math.min(index + count, last))];
    } else {
      this.selected = this.shown[index < 0 && count < 0 ? last : index + Math.sign(count)];
    }
  }

  /** The text from the start on, with the selected candidate in it. */
  get selectedText(): Bytes {
    return this.selected ? this.textWith(this.selected) : this.leader;
  }

  textWith(candidate: Candidate): Bytes {
    return this.leader.slice(0, this.skippedBy(candidate)) + candidate.word;
  }

  /** Takes new candidates. Where one starts further left in `head`, the line so far, so does the menu. */
  adopt(candidates: readonly Candidate[], head: Bytes): void {
    const { line, col } = this.start;
    const leftmost = candidates.reduce((least, each) => Math.min(least, each.col ?? col), col);
    const before = head.slice(leftmost, col);
    this.all =
      before === ''
        ? candidates
        : candidates.map((each) => (each.col === undefined ? { ...each, col } : each));
    this.show(this.all);
    this.start = { line, col: leftmost };
    this.original = before + this.original;
    this.searched = this.leader = before + this.leader;
  }

  /** With `matchesCase`, case counts even for the candidates that ignore it. */
  narrow(matchesCase: boolean): void {
    this.show(
      this.all.filter((each) =>
        startsWithTyped(each, this.leader.slice(this.skippedBy(each)), matchesCase),
      ),
    );
  }

  /**
   * For `fuzzy` in 'completeopt', where sources give all their words: drops those that do not
   * match.
   */
  keepFuzzyMatches(classes: CharClasses, sorts: boolean): void {
    this.all = this.fuzzyMatches(classes, sorts);
  }

  narrowFuzzily(classes: CharClasses, sorts: boolean): void {
    this.show(this.fuzzyMatches(classes, sorts));
  }

  private fuzzyMatches(classes: CharClasses, sorts: boolean): Candidate[] {
    const matchers = new Map<Bytes, ReturnType<typeof fuzzyMatcher>>();
    const scoreOf = (candidate: Candidate): number | undefined => {
      const typed = this.leader.slice(this.skippedBy(candidate));
      if (typed === '') return 0;
      const match = matchers.get(typed) ?? fuzzyMatcher(typed, classes, true);
      matchers.set(typed, match);
      return match(candidate.word)?.score;
    };
    const kept = this.all
      .map((candidate) => ({ candidate, score: scoreOf(candidate) }))
      .filter(({ score }) => score !== undefined);
    if (sorts) kept.sort((a, b) => (b.score ?? 0) - (a.score ?? 0));
    return kept.map(({ candidate }) => candidate);
  }

  private show(candidates: readonly Candidate[]): void {
    const counts = new Map<Candidate['quota'], number>();
    this.shown = candidates.filter(({ quota }) => {
      if (!quota) return true;
      const count = (counts.get(quota) ?? 0) + 1;
      counts.set(quota, count);
      return count <= quota.limit;
    });
  }

  private skippedBy({ col }: Candidate): number {
    return col === undefined ? 0 : col - this.start.col;
  }
}
