// VS Code's linked editing copies any edit of a tag's name to the other tag, whoever made it.
import type { TextDocument, Workbench } from '../workbench/workbench';

export const UNLINK = 'cancelLinkedEditingInput';

/** Call it just before an edit that is not typing. */
export function unlinkTags(workbench: Workbench, document: TextDocument): void {
  if (workbench.setting('editor.linkedEditing', false, document)) void workbench.run(UNLINK);
}
