// Syntax, quickfix, tags, help and the other tools.

export const toolsFeatures: readonly object[] = [];
