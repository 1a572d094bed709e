// `:help`.
import * as commands from './commands';
import * as helptags from './helptags';

export { findHelpTags, helpTagNames } from './subjects';

export const declarations: readonly object[] = [commands, helptags];
