// `gq`: filling paragraphs; see `:help formatting`.
import { type Editor, withVimVariables } from '../../../core/editor';
import { indentOf, setIndent, type TextBuffer } from '../../../core/model';
import { TypingState } from '../../../core/modes';
import { evaluateOption } from '../../../core/options';
import * as opt from '../../../core/optionTable';
import { startsParagraph } from '../../../core/places';
import { type Bytes, type LineRange, type Position, skipWhite } from '../../../foundations/text';
import { toNumber } from '../../../foundations/values';
import { findLeader, hasFormatOption, type Leader, lineCommentStart } from '../comments';
import { indenterFor } from '../indenting';
import { joinLines } from '../regions';
import { listIndent, textWidthOf, wrapCursorLine } from './wrap';

/** A mark that script cannot name, with which a position rides through the formatting. */
const RIDER = 'formatting';

const ROWS_AT_ONCE = 3;

const withoutWhite = (text: Bytes): Bytes => text.replace(/[ \t]+/g, '');

interface LineFacts {
  readonly text: Bytes;
  readonly leader: Leader | undefined;
  readonly isText: boolean;
}

class ParagraphFormatter {
  private readonly recent = new Array<LineFacts | undefined>(16).fill(undefined);
  private readonly buffer: TextBuffer;
  private readonly knowsComments: boolean;
  /** Once the `2` flag has met a comment, Vim applies it to comments alone. */
  private hasAlignedComment = false;

  constructor(private readonly editor: Editor) {
    this.buffer = editor.layout.currentBuffer;
    this.knowsComments = hasFormatOption(this.buffer, 'q');
  }

  /** Blank lines, macros and the ends of comments are left alone. */
  isText(line: number): boolean {
    return this.factsOf(line).isText;
  }

  /** A `//` comment may carry on one that follows code, but only when looking down the text. */
  continuesParagraph(line: number, looksUp: boolean = false): boolean {
    const { buffer } = this;
    if (line <= 1 || line > buffer.lineCount || !this.isText(line) || !this.isText(line - 1))
      return false;
    if (hasFormatOption(buffer, 'w') && !/[ \t]$/.test(buffer.line(line - 1))) return false;
    if (
      hasFormatOption(buffer, 'n') &&
      listIndent(this.editor, line, this.knowsComments) !== undefined
    )
      return false;
    return this.haveSameLeader(line - 1, line) || (!looksUp && this.carriesOnComment(line));
  }

  /** Gives the paragraph's last line afterwards. */
  fill(first: number, last: number, reindents: boolean): number {
    const { editor, buffer } = this;
    const window = editor.layout.currentWindow;
    const secondIndent = this.secondIndent(first, !reindents && this.followsText(first));
    window.cursor = { line: first, col: 0 };
    const computed = reindents ? (indenterFor(editor)?.(editor, first) ?? -1) : -1;
    this.reindent(first, computed < 0 ? indentOf(buffer, first) : computed);
    const width = textWidthOf(window, true);
    let [line, left] = [first, last - first];
    // A few rows are filled at a time. So a word like `>` that comes to start one may be taken for a leader.
    do {
      if (left > 0) left -= this.joinSome(line, left, width * ROWS_AT_ONCE);
      window.cursor = { line, col: buffer.line(line).length };
      const manner = {
        width,
        knowsComments: this.knowsComments,
        secondIndent: line === first ? secondIndent : undefined,
      };
      wrapCursorLine(editor, new TypingState(window.cursor), manner);
      line = window.cursor.line;
    } while (left > 0);
    return line;
  }

  private reindent(line: number, width: number): void {
    const { buffer } = this;
    const [rider, oldLength] = [buffer.marks.get(RIDER), skipWhite(buffer.line(line))];
    const length = setIndent(buffer, line, width);
    if (rider?.line !== line) return;
    const col =
      rider.col >= oldLength ? rider.col + length - oldLength : Math.min(rider.col, length);
    buffer.marks.set(RIDER, { line, col });
  }

  private leaderOf(line: number): Leader | undefined {
    return this.factsOf(line).leader;
  }

  /** Each line is looked at several times, beside each neighbour and for the joining. */
  private factsOf(line: number): LineFacts {
    const { buffer } = this;
    const text = buffer.line(line);
    const known = this.recent[line % this.recent.length];
    if (known?.text === text) return known;
    const leader = this.knowsComments ? findLeader(buffer, text) : undefined;
    const isText =
      !leader?.part.flags.includes('e') &&
      skipWhite(text, leader?.end) < text.length &&
      !startsParagraph(buffer, line);
    return (this.recent[line % this.recent.length] = { text, leader, isText });
  }

  private carriesOnComment(line: number): boolean {
    const part = this.leaderOf(line)?.part;
    if (part?.flags !== '' || !part.text.startsWith('//')) return false;
    return lineCommentStart(this.buffer, this.buffer.line(line - 1)) !== undefined;
  }

  private haveSameLeader(above: number, below: number): boolean {
    const one = this.leaderOf(above);
    const other = this.leaderOf(below);
    if (!one || one.part.flags.includes('f')) return !other;
    if (!other) return false;
    if (one.part.flags.includes('s')) return other.part.flags.includes('m');
    const upper = this.buffer.line(above).slice(0, one.textEnd);
    const lower = this.buffer.line(below).slice(0, other.textEnd);
    return upper === lower || withoutWhite(upper) === withoutWhite(lower);
  }

  private followsText(line: number): boolean {
    const { buffer } = this;
    const isEnded = hasFormatOption(buffer, 'w') && !/[ \t]$/.test(buffer.line(line - 1));
    return line > 1 && this.isText(line - 1) && !isEnded;
  }

  /** The `2` flag does not hold where formatting starts in the middle of some text. */
  private secondIndent(first: number, startsInText: boolean): number | undefined {
    const { buffer } = this;
    if (hasFormatOption(buffer, '2') && !startsInText && buffer.line(first + 1) !== '') {
      const isComment = !!(this.leaderOf(first) ?? this.leaderOf(first + 1));
      this.hasAlignedComment ||= isComment;
      if (isComment) return this.leaderOf(first + 1)?.end;
      return this.hasAlignedComment ? undefined : indentOf(buffer, first + 1);
    }
    return hasFormatOption(buffer, 'n')
      ? listIndent(this.editor, first, this.knowsComments)
      : undefined;
  }

  /** Joins lines to `line`, without their leaders, until it is longer than `length`. Gives how many. */
  private joinSome(line: number, most: number, length: number): number {
    const { buffer } = this;
    const leaderLengths = [0];
    let reached = buffer.line(line).length;
    do {
      const next = line + leaderLengths.length;
      const text = buffer.line(next);
      const end = this.leaderOf(next)?.end ?? 0;
      leaderLengths.push(end);
      reached += text.length + 1 - skipWhite(text, end);
    } while (leaderLengths.length <= most && reached <= length);
    const manner = { keepsLeaders: true, keepsChangeMarks: true, leaderLengths };
    joinLines(this.editor, line, leaderLengths.length, manner);
    return leaderLengths.length - 1;
  }
}

/** Fills the paragraphs in the range. Gives its last line afterwards. */
export function formatLines(editor: Editor, { first, last }: LineRange): number {
  const buffer = editor.layout.currentBuffer;
  const formatter = new ParagraphFormatter(editor);
  const mode = editor.mode;
  const { insert } = mode;
  const linesBelow = buffer.lineCount - last;
  mode.insert = 'i';
  try {
    for (let line = first; line <= buffer.lineCount - linesBelow; line++) {
      if (!formatter.isText(line)) continue;
      let end = line;
      while (end < buffer.lineCount - linesBelow && formatter.continuesParagraph(end + 1)) end++;
      line = formatter.fill(line, end, line > first);
    }
  } finally {
    mode.insert = insert;
  }
  return buffer.lineCount - linesBelow;
}

/** Gives where the text at `position` is after `work`. */
export function ridingThrough(buffer: TextBuffer, position: Position, work: () => void): Position {
  buffer.marks.set(RIDER, position);
  try {
    work();
    return buffer.marks.get(RIDER) ?? position;
  } finally {
    buffer.marks.delete(RIDER);
  }
}

/** The lines of the paragraph that `line` is in. */
export function paragraphAround(editor: Editor, line: number): LineRange {
  const formatter = new ParagraphFormatter(editor);
  let [first, last] = [line, line];
  while (formatter.continuesParagraph(first, true)) first--;
  while (formatter.continuesParagraph(last + 1)) last++;
  return { first, last };
}

/** Runs 'formatexpr'. Gives false if there is none, or if it leaves the work to the built-in way. */
export function formatByExpression(
  editor: Editor,
  line: number,
  count: number,
  typed: Bytes = '',
): boolean {
  if (editor.layout.currentBuffer.options.get(opt.formatexpr) === '') return false;
  const variables = { lnum: line, count, char: typed };
  // Vim shows no error here, and formats in its own way after one.
  const result = editor.messages.ignoringErrors(() =>
    withVimVariables(editor, variables, () => toNumber(evaluateOption(editor, opt.formatexpr))),
  );
  return result === 0;
}
