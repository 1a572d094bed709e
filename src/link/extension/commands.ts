// The commands of the Command Palette, and those that keybindings and other extensions call.
import * as vscode from 'vscode';
import { showWhileOff, whenOn } from './display/offSwitch';
import { Palette } from './display/palette';
import { Questions } from './display/questions';
import type { EngineClient } from './engineClient';
import { knownCommands } from './setUp/setUp';

const REPORT_SCHEME = 'vimbue-report';

async function runFromPalette(client: EngineClient, palette: Palette): Promise<string | undefined> {
  const command = await palette.askForCommand();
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
  const needingEngine = (id: string, command: () => unknown): vscode.Disposable =>
    registerCommand(id, whenOn(client, command));
  const palette = new Palette(client);
  const ask = whenOn(client, () => runFromPalette(client, palette));
  return vscode.Disposable.from(
    showWhileOff(client),
    new Questions(client),
    registerCommand('vimbue.runExCommand', (given?: string | { command: string }) =>
      given === undefined
        ? ask()
        : client.call('execute', { command: typeof given === 'string' ? given : given.command }),
    ),
    registerCommand('vimbue.completeExCommand', (by: number) => palette.complete(by)),
    registerCommand('vimbue.evaluate', (given: string | { expression: string }) =>
      client.call('evaluate', typeof given === 'string' ? { expression: given } : given),
    ),
    needingEngine('vimbue.openVimrc', () => openVimrc(client)),
    needingEngine('vimbue.reloadVimrc', () => client.call('reloadVimrc')),
    needingEngine('vimbue.checkVimrc', checkVimrc),
    needingEngine('vimbue.sourceFile', () => execute('%source')),
    needingEngine('vimbue.showMessages', () => client.call('showMessages')),
    vscode.workspace.registerTextDocumentContentProvider(REPORT_SCHEME, {
      provideTextDocumentContent: async () =>
        client.call('checkVimrc', { commands: await knownCommands() }),
    }),
  );
}
