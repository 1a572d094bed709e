// What syntax items hide from view; see `:help conceal`.
import type { Stroke } from '../../../core/display';
import type { Needs } from '../../../core/editor';
import type { Window } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import type { Bytes, LineRange } from '../../../foundations/text';
import { activeSyntax } from './syntax';

/** What shows in the place of a concealed item. */
export function standInFor({ options }: Window, item: { concealChar: Bytes | undefined }): Bytes {
  const level = options.get(opt.conceallevel);
  const usual = level === 1 ? (/conceal:([^,]+)/.exec(options.get(opt.listchars))?.[1] ?? ' ') : '';
  return level < 3 ? (item.concealChar ?? usual) : '';
}

/** The cursor's line, or those of the Visual area, show all unless 'concealcursor' has the mode. */
function revealedLines(editor: Needs<'layout' | 'mode'>, window: Window): LineRange | undefined {
  const { visual, insert, prompt } = editor.mode;
  const mode = prompt !== undefined ? 'c' : visual ? 'v' : insert ? 'i' : 'n';
  if (
    window !== editor.layout.currentWindow ||
    window.options.get(opt.concealcursor).includes(mode)
  )
    return undefined;
  const ends = [window.cursor.line, visual?.anchor.line ?? window.cursor.line];
  return { first: Math.min(...ends), last: Math.max(...ends) };
}

export function concealedStrokes(
  editor: Needs<'layout' | 'mode'>,
  window: Window,
  lines: LineRange,
): Stroke[] {
  const syntax = window.options.get(opt.conceallevel) > 0 ? activeSyntax(window) : undefined;
  if (!syntax) return [];
  const revealed = revealedLines(editor, window);
  const longest = window.buffer.options.get(opt.synmaxcol) || Infinity;
  const strokes: Stroke[] = [];
  for (let line = lines.first; line <= lines.last; line++) {
    const { length } = window.buffer.line(line);
    if (length > longest || (revealed && line >= revealed.first && line <= revealed.last)) continue;
    const spans = syntax.spans(line);
    for (const [index, { col, visible }] of spans.entries()) {
      if (!visible?.isConcealed) continue;
      const [start, end] = [col, spans[index + 1]?.col ?? length].map((at) => ({ line, col: at }));
      strokes.push({ style: { isHidden: true }, start, end });
      const before = standInFor(window, visible);
      if (before !== '' && spans[index - 1]?.visible?.serial !== visible.serial)
        strokes.push({ style: {}, start, end: start, before });
    }
  }
  return strokes;
}
