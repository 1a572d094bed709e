// Keys: motions, operators, mappings, registers and marks.
import * as cursorPlacing from '../../features/cursor/placing';
import * as cursorPositions from '../../features/cursor/positions';
import * as linesBufferLines from '../../features/lines/bufferLines';
import * as linesMeasures from '../../features/lines/measures';
import * as typingFeeding from '../../features/typing/feeding';
import * as typingSetUp from '../../features/typing/setUp';
import * as motionsBlockObjects from '../../features/motions/blockObjects';
import * as motionsBrackets from '../../features/motions/brackets';
import * as motionsCommandLine from '../../features/motions/commandLine';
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
import * as operatorsPut from '../../features/operators/put';
import * as operatorsReplace from '../../features/operators/replace';
import * as normalExKeys from '../../features/normal/exKeys';
import * as normalInserting from '../../features/normal/inserting';
import * as normalRepeating from '../../features/normal/repeating';
import * as normalScrolling from '../../features/normal/scrolling';
import * as normalVisualCommands from '../../features/normal/visualCommands';

export const editingFeatures: readonly object[] = [
  cursorPlacing,
  cursorPositions,
  linesBufferLines,
  linesMeasures,
  typingFeeding,
  typingSetUp,
  motionsBlockObjects,
  motionsBrackets,
  motionsCommandLine,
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
  operatorsPut,
  operatorsReplace,
  normalExKeys,
  normalInserting,
  normalRepeating,
  normalScrolling,
  normalVisualCommands,
];
