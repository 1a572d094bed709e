// The commands that get a newcomer started, and the offers that lead to them.
import { existsSync } from 'node:fs';
import fs from 'node:fs/promises';
import * as vscode from 'vscode';
import type { SetUp } from '../../protocol';
import type { EngineClient } from '../engineClient';
import { offerKeyRepeat } from './keyRepeat';
import { PluginFolder } from './pluginFolder';
import { Plugins } from './plugins';
import { getRuntimeFiles } from './runtimeFiles';
import { blockEdit, NEW_VIMRC } from './vimrcBlock';

const run = vscode.commands.executeCommand;
const BOTH = 'offered.settings';

async function offer(message: string, action: string, work: () => unknown): Promise<void> {
  if (await vscode.window.showInformationMessage(message, action)) await work();
}

function makeOffers({ globalState }: vscode.ExtensionContext, setUp: SetUp): void {
  const once = (key: string, ...what: Parameters<typeof offer>): void => {
    if (!globalState.get(key)) void globalState.update(key, true).then(() => offer(...what));
  };
  const { hasVimrc, hasSettings, wantedPlugins, guestFile } = setUp;
  if (hasVimrc && hasSettings)
    once(
      BOTH,
      "You have a vimrc, so Vimbue does not read VSCodeVim's settings.",
      'Add Them to the vimrc',
      () => run('vimbue.writeSettingsToVimrc'),
    );
  if (!hasVimrc && wantedPlugins.length > 0)
    once(
      `offered.${wantedPlugins.join()}`,
      `Your VSCodeVim settings need ${wantedPlugins.join(', ')}, which Vimbue can clone from GitHub.`,
      wantedPlugins.length > 1 ? 'Add Plugins' : 'Add Plugin',
      () => run('vimbue.addPlugin', ...wantedPlugins),
    );
  if (guestFile)
    once(
      `offered.${guestFile}`,
      `You have no vimrc. Vimbue can read ${guestFile} instead.`,
      'Use It',
      () => vscode.workspace.getConfiguration('vimbue').update('vimrc', guestFile, true),
    );
}

async function writeSettings(path: string, script: readonly string[]): Promise<void> {
  if (!existsSync(path)) await fs.writeFile(path, NEW_VIMRC, { flag: 'wx' });
  const document = await vscode.workspace.openTextDocument(path);
  const { start, end, text } = blockEdit(document.getText(), script);
  const range = new vscode.Range(document.positionAt(start), document.positionAt(end));
  const hadChanges = document.isDirty;
  const edit = new vscode.WorkspaceEdit();
  edit.replace(document.uri, range, text);
  await vscode.window.showTextDocument(document, { selection: range.with({ end: range.start }) });
  if (!(await vscode.workspace.applyEdit(edit))) throw new Error(`${path} could not be changed`);
  // Changes of the user's own are theirs to save.
  if (!hadChanges && (await document.save())) await run('vimbue.restart');
}

export function registerSetUp(
  client: EngineClient,
  context: vscode.ExtensionContext,
): vscode.Disposable {
  const { registerCommand } = vscode.commands;
  const withPlugins = async (
    work: (plugins: Plugins, setUp: SetUp) => Promise<void>,
  ): Promise<void> => {
    const setUp = await client.call('describeSetUp');
    await work(new Plugins(client, new PluginFolder(setUp.userDirectory)), setUp);
  };
  // The preference is that of the window's machine, which a remote extension cannot reach.
  if (process.platform === 'darwin' && !vscode.env.remoteName)
    void offerKeyRepeat(vscode.env, context.globalState, vscode.window.showInformationMessage);
  client.on('setUp', (setUp) => makeOffers(context, setUp));
  client.on(
    'lacksHelp',
    () =>
      void offer(
        "Vim's help is not part of Vimbue. It can be downloaded from GitHub (20 MB).",
        "Get Vim's Runtime Files",
        () => run('vimbue.getRuntimeFiles'),
      ),
  );
  return vscode.Disposable.from(
    registerCommand('vimbue.getRuntimeFiles', () => getRuntimeFiles(context)),
    registerCommand('vimbue.addPlugin', (...sources: string[]) =>
      withPlugins((plugins, { wantedPlugins }) =>
        plugins.add(sources.length > 0 ? sources : undefined, wantedPlugins[0]),
      ),
    ),
    registerCommand('vimbue.updatePlugin', () => withPlugins((plugins) => plugins.update())),
    registerCommand('vimbue.removePlugin', () => withPlugins((plugins) => plugins.remove())),
    registerCommand('vimbue.writeSettingsToVimrc', async () => {
      const { script } = await client.call('describeSetUp');
      await context.globalState.update(BOTH, true);
      await writeSettings(await client.call('findVimrc'), script);
    }),
  );
}

/** An extension registers its commands only once it is active, but declares them before. */
export async function knownCommands(): Promise<string[]> {
  const declared = vscode.extensions.all.flatMap(({ packageJSON }) =>
    [packageJSON.contributes?.commands ?? []].flat().map(({ command }) => command),
  );
  return [...(await vscode.commands.getCommands()), ...declared];
}
