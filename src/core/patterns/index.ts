// Patterns as the editor compiles and remembers them.
export * from './compiling';
export * from './history';
export * from './lastPattern';
export * from './memory';
export { activeMatch, evaluateReplacement, withSubmatches } from './submatches';
