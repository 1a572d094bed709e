// Keys: motions, operators, mappings, registers and marks.
import * as cursorPlacing from '../../features/cursor/placing';
import * as cursorPositions from '../../features/cursor/positions';
import * as linesBufferLines from '../../features/lines/bufferLines';
import * as linesMeasures from '../../features/lines/measures';
import * as typingSetUp from '../../features/typing/setUp';

export const editingFeatures: readonly object[] = [
  cursorPlacing,
  cursorPositions,
  linesBufferLines,
  linesMeasures,
  typingSetUp,
];
