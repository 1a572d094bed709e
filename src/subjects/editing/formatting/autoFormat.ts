// `:help auto-format`
import type { Editor } from '../../../core/editor';
import { checkCursor } from '../../../core/places';
import { isWhite } from '../../../foundations/text';
import { findLeader, hasFormatOption } from '../comments';
import { formatLines, paragraphAround, ridingThrough } from './paragraphs';

/** Formats the paragraph at the cursor under the `a` flag, and keeps the cursor on its text. */
export function autoFormat(
  editor: Editor,
  { waitsAfterBlank = true, takesLineAbove = true } = {},
): void {
  const window = editor.layout.currentWindow;
  const { buffer, cursor } = window;
  if (!hasFormatOption(buffer, 'a')) return;
  const text = buffer.line(cursor.line);
  // A blank that was just typed would be lost.
  if (waitsAfterBlank && isWhite(text.charCodeAt(cursor.col - 1))) return;
  if (hasFormatOption(buffer, 'c') && !hasFormatOption(buffer, 't') && !findLeader(buffer, text))
    return;
  const { first, last } = paragraphAround(editor, cursor.line);
  const from = Math.max(first, cursor.line - Number(takesLineAbove));
  window.cursor = ridingThrough(buffer, cursor, () => formatLines(editor, { first: from, last }));
  checkCursor(editor);
}
