// `:menu`.
import * as defining from './defining';
import * as using from './using';

export const declarations: readonly object[] = [defining, using];
