// Errors of typing: registers, marks, mappings and the modes.
import type { Bytes } from '../bytes';
import { defineError } from '../error';

export const markHasInvalidLine = defineError(19, () => 'Mark has invalid line number');
export const noInsertedText = defineError(29, () => 'No inserted text yet');
export const noPreviousCommandLine = defineError(30, () => 'No previous command line');
export const recursiveMapping = defineError(223, () => 'Recursive mapping');
export const nothingInRegister = defineError(353, (name: Bytes) => `Nothing in register ${name}`);
export const digraphWithEscape = defineError(104, () => 'Escape not allowed in digraph');
export const cmdMappingNeedsCR = defineError(1255, () => '<Cmd> mapping must end with <CR>');
export const cmdMappingNested = defineError(
  1136,
  () => '<Cmd> mapping must end with <CR> before second <Cmd>',
);
export const invalidLineValue = defineError(
  1209,
  (value: Bytes) => `Invalid value for a line number: "${value}"`,
);
export const normalTooDeep = defineError(192, () => 'Recursive use of :normal too deep');
export const noStringUnderCursor = defineError(348, () => 'No string under cursor');
export const changeListAtStart = defineError(662, () => 'At start of changelist');
export const changeListAtEnd = defineError(663, () => 'At end of changelist');
export const changeListEmpty = defineError(664, () => 'Changelist is empty');
export const noPreviousRegister = defineError(748, () => 'No previously used register');
export const operatorFuncEmpty = defineError(774, () => "'operatorfunc' is empty");
export const invalidMarkName = defineError(
  191,
  () => 'Argument must be a letter or forward/backward quote',
);
export const noMarksMatching = defineError(283, (names: Bytes) => `No marks matching "${names}"`);
export const registerTakesOneLine = defineError(
  883,
  () => 'Search pattern and expression register may not contain two or more lines',
);
export const registerNameTooLong = defineError(
  1162,
  (name: Bytes) => `Register name must be one character: ${name}`,
);

export const noSuchAbbreviation = defineError(24, () => 'No such abbreviation');
export const noSuchMapping = defineError(31, () => 'No such mapping');
export const globalAbbreviationExists = defineError(
  224,
  (lhs: Bytes) => `Global abbreviation already exists for ${lhs}`,
);
export const globalMappingExists = defineError(
  225,
  (lhs: Bytes) => `Global mapping already exists for ${lhs}`,
);
export const abbreviationExists = defineError(
  226,
  (lhs: Bytes) => `Abbreviation already exists for ${lhs}`,
);
export const mappingExists = defineError(227, (lhs: Bytes) => `Mapping already exists for ${lhs}`);
export const langmapUnmatched = defineError(
  357,
  (char: Bytes) => `'langmap': Matching character missing for ${char}`,
);
export const langmapExtra = defineError(
  358,
  (text: Bytes) => `'langmap': Extra characters after semicolon: ${text}`,
);
export const mapsetEntriesMissing = defineError(
  460,
  () => 'Entries missing in mapset() dict argument',
);
export const illegalMapMode = defineError(
  1276,
  (mode: Bytes) => `Illegal map mode string: '${mode}'`,
);

export const digraphNeedsTwoCharacters = defineError(
  1214,
  (chars: Bytes) => `Digraph must be just two characters: ${chars}`,
);
export const digraphNeedsOneCharacter = defineError(
  1215,
  (text: Bytes) => `Digraph must be one character: ${text}`,
);
export const digraphListExpected = defineError(
  1216,
  () => 'digraph_setlist() argument must be a list of lists with two items',
);

export const optionNotSet = defineError(764, (name: Bytes) => `Option '${name}' is not set`);
export const completeOutsideInsert = defineError(
  785,
  () => 'complete() can only be used in Insert mode',
);
export const completionDeletedText = defineError(840, () => 'Completion function deleted text');

export const noIdentifierUnderCursor = defineError(349, () => 'No identifier under cursor');
export const bufferNotLoaded = defineError(681, () => 'Buffer is not loaded');

export const loadkeymapOutsideFile = defineError(
  105,
  () => 'Using :loadkeymap not in a sourced file',
);
export const keymapNotFound = defineError(544, () => 'Keymap file not found');
export const emptyKeymapEntry = defineError(791, () => 'Empty keymap entry');
