// `:menu`.
import * as defining from './defining';
import * as popup from './popup';
import * as using from './using';

export const declarations: readonly object[] = [defining, popup, using];
