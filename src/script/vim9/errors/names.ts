import { defineError } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';

export const variableNotFound = defineError(1001, (name: Bytes) => `Variable not found: ${name}`);
export const missingReturnValue = defineError(1003, () => 'Missing return value');
export const nameIsArgument = defineError(1006, (name: Bytes) => `${name} is used as an argument`);
export const assignToConstant = defineError(
  1018,
  (name: Bytes) => `Cannot assign to a constant: ${name}`,
);
export const missingReturn = defineError(1027, () => 'Missing return statement');
export const redefiningScriptItem = defineError(
  1041,
  (name: Bytes) => `Redefining script item: "${name}"`,
);
export const exportOutsideVim9 = defineError(1042, () => 'Export can only be used in vim9script');
export const itemNotInScript = defineError(
  1048,
  (name: Bytes) => `Item not found in script: ${name}`,
);
export const itemNotExported = defineError(
  1049,
  (name: Bytes) => `Item not exported in script: ${name}`,
);
export const couldNotImport = defineError(1053, (path: Bytes) => `Could not import "${path}"`);
export const declaredInScript = defineError(
  1054,
  (name: Bytes) => `Variable already declared in the script: ${name}`,
);
export const dotExpectedAfter = defineError(
  1060,
  (text: Bytes) => `Expected dot after name: ${text}`,
);
export const cannotFindFunction = defineError(
  1061,
  (name: Bytes) => `Cannot find function ${name}`,
);
export const invalidImportPath = defineError(
  1071,
  (text: Bytes) => `Invalid string for :import: ${text}`,
);
export const nameAlreadyDefined = defineError(
  1073,
  (name: Bytes) => `Name already defined: ${name}`,
);
export const namespaceNotSupported = defineError(
  1075,
  (text: Bytes) => `Namespace not supported: ${text}`,
);
export const declarationOnCommandLine = defineError(
  1079,
  () => 'Cannot declare a variable on the command line',
);
export const cannotUnlet = defineError(1081, (name: Bytes) => `Cannot unlet ${name}`);
export const cannotDeleteScriptFunction = defineError(
  1084,
  (name: Bytes) => `Cannot delete Vim9 script function ${name}`,
);
export const importsItself = defineError(1088, () => 'Script cannot import itself');
export const unknownVariable = defineError(1089, (name: Bytes) => `Unknown variable: ${name}`);
export const assignToArgument = defineError(
  1090,
  (name: Bytes) => `Cannot assign to argument ${name}`,
);
export const notCompiled = defineError(1091, (name: Bytes) => `Function is not compiled: ${name}`);
export const nestedRedir = defineError(1092, () => 'Cannot nest :redir');
export const importOutsideScript = defineError(1094, () => 'Import can only be used in a script');
export const unreachableAfter = defineError(
  1095,
  (command: Bytes) => `Unreachable code after :${command}`,
);
export const returnsValueFromVoid = defineError(
  1096,
  () => 'Returning a value in a function without a return type',
);
export const bangWithNested = defineError(
  1117,
  (command: Bytes) => `Cannot use ! with nested ${command}`,
);
export const notInLegacyScript = defineError(
  1124,
  (command: Bytes) => `"${command}" cannot be used in legacy Vim script`,
);
export const throwEmpty = defineError(1129, () => 'Throw with empty string');
export const variableGoneAfterReload = defineError(
  1149,
  (name: Bytes) => `Script variable is invalid after reload in function ${name}`,
);
export const variableTypeChanged = defineError(1150, () => 'Script variable type changed');
export const argumentShadowsVariable = defineError(
  1167,
  (name: Bytes) => `Argument name shadows existing variable: ${name}`,
);
export const argumentDeclaredInScript = defineError(
  1168,
  (name: Bytes) => `Argument already declared in the script: ${name}`,
);
export const lockLocalVariable = defineError(1178, () => 'Cannot lock or unlock a local variable');
export const underscoreHere = defineError(1181, () => 'Cannot use an underscore here');
export const dictFunctionInVim9 = defineError(
  1182,
  (name: Bytes) => `Cannot define a dict function in Vim9 script: ${name}`,
);
export const missingRedirEnd = defineError(1185, () => 'Missing :redir END');
export const calleeFailedToCompile = defineError(
  1191,
  (name: Bytes) => `Call to function that failed to compile: ${name}`,
);
export const redefiningImport = defineError(
  1213,
  (name: Bytes) => `Redefining imported item "${name}"`,
);
export const existsCompiledNeedsLiteral = defineError(
  1232,
  () => 'Argument of exists_compiled() must be a literal string',
);
export const existsCompiledOutsideDef = defineError(
  1233,
  () => 'exists_compiled() can only be used in a :def function',
);
export const importUsedItself = defineError(
  1236,
  (name: Bytes) => `Cannot use ${name} itself, it is imported`,
);
export const nothingToLock = defineError(
  1246,
  (name: Bytes) => `Cannot find variable to (un)lock: ${name}`,
);
export const scriptVariableInFor = defineError(
  1254,
  () => 'Cannot use script variable in for loop',
);
export const importNeedsName = defineError(
  1257,
  (name: Bytes) => `Imported script must use "as" or end in .vim: ${name}`,
);
export const noDotAfterImport = defineError(
  1258,
  (text: Bytes) => `No '.' after imported name: ${text}`,
);
export const noNameAfterImport = defineError(
  1259,
  (text: Bytes) => `Missing name after imported name: ${text}`,
);
export const unletImported = defineError(
  1260,
  (text: Bytes) => `Cannot unlet an imported item: ${text}`,
);
export const importOfDotVim = defineError(1261, () => 'Cannot import .vim without using "as"');
export const importedTwice = defineError(
  1262,
  (path: Bytes) => `Cannot import the same script twice: ${path}`,
);
export const hashInName = defineError(
  1263,
  () => 'Cannot use name with # in Vim9 script, use export instead',
);
export const scriptPrefixInVim9 = defineError(
  1268,
  (text: Bytes) => `Cannot use s: in Vim9 script: ${text}`,
);
export const scriptVariableFromFunction = defineError(
  1269,
  (name: Bytes) => `Cannot create a Vim9 script variable in a function: ${name}`,
);
export const loopsTooDeep = defineError(1306, () => 'Loop nesting too deep');
export const aliasOutsideVim9 = defineError(1393, () => 'Type can only be defined in Vim9 script');
export const aliasExists = defineError(
  1396,
  (name: Bytes) => `Type alias "${name}" already exists`,
);
export const aliasInFunction = defineError(1399, () => 'Type can only be used in a script');
export const tooManyTypes = defineError(
  1556,
  (name: Bytes) => `Too many types specified for generic function '${name}'`,
);
export const tooFewTypes = defineError(
  1557,
  (name: Bytes) => `Not enough types specified for generic function '${name}'`,
);
export const unknownGeneric = defineError(
  1558,
  (name: Bytes) => `Unknown generic function: ${name}`,
);
export const typesMissing = defineError(
  1559,
  (name: Bytes) => `Type arguments missing for generic function '${name}'`,
);
export const notGeneric = defineError(1560, (name: Bytes) => `Not a generic function: ${name}`);
const countArguments = (count: number): Bytes =>
  count === 1 ? 'One argument' : `${count} arguments`;
export const argumentsTooMany = defineError(
  1106,
  (count: number) => `${countArguments(count)} too many`,
);
export const argumentsTooFew = defineError(
  1190,
  (count: number) => `${countArguments(count)} too few`,
);
