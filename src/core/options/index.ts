// `:set`, modelines and listening to options.
import * as behave from './behave';
import * as effects from './effects';
import * as overriding from './overriding';
import * as set from './set';
import * as verboseFile from './verboseFile';

export { evaluateOption, optionCallback, withOptionExpression } from './callbacks';
export { defaultOf, setDefault, wasSet } from './defaults';
export * from './hooks';
export { applyModelines } from './modelines';
export * from './read';
export { wildKeyName } from './show';
export { assignOption, setOption } from './write';

export const declarations: readonly object[] = [behave, effects, overriding, set, verboseFile];
