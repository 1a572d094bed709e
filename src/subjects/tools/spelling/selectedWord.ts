import type { Needs } from '../../../core/editor';
import { endVisual } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { type Bytes, charLength } from '../../../foundations/text';
import { wordsOf } from './mistakes';

/** What `z=` and `zg` work on: a Visual area within one line, which this ends, or the word at the cursor. */
export function takeWord(
  context: Needs<'autocommands' | 'layout' | 'mode' | 'options'>,
): { col: number; word: Bytes } | undefined {
  const { buffer, cursor } = context.layout.currentWindow;
  const text = buffer.line(cursor.line);
  const { visual } = context.mode;
  if (!visual) return wordsOf(text).find(({ col, word }) => col + word.length > cursor.col);
  const { anchor, kind } = visual;
  endVisual(context);
  if (anchor.line !== cursor.line) return undefined;
  if (kind === 'V') return { col: 0, word: text };
  const [col, last] = [Math.min(anchor.col, cursor.col), Math.max(anchor.col, cursor.col)];
  const isExclusive = context.options.get(opt.selection) === 'exclusive' && last > col;
  return { col, word: text.slice(col, last + (isExclusive ? 0 : charLength(text, last))) };
}
