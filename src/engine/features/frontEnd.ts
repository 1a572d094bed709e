// Undo, and what ties the engine to an editor around it.

export const frontEndFeatures: readonly object[] = [];
