import { defineEngineState, Signal } from '../../foundations/basics';
import type { Dict } from '../../foundations/values';
import type { TextBuffer, Window } from '../model';

/** Lets other subjects add to what `getbufinfo()` gives, such as `signs`. */
export const bufferDetails = defineEngineState(
  () => new Signal<{ buffer: TextBuffer; info: Dict }>(),
);

/** The same for `getwininfo()`, such as `loclist`. */
export const windowDetails = defineEngineState(() => new Signal<{ window: Window; info: Dict }>());
