// Strings, patterns, Ex editing and the command line.
import * as searchPairFunctions from '../../features/search/pairFunctions';
import * as searchCount from '../../features/search/searchCount';
import * as searchFunctions from '../../features/search/searchFunctions';
import * as searchSetUp from '../../features/search/setUp';
import * as stringsCellWidths from '../../features/strings/cellWidths';
import * as stringsCharacters from '../../features/strings/characters';
import * as stringsEncoding from '../../features/strings/encoding';
import * as stringsFuzzy from '../../features/strings/fuzzy';
import * as stringsMatching from '../../features/strings/matching';
import * as stringsMeasuring from '../../features/strings/measuring';
import * as stringsParts from '../../features/strings/parts';
import * as stringsReplacing from '../../features/strings/replacing';

export const textFeatures: readonly object[] = [
  stringsCellWidths,
  stringsCharacters,
  stringsEncoding,
  stringsFuzzy,
  stringsMatching,
  stringsMeasuring,
  stringsParts,
  stringsReplacing,
  searchPairFunctions,
  searchCount,
  searchFunctions,
  searchSetUp,
];
