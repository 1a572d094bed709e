// What a high 'verbose' tells of running script; see `:help 'verbose'`.
import type { Needs } from '../../../core/editor';
import * as opt from '../../../core/optionTable';
import type { Bytes } from '../../../foundations/text';

export const Verbosity = {
  sourcing: 2,
  calls: 12,
  exceptions: 13,
  pending: 14,
  lines: 15,
} as const;

export const isVerbose = ({ options }: Needs<'options'>, level: number): boolean =>
  options.get(opt.verbose) >= level;

/** Each message but those about sourcing is followed by an empty line. */
export function trace(
  editor: Needs<'messages' | 'options'>,
  level: number,
  text: () => Bytes,
): void {
  if (!isVerbose(editor, level)) return;
  editor.messages.show(text());
  if (level > Verbosity.sourcing) editor.messages.list('');
}
