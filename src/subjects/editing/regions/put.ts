import { clipboardDefault, type Editor, type Needs, requireRegister } from '../../../core/editor';
import {
  foldEnd,
  foldStart,
  indentFor,
  indentOf,
  indentWidth,
  type RegisterContent,
  spaces,
  type Window,
} from '../../../core/model';
import {
  leaveLineEnd,
  markChanged,
  moveToFirstNonBlank,
  noteChange,
  virtualEditHas,
} from '../../../core/places';
import { cellSpan } from '../../../core/screen';
import { textTooLong } from '../../../foundations/errors';
import {
  type Bytes,
  charLength,
  type Position,
  previousChar,
  skipWhite,
} from '../../../foundations/text';
import { blockRuler, charInBlock, insertAtColumn } from './block';
import { nothingInRegister } from './errors';
import { reportLineGrowth } from './report';
import { staysInFirstColumn } from './shift';
import { fillToCursor } from './virtualSpace';

const LONGEST_TEXT = 2 ** 29 - 24;

export interface PutManner {
  readonly before?: boolean;
  readonly count?: number;
  /** `gp`: the cursor goes behind the new text. `lastLine` is for `:put`. */
  readonly cursor?: 'behind' | 'lastLine';
  /** `]p`: the lines take the indent of the cursor line. */
  readonly fixesIndent?: boolean;
  /** `zp`: the lines of a block are not padded. */
  readonly trimsBlock?: boolean;
}

/** Throws Vim's error if the register is empty. */
export function contentToPut(editor: Editor, register: Bytes | undefined): RegisterContent {
  const content = requireRegister(editor, register ?? clipboardDefault(editor) ?? '"');
  if (!content || content.lines.length === 0) throw nothingInRegister(register ?? '"');
  return content;
}

export function repeatedText(text: Bytes, count: number): Bytes {
  if (text.length * count > LONGEST_TEXT) throw textTooLong();
  return text.repeat(count);
}

function repeatedLines(lines: readonly Bytes[], count: number): readonly Bytes[] {
  if (count === 1) return lines;
  if (lines.length * count > LONGEST_TEXT) throw textTooLong();
  return Array.from({ length: count }, () => lines).flat();
}

/** The first line with text gets the cursor line's indent, and the others move by as much. */
function reindented({ buffer, cursor }: Window, lines: readonly Bytes[]): Bytes[] {
  let change: number | undefined;
  return lines.map((text) => {
    if (text === '' || staysInFirstColumn(buffer, text)) return text;
    const width = indentWidth(buffer, text);
    change ??= indentOf(buffer, cursor.line) - width;
    return indentFor(buffer, text, Math.max(0, width + change)) + text.slice(skipWhite(text));
  });
}

function putLines(
  editor: Needs<'command' | 'layout' | 'messages' | 'options'>,
  given: readonly Bytes[],
  manner: PutManner,
): void {
  const window = editor.layout.currentWindow;
  const { buffer, cursor } = window;
  const once = repeatedLines(given, manner.count ?? 1);
  const lines = manner.fixesIndent ? reindented(window, once) : once;
  const above = manner.before ? foldStart(window, cursor.line) - 1 : foldEnd(window, cursor.line);
  buffer.insertLines(above, lines);
  const last = above + lines.length;
  const text = buffer.line(last);
  markChanged(
    editor,
    { line: above + 1, col: 0 },
    { line: last, col: previousChar(text, text.length) },
  );
  if (manner.cursor === 'behind')
    window.cursor = { line: Math.min(last + 1, buffer.lineCount), col: 0 };
  else moveToFirstNonBlank(editor, manner.cursor === 'lastLine' ? last : above + 1);
  reportLineGrowth(editor, lines.length);
}

/** The lines of charwise text that is put `count` times in a row. */
function repeatedChars(lines: readonly Bytes[], count: number): readonly Bytes[] {
  if (lines.length === 1) return [repeatedText(lines[0], count)];
  const [first, last] = [lines[0], lines[lines.length - 1]];
  const seam = [...lines.slice(1, -1), last + first];
  return [first, ...repeatedLines(seam, count - 1), ...lines.slice(1)];
}

/** Inserts text that may have several lines. Gives the position just behind it. */
export function insertChars({ buffer }: Window, at: Position, lines: readonly Bytes[]): Position {
  const text = buffer.line(at.line);
  const added = [text.slice(0, at.col) + lines[0], ...lines.slice(1)];
  const behind = { line: at.line + lines.length - 1, col: added[lines.length - 1].length };
  added[lines.length - 1] += text.slice(at.col);
  buffer.replaceLines(at.line, at.line, added, at.col);
  return behind;
}

function putChars(
  editor: Needs<'command' | 'layout' | 'messages' | 'options'>,
  given: readonly Bytes[],
  manner: PutManner,
): void {
  const window = editor.layout.currentWindow;
  const { buffer } = window;
  const { line, col } = window.cursor;
  let lines = repeatedChars(given, manner.count ?? 1);
  if (lines.length === 1 && lines[0] === '')
    return markChanged(editor, window.cursor, window.cursor);
  if (manner.fixesIndent) lines = [lines[0], ...reindented(window, lines.slice(1))];
  const start = { line, col: col + (manner.before ? 0 : charLength(buffer.line(line), col)) };
  const behind = insertChars(window, start, lines);
  const last = { line: behind.line, col: previousChar(buffer.line(behind.line), behind.col) };
  markChanged(editor, start, last);
  if (manner.cursor === 'behind') window.cursor = behind;
  else window.cursor = lines.length > 1 ? start : last;
  reportLineGrowth(editor, lines.length - 1);
}

function blockColumn(window: Window, before: boolean): number {
  const { cursor, buffer } = window;
  const { start, end } = cellSpan(window, cursor);
  const isOnText = cursor.col < buffer.line(cursor.line).length;
  const isInVirtualSpace =
    virtualEditHas(window, 'all') && (!isOnText || buffer.line(cursor.line)[cursor.col] === '\t');
  if (isInVirtualSpace) return start + (cursor.offset ?? 0) + (before ? 0 : 1);
  return before || !isOnText ? start : end + 1;
}

function putBlock(
  editor: Needs<'command' | 'layout' | 'messages' | 'options'>,
  { lines, width = 0 }: RegisterContent,
  manner: PutManner,
): void {
  const window = editor.layout.currentWindow;
  const { buffer, cursor } = window;
  const column = blockColumn(window, manner.before ?? false);
  const ruler = blockRuler(window);
  const missing = cursor.line + lines.length - 1 - buffer.lineCount;
  buffer.undo.save(cursor.line, Math.min(cursor.line + lines.length - 1, buffer.lineCount));
  if (missing > 0) buffer.insertLines(buffer.lineCount, new Array<Bytes>(missing).fill(''));
  let [start, behind] = [cursor, cursor];
  const repeats = (manner.count ?? 1) - 1;
  buffer.asOneEdit(() => {
    lines.forEach((piece, index) => {
      const line = cursor.line + index;
      const text = buffer.line(line);
      const padded = piece + (manner.trimsBlock ? '' : spaces(width - ruler.advance(piece)));
      const hasTextBehind = charInBlock(window, text, column).cells > 0;
      const inserted =
        (repeats > 0 ? repeatedText(padded, repeats) : '') + (hasTextBehind ? padded : piece);
      const result = insertAtColumn(window, text, column, inserted);
      buffer.setLine(line, result.text, 0);
      if (index === 0) start = { line, col: result.col };
      behind = { line, col: result.col + inserted.length };
    });
  });
  noteChange(editor, buffer, { line: cursor.line, col: 0 });
  markChanged(editor, start, { line: behind.line, col: Math.max(0, behind.col - 1) });
  window.cursor = manner.cursor === 'behind' ? behind : start;
  reportLineGrowth(editor, Math.max(0, missing));
}

/** Under `virtualedit=all`, the place where the text goes is made real first. */
function makeRoom(window: Window, before: boolean): void {
  const { cursor, buffer } = window;
  const offset = cursor.offset ?? 0;
  const text = buffer.line(cursor.line);
  if (text[cursor.col] === '\t') {
    const { start, end } = cellSpan(window, cursor);
    if (before ? offset > 0 : start + offset < end) fillToCursor(window, true);
    else window.cursor = { line: cursor.line, col: cursor.col };
  } else if (offset > 0 || cursor.col >= text.length) {
    window.cursor = { ...cursor, offset: offset + (before ? 0 : 1) };
    fillToCursor(window);
  }
}

/** Puts at the cursor of the current window. */
export function putContent(editor: Editor, content: RegisterContent, manner: PutManner = {}): void {
  const window = editor.layout.currentWindow;
  window.buffer.undo.save(window.cursor.line + 1, window.cursor.line);
  if (content.kind === 'linewise') {
    putLines(editor, content.lines, manner);
  } else if (content.kind === 'blockwise') {
    putBlock(editor, content, manner);
  } else {
    if (virtualEditHas(window, 'all')) makeRoom(window, manner.before ?? false);
    putChars(editor, content.lines, manner);
  }
  window.wantedColumn = undefined;
  leaveLineEnd(editor);
}

/** `:put` and `:iput`: whole lines below `line`, which may be 0, or with `before`, above it. */
export function putAsLines(
  editor: Editor,
  line: number,
  content: RegisterContent,
  manner: Pick<PutManner, 'before' | 'fixesIndent'> = {},
): void {
  editor.layout.currentWindow.moveTo({ ...editor.layout.currentWindow.cursor, line });
  const before = manner.before || line === 0;
  putContent(editor, { ...content, kind: 'linewise' }, { ...manner, before, cursor: 'lastLine' });
}
