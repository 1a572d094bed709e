// `:command`.
import * as commands from './commands';

export { invalidAttribute } from './errors';

export const declarations: readonly object[] = [commands];
