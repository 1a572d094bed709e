// Vim9 script.

export const vim9Features: readonly object[] = [];
