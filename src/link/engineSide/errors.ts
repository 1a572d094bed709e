import { defineError } from '../../foundations/basics';
import type { Bytes } from '../../foundations/text';

export const editorFailed = defineError(472, (reason: Bytes) => `Command failed: ${reason}`);
export const noEditor = defineError(319, () => 'Sorry, this works only inside VS Code');
export const readOnlyDocument = defineError(
  21,
  () => 'Cannot make changes, the editor is read-only',
);
export const notSaved = defineError(
  514,
  (name: Bytes) => `Write error: VS Code did not save ${name}`,
);
export const bytesWouldBeLost = defineError(
  513,
  () => 'Not written: some bytes of the file are not in this encoding (reopen it with another)',
);
