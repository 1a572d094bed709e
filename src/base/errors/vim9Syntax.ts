// Mistakes that the Vim9 parser finds.
import type { Bytes } from '../bytes';
import { defineError, type VimError } from '../error';

export const syntaxError = defineError(1002, (text: Bytes) => `Syntax error at ${text}`);
export const whiteSpaceRequiredAround = defineError(
  1004,
  (token: Bytes, text: Bytes) => `White space required before and after '${token}' at "${text}"`,
);
export const tooManyArgumentTypes = defineError(1005, () => 'Too many argument types');
export const mandatoryAfterOptional = defineError(
  1007,
  () => 'Mandatory argument after optional argument',
);
export const missingTypeAfter = defineError(1008, (text: Bytes) => `Missing <type> after ${text}`);
export const missingTypeEnd = defineError(1009, (text: Bytes) => `Missing > after type: ${text}`);
export const nameTooLong = defineError(1011, (name: Bytes) => `Name too long: ${name}`);
export const invalidKey = defineError(1014, (text: Bytes) => `Invalid key: ${text}`);
export const nameExpected = defineError(1015, (text: Bytes) => `Name expected: ${text}`);
export const operatorOnNewVariable = defineError(
  1020,
  (name: Bytes) => `Cannot use an operator on a new variable: ${name}`,
);
export const constNeedsValue = defineError(1021, () => 'Const requires a value');
export const typeOrValueRequired = defineError(1022, () => 'Type or initialization required');
export const braceOutsideBlock = defineError(1025, () => 'Using } outside of a block scope');
export const missingBrace = defineError(1026, () => 'Missing }');
export const missingCatchOrFinally = defineError(1032, () => 'Missing :catch or :finally');
export const catchAfterCatchAll = defineError(1033, () => 'Catch unreachable after catch-all');
export const invalidAfterExport = defineError(1043, () => 'Invalid command after :export');
export const invalidExport = defineError(1044, () => 'Export with invalid argument');
export const importSyntax = defineError(1047, (text: Bytes) => `Syntax error in import: ${text}`);
export const colonBeforeRange = defineError(
  1050,
  (text: Bytes) => `Colon required before a range: ${text}`,
);
export const missingRestName = defineError(1055, () => 'Missing name after ...');
export const typeExpected = defineError(1056, (text: Bytes) => `Expected a type: ${text}`);
export const missingEnddef = defineError(1057, () => 'Missing :enddef');
export const functionsTooDeep = defineError(1058, () => 'Function nesting too deep');
export const whiteBeforeColon = defineError(
  1059,
  (text: Bytes) => `No white space allowed before colon: ${text}`,
);
export const cannotShorten = defineError(
  1065,
  (text: Bytes) => `Command cannot be shortened: ${text}`,
);
export const separatorMismatch = defineError(1067, (text: Bytes) => `Separator mismatch: ${text}`);
export const noWhiteBefore = defineError(
  1068,
  (token: Bytes, text: Bytes) => `No white space allowed before '${token}': ${text}`,
);
export const whiteRequiredAfter = defineError(
  1069,
  (token: Bytes, text: Bytes) => `White space required after '${token}': ${text}`,
);
export const whiteAfterDot = defineError(1074, () => 'No white space allowed after dot');
export const missingArgumentType = defineError(
  1077,
  (name: Bytes) => `Missing argument type for ${name}`,
);
export const invalidAssignment = defineError(1080, () => 'Invalid assignment');
export const modifierWithoutCommand = defineError(1082, () => 'Command modifier without command');
export const missingBacktick = defineError(1083, () => 'Missing backtick');
export const indexInDeclaration = defineError(
  1087,
  () => 'Cannot use an index when declaring a variable',
);
export const lineIncomplete = defineError(1097, () => 'Line incomplete');
export const commandNotInVim9 = defineError(
  1100,
  (text: Bytes) => `Command not supported in Vim9 script (missing :var?): ${text}`,
);
export const missingCastEnd = defineError(1104, () => 'Missing >');
export const missingArgumentComma = defineError(
  1123,
  (text: Bytes) => `Missing comma before argument: ${text}`,
);
export const finalNeedsValue = defineError(1125, () => 'Final requires a value');
export const letInVim9 = defineError(1126, () => 'Cannot use :let in Vim9 script');
export const missingNameAfterDot = defineError(1127, () => 'Missing name after dot');
export const braceWithoutOpening = defineError(1128, () => '} without {');
export const missingKeyBracket = defineError(1139, () => 'Missing matching bracket after dict key');
export const emptyExpression = defineError(1143, (text: Bytes) => `Empty expression: "${text}"`);
export const commandNeedsWhite = defineError(
  1144,
  (command: Bytes, text: Bytes) => `Command "${command}" is not followed by white space: ${text}`,
);
export const missingHeredocEnd = defineError(
  1145,
  (marker: Bytes) => `Missing heredoc end marker: ${marker}`,
);
export const mismatchedEndfunction = defineError(1151, () => 'Mismatched endfunction');
export const mismatchedEnddef = defineError(1152, () => 'Mismatched enddef');
export const missingReturnType = defineError(1157, () => 'Missing return type');
export const defaultForRest = defineError(
  1160,
  () => 'Cannot use a default for variable arguments',
);
export const legacyDictComment = defineError(1170, () => 'Cannot use #{ to start a comment');
export const missingLambdaBrace = defineError(1171, () => 'Missing } after inline function');
export const defaultInLambda = defineError(1172, () => 'Cannot use default values in a lambda');
export const textAfterEnd = defineError(
  1173,
  (command: Bytes, text: Bytes) => `Text found after ${command}: ${text}`,
);
export const misplacedModifier = defineError(1176, () => 'Misplaced command modifier');
export const restMustBeList = defineError(
  1180,
  (text: Bytes) => `Variable arguments type must be a list: ${text}`,
);
export const legacyControlFlow = defineError(
  1189,
  (text: Bytes) => `Cannot use :legacy with this command: ${text}`,
);
export const noWhiteAfter = defineError(
  1202,
  (token: Bytes, text: Bytes) => `No white space allowed after '${token}': ${text}`,
);
export const expressionWithoutEffect = defineError(
  1207,
  (text: Bytes) => `Expression without an effect: ${text}`,
);
export const separatorNotSupported = defineError(
  1241,
  (text: Bytes) => `Separator not supported: ${text}`,
);
export const whiteBeforeSeparator = defineError(
  1242,
  (text: Bytes) => `No white space allowed before separator: ${text}`,
);
export const whiteRequiredAfterName = defineError(
  1315,
  (text: Bytes) => `White space required after name: ${text}`,
);
export const typeNameCase = defineError(
  1394,
  (text: Bytes) => `Type name must start with an uppercase letter: ${text}`,
);
export const missingAliasName = defineError(1397, () => 'Missing type alias name');
export const missingAliasType = defineError(1398, () => 'Missing type alias type');
export const variadicTupleNeedsList = defineError(
  1539,
  (text: Bytes) => `Variadic tuple must end with a list type: ${text}`,
);
export const typeVariableCase = defineError(
  1552,
  (text: Bytes) => `Type variable name must start with an uppercase letter: ${text}`,
);
export const missingTypeComma = defineError(
  1553,
  (text: Bytes) => `Missing comma after type in generic function: ${text}`,
);
export const missingTypeListEnd = defineError(
  1554,
  (text: Bytes) => `Missing '>' in generic function: ${text}`,
);
export const emptyTypeList = defineError(
  1555,
  (name: Bytes) => `Empty type list specified for generic function '${name}'`,
);
export const duplicateTypeVariable = defineError(
  1561,
  (name: Bytes) => `Duplicate type variable name: ${name}`,
);
export const argumentRequiredFor = defineError(
  179,
  (what: Bytes) => `Argument required for ${what}`,
);
export const invalidCommand = defineError(476, (text: Bytes) => `Invalid command: ${text}`);
export const bracesTooDeep = defineError(579, (text: Bytes) => `Block nesting too deep: ${text}`);
const vim9cmdAlone = defineError(1164, () => 'vim9cmd must be followed by a command');
const legacyAlone = defineError(1234, () => 'legacy must be followed by a command');
export const commandRequiredAfter = (dialect: 'vim9' | 'legacy'): VimError =>
  dialect === 'vim9' ? vim9cmdAlone() : legacyAlone();
