import { defineError } from '../../foundations/basics';
import type { Bytes } from '../../foundations/text';

export const sidOutsideScript = defineError(81, () => 'Using <SID> not in a script context');
export const unknownFunction = defineError(117, (name: Bytes) => `Unknown function: ${name}`);
export const notEnoughArguments = defineError(
  119,
  (name: Bytes) => `Not enough arguments for function: ${name}`,
);
export const scriptFunctionOutsideScript = defineError(
  120,
  (name: Bytes) => `Using <SID> not in a script context: ${name}`,
);
export const functionExists = defineError(
  122,
  (name: Bytes) => `Function ${name} already exists, add ! to replace it`,
);
export const undefinedFunction = defineError(123, (name: Bytes) => `Undefined function: ${name}`);
export const cannotRedefineInUse = defineError(
  127,
  (name: Bytes) => `Cannot redefine function ${name}: It is in use`,
);
export const callsTooDeep = defineError(
  132,
  () => "Function call depth is higher than 'maxfuncdepth'",
);
export const returnOutsideFunction = defineError(133, () => ':return not inside a function');
export const notAMethod = defineError(
  276,
  (name: Bytes) => `Cannot use function as a method: ${name}`,
);
export const functionHidesVariable = defineError(
  707,
  (name: Bytes) => `Function name conflicts with variable: ${name}`,
);
export const autoloadNameMismatch = defineError(
  746,
  (name: Bytes) => `Function name does not match script file name: ${name}`,
);
export const functionWasDeleted = defineError(
  933,
  (name: Bytes) => `Function was deleted: ${name}`,
);
export const notCallable = defineError(1085, (name: Bytes) => `Not a callable type: ${name}`);
export const emptyFunctionName = defineError(1192, () => 'Empty function name');
export const backwardsRange = defineError(493, () => 'Backwards range given');
export const exceptionNotCaught = defineError(
  605,
  (value: Bytes) => `Exception not caught: ${value}`,
);
export const cannotThrowVimPrefix = defineError(
  608,
  () => "Cannot :throw exceptions with 'Vim' prefix",
);
export const redirInsideExecute = defineError(930, () => 'Cannot use :redir inside execute()');
export const lineOutOfRange = defineError(1247, () => 'Line number out of range');
export const interrupted = defineError(0, () => 'Interrupted');
export const invalidArgumentCount = defineError(176, () => 'Invalid number of arguments');
export const invalidCompletion = defineError(
  180,
  (value: Bytes) => `Invalid complete value: ${value}`,
);
export const noSuchVariable = defineError(108, (name: Bytes) => `No such variable: "${name}"`);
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
export const cannotModifyExisting = defineError(995, () => 'Cannot modify existing variable');
export const blobNotSet = defineError(1184, () => 'Blob not set');
export const dotNotAllowed = defineError(
  1203,
  (type: Bytes, text: Bytes) => `Dot not allowed after a ${type}: ${text}`,
);
export const listOrTupleRequired = defineError(1535, () => 'List or Tuple required');
export const fewerTargetsThanTupleItems = defineError(1537, () => 'Less targets than Tuple items');
export const moreTargetsThanTupleItems = defineError(1538, () => 'More targets than Tuple items');
