// Insert and Replace mode, with completion.
import * as functions from './completion/functions';

export { completionOf, menuStrokes } from './completion/completion';
export { foreseenClaims } from './foresight';
export { InsertLoop } from './insertMode';
export { lastInsertKeys } from './registerKeys';
export { encodeSplice } from './spliceKeys';

export const declarations: readonly object[] = [functions];
