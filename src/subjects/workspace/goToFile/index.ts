// `gf`, and finding the files that others include.
import * as keys from './keys';

export { linesWithIncludes, type SourceLine } from './includes';
export { fileAtCursor, nameAtCursor } from './nameAtCursor';

export const declarations: readonly object[] = [keys];
