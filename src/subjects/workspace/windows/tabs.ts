import type { Editor } from '../../../core/editor';
import type { TabPage } from '../../../core/model';
import { checkMayLeaveWindow, enterTab } from './enter';

/** `gt`, `gT`, `:tabnext` and their kin. Gives false if there is no such tab page. */
export function switchTab(editor: Editor, target: { by: number } | { to: number }): boolean {
  const { layout, frontEnd } = editor;
  const { tabs } = layout;
  checkMayLeaveWindow(editor);
  if (tabs.length === 1 && frontEnd.switchTab?.(target)) return true;
  const index =
    'to' in target
      ? target.to < 0
        ? -1
        : target.to - 1
      : (layout.tabNumber() - 1 + target.by) % tabs.length;
  const tab: TabPage | undefined = tabs.at(index);
  if (tab) enterTab(editor, tab);
  return tab !== undefined;
}

export function enterPreviousTab(editor: Editor): boolean {
  const { previousTab } = editor.layout;
  checkMayLeaveWindow(editor);
  if (previousTab) enterTab(editor, previousTab);
  return previousTab !== undefined;
}
