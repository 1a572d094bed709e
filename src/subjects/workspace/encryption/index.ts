// Encrypted files, in Vim's formats.
import * as files from './files';

export const declarations: readonly object[] = [files];
