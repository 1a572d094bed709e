// Options, autocommands, files, buffers and windows.

export const workspaceFeatures: readonly object[] = [];
