import { defineEngineState, Signal } from '../../foundations/basics';
import type { Needs } from '../editor';
import type { TextBuffer, Window } from '../model';
import type { Option, OptionStore, OptionValue } from '../optionTable';
import type { Reach } from './read';

export interface OptionChange<T extends OptionValue = OptionValue> {
  readonly option: Option<T>;
  readonly reach: Reach;
  readonly value: T;
  readonly previous: T;
  readonly window: Window;
  readonly buffer: TextBuffer;
}

type Hook = (change: OptionChange) => void;

class OptionHooks {
  readonly checks = new Map<Option, Hook[]>();
  readonly effects = new Map<Option, Hook[]>();
  /** Any option was set, even to the value that it had. Fires before `OptionSet`. */
  readonly changed = new Signal<OptionChange>();
}

export const optionHooks = defineEngineState(() => new OptionHooks());

function addHook(hooks: Map<Option, Hook[]>, option: Option, hook: Hook): void {
  hooks.set(option, [...(hooks.get(option) ?? []), hook]);
}

/** For a check that needs more than the value. It runs before the value is stored, and throws. */
export function checkOption<T extends OptionValue>(
  editor: Needs<'state'>,
  option: Option<T>,
  check: (change: OptionChange<T>) => void,
): void {
  addHook(editor.state.get(optionHooks).checks, option, check as Hook);
}

/** Runs once the value is stored, even if it is the same. */
export function onOptionSet<T extends OptionValue>(
  editor: Needs<'state'>,
  option: Option<T>,
  effect: (change: OptionChange<T>) => void,
): void {
  addHook(editor.state.get(optionHooks).effects, option, effect as Hook);
}

/** The stores that a change to a buffer option reaches. */
export function storesOf(editor: Needs<'options'>, { reach, buffer }: OptionChange): OptionStore[] {
  return {
    both: [buffer.options, editor.options],
    local: [buffer.options],
    global: [editor.options],
  }[reach];
}
