import { defineError } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';

export const concatenateToStringOnly = defineError(1019, () => 'Can only concatenate to string');
export const expectedKind = defineError(
  1029,
  (expected: Bytes, actual: Bytes) => `Expected ${expected} but got ${actual}`,
);
export const voidValue = defineError(1031, () => 'Cannot use void value');
export const moduloNeedsNumbers = defineError(1035, () => '% requires number arguments');
export const operatorNeedsNumbers = defineError(
  1036,
  (operator: Bytes) => `${operator} requires number or float arguments`,
);
export const cannotUseOperator = defineError(
  1037,
  (operator: Bytes, kind: Bytes) => `Cannot use "${operator}" with ${kind}`,
);
export const wrongTypeForPlus = defineError(1051, () => 'Wrong argument type for +');
export const cannotIndexNumber = defineError(1062, () => 'Cannot index a Number');
export const cannotCompare = defineError(
  1072,
  (left: Bytes, right: Bytes) => `Cannot compare ${left} with ${right}`,
);
export const wrongItemCount = defineError(
  1093,
  (expected: number, actual: number) => `Expected ${expected} items but got ${actual}`,
);
export const cannotConvertToString = defineError(
  1105,
  (kind: Bytes) => `Cannot convert ${kind} to string`,
);
export const indexableRequired = defineError(1107, () => 'String, List, Dict or Blob required');
export const listIsLocked = defineError(1118, () => 'Cannot change locked list');
export const listItemIsLocked = defineError(1119, () => 'Cannot change locked list item');
export const dictIsLocked = defineError(1120, () => 'Cannot change dict');
export const dictItemIsLocked = defineError(1121, () => 'Cannot change dict item');
export const stringAsBool = defineError(
  1135,
  (text: Bytes) => `Using a String as a Bool: "${text}"`,
);
export const forNeedsSequences = defineError(
  1140,
  () => ':for argument must be a sequence of lists or tuples',
);
export const indexableTypeRequired = defineError(1141, () => 'Indexable type required');
export const listNotSet = defineError(1147, () => 'List not set');
export const cannotIndexKind = defineError(1148, (kind: Bytes) => `Cannot index a ${kind}`);
export const divideByZero = defineError(1154, () => 'Divide by zero');
export const rangeInAssignment = defineError(
  1165,
  (text: Bytes) => `Cannot use a range with an assignment: ${text}`,
);
export const rangeOfDict = defineError(1166, () => 'Cannot use a range with a dictionary');
export const cannotLoopOver = defineError(
  1177,
  (kind: Bytes) => `For loop on ${kind} not supported`,
);
export const rangeWithOperator = defineError(
  1183,
  (text: Bytes) => `Cannot use a range with an assignment operator: ${text}`,
);
export const noValue = defineError(
  1186,
  (text: Bytes) => `Expression does not result in a value: ${text}`,
);
export const dictExpectedForKey = defineError(
  1229,
  (key: Bytes, kind: Bytes) => `Expected dictionary for using key "${key}", but got ${kind}`,
);
export const modifiesConstant = defineError(
  1307,
  (position: number, type: Bytes) => `Argument ${position}: Trying to modify a const ${type}`,
);
export const invalidDeclaredType = defineError(
  1330,
  (type: Bytes) => `Invalid type used in variable declaration: ${type}`,
);
export const incompleteType = defineError(1363, () => 'Incomplete type');
export const aliasAsValue = defineError(
  1403,
  (name: Bytes) => `Type alias "${name}" cannot be used as a value`,
);
export const classAsValue = defineError(
  1405,
  (name: Bytes) => `Class "${name}" cannot be used as a value`,
);
export const aliasAsVariable = defineError(
  1407,
  () => 'Cannot use a Typealias as a variable or value',
);
export const enumAsValue = defineError(
  1421,
  (name: Bytes) => `Enum "${name}" cannot be used as a value`,
);
export const compareObjectWithObject = defineError(
  1437,
  () => 'Can only compare Object with Object',
);
export const variadicTupleConcatenation = defineError(
  1540,
  () => 'Cannot use a variadic tuple in concatenation',
);
export const numberAsString = defineError(1024, () => 'Using a Number as a String');
export const needsClass = defineError(
  693,
  (position: number) => `Class or class typealias required for argument ${position}`,
);
export const needsObject = defineError(
  616,
  (position: number) => `Object required for argument ${position}`,
);
