// The clock, dates and timers.
import * as clock from './clock';
import * as timers from './timers';

export const declarations: readonly object[] = [clock, timers];
