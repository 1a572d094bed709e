import { defineError } from '../../foundations/basics';
import type { Bytes } from '../../foundations/text';

export const cannotDeleteInUse = defineError(
  131,
  (name: Bytes) => `Cannot delete function ${name}: It is in use`,
);
export const dictEntryExists = defineError(717, () => 'Dictionary entry already exists');
export const funcrefRequired = defineError(718, () => 'Funcref required');
export const dictFunctionWithoutDict = defineError(
  725,
  (name: Bytes) => `Calling dict function without Dictionary: ${name}`,
);
export const closureAtTopLevel = defineError(
  932,
  (name: Bytes) => `Closure function should not be at top level: ${name}`,
);
export const cannotUsePartialHere = defineError(1265, () => 'Cannot use a partial here');
export const functionInGlobalScope = defineError(862, () => 'Cannot use g: here');
export const methodNeedsFunction = defineError(
  1275,
  () => 'String or function required for ->(expr)',
);
export const notIterable = defineError(1523, () => 'String, List, Tuple or Blob required');
export const sliceMustComeLast = defineError(708, () => '[:] must come last');
export const cannotListVariables = defineError(
  738,
  (name: Bytes) => `Can't list variables for ${name}`,
);
export const cannotLockVariable = defineError(
  940,
  (name: Bytes) => `Cannot lock or unlock variable ${name}`,
);
export const deferWithDict = defineError(
  1300,
  () => 'Cannot use a partial with dictionary for :defer',
);
