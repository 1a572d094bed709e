// Text properties.
import * as drawing from './drawing';
import * as functions from './functions';
import * as typeFunctions from './typeFunctions';

export { addPropertyFrom } from './adding';
export { virtualCellsUpTo } from './drawing';
export { properties } from './store';
export { asOneChange } from './tracking';

export const declarations: readonly object[] = [drawing, functions, typeFunctions];
