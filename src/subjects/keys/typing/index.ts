// `feedkeys()`, `getchar()`, `mode()` and digraphs.
import * as digraphs from './digraphs';
import * as feeding from './feeding';
import * as modeFunctions from './modeFunctions';

export { awaitsKey } from './feeding';

export const declarations: readonly object[] = [digraphs, feeding, modeFunctions];
