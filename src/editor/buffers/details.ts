import { Signal } from '../../base/signal';
import { defineEngineState } from '../../base/state';
import type { TextBuffer } from '../../model/buffer';
import type { Window } from '../../model/window';
import type { Dict } from '../../value/value';

/** Lets other subjects add to what `getbufinfo()` gives, such as `signs`. */
export const bufferDetails = defineEngineState(
  () => new Signal<{ buffer: TextBuffer; info: Dict }>(),
);

/** The same for `getwininfo()`, such as `loclist`. */
export const windowDetails = defineEngineState(() => new Signal<{ window: Window; info: Dict }>());
