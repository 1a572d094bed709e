// Starting a new line, with its indent and comment leader: for Enter, `o`, `O` and wrapping.
import type { Editor } from '../../../core/editor';
import {
  indentLike,
  indentOf,
  indentWidth,
  shiftWidth,
  spaces,
  type TextBuffer,
  whiteBetween,
  type Window,
} from '../../../core/model';
import type { TypingState } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { moveMarksInLine } from '../../../core/places';
import { Ruler } from '../../../core/screen';
import { type Bytes, skipWhite, trimWhiteEnd } from '../../../foundations/text';
import { findCommentEdge } from '../../keys/motions';
import {
  blankCode,
  type Continuation,
  continueComment,
  findLeader,
  hasFormatOption,
  lineCommentStart,
} from '../comments';
import {
  indentByLanguage,
  indenterFor,
  indentsByKeys,
  indentsSmartly,
  reindentWhileTyping,
  type SmartIndent,
  smartIndentAbove,
  smartIndentBelow,
  triggersIndent,
} from '../indenting';

export interface OpenManner {
  /** `split` moves the text from the cursor on to the new line. */
  readonly where: 'below' | 'above' | 'split';
  readonly continuesComment: boolean;
  readonly isWrapping?: boolean;
  /** The blanks at the break go, up to here. 'autoindent' takes them all. */
  readonly blanksEnd?: number;
  /** The indent, where the caller knows it; after a leader, the column of the text. */
  readonly textIndent?: number;
}

export interface LineStart {
  readonly text: Bytes;
  readonly hasLeader: boolean;
}

function findContinuation(
  buffer: TextBuffer,
  head: Bytes,
  manner: OpenManner,
): Continuation | undefined {
  if (!manner.continuesComment) return undefined;
  const isAbove = manner.where === 'above';
  let leader = findLeader(buffer, head, isAbove);
  if (leader) return continueComment(buffer, head, leader, isAbove);
  const followsCode =
    buffer.options.get(opt.cindent) &&
    !isAbove &&
    (manner.isWrapping || !hasFormatOption(buffer, '/'));
  const start = followsCode ? lineCommentStart(buffer, head) : undefined;
  if (start === undefined) return undefined;
  const comment = blankCode(head, start);
  leader = findLeader(buffer, comment);
  const continuation = leader && continueComment(buffer, comment, leader, false);
  return continuation && { ...continuation, isReplaced: true };
}

/** After the end of a C comment, the indent is that of its start. */
function indentAfterComment(buffer: TextBuffer, line: number, head: Bytes): number | undefined {
  const col = findLeader(buffer, head) ? head.indexOf('*/') : -1;
  const start = col < 0 ? undefined : findCommentEdge(buffer, { line, col }, -1);
  return start && indentOf(buffer, start.line);
}

function deeper(buffer: TextBuffer, width: number): number {
  const step = shiftWidth(buffer);
  return width + step - (buffer.options.get(opt.shiftround) ? width % step : 0);
}

function smartIndent({ buffer, cursor }: Window, head: Bytes, manner: OpenManner): SmartIndent {
  if (head === '' || (manner.continuesComment && findLeader(buffer, head)))
    return { base: cursor.line };
  return manner.where === 'above'
    ? smartIndentAbove(buffer, cursor.line)
    : smartIndentBelow(buffer, cursor.line, head);
}

/** What the new line starts with. `head` is the old line up to the break, and `tail` the rest. */
export function lineStartFor(
  window: Window,
  typing: TypingState,
  head: Bytes,
  tail: Bytes,
  manner: OpenManner,
): LineStart {
  const { buffer, cursor } = window;
  const { options } = buffer;
  const isSmart = indentsSmartly(buffer);
  const indents = options.get(opt.autoindent) || isSmart;
  const comment = findContinuation(buffer, head, manner);
  const smart =
    isSmart && !typing.hasAutoIndent && !comment ? smartIndent(window, head, manner) : undefined;
  let width = indents ? indentWidth(buffer, head) || (comment ? 0 : (manner.textIndent ?? 0)) : 0;
  if (smart && smart.base !== cursor.line) width = indentOf(buffer, smart.base);
  if (indents && !comment && manner.continuesComment && manner.where !== 'above') {
    const base = smart?.base ?? cursor.line;
    width =
      indentAfterComment(buffer, base, base === cursor.line ? head : buffer.line(base)) ?? width;
  }
  if (smart?.deeperFor) width = deeper(buffer, width);
  if (comment?.isReplaced)
    width = Math.max(0, (indents ? indentWidth(buffer, comment.text) : 0) + comment.offset);
  const keepsBrace = smart?.deeperFor !== 'word' || tail[skipWhite(tail)] === '{';
  typing.smart =
    isSmart && !comment
      ? { unindentsOpen: !keepsBrace, isAbove: manner.where === 'above' && !smart?.deeperFor }
      : undefined;
  typing.commentCloser = comment?.closer;
  const leader = comment?.text ?? '';
  const indent = options.get(opt.copyindent)
    ? indentLike(buffer, head, width)
    : whiteBetween(buffer, 0, width);
  let text = width > 0 ? indent + leader.slice(skipWhite(leader)) : leader;
  if (comment && manner.isWrapping)
    text += spaces((manner.textIndent ?? 0) - new Ruler(buffer).advance(text));
  typing.hasAutoIndent = indents || comment !== undefined;
  typing.autoIndentEnd = text.length;
  return { text, hasLeader: comment !== undefined };
}

/** Lets 'indentexpr', 'cindent' or 'lisp' have the last word on a line that was just opened. */
function reindentOpened(
  editor: Editor,
  typing: TypingState,
  isAbove: boolean,
  hasLeader: boolean,
): void {
  const window = editor.layout.currentWindow;
  const { buffer, cursor } = window;
  const { options } = buffer;
  if (options.get(opt.paste)) return;
  const isLisp = options.get(opt.lisp) && options.get(opt.autoindent) && !hasLeader;
  const text = buffer.line(cursor.line);
  const cause = isAbove ? 'openAbove' : 'openBelow';
  if (
    !isLisp &&
    !(
      indentsByKeys(buffer) &&
      triggersIndent(window, cause, 'after', skipWhite(text) === text.length)
    )
  )
    return;
  reindentWhileTyping(editor, typing, indenterFor(editor));
  typing.autoIndentEnd = skipWhite(buffer.line(window.cursor.line));
}

/** The cursor goes to the new line, behind its indent and leader. Gives the blanks that the break took. */
export function openLine(editor: Editor, typing: TypingState, manner: OpenManner): Bytes {
  const window = editor.layout.currentWindow;
  const { buffer } = window;
  const { line, col } = window.cursor;
  const text = buffer.line(line);
  const at = manner.where === 'split' ? col : text.length;
  const trimsHead = typing.hasAutoIndent && !(manner.isWrapping && hasFormatOption(buffer, 'w'));
  const tailStart =
    buffer.options.get(opt.autoindent) || indentsSmartly(buffer)
      ? skipWhite(text, at)
      : Math.min(skipWhite(text, at), manner.blanksEnd ?? at);
  const head = text.slice(0, at);
  const tail = text.slice(tailStart);
  const start = lineStartFor(window, typing, head, tail, manner);
  const newLine = manner.where === 'above' ? line : line + 1;
  if (manner.where === 'split') buffer.undo.save(line, line);
  buffer.insertLines(newLine - 1, [start.text + tail]);
  if (manner.where === 'split') {
    const shift = start.text.length - tailStart;
    if (manner.isWrapping)
      moveMarksInLine(editor, line, tailStart, (old) => ({ line: newLine, col: old + shift }));
    buffer.setLine(line, trimsHead ? trimWhiteEnd(head) : head, at);
  }
  buffer.undo.savedLine = undefined;
  window.cursor = { line: newLine, col: start.text.length };
  reindentOpened(editor, typing, manner.where === 'above', start.hasLeader);
  if (manner.where !== 'split' && !start.hasLeader) indentByLanguage(editor, typing, false);
  return text.slice(at, tailStart);
}
