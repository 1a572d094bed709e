// Insert and Replace mode, with completion.
import * as functions from './completion/functions';

export { completionOf } from './completion/completion';
export { menuStrokes } from './completion/drawing';
export { InsertLoop } from './insertMode';
export { lastInsertKeys } from './registerKeys';

export const declarations: readonly object[] = [functions];
