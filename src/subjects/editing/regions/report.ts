// The messages that 'report' governs.
import type { Needs } from '../../../core/editor';
import * as opt from '../../../core/optionTable';
import { jumpsOf } from '../../../core/places';
import type { Bytes } from '../../../foundations/text';

export const countOfLines = (count: number): Bytes => `${count} line${count === 1 ? '' : 's'}`;

/** Says what was done to `count` lines, if they are more than 'report'. */
export function reportLines(
  editor: Needs<'messages' | 'options'>,
  count: number,
  what: Bytes,
): void {
  if (count > editor.options.get(opt.report))
    editor.messages.show(`${countOfLines(count)} ${what}`);
}

/** "3 more lines". `:global` gives one such message for all its commands. */
export function reportLineGrowth(
  editor: Needs<'layout' | 'messages' | 'options'>,
  growth: number,
): void {
  const size = Math.abs(growth);
  if (size <= editor.options.get(opt.report)) return;
  if (jumpsOf(editor.layout.currentWindow).holds > 0) return;
  if (size === 1) editor.messages.show(growth > 0 ? '1 more line' : '1 line less');
  else editor.messages.show(`${size} ${growth > 0 ? 'more' : 'fewer'} lines`);
}
