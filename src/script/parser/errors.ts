import { defineError, type VimError } from '../../foundations/basics';
import type { Bytes } from '../../foundations/text';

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
export const missingOpenParen = defineError(124, (text: Bytes) => `Missing '(': ${text}`);
export const argumentListTooLong = defineError(
  740,
  (name: Bytes) => `Too many arguments for function ${name}`,
);
export const commandTooRecursive = defineError(169, () => 'Command too recursive');
export const missingEndOfLoop = defineError(170, (end: Bytes) => `Missing :${end}`);
export const missingEndif = defineError(171, () => 'Missing :endif');
export const ambiguousUserCommand = defineError(464, () => 'Ambiguous use of user-defined command');
export const notACommand = defineError(492, () => 'Not an editor command');
export const blocksTooDeep = defineError(579, () => ':if nesting too deep');
export const endifWithoutIf = defineError(580, () => ':endif without :if');
export const elseWithoutIf = defineError(581, () => ':else without :if');
export const elseifWithoutIf = defineError(582, () => ':elseif without :if');
export const multipleElse = defineError(583, () => 'Multiple :else');
export const elseifAfterElse = defineError(584, () => ':elseif after :else');
export const loopsTooDeep = defineError(585, () => ':while/:for nesting too deep');
export const continueOutsideLoop = defineError(586, () => ':continue without :while or :for');
export const breakOutsideLoop = defineError(587, () => ':break without :while or :for');
export const endWithoutLoop = defineError(588, (loop: Bytes) => `:end${loop} without :${loop}`);
export const missingEndtry = defineError(600, () => 'Missing :endtry');
export const triesTooDeep = defineError(601, () => ':try nesting too deep');
export const endtryWithoutTry = defineError(602, () => ':endtry without :try');
export const catchWithoutTry = defineError(603, () => ':catch without :try');
export const catchAfterFinally = defineError(604, () => ':catch after :finally');
export const finallyWithoutTry = defineError(606, () => ':finally without :try');
export const multipleFinally = defineError(607, () => 'Multiple :finally');
export const missingDelimiter = defineError(
  654,
  (text: Bytes) => `Missing delimiter after search pattern: ${text}`,
);
export const missingIn = defineError(690, () => 'Missing "in" after :for');
export const endforWithWhile = defineError(732, () => 'Using :endfor with :while');
export const endwhileWithFor = defineError(733, () => 'Using :endwhile with :for');
export const invalidValueAsString = defineError(
  908,
  (type: Bytes) => `Using an invalid value as a String: ${type}`,
);
export const positiveCountRequired = defineError(939, () => 'Positive count required');
export const vim9OutsideScript = defineError(
  1038,
  () => '"vim9script" can only be used in a script',
);
export const unexpectedInLet = defineError(18, () => 'Unexpected characters in :let');
export const doubleSemicolon = defineError(452, () => 'Double ; in list of variables');
const vim9cmdAlone = defineError(1164, () => 'vim9cmd must be followed by a command');
const legacyAlone = defineError(1234, () => 'legacy must be followed by a command');
export const commandRequiredAfter = (dialect: 'vim9' | 'legacy'): VimError =>
  dialect === 'vim9' ? vim9cmdAlone() : legacyAlone();
