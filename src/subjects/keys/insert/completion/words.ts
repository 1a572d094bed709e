// Candidates from the text of buffers and files: words and whole lines.
import { charClassesOf } from '../../../../core/display';
import type { Editor, Needs } from '../../../../core/editor';
import * as opt from '../../../../core/optionTable';
import { splitCommas } from '../../../../core/optionTable';
import { ignoresCase } from '../../../../core/patterns';
import { attempt, diskPath, glob } from '../../../../core/system';
import {
  type Bytes,
  type CharClasses,
  charLength,
  countChars,
  foldedCase,
  type Position,
  skipWhite,
} from '../../../../foundations/text';
import type { Answer } from './callbacks';
import { type Candidate, withCaseOf } from './candidates';

const LINES_PER_CLOCK_CHECK = 256;

/** What is being completed. */
export interface Query {
  readonly start: Position;
  readonly typed: Bytes;
  readonly isBackward: boolean;
  /**
   * A repeated CTRL-X CTRL-N: the typed word is complete, and the word that follows it elsewhere is
   * wanted.
   */
  readonly isAdding?: boolean;
  /** Every word is a candidate, to be narrowed by fuzzy matching. */
  readonly isFuzzy?: boolean;
  readonly isAutomatic?: boolean;
  /** When adding: the typed text must start its line. */
  readonly isAtLineStart?: boolean;
  /**
   * What each function in 'complete' gave. It is called again only if it said `refresh: 'always'`.
   */
  readonly answers?: Map<number, Answer>;
}

export class TextMatcher {
  private readonly classes: CharClasses;
  private readonly infersCase: boolean;
  private readonly ignoresCase: boolean;
  private readonly wanted: Bytes;

  constructor(
    private readonly editor: Editor,
    private readonly query: Query,
  ) {
    const buffer = editor.layout.currentBuffer;
    this.classes = charClassesOf(buffer);
    this.infersCase = buffer.options.get(opt.ignorecase) && buffer.options.get(opt.infercase);
    this.ignoresCase = this.infersCase || ignoresCase(editor, query.typed);
    this.wanted = query.isFuzzy ? '' : this.folded(query.typed);
  }

  candidate(word: Bytes): Candidate {
    const { typed, isFuzzy } = this.query;
    return {
      word: this.infersCase && !isFuzzy ? withCaseOf(typed, word) : word,
      ignoresCase: this.editor.options.get(opt.ignorecase),
    };
  }

  matches(text: Bytes, at = 0): boolean {
    return this.folded(text.slice(at, at + this.wanted.length)) === this.wanted;
  }

  /** The offsets of the start and end of each word. */
  *wordSpans(text: Bytes, from = 0): Generator<[number, number]> {
    for (let at = from; at < text.length;) {
      const [start, wordClass] = [at, this.classes.wordClassAt(text, at)];
      do at += charLength(text, at);
      while (at < text.length && this.classes.wordClassAt(text, at) === wordClass);
      if (wordClass > 1) yield [start, at];
    }
  }

  /** The candidates in one line, each with its column. `next` is the line after it. */
  wordsIn(text: Bytes, next = ''): [number, Candidate][] {
    if (!this.folded(text).includes(this.wanted)) return [];
    const found: [number, Candidate][] = [];
    for (const [start, end] of this.wordSpans(text)) {
      if (!this.matches(text, start)) continue;
      if (this.query.isAtLineStart && start > skipWhite(text)) break;
      const candidate = this.query.isAdding
        ? this.withNextWord(text, start, next)
        : this.candidate(text.slice(start, end));
      if (candidate && countChars(candidate.word) > 1) found.push([start, candidate]);
    }
    return found;
  }

  /** The line without its indent, or when adding, the one after it. */
  lineIn(text: Bytes, next = ''): [number, Candidate][] {
    const start = skipWhite(text);
    if (!this.matches(text, start)) return [];
    const word = this.query.isAdding ? next.slice(skipWhite(next)) : text.slice(start);
    return word === '' ? [] : [[start, this.query.isAdding ? { word } : this.candidate(word)]];
  }

  private withNextWord(text: Bytes, start: number, next: Bytes): Candidate | undefined {
    const behind = start + this.wanted.length;
    if (this.classes.isKeywordAt(text, behind)) return undefined;
    const isLast = behind >= text.length;
    const gap = this.editor.options.get(opt.joinspaces) && /[.?!]$/.test(text) ? '  ' : ' ';
    const joined = isLast ? text + gap + next.slice(skipWhite(next)) : text;
    const [, end = isLast ? 0 : text.length] = this.wordSpans(joined, behind).next().value ?? [];
    if (end <= behind) return undefined;
    const candidate = this.candidate(joined.slice(start, end));
    return isLast ? { ...candidate, nextLineAt: text.length + gap.length - start } : candidate;
  }

  private folded(text: Bytes): Bytes {
    return this.ignoresCase ? foldedCase(text) : text;
  }
}

export type LineScanner = (text: Bytes, next: Bytes) => [number, Candidate][];

export function scanLines(lines: readonly Bytes[], scan: LineScanner): Candidate[] {
  return lines.flatMap((text, index) =>
    scan(text, lines[index + 1] ?? '').map(([, candidate]) => candidate),
  );
}

/** Gives a test of whether one place has had its time; see 'completetimeout'. */
function timeLimit(
  { options, host }: Needs<'host' | 'options'>,
  { isAutomatic }: Query,
): () => boolean {
  const limit = options.get(isAutomatic ? opt.autocompletetimeout : opt.completetimeout);
  const deadline = limit > 0 ? host.clock.elapsed() + limit : Infinity;
  return () => {
    host.interrupt.check();
    return host.clock.elapsed() > deadline;
  };
}

/** From the cursor on, around the end of the buffer. The typed text itself is left out. */
export function scanCurrentBuffer(
  editor: Needs<'host' | 'layout' | 'options'>,
  query: Query,
  scan: LineScanner,
  byDistance = false,
): Candidate[] {
  const { start, isBackward } = query;
  const { buffer, cursor } = editor.layout.currentWindow;
  const { lineCount } = buffer;
  const isOutOfTime = timeLimit(editor, query);
  const found: { line: number; candidate: Candidate }[] = [];
  const take = (line: number, inLine: [number, Candidate][]): void => {
    for (const [, candidate] of isBackward ? inLine.reverse() : inLine)
      found.push({ line, candidate });
  };
  const own = buffer.line(start.line);
  const inOwn = scan(own.slice(0, start.col) + own.slice(cursor.col), buffer.line(start.line + 1));
  const isAhead = ([col]: [number, Candidate]): boolean => col >= start.col !== isBackward;
  take(start.line, inOwn.filter(isAhead));
  for (let steps = 1; steps < lineCount; steps++) {
    if (steps % LINES_PER_CLOCK_CHECK === 0 && isOutOfTime()) break;
    const line = ((start.line - 1 + (isBackward ? lineCount - steps : steps)) % lineCount) + 1;
    take(line, scan(buffer.line(line), buffer.line(line + 1)));
  }
  take(
    start.line,
    inOwn.filter((each) => !isAhead(each)),
  );
  if (byDistance)
    found.sort(
      (a, b) =>
        (isBackward ? -1 : 1) * (Math.abs(a.line - start.line) - Math.abs(b.line - start.line)),
    );
  return found.map(({ candidate }) => candidate);
}

export function linesOfFile(editor: Needs<'host' | 'state'>, name: Bytes): Bytes[] {
  return attempt(() => editor.host.files.read(diskPath(editor, name)))?.split(/\r?\n/) ?? [];
}

/** The lines of the files that 'dictionary' or 'thesaurus' names. */
export function linesOfFiles(editor: Editor, names: Bytes): Bytes[] {
  return splitCommas(names).flatMap((pattern) =>
    glob(editor, pattern).flatMap((name) => linesOfFile(editor, name)),
  );
}

/** The word that matches, and then the others in its line. */
export function synonymsIn(matcher: TextMatcher, text: Bytes): Candidate[] {
  const words = [...matcher.wordSpans(text)].map((span) => text.slice(...span));
  const first = words.find((word) => matcher.matches(word));
  return first === undefined
    ? []
    : [first, ...words].map((word) => (word === first ? matcher.candidate(word) : { word }));
}
