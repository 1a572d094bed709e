// Undo, and what ties the engine to an editor around it.
import * as scriptApi from '../../features/editorLink/scriptApi';
import * as undoCommands from '../../features/undo/commands';
import * as undoHistory from '../../features/undo/history';

export const frontEndFeatures: readonly object[] = [undoCommands, undoHistory, scriptApi];
