// What only tests need: Vim's `test_*()` functions, and the terminal that Vim's own tests expect.
// `bin/vimbue` adds it to its engine. The extension does not ship it.
import * as functions from './functions';
import * as overrides from './overrides';
import * as terminal from './terminal';

export const vimTests: readonly object[] = [functions, overrides, terminal];
