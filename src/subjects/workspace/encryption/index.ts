// Encrypted files, in Vim's formats.
import * as files from './files';
import * as undoFiles from './undoFiles';

export const declarations: readonly object[] = [files, undoFiles];
