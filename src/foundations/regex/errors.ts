import { defineError } from '../basics';
import type { Bytes } from '../text';

export const tooManyOldExternalGroups = defineError(50, () => 'Too many \\z(');
export const unmatchedExternalGroup = defineError(52, () => 'Unmatched \\z(');
export const unmatchedPlainGroup = defineError(53, (slash: Bytes) => `Unmatched ${slash}%(`);
export const unmatchedOpen = defineError(54, (slash: Bytes) => `Unmatched ${slash}(`);
export const unmatchedClose = defineError(55, (slash: Bytes) => `Unmatched ${slash})`);
export const illegalBackReference = defineError(65, () => 'Illegal back reference');
export const externalGroupNotAllowed = defineError(66, () => '\\z( not allowed here');
export const externalReferenceNotAllowed = defineError(67, () => '\\z1 - \\z9 not allowed here');
export const unclosedOptional = defineError(69, (slash: Bytes) => `Missing ] after ${slash}%[`);
export const emptyOptional = defineError(70, (slash: Bytes) => `Empty ${slash}%[]`);
export const patternTooLong = defineError(339, () => 'Pattern too long');
export const patternTooDeep = defineError(
  363,
  () => "Pattern uses more memory than 'maxmempattern'",
);
export const badBraces = defineError(554, (slash: Bytes) => `Syntax error in ${slash}{...}`);
export const badCharacterCode = defineError(
  678,
  (slash: Bytes) => `Invalid character after ${slash}%[dxouU]`,
);
export const badEngine = defineError(
  864,
  () => '\\%#= can only be followed by 0, 1, or 2. The automatic engine will be used',
);
export const patternEndsEarly = defineError(865, () => '(NFA) Regexp end encountered prematurely');
export const misplacedItem = defineError(866, (item: Bytes) => `(NFA regexp) Misplaced ${item}`);
const quoted = (prefix: Bytes, char: Bytes): Bytes => `'${prefix}${char && `${char}'`}`;
export const unknownItem = defineError(
  867,
  (prefix: Bytes, char: Bytes) => `(NFA regexp) Unknown operator ${quoted(prefix, char)}`,
);
export const unknownLookaround = defineError(
  869,
  (char: Bytes) => `(NFA regexp) Unknown operator ${quoted('\\@', char)}`,
);
export const multiAfterMulti = defineError(
  871,
  () => "(NFA regexp) Can't have a multi follow a multi",
);
export const tooManyGroups = defineError(872, () => "(NFA regexp) Too many '('");
export const unknownClass = defineError(
  877,
  (code: number) => `(NFA regexp) Invalid character class: ${code}`,
);
export const tooManyExternalGroups = defineError(879, () => '(NFA regexp) Too many \\z(');
export const cannotRepeat = defineError(888, (item: Bytes) => `(NFA regexp) cannot repeat ${item}`);
export const reverseRange = defineError(944, () => 'Reverse range in character class');
export const placeTooLarge = defineError(951, () => '\\% value too large');
export const numberAfterDot = defineError(
  1204,
  (char: Bytes) => `No Number allowed after .: '\\%${char}'`,
);
export const placeWithoutValue = defineError(
  1273,
  (char: Bytes) => `(NFA regexp) missing value in '\\%${char}'`,
);
export const engineNotAtStart = defineError(
  1281,
  (char: Bytes) => `Atom '\\%#=${char}' must be at the start of the pattern`,
);
export const codePointTooLarge = defineError(
  1541,
  () => 'Value too large, max Unicode codepoint is U+10FFFF',
);
export const tooManyOldGroups = defineError(51, (slash: Bytes) => `Too many ${slash}(`);
export const badLookaround = defineError(59, (slash: Bytes) => `Invalid character after ${slash}@`);
export const nestedStar = defineError(61, (slash: Bytes) => `Nested ${slash}*`);
export const nestedMulti = defineError(62, (item: Bytes) => `Nested ${item}`);
export const badUnderscore = defineError(63, () => 'Invalid use of \\_');
export const followsNothing = defineError(64, (item: Bytes) => `${item} follows nothing`);
export const badCharacterAfterZ = defineError(68, () => 'Invalid character after \\z');
export const badCharacterAfterPercent = defineError(
  71,
  (slash: Bytes) => `Invalid character after ${slash}%`,
);
export const badOptionalItem = defineError(369, (slash: Bytes) => `Invalid item in ${slash}%[]`);
export const rangeTooLarge = defineError(945, () => 'Range too large in character class');
