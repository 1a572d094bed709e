// Popup windows.
import * as filters from './filters';
import * as functions from './functions';

export const declarations: readonly object[] = [filters, functions];
