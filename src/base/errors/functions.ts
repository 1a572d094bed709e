// Errors of defining and calling functions.
import type { Bytes } from '../bytes';
import { defineError } from '../error';

export const sidOutsideScript = defineError(81, () => 'Using <SID> not in a script context');
export const invalidArguments = defineError(
  116,
  (name: Bytes) => `Invalid arguments for function ${name}`,
);
export const unknownFunction = defineError(117, (name: Bytes) => `Unknown function: ${name}`);
export const tooManyArguments = defineError(
  118,
  (name: Bytes) => `Too many arguments for function: ${name}`,
);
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
export const missingOpenParen = defineError(124, (text: Bytes) => `Missing '(': ${text}`);
export const illegalParameter = defineError(125, (text: Bytes) => `Illegal argument: ${text}`);
export const missingEndfunction = defineError(126, () => 'Missing :endfunction');
export const cannotRedefineInUse = defineError(
  127,
  (name: Bytes) => `Cannot redefine function ${name}: It is in use`,
);
export const functionNeedsCapital = defineError(
  128,
  (name: Bytes) => `Function name must start with a capital or "s:": ${name}`,
);
export const functionNameRequired = defineError(129, () => 'Function name required');
export const cannotDeleteInUse = defineError(
  131,
  (name: Bytes) => `Cannot delete function ${name}: It is in use`,
);
export const callsTooDeep = defineError(
  132,
  () => "Function call depth is higher than 'maxfuncdepth'",
);
export const returnOutsideFunction = defineError(133, () => ':return not inside a function');
export const notInsideFunction = defineError(
  193,
  (command: Bytes) => `${command} not inside a function`,
);
export const notAMethod = defineError(
  276,
  (name: Bytes) => `Cannot use function as a method: ${name}`,
);
export const tooManyCallArguments = defineError(699, () => 'Too many arguments');
export const noSuchFunction = defineError(700, (name: Bytes) => `Unknown function: ${name}`);
export const functionHidesVariable = defineError(
  707,
  (name: Bytes) => `Function name conflicts with variable: ${name}`,
);
export const dictEntryExists = defineError(717, () => 'Dictionary entry already exists');
export const funcrefRequired = defineError(718, () => 'Funcref required');
export const dictFunctionWithoutDict = defineError(
  725,
  (name: Bytes) => `Calling dict function without Dictionary: ${name}`,
);
export const argumentListTooLong = defineError(
  740,
  (name: Bytes) => `Too many arguments for function ${name}`,
);
export const autoloadNameMismatch = defineError(
  746,
  (name: Bytes) => `Function name does not match script file name: ${name}`,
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
export const functionArgumentsInvalid = defineError(
  923,
  () => 'Second argument of function() must be a list or a dict',
);
export const closureAtTopLevel = defineError(
  932,
  (name: Bytes) => `Closure function should not be at top level: ${name}`,
);
export const functionWasDeleted = defineError(
  933,
  (name: Bytes) => `Function was deleted: ${name}`,
);
export const defaultMustComeLast = defineError(
  989,
  () => 'Non-default argument follows default argument',
);
export const notCallable = defineError(1085, (name: Bytes) => `Not a callable type: ${name}`);
export const emptyFunctionName = defineError(1192, () => 'Empty function name');
export const cannotUsePartialHere = defineError(1265, () => 'Cannot use a partial here');
export const functionInGlobalScope = defineError(862, () => 'Cannot use g: here');
export const methodNeedsFunction = defineError(
  1275,
  () => 'String or function required for ->(expr)',
);
