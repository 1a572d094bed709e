// The engine's side of the link with VS Code.
import * as findings from './language/findings';
import * as scriptApi from './scriptApi';

export { modePainters } from './display/painters';
export { EDITOR_DEFAULTS } from './documents/options';
export { frontEndHooks } from './hooks';
export { Inbox } from './inbox';
export { EditorLink } from './link';
export { resumeActivity } from './resuming';

export const declarations: readonly object[] = [findings, scriptApi];
