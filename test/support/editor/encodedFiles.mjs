// Files in several encodings, and the Explorer's way of opening them.
import fs from 'node:fs';
import path from 'node:path';
import iconv from 'iconv-lite';
import { editor, evaluate, settle } from './vimbue.mjs';
import { eventually } from './waiting.mjs';

export const encoded = (text, encoding) => iconv.encode(text, encoding);
export const bytesOf = (name) => fs.readFileSync(path.join(editor.work, name));
export const timeOf = (name) => fs.statSync(path.join(editor.work, name)).mtimeMs;

/** Passes once the file holds these bytes. */
export const holds = (name, bytes) =>
  eventually(() => bytesOf(name).toString('latin1'), Buffer.from(bytes).toString('latin1'));

export async function openFromExplorer(name) {
  const row = editor.page.locator(`.explorer-folders-view [role=treeitem][aria-label="${name}"]`);
  if (!(await row.isVisible())) {
    await editor.command('workbench.files.action.refreshFilesExplorer');
    await editor.api(
      (vscode, file) => vscode.commands.executeCommand('revealInExplorer', vscode.Uri.file(file)),
      path.join(editor.work, name),
    );
  }
  await row.dblclick();
  await eventually(() => evaluate('expand("%:t")'), name);
  await settle();
  await editor.command('workbench.action.focusActiveEditorGroup');
  await settle();
}
