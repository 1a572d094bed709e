// Insert and Replace mode, with completion.
import * as functions from './completion/functions';

export { completionOf } from './completion/completion';
export { menuStrokes } from './completion/drawing';
export { foreseenClaims } from './foresight';
export { InsertLoop } from './insertMode';
export { lastInsertKeys } from './registerKeys';
export { encodeSplice } from './spliceKeys';

export const declarations: readonly object[] = [functions];
