// Keys: motions, operators, mappings, registers and marks.

export const editingFeatures: readonly object[] = [];
