// VS Code's Save As would write a document of our own scheme as it shows: decrypted, in another encoding,
// or with a stand-in for each carriage return. While one has the focus, the engine writes the file.
import * as vscode from 'vscode';
import { SCRATCH_SCHEME } from '../../protocol';
import type { EngineClient } from '../engineClient';

const { window, commands, Uri } = vscode;

async function saveAs(client: EngineClient): Promise<void> {
  const expression = `&buftype == '' ? expand('%:p') : getcwd()`;
  const offered = `${await client.call('evaluate', { expression })}`;
  const file = await window.showSaveDialog({ title: 'Save As', defaultUri: Uri.file(offered) });
  if (!file) return;
  // A listing or a help page keeps its name. The dialog has asked about overwriting.
  const write = `(&buftype == '' ? 'saveas! ' : 'write! ')`;
  const command = `execute ${write} .. fnameescape(${JSON.stringify(file.fsPath)})`;
  // The error is on the status bar already.
  await client.call('execute', { command }).catch(() => {});
}

export function takeOverSaveAs(client: EngineClient): vscode.Disposable {
  let override: vscode.Disposable | undefined;
  const follow = (): void => {
    override?.dispose();
    override =
      client.isRunning && window.activeTextEditor?.document.uri.scheme === SCRATCH_SCHEME
        ? commands.registerCommand('workbench.action.files.saveAs', () => saveAs(client))
        : undefined;
  };
  client.on('ready', follow);
  return vscode.Disposable.from(window.onDidChangeActiveTextEditor(follow), {
    dispose: () => override?.dispose(),
  });
}
