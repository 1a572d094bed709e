// Classes, interfaces and enums.
import type { Bytes } from '../bytes';
import { defineError } from '../error';

export const classNameCase = defineError(
  1314,
  (text: Bytes) => `Class name must start with an uppercase letter: ${text}`,
);
export const classOutsideVim9 = defineError(1316, () => 'Class can only be defined in Vim9 script');
export const invalidObjectVariable = defineError(
  1317,
  (text: Bytes) => `Invalid object variable declaration: ${text}`,
);
export const invalidInClass = defineError(
  1318,
  (text: Bytes) => `Not a valid command in a class: ${text}`,
);
export const methodNotFound = defineError(
  1325,
  (name: Bytes, className: Bytes) => `Method "${name}" not found in class "${className}"`,
);
export const objectVariableNotFound = defineError(
  1326,
  (name: Bytes, className: Bytes) => `Variable "${name}" not found in object "${className}"`,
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
export const protectedVariable = defineError(
  1333,
  (name: Bytes, className: Bytes) =>
    `Cannot access protected variable "${name}" in class "${className}"`,
);
export const variableNotWritable = defineError(
  1335,
  (name: Bytes, className: Bytes) => `Variable "${name}" in class "${className}" is not writable`,
);
export const classVariableNotFound = defineError(
  1337,
  (name: Bytes, className: Bytes) => `Class variable "${name}" not found in class "${className}"`,
);
export const argumentDeclaredInClass = defineError(
  1340,
  (name: Bytes) => `Argument already declared in the class: ${name}`,
);
export const variableDeclaredInClass = defineError(
  1341,
  (name: Bytes) => `Variable already declared in the class: ${name}`,
);
export const interfaceOutsideVim9 = defineError(
  1342,
  () => 'Interface can only be defined in Vim9 script',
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
export const interfaceNotFound = defineError(
  1346,
  (name: Bytes) => `Interface name not found: ${name}`,
);
export const notAnInterface = defineError(1347, (name: Bytes) => `Not a valid interface: ${name}`);
export const variableNotImplemented = defineError(
  1348,
  (name: Bytes, interfaceName: Bytes) =>
    `Variable "${name}" of interface "${interfaceName}" is not implemented`,
);
export const methodNotImplemented = defineError(
  1349,
  (name: Bytes, interfaceName: Bytes) =>
    `Method "${name}" of interface "${interfaceName}" is not implemented`,
);
export const duplicateImplements = defineError(1350, () => 'Duplicate "implements"');
export const duplicateInterface = defineError(
  1351,
  (name: Bytes) => `Duplicate interface after "implements": ${name}`,
);
export const duplicateExtends = defineError(1352, () => 'Duplicate "extends"');
export const classNotFound = defineError(1353, (name: Bytes) => `Class name not found: ${name}`);
export const cannotExtend = defineError(1354, (name: Bytes) => `Cannot extend ${name}`);
export const duplicateMethod = defineError(1355, (name: Bytes) => `Duplicate function: ${name}`);
export const superNeedsDot = defineError(1356, () => '"super" must be followed by a dot');
export const superOutsideMethod = defineError(1357, () => 'Using "super" not in a class method');
export const superWithoutParent = defineError(1358, () => 'Using "super" not in a child class');
export const constructorInAbstractClass = defineError(
  1359,
  () => 'Cannot define a "new" method in an abstract class',
);
export const nullObject = defineError(1360, () => 'Using a null object');
export const constructorReturnType = defineError(
  1365,
  () => 'Cannot use a return type with the "new" method',
);
export const protectedMethod = defineError(
  1366,
  (name: Bytes) => `Cannot access protected method: ${name}`,
);
export const variableAccessDiffers = defineError(
  1367,
  (name: Bytes, interfaceName: Bytes) =>
    `Access level of variable "${name}" of interface "${interfaceName}" is different`,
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
export const abstractNotImplemented = defineError(
  1373,
  (name: Bytes) => `Abstract method "${name}" is not implemented`,
);
export const classVariableOnlyInside = defineError(
  1374,
  (name: Bytes, className: Bytes) =>
    `Class variable "${name}" accessible only inside class "${className}"`,
);
export const classVariableNeedsClass = defineError(
  1375,
  (name: Bytes, className: Bytes) =>
    `Class variable "${name}" accessible only using class "${className}"`,
);
export const objectVariableNeedsObject = defineError(
  1376,
  (name: Bytes, className: Bytes) =>
    `Object variable "${name}" accessible only using class "${className}" object`,
);
export const methodAccessDiffers = defineError(
  1377,
  (name: Bytes, className: Bytes) =>
    `Access level of method "${name}" is different in class "${className}"`,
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
export const variableTypeMismatch = defineError(
  1382,
  (name: Bytes, expected: Bytes, actual: Bytes) =>
    `Variable "${name}": type mismatch, expected ${expected} but got ${actual}`,
);
export const methodTypeMismatch = defineError(
  1383,
  (name: Bytes, expected: Bytes, actual: Bytes) =>
    `Method "${name}": type mismatch, expected ${expected} but got ${actual}`,
);
export const classMethodOnlyInside = defineError(
  1384,
  (name: Bytes, className: Bytes) =>
    `Class method "${name}" accessible only inside class "${className}"`,
);
export const classMethodNeedsClass = defineError(
  1385,
  (name: Bytes, className: Bytes) =>
    `Class method "${name}" accessible only using class "${className}"`,
);
export const objectMethodNeedsObject = defineError(
  1386,
  (name: Bytes, className: Bytes) =>
    `Object method "${name}" accessible only using class "${className}" object`,
);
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
export const lockObjectVariable = defineError(
  1391,
  (text: Bytes, className: Bytes) => `Cannot (un)lock variable "${text}" in class "${className}"`,
);
export const lockClassVariable = defineError(
  1392,
  (text: Bytes, className: Bytes) =>
    `Cannot (un)lock class variable "${text}" in class "${className}"`,
);
export const nullClass = defineError(1395, () => 'Using a null class');
export const abstractInInterface = defineError(
  1404,
  () => 'Abstract cannot be used in an interface',
);
export const finalInInterface = defineError(
  1408,
  () => 'Final variable not supported in an interface',
);
export const readOnlyMember = defineError(
  1409,
  (name: Bytes, className: Bytes) =>
    `Cannot change read-only variable "${name}" in class "${className}"`,
);
export const constInInterface = defineError(
  1410,
  () => 'Const variable not supported in an interface',
);
export const missingDotAfterObject = defineError(
  1411,
  (name: Bytes) => `Missing dot after object "${name}"`,
);
export const builtinClassMethod = defineError(1413, () => 'Builtin class method not supported');
export const enumOutsideVim9 = defineError(1414, () => 'Enum can only be defined in Vim9 script');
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
export const enumValueNotFound = defineError(
  1422,
  (name: Bytes, enumName: Bytes) => `Enum value "${name}" not found in enum "${enumName}"`,
);
export const enumValueModified = defineError(
  1423,
  (enumName: Bytes, name: Bytes) => `Enum value "${enumName}.${name}" cannot be modified`,
);
export const enumAsNumber = defineError(
  1424,
  (name: Bytes) => `Using an Enum "${name}" as a Number`,
);
export const enumAsString = defineError(
  1425,
  (name: Bytes) => `Using an Enum "${name}" as a String`,
);
export const enumOrdinalModified = defineError(
  1426,
  (enumName: Bytes) => `Enum "${enumName}" ordinal value cannot be modified`,
);
export const enumNameModified = defineError(
  1427,
  (enumName: Bytes) => `Enum "${enumName}" name cannot be modified`,
);
export const duplicateEnumValue = defineError(
  1428,
  (name: Bytes) => `Duplicate enum value: ${name}`,
);
export const classInFunction = defineError(1429, () => 'Class can only be used in a script');
export const uninitializedVariable = defineError(
  1430,
  (name: Bytes) => `Uninitialized object variable '${name}' referenced`,
);
export const abstractAccessed = defineError(
  1431,
  (name: Bytes, className: Bytes) =>
    `Abstract method "${name}" in class "${className}" cannot be accessed directly`,
);
export const genericOverriddenByConcrete = defineError(
  1432,
  (name: Bytes, className: Bytes) =>
    `Overriding generic method "${name}" in class "${className}" with a concrete method`,
);
export const concreteOverriddenByGeneric = defineError(
  1433,
  (name: Bytes, className: Bytes) =>
    `Overriding concrete method "${name}" in class "${className}" with a generic method`,
);
export const typeVariableCountDiffers = defineError(
  1434,
  (name: Bytes, className: Bytes) =>
    `Mismatched number of type variables for generic method  "${name}" in class "${className}"`,
);
export const enumInFunction = defineError(1435, () => 'Enum can only be used in a script');
export const interfaceInFunction = defineError(
  1436,
  () => 'Interface can only be used in a script',
);
export const wrongClassEnd = defineError(
  476,
  (text: Bytes, expected: Bytes) => `Invalid command: ${text}, expected ${expected}`,
);
/** Vim gives no error for this; it has a number only for an enum. */
export const missingClassEnd = defineError(0, (expected: Bytes) => `Missing :${expected}`);
