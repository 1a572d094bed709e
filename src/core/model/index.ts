// Buffers, windows and registers as plain data.
export { TextBuffer } from './buffer';
export { BufferList } from './bufferList';
export * from './changes';
export * from './closedFolds';
export { type Axis, Frame } from './frame';
export * from './indent';
export { Layout, TabPage } from './layout';
export { LineStore } from './lineStore';
export { shiftedPosition, type VisualKind } from './marks';
export {
  type RegionKind,
  type RegisterContent,
  Registers,
  type RegisterSnapshot,
} from './registers';
export * from './tabStops';
export type { UndoEntry, UndoRecorder, UndoStep } from './undoRecorder';
export { type FoldView, Window } from './window';
export { inheritableOptions, setWindowDefaults, windowDefaults } from './windowOptions';

export type { ClipboardProvider } from './registers';
export type { BufferTerminal } from './terminal';
