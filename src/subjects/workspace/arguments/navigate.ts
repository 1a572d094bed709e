import {
  argumentListOf,
  argumentName,
  globalArguments,
  isEditing,
  onlyOneFile,
  windowArguments,
} from '../../../core/buffers';
import type { Editor } from '../../../core/editor';
import { checkMaySwitch, editFile, type EditRequest, mayAbandon } from '../files';
import { editInSplit, splitWindow } from '../windows';
import * as errors from './errors';

/** Edits the argument at an index from 0. Gives false if that was declined. */
export function editArgument(
  editor: Editor,
  index: number,
  request: EditRequest,
  splits = false,
): boolean {
  const { layout } = editor;
  const list = argumentListOf(editor);
  const entry = list.entries[index];
  if (!entry) {
    if (list.entries.length <= 1) throw onlyOneFile();
    throw index < 0 ? errors.beforeFirstFile() : errors.beyondLastFile();
  }
  const edit = { ...request, name: argumentName(entry), autowrites: true };
  const arrive = (): void => {
    layout.currentWindow.state.get(windowArguments).index = index;
    const global = editor.state.get(globalArguments);
    if (list === global.list && index === list.entries.length - 1) global.hasReachedLast = true;
  };
  if (splits) return editInSplit(editor, () => (splitWindow(editor), arrive()), edit);
  if (!isEditing(layout.currentWindow, entry)) {
    checkMaySwitch(editor, request.force);
    if (!mayAbandon(editor, layout.currentBuffer, { force: request.force, autowrites: true }))
      return false;
  }
  arrive();
  return editFile(editor, edit);
}
