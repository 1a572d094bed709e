// Errors of reading, assigning and removing variables.
import type { Bytes } from '../bytes';
import { defineError } from '../error';

export const unexpectedInLet = defineError(18, () => 'Unexpected characters in :let');
export const noSuchVariable = defineError(108, (name: Bytes) => `No such variable: "${name}"`);
export const undefinedVariable = defineError(121, (name: Bytes) => `Undefined variable: ${name}`);
export const doubleSemicolon = defineError(452, () => 'Double ; in list of variables');
export const illegalVariableName = defineError(
  461,
  (name: Bytes) => `Illegal variable name: ${name}`,
);
export const fewerTargetsThanItems = defineError(687, () => 'Less targets than List items');
export const moreTargetsThanItems = defineError(688, () => 'More targets than List items');
export const indexNotAllowed = defineError(
  689,
  (type: Bytes, text: Bytes) => `Index not allowed after a ${type}: ${text}`,
);
export const funcrefNeedsCapital = defineError(
  704,
  (name: Bytes) => `Funcref variable name must start with a capital: ${name}`,
);
export const variableHidesFunction = defineError(
  705,
  (name: Bytes) => `Variable name conflicts with existing function: ${name}`,
);
export const cannotListVariables = defineError(
  738,
  (name: Bytes) => `Can't list variables for ${name}`,
);
export const cannotSetInSandbox = defineError(
  794,
  (name: Bytes) => `Cannot set variable in the sandbox: "${name}"`,
);
export const cannotDeleteVariable = defineError(
  795,
  (name: Bytes) => `Cannot delete variable ${name}`,
);
export const cannotLockVariable = defineError(
  940,
  (name: Bytes) => `Cannot lock or unlock variable ${name}`,
);
export const wrongTypeForVimVariable = defineError(
  963,
  (name: Bytes) => `Setting v:${name} to value with wrong type`,
);
export const dotEqualUnsupported = defineError(
  985,
  () => '.= is not supported with script version >= 2',
);
export const cannotModifyExisting = defineError(995, () => 'Cannot modify existing variable');
export const cannotLock = defineError(996, (what: Bytes) => `Cannot lock ${what}`);
export const blobNotSet = defineError(1184, () => 'Blob not set');
export const dotNotAllowed = defineError(
  1203,
  (type: Bytes, text: Bytes) => `Dot not allowed after a ${type}: ${text}`,
);
export const listOrTupleRequired = defineError(1535, () => 'List or Tuple required');
export const fewerTargetsThanTupleItems = defineError(1537, () => 'Less targets than Tuple items');
export const moreTargetsThanTupleItems = defineError(1538, () => 'More targets than Tuple items');
