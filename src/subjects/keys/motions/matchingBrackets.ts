// Finding the bracket that belongs to another; see `:help %`.
import type { TextBuffer } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import {
  type Bytes,
  charLength,
  codePointLength,
  type Position,
  skipWhite,
  splitCodePoints,
} from '../../../foundations/text';
import { lineCommentStart } from '../../editing/comments';

export interface BracketPair {
  readonly open: Bytes;
  readonly close: Bytes;
}

export interface BracketSearch extends BracketPair {
  /** 1 looks for the closing bracket, and -1 for the opening one. */
  readonly direction: 1 | -1;
  /** Brackets in strings count like any other. */
  readonly ignoresQuotes?: boolean;
  /** It looks among the brackets that a backslash escapes, not among the others. */
  readonly isEscaped?: boolean;
}

function isEscapedAt(text: Bytes, col: number): boolean {
  let start = col;
  while (text[start - 1] === '\\') start--;
  return (col - start) % 2 === 1;
}

function matchPairs({ options }: TextBuffer): BracketPair[] {
  const chars = splitCodePoints(options.get(opt.matchpairs));
  const pairs: BracketPair[] = [];
  for (let at = 0; at + 2 < chars.length; at += 4)
    pairs.push({ open: chars[at], close: chars[at + 2] });
  return pairs;
}

function isQuoteAt(text: Bytes, col: number): boolean {
  return text[col] === '"' && !isEscapedAt(text, col);
}

/** Strings are only told apart in a line whose quotes pair up, or that continues or is continued. */
function hasStrings(text: Bytes): boolean {
  if (!text.includes('"')) return false;
  return text.replace(/\\[^]|'"'/g, '').split('"').length % 2 === 1;
}

/** If a character constant such as `'('` starts at `col`, as seen in `direction`: where it ends. */
function skipCharConstant(text: Bytes, col: number, direction: 1 | -1): number {
  if (direction > 0) {
    if (text[col + 1] === '\\' && text[col + 3] === "'") return col + 3;
    return text[col + 2] === "'" ? col + 2 : col;
  }
  if (col >= 2 && text[col - 2] === "'") return col - 2;
  return col >= 3 && text[col - 2] === '\\' && text[col - 3] === "'" ? col - 3 : col;
}

/** Counts brackets through lines, until one is left over. */
class BracketCounter {
  private depth = 0;
  private readonly heedsQuotes: boolean;
  private readonly heedsEscapes: boolean;
  private readonly isLisp: boolean;

  constructor(
    private readonly buffer: TextBuffer,
    private readonly search: BracketSearch,
  ) {
    const flags = buffer.options.get(opt.cpoptions);
    this.heedsQuotes = !flags.includes('%') && !search.ignoresQuotes;
    this.heedsEscapes = !flags.includes('M');
    this.isLisp = buffer.options.get(opt.lisp);
  }

  /** Looks at the characters after `from`, which is left out in a line that is entered from outside. */
  scan(whole: Bytes, from?: number): number | undefined {
    const { direction, open, close, isEscaped = false } = this.search;
    if (!whole.includes(open) && !whole.includes(close)) return undefined;
    const comment = this.isLisp ? lineCommentStart(this.buffer, whole) : undefined;
    const text = comment !== undefined && (from ?? -1) < comment ? whole.slice(0, comment) : whole;
    const [wanted, other] = direction > 0 ? [close, open] : [open, close];
    const tracksStrings = this.heedsQuotes && hasStrings(text);
    const [openCode, closeCode] = [open.charCodeAt(0), close.charCodeAt(0)];
    let isInString = false;
    const start = from ?? (direction > 0 ? -1 : text.length);
    for (let col = start + direction; col >= 0 && col < text.length; col += direction) {
      const code = text.charCodeAt(col);
      if (code !== openCode && code !== closeCode && code !== 0x22 && code !== 0x27) continue;
      if (tracksStrings && isQuoteAt(text, col)) isInString = !isInString;
      else if (text[col] === "'" && this.heedsQuotes && wanted !== "'")
        col = skipCharConstant(text, col, direction);
      else if (!isInString && (text.startsWith(wanted, col) || text.startsWith(other, col))) {
        if (this.isLisp && text.startsWith('#\\', col - 2) && col >= 2) continue;
        if (this.heedsEscapes && isEscapedAt(text, col) !== isEscaped) continue;
        if (text.startsWith(other, col)) this.depth++;
        else if (this.depth-- === 0) return col;
      }
    }
    return undefined;
  }
}

/** The first bracket from `from` on, but not at it, that has no partner in between. */
export function findUnmatched(
  buffer: TextBuffer,
  from: Position,
  search: BracketSearch,
): Position | undefined {
  const counter = new BracketCounter(buffer, search);
  for (let { line } = from; line >= 1 && line <= buffer.lineCount; line += search.direction) {
    const col = counter.scan(buffer.line(line), line === from.line ? from.col : undefined);
    if (col !== undefined) return { line, col };
  }
  return undefined;
}

/** The partner of the bracket at `at`, if that is one of 'matchpairs'. */
function findPartner(buffer: TextBuffer, at: Position): Position | undefined {
  const text = buffer.line(at.line);
  const char = text.slice(at.col, at.col + codePointLength(text, at.col));
  const pair = matchPairs(buffer).find(({ open, close }) => open === char || close === char);
  if (!pair) return undefined;
  const direction = pair.open === char ? 1 : -1;
  return findUnmatched(buffer, at, { ...pair, direction, isEscaped: isEscapedAt(text, at.col) });
}

/** The end of the C comment that `from` is in, or with -1, its start. */
export function findCommentEdge(
  buffer: TextBuffer,
  from: Position,
  direction: 1 | -1,
): Position | undefined {
  let start: Position | undefined;
  for (let { line } = from; line >= 1 && line <= buffer.lineCount; line += direction) {
    const text = buffer.line(line);
    if (direction > 0) {
      const col = text.indexOf('*/', line === from.line ? from.col + 1 : 0);
      if (col >= 0) return { line, col: col + 1 };
      continue;
    }
    const comment = lineCommentStart(buffer, text) ?? Infinity;
    for (let col = (line === from.line ? from.col - 1 : text.length) - 1; col >= 0; col--) {
      if (text.startsWith('/*', col) && col < comment) start = { line, col };
      else if (text.startsWith('*/', col))
        return start ?? (text[col - 1] === '/' && col > 0 ? { line, col: col - 1 } : undefined);
    }
  }
  return start;
}

const directiveOf = (text: Bytes): Bytes | undefined =>
  /^[ \t]*#[ \t]*(if|el|endif)/.exec(text)?.[1];

/** The next `#if`, `#else` or `#endif` at the level of `line`. `stopsAtElse` may be false going back. */
export function findDirective(
  buffer: TextBuffer,
  from: number,
  direction: 1 | -1,
  stopsAtElse: boolean,
): Position | undefined {
  const [deeper, shallower] = direction > 0 ? ['if', 'endif'] : ['endif', 'if'];
  let depth = 0;
  for (let line = from + direction; line >= 1 && line <= buffer.lineCount; line += direction) {
    const directive = directiveOf(buffer.line(line));
    if (directive === deeper) depth++;
    else if (
      (directive === shallower && depth-- === 0) ||
      (directive === 'el' && stopsAtElse && depth === 0)
    ) {
      return { line, col: skipWhite(buffer.line(line)) };
    }
  }
  return undefined;
}

function commentPartner(buffer: TextBuffer, { line, col }: Position): Position | undefined | false {
  const text = buffer.line(line);
  const isAt = (pair: string, at: number): boolean => at >= 0 && text.startsWith(pair, at);
  if (isAt('/*', col)) return findCommentEdge(buffer, { line, col: col + 1 }, 1);
  if (isAt('*/', col - 1)) return findCommentEdge(buffer, { line, col: col - 1 }, -1);
  if (isAt('*/', col)) return findCommentEdge(buffer, { line, col }, -1);
  return isAt('/*', col - 1) && findCommentEdge(buffer, { line, col }, 1);
}

/** What `%` finds. A preprocessor line gives a linewise motion. */
export function findMatchingItem(
  buffer: TextBuffer,
  from: Position,
): { position: Position; isLinewise: boolean } | undefined {
  const text = buffer.line(from.line);
  const knowsC = !buffer.options.get(opt.cpoptions).includes('%');
  const directive = knowsC ? directiveOf(text) : undefined;
  const found = (
    position: Position | undefined,
    isLinewise = false,
  ): ReturnType<typeof findMatchingItem> => position && { position, isLinewise };
  if (!directive || from.col > skipWhite(text)) {
    const inComment = knowsC && commentPartner(buffer, from);
    if (inComment !== false) return found(inComment);
    const brackets = matchPairs(buffer).flatMap(({ open, close }) => [open, close]);
    for (
      let col = Math.min(from.col, Math.max(0, text.length - 1));
      col < text.length;
      col += charLength(text, col)
    ) {
      if (brackets.some((bracket) => text.startsWith(bracket, col)))
        return found(findPartner(buffer, { line: from.line, col }));
    }
  }
  if (!directive) return undefined;
  return found(
    findDirective(buffer, from.line, directive === 'endif' ? -1 : 1, directive !== 'endif'),
    true,
  );
}
