// Strings, patterns, Ex editing and the command line.

export const textFeatures: readonly object[] = [];
