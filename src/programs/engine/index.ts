// Wires the subjects into an engine, and starts it.
export { collectDeclarations } from './declarations';
export { Engine } from './engine';
export { runSession } from './session';
export { type StartOptions, startUp } from './startup';
