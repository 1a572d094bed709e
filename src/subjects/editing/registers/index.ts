// Reading and writing registers.
import * as clipboardProviders from './clipboardProviders';
import * as functions from './functions';

export const declarations: readonly object[] = [clipboardProviders, functions];
