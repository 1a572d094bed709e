// Searching a buffer.
import * as pairFunctions from './pairFunctions';
import * as searchCount from './searchCount';
import * as searchFunctions from './searchFunctions';
import * as setUp from './setUp';

export { findMatch, type FindOptions, type Found } from './find';
export * from './search';
export { strokesForPattern } from './strokes';

export const declarations: readonly object[] = [pairFunctions, searchCount, searchFunctions, setUp];
