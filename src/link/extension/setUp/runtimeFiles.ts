// "Vimbue: Get Vim's Runtime Files"
import * as vscode from 'vscode';
import { downloadRuntime, RUNTIME_ADDRESS, RUNTIME_DIGEST, VIM_RELEASE } from './runtimeArchive';
import { withProgress } from './progress';

export const downloadedRuntime = ({ globalStorageUri }: vscode.ExtensionContext): string =>
  vscode.Uri.joinPath(globalStorageUri, 'vim', 'runtime').fsPath;

export async function getRuntimeFiles(context: vscode.ExtensionContext): Promise<void> {
  const settings = vscode.workspace.getConfiguration('vimbue');
  const isDone = await withProgress(
    `Getting the runtime files of Vim ${VIM_RELEASE}`,
    (signal, report) => {
      let shown = -1;
      return downloadRuntime({
        address: settings.get<string>('runtimeArchive') || RUNTIME_ADDRESS,
        digest: RUNTIME_DIGEST,
        target: downloadedRuntime(context),
        signal,
        onProgress(bytes) {
          const megabytes = Math.floor(bytes / 1e6);
          if (megabytes > shown) report(`${(shown = megabytes)} of about 20 MB`);
        },
      });
    },
  );
  if (!isDone) return;
  const isOverruled = settings.get('runtime') !== '';
  if (!isOverruled) await vscode.commands.executeCommand('vimbue.restart');
  void vscode.window.showInformationMessage(
    isOverruled
      ? "Vim's runtime files are here. Clear the setting vimbue.runtime to use them."
      : "Vim's runtime files are in use. Try :help.",
  );
}
