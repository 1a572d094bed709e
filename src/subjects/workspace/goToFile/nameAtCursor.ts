import { charClassesOf } from '../../../core/display';
import type { Editor, Needs } from '../../../core/editor';
import { evaluateOption } from '../../../core/options';
import * as opt from '../../../core/optionTable';
import { ALREADY_REPORTED } from '../../../foundations/basics';
import { type Bytes, charLength, codePointAt, previousChar } from '../../../foundations/text';
import { toText } from '../../../foundations/values';
import { inOrder } from '../../editing/regions';
import { nthMatch, searchPath } from '../files';
import { cursorFileNotInPath, noFileUnderCursor } from './errors';

export interface NameAtCursor {
  readonly name: Bytes;
  /** The number that follows the name, as in `main.c:12`. */
  readonly line: number | undefined;
}

function lineAfter(rest: Bytes): number | undefined {
  const digits = /^(?: line |[ \t]*\D?[ \t]*)(\d+)/.exec(rest)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** The file name or URL under or after the cursor, or what is selected. */
export function nameAtCursor(editor: Needs<'layout' | 'mode'>): NameAtCursor {
  const { buffer, cursor } = editor.layout.currentWindow;
  const text = buffer.line(cursor.line);
  const { visual } = editor.mode;
  if (visual && (visual.anchor.line !== cursor.line || text === '')) throw ALREADY_REPORTED;
  if (visual) {
    const [from, to] = inOrder(visual.anchor, cursor);
    const [start, end] =
      visual.kind === 'V' ? [0, text.length] : [from.col, to.col + charLength(text, to.col)];
    return { name: text.slice(start, end), line: lineAfter(text.slice(end)) };
  }
  const classes = charClassesOf(buffer);
  const isPart = (at: number): boolean =>
    at < text.length && classes.isFileName(codePointAt(text, at));
  const startsUrl = (at: number): boolean =>
    text.startsWith('://', at) || text.startsWith(':\\\\', at);
  let start = cursor.col;
  while (start < text.length && !isPart(start)) start += charLength(text, start);
  if (start >= text.length) throw noFileUnderCursor();
  while (start > 0 && (isPart(previousChar(text, start)) || startsUrl(start - 1)))
    start = previousChar(text, start);
  let [end, isUrl] = [start, false];
  for (; ; end += charLength(text, end)) {
    isUrl ||= startsUrl(end);
    if (text.startsWith('\\ ', end)) end++;
    else if (!isPart(end) && !(isUrl && end < text.length && ':?&='.includes(text[end]))) break;
  }
  // A full stop ends the sentence, not the name.
  if (end - start > 2 && '.,:;!'.includes(text[end - 1]) && text[end - 2] !== '.') end--;
  return { name: text.slice(start, end), line: lineAfter(text.slice(end)) };
}

/** What 'includeexpr' makes of a name. */
export function includedName(editor: Editor, name: Bytes): Bytes {
  editor.vimVariables.set('fname', name);
  try {
    return toText(evaluateOption(editor, opt.includeexpr));
  } finally {
    editor.vimVariables.set('fname', '');
  }
}

/** The file that `gf` edits. */
export function fileAtCursor(editor: Editor, count = 1): NameAtCursor {
  const { options, fullName } = editor.layout.currentBuffer;
  const { name: typed, line } = nameAtCursor(editor);
  const find = (name: Bytes): Bytes | undefined =>
    nthMatch(searchPath(editor, name, { besideFile: fullName }), count);
  const direct = find(typed);
  const name =
    direct === undefined && options.get(opt.includeexpr) !== ''
      ? includedName(editor, typed)
      : typed;
  const found = direct ?? (name === typed ? undefined : find(name));
  if (found === undefined) throw cursorFileNotInPath(name);
  return { name: found, line };
}
