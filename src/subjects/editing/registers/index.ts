// Reading and writing registers.
import * as functions from './functions';

export const declarations: readonly object[] = [functions];
