import { defineError } from '../../foundations/basics';
import type { Bytes } from '../../foundations/text';

export const classNameCase = defineError(
  1314,
  (text: Bytes) => `Class name must start with an uppercase letter: ${text}`,
);
export const invalidObjectVariable = defineError(
  1317,
  (text: Bytes) => `Invalid object variable declaration: ${text}`,
);
export const invalidInClass = defineError(
  1318,
  (text: Bytes) => `Not a valid command in a class: ${text}`,
);
export const constructorDefault = defineError(
  1328,
  (text: Bytes) => `Constructor default value must be v:none: ${text}`,
);
export const invalidClassVariable = defineError(
  1329,
  (text: Bytes) => `Invalid class variable declaration: ${text}`,
);
export const publicMustBeFollowed = defineError(
  1331,
  () => 'public must be followed by "var" or "static" or "final" or "const"',
);
export const publicWithUnderscore = defineError(
  1332,
  (text: Bytes) => `public variable name cannot start with underscore: ${text}`,
);
export const interfaceNameCase = defineError(
  1343,
  (text: Bytes) => `Interface name must start with an uppercase letter: ${text}`,
);
export const initializerInInterface = defineError(
  1344,
  () => 'Cannot initialize a variable in an interface',
);
export const invalidInInterface = defineError(
  1345,
  (text: Bytes) => `Not a valid command in an interface: ${text}`,
);
export const duplicateImplements = defineError(1350, () => 'Duplicate "implements"');
export const duplicateInterface = defineError(
  1351,
  (name: Bytes) => `Duplicate interface after "implements": ${name}`,
);
export const duplicateExtends = defineError(1352, () => 'Duplicate "extends"');
export const duplicateMethod = defineError(1355, (name: Bytes) => `Duplicate function: ${name}`);
export const constructorInAbstractClass = defineError(
  1359,
  () => 'Cannot define a "new" method in an abstract class',
);
export const constructorReturnType = defineError(
  1365,
  () => 'Cannot use a return type with the "new" method',
);
export const staticMustBeFollowed = defineError(
  1368,
  () => 'Static must be followed by "var" or "def" or "final" or "const"',
);
export const duplicateVariable = defineError(1369, (name: Bytes) => `Duplicate variable: ${name}`);
export const staticConstructor = defineError(1370, () => 'Cannot define a "new" method as static');
export const abstractMustBeFollowed = defineError(1371, () => 'Abstract must be followed by "def"');
export const abstractInConcreteClass = defineError(
  1372,
  (text: Bytes) => `Abstract method "${text}" cannot be defined in a concrete class`,
);
export const staticInInterface = defineError(
  1378,
  () => 'Static member not supported in an interface',
);
export const protectedVariableInInterface = defineError(
  1379,
  () => 'Protected variable not supported in an interface',
);
export const protectedMethodInInterface = defineError(
  1380,
  () => 'Protected method not supported in an interface',
);
export const interfaceImplements = defineError(1381, () => 'Interface cannot use "implements"');
export const publicInInterface = defineError(
  1387,
  () => 'public variable not supported in an interface',
);
export const publicMethod = defineError(1388, () => 'public keyword not supported for a method');
export const missingInterfaceName = defineError(1389, () => 'Missing name after implements');
export const thisOutsideConstructor = defineError(
  1390,
  (name: Bytes) => `Cannot use an object variable "this.${name}" except with the "new" method`,
);
export const abstractInInterface = defineError(
  1404,
  () => 'Abstract cannot be used in an interface',
);
export const finalInInterface = defineError(
  1408,
  () => 'Final variable not supported in an interface',
);
export const constInInterface = defineError(
  1410,
  () => 'Const variable not supported in an interface',
);
export const builtinClassMethod = defineError(1413, () => 'Builtin class method not supported');
export const enumNameCase = defineError(
  1415,
  (text: Bytes) => `Enum name must start with an uppercase letter: ${text}`,
);
export const enumExtends = defineError(1416, () => 'Enum cannot extend a class or enum');
export const abstractInEnum = defineError(1417, () => 'Abstract cannot be used in an Enum');
export const invalidEnumValue = defineError(
  1418,
  (text: Bytes) => `Invalid enum value declaration: ${text}`,
);
export const invalidInEnum = defineError(
  1419,
  (text: Bytes) => `Not a valid command in an Enum: ${text}`,
);
export const missingEndenum = defineError(1420, () => 'Missing :endenum');
export const duplicateEnumValue = defineError(
  1428,
  (name: Bytes) => `Duplicate enum value: ${name}`,
);
export const wrongClassEnd = defineError(
  476,
  (text: Bytes, expected: Bytes) => `Invalid command: ${text}, expected ${expected}`,
);
/** Vim gives no error for this; it has a number only for an enum. */
export const missingClassEnd = defineError(0, (expected: Bytes) => `Missing :${expected}`);
export const alreadyDeclared = defineError(
  1017,
  (name: Bytes) => `Variable already declared: ${name}`,
);
export const reservedName = defineError(1034, (name: Bytes) => `Cannot use reserved name ${name}`);
export const cannotDeclareOption = defineError(
  1052,
  (name: Bytes) => `Cannot declare an option: ${name}`,
);
export const cannotDeclareRegister = defineError(
  1066,
  (name: Bytes) => `Cannot declare a register: ${name}`,
);
export const scriptVariableInFunction = defineError(
  1101,
  (name: Bytes) => `Cannot declare a script variable in a function: ${name}`,
);
export const functionNameCase = defineError(
  1267,
  (text: Bytes) => `Function name must start with a capital: ${text}`,
);
export const typeOnScopedVariable = defineError(
  1304,
  (text: Bytes) => `Cannot use type with this variable: ${text}`,
);
/** `what` is, for example, 'a global'. */
export const cannotDeclare = defineError(
  1016,
  (what: Bytes, name: Bytes) => `Cannot declare ${what} variable: ${name}`,
);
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
export const invalidKey = defineError(1014, (text: Bytes) => `Invalid key: ${text}`);
export const nameExpected = defineError(1015, (text: Bytes) => `Name expected: ${text}`);
export const operatorOnNewVariable = defineError(
  1020,
  (name: Bytes) => `Cannot use an operator on a new variable: ${name}`,
);
export const constNeedsValue = defineError(1021, () => 'Const requires a value');
export const typeOrValueRequired = defineError(1022, () => 'Type or initialization required');
export const braceOutsideBlock = defineError(1025, () => 'Using } outside of a block scope');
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
export const whiteRequiredAfter = defineError(
  1069,
  (token: Bytes, text: Bytes) => `White space required after '${token}': ${text}`,
);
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
export const invalidCommand = defineError(476, (text: Bytes) => `Invalid command: ${text}`);
export const bracesTooDeep = defineError(579, (text: Bytes) => `Block nesting too deep: ${text}`);
export const unknownType = defineError(1010, (text: Bytes) => `Type not recognized: ${text}`);
