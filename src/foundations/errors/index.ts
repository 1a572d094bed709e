// Vim's errors that several subjects throw. Each subject keeps the others in its own `errors`.
export * from './common';
export * from './editing';
export * from './script';
export * from './vim9';
export { cannotOpenNamed, existsAddBang, isADirectory } from './workspace';
