// Every mark by name; see `:help mark-motions`.
import { defineEngineState } from '../../foundations/basics';
import { markHasInvalidLine, markNotSet, unknownMark } from '../../foundations/errors';
import { type Bytes, isBefore, MAX_COL, type Position } from '../../foundations/text';
import { type Editor, type Needs, nowInSeconds } from '../editor';
import type { TextBuffer } from '../model';
import { jumpsOf, rememberJump } from './jumps';
import { findParagraph } from './prose/paragraphs';
import { findSentence } from './prose/sentences';

/** An uppercase or numbered mark. One from the viminfo file has a file name but no buffer yet. */
export interface FileMark {
  readonly bufferNumber: number | undefined;
  readonly fileName?: Bytes;
  readonly position: Position;
  /** When it was set, in seconds since 1970. */
  readonly time: number;
}

export const LOWERCASE = 'abcdefghijklmnopqrstuvwxyz';
export const FILE_MARKS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';

const fileMarks = defineEngineState(() => new Map<string, FileMark>());

export const fileMarksOf = (editor: Needs<'state'>): Map<string, FileMark> =>
  editor.state.get(fileMarks);
/** When file marks were deleted, so that they go from the viminfo file too. */
export const markDeletions = defineEngineState(() => new Map<string, number>());

export function deleteFileMark(editor: Needs<'buffers' | 'state'>, name: string): void {
  fileMarksOf(editor).delete(name);
  editor.state.get(markDeletions).set(name, nowInSeconds(editor));
}

export const isFileMark = (name: Bytes): boolean => /^[A-Z0-9]$/.test(name);
export const isMarkName = (name: Bytes): boolean => /^[a-zA-Z0-9'`"^.[\]<>(){}]$/.test(name);

/** The buffer that a file mark is in, if there is one yet. */
export function fileMarkBuffer(
  { buffers }: Needs<'buffers'>,
  mark: FileMark,
): TextBuffer | undefined {
  if (mark.bufferNumber !== undefined) return buffers.get(mark.bufferNumber);
  return buffers.all().find((buffer) => buffer.fullName === mark.fileName);
}

function visualMark({ marks }: TextBuffer, name: '<' | '>'): Position | undefined {
  const [anchor, moving] = [marks.get('<'), marks.get('>')];
  const isInOrder = anchor && (!moving || !isBefore(moving, anchor));
  const [start, end] = isInOrder ? [anchor, moving ?? anchor] : [moving, anchor ?? moving];
  const position = name === '<' ? start : end;
  if (!position || marks.visualKind !== 'V') return position;
  return { line: position.line, col: name === '<' ? 0 : MAX_COL };
}

/** Where a mark is in `buffer`. `undefined` if it is not set, or is in another file. */
export function markPosition(
  editor: Needs<'buffers' | 'layout' | 'state'>,
  name: Bytes,
  buffer = editor.layout.currentBuffer,
): Position | undefined {
  const window = editor.layout.currentWindow;
  switch (name) {
    case "'":
    case '`':
      return jumpsOf(window).context;
    case '"':
      return buffer.marks.get(name) ?? { line: 1, col: 0 };
    case '<':
    case '>':
      return visualMark(buffer, name === '<' ? '<' : '>');
    case '{':
    case '}':
      return findParagraph(window, window.cursor, name === '}' ? 1 : -1, 1)?.position;
    case '(':
    case ')':
      return findSentence(window.buffer, window.cursor, name === ')' ? 1 : -1, 1);
  }
  if (!isFileMark(name)) return buffer.marks.get(name);
  const mark = fileMarksOf(editor).get(name);
  return mark && fileMarkBuffer(editor, mark) === buffer ? mark.position : undefined;
}

/** For ranges and motions: gives Vim's error for a mark that cannot be used in this buffer. */
export function requireMark(editor: Needs<'buffers' | 'layout' | 'state'>, name: Bytes): Position {
  if (!isMarkName(name)) throw unknownMark();
  const position = markPosition(editor, name);
  if (!position) throw markNotSet();
  if (position.line > editor.layout.currentBuffer.lineCount) throw markHasInvalidLine();
  return position;
}

/** Gives false if no such mark can be set. A position in line 0 deletes the mark. */
export function setMark(
  editor: Editor,
  name: Bytes,
  position: Position,
  buffer = editor.layout.currentBuffer,
): boolean {
  const window = editor.layout.currentWindow;
  const isSet = position.line > 0;
  if (name === "'" || name === '`') {
    const jumps = jumpsOf(window);
    if (position === window.cursor) {
      rememberJump(editor);
      jumps.earlierContext = jumps.context;
    } else {
      jumps.context = isSet ? position : undefined;
    }
  } else if (isFileMark(name)) {
    if (isSet)
      fileMarksOf(editor).set(name, {
        bufferNumber: buffer.number,
        position,
        time: nowInSeconds(editor),
      });
    else deleteFileMark(editor, name);
  } else if (/^[a-z"[\]<>]$/.test(name)) {
    if (isSet) buffer.marks.set(name, position);
    else buffer.marks.delete(name);
    if (name === '<' || name === '>') buffer.marks.visualKind ??= 'v';
  } else {
    return false;
  }
  return true;
}

/** Sets `'[` and `']`, unless `:lockmarks` is in force. */
export function markChanged(
  editor: Needs<'command' | 'layout'>,
  start: Position,
  end: Position,
): void {
  if (!editor.command.modifiers.lockmarks) editor.layout.currentBuffer.marks.setChanged(start, end);
}
