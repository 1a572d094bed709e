// The commands of the Command Palette, and those that keybindings and other extensions call.
import * as vscode from 'vscode';
import { askForCommand } from './display/palette';
import type { EngineClient } from './engineClient';
import { knownCommands } from './setUp/setUp';

const REPORT_SCHEME = 'vimbue-report';

async function runExCommand(
  client: EngineClient,
  given?: string | { command: string },
): Promise<string | undefined> {
  if (given !== undefined) {
    return client.call('execute', { command: typeof given === 'string' ? given : given.command });
  }
  const command = await askForCommand(client);
  if (!command) return undefined;
  // The error is on the status bar already.
  return client.call('execute', { command, isTyped: true }).catch(() => undefined);
}

async function openVimrc(client: EngineClient): Promise<void> {
  const file = vscode.Uri.file(await client.call('findVimrc'));
  const exists = await vscode.workspace.fs.stat(file).then(Boolean, () => false);
  await vscode.window.showTextDocument(exists ? file : file.with({ scheme: 'untitled' }));
}

async function checkVimrc(): Promise<void> {
  const uri = vscode.Uri.from({
    scheme: REPORT_SCHEME,
    path: '/Check vimrc.md',
    query: `${Date.now()}`,
  });
  await vscode.window.showTextDocument(uri, { preview: false });
}

export function registerCommands(client: EngineClient): vscode.Disposable {
  const { registerCommand } = vscode.commands;
  const execute = (command: string): Promise<unknown> =>
    client.call('execute', { command }).catch(() => {});
  return vscode.Disposable.from(
    registerCommand('vimbue.runExCommand', (given) => runExCommand(client, given)),
    registerCommand('vimbue.evaluate', (given: string | { expression: string }) =>
      client.call('evaluate', typeof given === 'string' ? { expression: given } : given),
    ),
    registerCommand('vimbue.openVimrc', () => openVimrc(client)),
    registerCommand('vimbue.reloadVimrc', () => client.call('reloadVimrc')),
    registerCommand('vimbue.checkVimrc', checkVimrc),
    registerCommand('vimbue.sourceFile', () => execute('%source')),
    registerCommand('vimbue.showMessages', () => client.call('showMessages')),
    vscode.workspace.registerTextDocumentContentProvider(REPORT_SCHEME, {
      provideTextDocumentContent: async () =>
        client.call('checkVimrc', { commands: await knownCommands() }),
    }),
  );
}
