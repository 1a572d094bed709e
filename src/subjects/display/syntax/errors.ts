import { defineError } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';

export const noSuchGroup = defineError(
  28,
  (name: Bytes) => `No such highlight group name: ${name}`,
);
export const noColorScheme = defineError(
  185,
  (name: Bytes) => `Cannot find color scheme '${name}'`,
);
export const unknownColour = defineError(254, (name: Bytes) => `Cannot allocate color ${name}`);
export const illegalSyntaxArgument = defineError(390, (text: Bytes) => `Illegal argument: ${text}`);
export const noClusterToClear = defineError(
  391,
  (name: Bytes) => `No such syntax cluster: ${name}`,
);
export const noClusterToList = defineError(392, (name: Bytes) => `No such syntax cluster: ${name}`);
export const grouphereNotAccepted = defineError(393, () => 'group[t]here not accepted here');
export const noRegionItem = defineError(
  394,
  (name: Bytes) => `Didn't find region item for ${name}`,
);
export const containsNotAccepted = defineError(395, () => 'Contains argument not accepted here');
export const fileNameRequired = defineError(397, () => 'Filename required');
export const incompleteRegion = defineError(
  399,
  (text: Bytes) => `Not enough arguments: syntax region ${text}`,
);
export const noCluster = defineError(400, () => 'No cluster specified');
export const noPatternDelimiter = defineError(
  401,
  (text: Bytes) => `Pattern delimiter not found: ${text}`,
);
export const garbageAfterPattern = defineError(
  402,
  (text: Bytes) => `Garbage after pattern: ${text}`,
);
export const continuationTwice = defineError(
  403,
  () => 'syntax sync: Line continuations pattern specified twice',
);
export const illegalSyncArguments = defineError(404, (text: Bytes) => `Illegal arguments: ${text}`);
export const missingListEqual = defineError(405, (text: Bytes) => `Missing equal sign: ${text}`);
export const emptyList = defineError(406, (text: Bytes) => `Empty argument: ${text}`);
export const wildcardNotAllowed = defineError(407, (name: Bytes) => `${name} not allowed here`);
export const wildcardNotFirst = defineError(
  408,
  (name: Bytes) => `${name} must be first in contains list`,
);
export const unknownGroupName = defineError(409, (name: Bytes) => `Unknown group name: ${name}`);
export const invalidSubcommand = defineError(
  410,
  (name: Bytes) => `Invalid :syntax subcommand: ${name}`,
);
export const groupNotFound = defineError(
  411,
  (name: Bytes) => `Highlight group not found: ${name}`,
);
export const linkTooShort = defineError(
  412,
  (text: Bytes) => `Not enough arguments: ":highlight link ${text}"`,
);
export const linkTooLong = defineError(
  413,
  (text: Bytes) => `Too many arguments: ":highlight link ${text}"`,
);
export const groupHasSettings = defineError(
  414,
  () => 'Group has settings, highlight link ignored',
);
export const unexpectedEqual = defineError(415, (text: Bytes) => `Unexpected equal sign: ${text}`);
export const missingEqual = defineError(416, (text: Bytes) => `Missing equal sign: ${text}`);
export const missingHighlightArgument = defineError(
  417,
  (text: Bytes) => `Missing argument: ${text}`,
);
export const illegalAttribute = defineError(418, (text: Bytes) => `Illegal value: ${text}`);
export const foregroundUnknown = defineError(419, () => 'FG color unknown');
export const backgroundUnknown = defineError(420, () => 'BG color unknown');
export const colourNotRecognized = defineError(
  421,
  (text: Bytes) => `Color name or number not recognized: ${text}`,
);
export const terminalCodeTooLong = defineError(
  422,
  (text: Bytes) => `Terminal code too long: ${text}`,
);
export const illegalHighlightKey = defineError(423, (text: Bytes) => `Illegal argument: ${text}`);
export const unprintableGroupName = defineError(669, () => 'Unprintable character in group name');
export const missingKeywordBracket = defineError(789, (word: Bytes) => `Missing ']': ${word}`);
export const invalidConcealChar = defineError(844, () => 'Invalid cchar value');
export const tooManyGroups = defineError(849, () => 'Too many highlight and syntax groups');
export const trailingAfterBracket = defineError(
  890,
  (word: Bytes) => `Trailing char after ']': ${word}`,
);
export const groupNameTooLong = defineError(1249, () => 'Highlight group name too long');
