// Popup windows.
import * as filters from './filters';
import * as functions from './functions';
import * as preview from './preview';

export { cursorOnScreen } from './onScreen';
export { placementOf } from './placement';
export { lookFrom, Popup, vimsPopup } from './popup';

export const declarations: readonly object[] = [filters, functions, preview];
