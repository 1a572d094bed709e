// Script: statements, and functions on values.

export const scriptFeatures: readonly object[] = [];
