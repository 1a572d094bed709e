// Runs legacy script.
export { listFunction, listFunctions } from './definitions';
export { Iteration } from './iteration';
export { LegacyInterpreter } from './legacy';
