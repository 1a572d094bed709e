import { defineWindowState } from '../../foundations/basics';
import { OptionStore, WINDOW_OPTIONS } from '../optionTable';
import type { Window } from './window';

const sharedValues = defineWindowState<{ store?: OptionStore }>(() => ({}));

/** A window's own "global" values, which each buffer that it shows starts with; see `:help local-options`. */
export function windowDefaults(window: Window): OptionStore {
  return (window.state.get(sharedValues).store ??= new OptionStore(window.options.global));
}

export function setWindowDefaults(window: Window, store: OptionStore): void {
  window.state.get(sharedValues).store = store;
}

/** A copy for another window, without what belongs to this one alone. */
export function inheritableOptions(store: OptionStore): OptionStore {
  const copy = store.clone();
  for (const option of WINDOW_OPTIONS) if (option.isOwn) copy.unset(option);
  return copy;
}
