// The builtin functions on strings.
import * as cellWidths from './cellWidths';
import * as characters from './characters';
import * as conversion from './conversion';
import * as encoding from './encoding';
import * as fuzzy from './fuzzy';
import * as matching from './matching';
import * as measuring from './measuring';
import * as parts from './parts';
import * as replacing from './replacing';

export const declarations: readonly object[] = [
  cellWidths,
  characters,
  conversion,
  encoding,
  fuzzy,
  matching,
  measuring,
  parts,
  replacing,
];
