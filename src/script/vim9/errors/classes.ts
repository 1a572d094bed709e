import { defineError } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';

export const classOutsideVim9 = defineError(1316, () => 'Class can only be defined in Vim9 script');
export const methodNotFound = defineError(
  1325,
  (name: Bytes, className: Bytes) => `Method "${name}" not found in class "${className}"`,
);
export const objectVariableNotFound = defineError(
  1326,
  (name: Bytes, className: Bytes) => `Variable "${name}" not found in object "${className}"`,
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
export const classNotFound = defineError(1353, (name: Bytes) => `Class name not found: ${name}`);
export const cannotExtend = defineError(1354, (name: Bytes) => `Cannot extend ${name}`);
export const superNeedsDot = defineError(1356, () => '"super" must be followed by a dot');
export const superOutsideMethod = defineError(1357, () => 'Using "super" not in a class method');
export const superWithoutParent = defineError(1358, () => 'Using "super" not in a child class');
export const nullObject = defineError(1360, () => 'Using a null object');
export const protectedMethod = defineError(
  1366,
  (name: Bytes) => `Cannot access protected method: ${name}`,
);
export const variableAccessDiffers = defineError(
  1367,
  (name: Bytes, interfaceName: Bytes) =>
    `Access level of variable "${name}" of interface "${interfaceName}" is different`,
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
export const readOnlyMember = defineError(
  1409,
  (name: Bytes, className: Bytes) =>
    `Cannot change read-only variable "${name}" in class "${className}"`,
);
export const missingDotAfterObject = defineError(
  1411,
  (name: Bytes) => `Missing dot after object "${name}"`,
);
export const enumOutsideVim9 = defineError(1414, () => 'Enum can only be defined in Vim9 script');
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
