// Keys: motions, operators, mappings, registers and marks.
import * as typingSetUp from '../../features/typing/setUp';

export const editingFeatures: readonly object[] = [typingSetUp];
