// How commands, functions and keys are declared, and what they can ask of the modes.
export type { Context } from './context';
export { CursorRound } from './cursors/round';
export * from './declare';
export { EditedLine, type LineOptions } from './editedLine';
export * from './exCommands';
export * from './keyDeclarations';
export * from './modeControl';
export * from './region';
export { literalKeys, Repeater, type VisualShape } from './repeat';
export { applyKeyModel, isText, startsSelection } from './selectKeys';
export { TypingState } from './typingState';
export * from './visual';
