import type { Bytes } from '../../foundations/text';
import type { KeyTraits } from './typeahead';

/** Something that the front end does in its turn among the typed keys. */
export interface HostAction {
  readonly run: () => void;
  /** It may run before keys that are waiting to become a mapping, instead of ending their wait. */
  readonly mayOvertake: boolean;
}

export type Arrival = { readonly keys: Bytes; readonly traits: KeyTraits } | HostAction;

export const isAction = (arrival: Arrival): arrival is HostAction => 'run' in arrival;
