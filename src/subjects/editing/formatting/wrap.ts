// Breaking the cursor line at 'textwidth', while typing and for `gq`.
import type { Editor } from '../../../core/editor';
import { indentOf, type Window } from '../../../core/model';
import type { TypingState } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { compilePattern } from '../../../core/patterns';
import { charAtColumn, Ruler } from '../../../core/screen';
import { type Bytes, previousChar, trimWhiteEnd } from '../../../foundations/text';
import { findLeader, hasFormatOption, lineCommentStart } from '../comments';
import { changeIndent } from '../indenting';
import { type BreakPoint, chooseBreak } from './breakPoints';
import { openLine } from './openLine';

/** For 'wrapmargin', Vim counts 8 cells for numbers and 1 for signs, whatever they take. */
function gutterAllowance({ options, isCommandLine }: Window): number {
  const numbers = options.get(opt.number) || options.get(opt.relativenumber) ? 8 : 0;
  const signs = Number(options.get(opt.signcolumn) === 'yes');
  return numbers + signs + options.get(opt.foldcolumn) + Number(isCommandLine);
}

/** 0 if lines are not wrapped. Formatting on demand always has a width. */
export function textWidthOf(window: Window, isOnDemand = false): number {
  const { options } = window.buffer;
  const margin = options.get(opt.wrapmargin);
  const width =
    options.get(opt.textwidth) ||
    (margin ? Math.max(0, window.width - margin - gutterAllowance(window)) : 0);
  return width || (isOnDemand ? Math.min(window.width - 1, 79) : 0);
}

/** The column of the text in a line that starts an item of a list, by 'formatlistpat'. */
export function listIndent(
  editor: Editor,
  line: number,
  knowsComments: boolean,
): number | undefined {
  const buffer = editor.layout.currentBuffer;
  const text = buffer.line(line);
  const start = (knowsComments && findLeader(buffer, text)?.end) || 0;
  const match = compilePattern(editor, buffer.options.get(opt.formatlistpat), false).match(
    text.slice(start),
    0,
  );
  return match && start + match.end < text.length
    ? new Ruler(buffer).advance(text, start + match.end)
    : undefined;
}

export interface WrapManner {
  readonly width: number;
  /** The key about to be inserted at the cursor. Without it, the whole line is formatted. */
  readonly typed?: Bytes;
  readonly knowsComments: boolean;
  /** The column at which the text of the second line starts. */
  readonly secondIndent?: number;
}

function leaderEndIn({ buffer }: Window, text: Bytes): number {
  const own = findLeader(buffer, text)?.end;
  if (own !== undefined || !buffer.options.get(opt.cindent)) return own ?? 0;
  const start = lineCommentStart(buffer, text);
  const trailing = start === undefined ? undefined : findLeader(buffer, text.slice(start));
  return trailing ? (start ?? 0) + trailing.end : 0;
}

/** Where the cursor line is to be broken, if it is too long. */
export function findBreak(
  window: Window,
  typing: TypingState,
  manner: WrapManner,
): (BreakPoint & { leaderEnd: number }) | undefined {
  const { buffer } = window;
  const { line, col } = window.cursor;
  const { typed, width, knowsComments } = manner;
  const whole = buffer.line(line);
  const text = typed === undefined ? trimWhiteEnd(whole) : whole.slice(0, col) + typed;
  const overflow = charAtColumn(new Ruler(buffer), text, width).col;
  if (overflow >= text.length) return undefined;
  const leaderEnd = knowsComments ? leaderEndIn(window, whole) : 0;
  if (typed !== undefined && leaderEnd === 0 && !hasFormatOption(buffer, 't')) return undefined;
  const onlyInTyped =
    typed !== undefined &&
    line === typing.start.line &&
    (hasFormatOption(buffer, 'v') || hasFormatOption(buffer, 'b'));
  const limits = {
    first: onlyInTyped ? typing.start.col : 0,
    leaderEnd,
    last: previousChar(text, text.length),
    overflow,
  };
  const point = chooseBreak(buffer, text, limits);
  return point && { end: point.end, next: point.next, leaderEnd };
}

/** Breaks the cursor line once. Gives the length of its leader, or `undefined` if it stays whole. */
function breakOnce(editor: Editor, typing: TypingState, manner: WrapManner): number | undefined {
  const window = editor.layout.currentWindow;
  const point = findBreak(window, typing, manner);
  if (!point) return undefined;
  const { buffer } = window;
  const { line, col } = window.cursor;
  const { leaderEnd } = point;
  const { typed } = manner;
  const whole = buffer.line(line);
  const textIndent =
    manner.secondIndent ??
    (typed !== undefined && hasFormatOption(buffer, 'n')
      ? listIndent(editor, line, true)
      : undefined);
  const fromEnd = whole.length - col;
  window.cursor = { line, col: hasFormatOption(buffer, 'w') ? point.next : point.end };
  const continuesComment = leaderEnd > 0;
  openLine(editor, typing, {
    where: 'split',
    continuesComment,
    isWrapping: true,
    blanksEnd: col,
    textIndent: textIndent ?? (typing.savedIndent || undefined),
  });
  typing.savedIndent = 0;
  if (textIndent !== undefined && !continuesComment && indentOf(buffer, line + 1) !== textIndent)
    changeIndent(window, typing, textIndent);
  window.cursor = {
    line: line + 1,
    col: Math.max(window.cursor.col, buffer.line(line + 1).length - fromEnd),
  };
  typing.keepIndent();
  return leaderEnd;
}

/** Breaks the cursor line until it fits. Gives whether it did break. */
export function wrapCursorLine(editor: Editor, typing: TypingState, manner: WrapManner): boolean {
  let leaderEnd = breakOnce(editor, typing, manner);
  const didBreak = leaderEnd !== undefined;
  // A line without a leader does not gain one from a word that happens to start the next.
  const rest = { width: manner.width, typed: manner.typed, knowsComments: !!leaderEnd };
  while (leaderEnd !== undefined) {
    editor.host.interrupt.check();
    leaderEnd = breakOnce(editor, typing, rest);
  }
  return didBreak;
}
