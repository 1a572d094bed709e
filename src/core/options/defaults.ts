// The defaults that depend on the machine, and those of Vi.
import { defineEngineState } from '../../foundations/basics';
import type { Bytes } from '../../foundations/text';
import type { Needs } from '../editor';
import * as opt from '../optionTable';
import type { Option, OptionValue } from '../optionTable';

/** What start-up worked out, in the place of `Option.initial`. */
const computed = defineEngineState(() => new Map<Option, OptionValue>());

export function defaultOf(
  editor: Needs<'options' | 'state'>,
  option: Option,
  kind?: 'vi' | 'vim',
): OptionValue {
  // For root, Vim starts with 'modeline' off, but `:set modeline&vim` still turns it on.
  if (option === opt.modeline && kind === 'vim') return option.initial;
  const isVi = kind ? kind === 'vi' : editor.options.get(opt.compatible);
  return (isVi ? option.vi : undefined) ?? editor.state.get(computed).get(option) ?? option.initial;
}

/** Sets the default, and the value in the places that exist so far. */
export function setDefault<T extends OptionValue>(
  editor: Needs<'layout' | 'options' | 'state'>,
  option: Option<T>,
  value: T,
): void {
  editor.state.get(computed).set(option, value);
  editor.options.set(option, value);
  if (option.scope === 'buffer') editor.layout.currentBuffer.options.set(option, value);
}

/** Whether script has set it, so that start-up must leave it alone. */
export function wasSet(editor: Needs<'options'>, option: Option<Bytes>): boolean {
  return editor.options.provenance(option) !== undefined;
}
