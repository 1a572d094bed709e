// `:source`, `:runtime`, packages and `:filetype`.
import * as runtimeFiles from './runtimeFiles';
import * as scriptList from './scriptList';
import * as sourcing from './sourcing';

export * from './packages';

export const declarations: readonly object[] = [runtimeFiles, scriptList, sourcing];
