// The builtin functions on numbers, lists, dictionaries and blobs.
import * as building from './building';
import * as changing from './changing';
import * as json from './json';
import * as mapping from './mapping';
import * as numbers from './numbers';
import * as printf from './printf';
import * as reading from './reading';
import * as sorting from './sorting';

export const declarations: readonly object[] = [
  building,
  changing,
  json,
  mapping,
  numbers,
  printf,
  reading,
  sorting,
];
