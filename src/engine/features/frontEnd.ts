// Undo, and what ties the engine to an editor around it.
import * as undoCommands from '../../features/undo/commands';

export const frontEndFeatures: readonly object[] = [undoCommands];
