// `:substitute` and `:global`.
import * as global from './global';
import * as substituteCommands from './substituteCommands';

export { highlightedPattern, previewSubstitute } from './preview';

export const declarations: readonly object[] = [global, substituteCommands];
