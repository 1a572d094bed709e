// Motions and text objects.
import * as blockObjects from './blockObjects';
import * as brackets from './brackets';
import * as commandLine from './commandLine';
import * as declarationsModule from './declarations';
import * as findChar from './findChar';
import * as leftRight from './leftRight';
import * as prose from './prose';
import * as proseObjects from './proseObjects';
import * as quoteObjects from './quoteObjects';
import * as screenLines from './screenLines';
import * as search from './search';
import * as symbols from './symbols';
import * as tagObjects from './tagObjects';
import * as upDown from './upDown';
import * as wordObjects from './wordObjects';

export { findCommentEdge, findUnmatched } from './matchingBrackets';
export { scrollHalfPage, scrollPages } from './paging';
export { stepLeft, stepLines, stepRight } from './steps';
export { WordWalker } from './words';

export const declarations: readonly object[] = [
  blockObjects,
  brackets,
  commandLine,
  declarationsModule,
  findChar,
  leftRight,
  prose,
  proseObjects,
  quoteObjects,
  screenLines,
  search,
  symbols,
  tagObjects,
  upDown,
  wordObjects,
];
