// Syntax errors in expressions.
import type { Bytes } from '../bytes';
import { defineError } from '../error';

export const missingParentheses = defineError(107, (text: Bytes) => `Missing parentheses: ${text}`);
export const missingColon = defineError(109, () => "Missing ':' after '?'");
export const missingCloseParen = defineError(110, () => "Missing ')'");
export const missingCloseBracket = defineError(111, () => "Missing ']'");
export const optionNameMissing = defineError(112, (text: Bytes) => `Option name missing: ${text}`);
export const unknownOptionInExpression = defineError(
  113,
  (name: Bytes) => `Unknown option: ${name}`,
);
export const missingDoubleQuote = defineError(
  114,
  (text: Bytes) => `Missing double quote: ${text}`,
);
export const missingSingleQuote = defineError(
  115,
  (text: Bytes) => `Missing single quote: ${text}`,
);
export const missingMarker = defineError(172, () => 'Missing marker');
export const markerStartsLowercase = defineError(
  221,
  () => 'Marker cannot start with lower case letter',
);
export const missingMethodName = defineError(260, () => 'Missing name after ->');
export const spaceBeforeParen = defineError(274, () => 'No white space allowed before parenthesis');
export const expectedCloseBrace = defineError(451, (text: Bytes) => `Expected }: ${text}`);
export const missingCommaInList = defineError(
  696,
  (text: Bytes) => `Missing comma in List: ${text}`,
);
export const missingEndOfList = defineError(
  697,
  (text: Bytes) => `Missing end of List ']': ${text}`,
);
export const missingColonInDict = defineError(
  720,
  (text: Bytes) => `Missing colon in Dictionary: ${text}`,
);
export const duplicateKey = defineError(
  721,
  (key: Bytes) => `Duplicate key in Dictionary: "${key}"`,
);
export const missingCommaInDict = defineError(
  722,
  (text: Bytes) => `Missing comma in Dictionary: ${text}`,
);
export const missingEndOfDict = defineError(
  723,
  (text: Bytes) => `Missing end of Dictionary '}': ${text}`,
);
export const oddBlobLiteral = defineError(
  973,
  () => 'Blob literal should have an even number of hex characters',
);
export const missingEndMarker = defineError(
  990,
  (marker: Bytes) => `Missing end marker '${marker}'`,
);
export const heredocNotAllowed = defineError(991, () => 'Cannot use =<< here');
export const expressionTooDeep = defineError(
  1169,
  (text: Bytes) => `Expression too recursive: ${text}`,
);
export const strayCloseBrace = defineError(
  1278,
  (text: Bytes) => `Stray '}' without a matching '{': ${text}`,
);
export const missingCloseBrace = defineError(1279, (text: Bytes) => `Missing '}': ${text}`);
export const missingEndOfTuple = defineError(
  1526,
  (text: Bytes) => `Missing end of Tuple ')': ${text}`,
);
export const missingCommaInTuple = defineError(
  1527,
  (text: Bytes) => `Missing comma in Tuple: ${text}`,
);
