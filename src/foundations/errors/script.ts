import { defineError } from '../basics';
import type { Bytes } from '../text';

export const invalidArguments = defineError(
  116,
  (name: Bytes) => `Invalid arguments for function ${name}`,
);
export const tooManyArguments = defineError(
  118,
  (name: Bytes) => `Too many arguments for function: ${name}`,
);
export const illegalParameter = defineError(125, (text: Bytes) => `Illegal argument: ${text}`);
export const missingEndfunction = defineError(126, () => 'Missing :endfunction');
export const functionNeedsCapital = defineError(
  128,
  (name: Bytes) => `Function name must start with a capital or "s:": ${name}`,
);
export const functionNameRequired = defineError(129, () => 'Function name required');
export const notInsideFunction = defineError(
  193,
  (command: Bytes) => `${command} not inside a function`,
);
export const duplicateParameter = defineError(
  853,
  (name: Bytes) => `Duplicate argument name: ${name}`,
);
export const colonInFunctionName = defineError(
  884,
  (name: Bytes) => `Function name cannot contain a colon: ${name}`,
);
export const invalidCallback = defineError(921, () => 'Invalid callback argument');
export const defaultMustComeLast = defineError(
  989,
  () => 'Non-default argument follows default argument',
);
export const undefinedVariable = defineError(121, (name: Bytes) => `Undefined variable: ${name}`);
export const illegalVariableName = defineError(
  461,
  (name: Bytes) => `Illegal variable name: ${name}`,
);
export const cannotDeleteVariable = defineError(
  795,
  (name: Bytes) => `Cannot delete variable ${name}`,
);
export const dotEqualUnsupported = defineError(
  985,
  () => '.= is not supported with script version >= 2',
);
export const cannotLock = defineError(996, (what: Bytes) => `Cannot lock ${what}`);
