import { defineError } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';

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
export const loadkeymapOutsideFile = defineError(
  105,
  () => 'Using :loadkeymap not in a sourced file',
);
export const keymapNotFound = defineError(544, () => 'Keymap file not found');
export const emptyKeymapEntry = defineError(791, () => 'Empty keymap entry');
