// Keys: motions, operators, mappings, registers and marks.
import * as cursorPlacing from '../../features/cursor/placing';
import * as cursorPositions from '../../features/cursor/positions';
import * as cursorRegions from '../../features/cursor/regions';
import * as cursorView from '../../features/cursor/view';
import * as linesBufferLines from '../../features/lines/bufferLines';
import * as linesMeasures from '../../features/lines/measures';
import * as mappingsCommands from '../../features/mappings/commands';
import * as mappingsFunctions from '../../features/mappings/functions';
import * as mappingsKeymaps from '../../features/mappings/keymaps';
import * as registersFunctions from '../../features/registers/functions';
import * as marksCommands from '../../features/marks/commands';
import * as marksFunctions from '../../features/marks/functions';
import * as marksKeys from '../../features/marks/keys';
import * as typingDigraphs from '../../features/typing/digraphs';
import * as typingFeeding from '../../features/typing/feeding';
import * as typingModeFunctions from '../../features/typing/modeFunctions';
import * as typingSetUp from '../../features/marks/following';
import * as motionsBlockObjects from '../../features/motions/blockObjects';
import * as motionsBrackets from '../../features/motions/brackets';
import * as motionsCommandLine from '../../features/motions/commandLine';
import * as motionsDeclarations from '../../features/motions/declarations';
import * as motionsFindChar from '../../features/motions/findChar';
import * as motionsLeftRight from '../../features/motions/leftRight';
import * as motionsProse from '../../features/motions/prose';
import * as motionsProseObjects from '../../features/motions/proseObjects';
import * as motionsQuoteObjects from '../../features/motions/quoteObjects';
import * as motionsScreenLines from '../../features/motions/screenLines';
import * as motionsSearch from '../../features/motions/search';
import * as motionsTagObjects from '../../features/motions/tagObjects';
import * as motionsUpDown from '../../features/motions/upDown';
import * as motionsWordObjects from '../../features/motions/wordObjects';
import * as operatorsChange from '../../features/operators/change';
import * as operatorsDeleteYank from '../../features/operators/deleteYank';
import * as operatorsIncrement from '../../features/operators/increment';
import * as operatorsLetterCase from '../../features/operators/letterCase';
import * as operatorsLines from '../../features/operators/lines';
import * as operatorsOperatorFunction from '../../features/operators/operatorFunction';
import * as operatorsPut from '../../features/operators/put';
import * as operatorsReplace from '../../features/operators/replace';
import * as normalCharacterCodes from '../../features/normal/characterCodes';
import * as normalExKeys from '../../features/normal/exKeys';
import * as normalInformation from '../../features/normal/information';
import * as normalInserting from '../../features/normal/inserting';
import * as normalRepeating from '../../features/normal/repeating';
import * as normalScrolling from '../../features/normal/scrolling';
import * as normalVisualCommands from '../../features/normal/visualCommands';
import * as completionFunctions from '../../features/completion/functions';

export const editingFeatures: readonly object[] = [
  cursorPlacing,
  cursorPositions,
  cursorRegions,
  cursorView,
  linesBufferLines,
  linesMeasures,
  mappingsCommands,
  mappingsFunctions,
  mappingsKeymaps,
  registersFunctions,
  marksCommands,
  marksFunctions,
  marksKeys,
  typingDigraphs,
  typingFeeding,
  typingModeFunctions,
  typingSetUp,
  motionsBlockObjects,
  motionsBrackets,
  motionsCommandLine,
  motionsDeclarations,
  motionsFindChar,
  motionsLeftRight,
  motionsProse,
  motionsProseObjects,
  motionsQuoteObjects,
  motionsScreenLines,
  motionsSearch,
  motionsTagObjects,
  motionsUpDown,
  motionsWordObjects,
  operatorsChange,
  operatorsDeleteYank,
  operatorsIncrement,
  operatorsLetterCase,
  operatorsLines,
  operatorsOperatorFunction,
  operatorsPut,
  operatorsReplace,
  normalCharacterCodes,
  normalExKeys,
  normalInformation,
  normalInserting,
  normalRepeating,
  normalScrolling,
  normalVisualCommands,
  completionFunctions,
];
