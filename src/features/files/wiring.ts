import { fileHooks } from '../../editor/io/hooks';
import { restoreHistory, storeHistory } from '../../editor/undo/undoFile';
import { defineSetUp } from '../declare';

export const undoFiles = defineSetUp((editor) => {
  const { read, written } = editor.state.get(fileHooks);
  read.subscribe(({ buffer, isReload }) => {
    if (!isReload || buffer.undo.stepCount === 0) restoreHistory(editor, buffer);
  });
  written.subscribe((buffer) => storeHistory(editor, buffer));
});
