// Strings, patterns, Ex editing and the command line.
import * as commandLineAsking from '../../features/commandLine/asking';
import * as commandLineCompletion from '../../features/commandLine/completion';
import * as commandLineHistories from '../../features/commandLine/histories';
import * as commandLineLineFunctions from '../../features/commandLine/lineFunctions';
import * as diffAnchors from '../../features/diff/anchors';
import * as diffCopying from '../../features/diff/copying';
import * as diffFunctions from '../../features/diff/functions';
import * as diffMode from '../../features/diff/mode';
import * as exEditingAligning from '../../features/exEditing/aligning';
import * as exEditingInserting from '../../features/exEditing/inserting';
import * as exEditingMoving from '../../features/exEditing/moving';
import * as exEditingPrinting from '../../features/exEditing/printing';
import * as exEditingRegisterCommands from '../../features/exEditing/registerCommands';
import * as exEditingRetab from '../../features/exEditing/retab';
import * as exEditingSorting from '../../features/exEditing/sorting';
import * as foldingCreating from '../../features/folding/creating';
import * as foldingFunctions from '../../features/folding/functions';
import * as foldingMotions from '../../features/folding/motions';
import * as foldingOpening from '../../features/folding/opening';
import * as foldingSetUp from '../../features/folding/setUp';
import * as indentingIndenters from '../../features/indenting/indenters';
import * as menusDefining from '../../features/menus/defining';
import * as menusUsing from '../../features/menus/using';
import * as searchPairFunctions from '../../features/search/pairFunctions';
import * as searchCount from '../../features/search/searchCount';
import * as searchFunctions from '../../features/search/searchFunctions';
import * as searchSetUp from '../../features/search/setUp';
import * as stringsCellWidths from '../../features/strings/cellWidths';
import * as stringsCharacters from '../../features/strings/characters';
import * as stringsConversion from '../../features/strings/conversion';
import * as stringsEncoding from '../../features/strings/encoding';
import * as stringsFuzzy from '../../features/strings/fuzzy';
import * as stringsMatching from '../../features/strings/matching';
import * as stringsMeasuring from '../../features/strings/measuring';
import * as stringsParts from '../../features/strings/parts';
import * as stringsReplacing from '../../features/strings/replacing';
import * as substituteGlobal from '../../features/substitute/global';
import * as substituteCommands from '../../features/substitute/substituteCommands';

export const textFeatures: readonly object[] = [
  stringsCellWidths,
  stringsCharacters,
  stringsConversion,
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
  exEditingAligning,
  exEditingInserting,
  exEditingMoving,
  exEditingPrinting,
  exEditingRegisterCommands,
  exEditingRetab,
  exEditingSorting,
  substituteGlobal,
  substituteCommands,
  commandLineAsking,
  commandLineCompletion,
  commandLineHistories,
  commandLineLineFunctions,
  indentingIndenters,
  foldingCreating,
  foldingFunctions,
  foldingMotions,
  foldingOpening,
  foldingSetUp,
  diffAnchors,
  diffCopying,
  diffFunctions,
  diffMode,
  menusDefining,
  menusUsing,
];
