// "Vimbue: Add Plugin", "Update Plugin" and "Remove Plugin".
import { existsSync } from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';
import type { EngineClient } from '../engineClient';
import { parseSource, PluginFolder } from './pluginFolder';
import { withProgress } from './progress';

export class Plugins {
  constructor(
    private readonly client: EngineClient,
    private readonly folder: PluginFolder,
  ) {}

  /** Without `sources` it asks, and suggests one that the user's settings want. */
  async add(sources: readonly string[] | undefined, suggestion: string | undefined): Promise<void> {
    const names: string[] = [];
    for (const source of sources ?? (await this.askForSource(suggestion))) {
      await withProgress(`Adding ${source}`, async (signal) =>
        names.push(await this.folder.add(source, signal)),
      );
    }
    await this.load(names, 'Added');
  }

  async update(): Promise<void> {
    const names: string[] = [];
    for (const name of await this.pick('update', true)) {
      if (await withProgress(`Updating ${name}`, (signal) => this.folder.update(name, signal)))
        names.push(name);
    }
    await this.load(names, 'Updated');
  }

  async remove(): Promise<void> {
    const [name] = await this.pick('remove', false);
    if (!name) return;
    const detail = `This deletes ${this.folder.pathOf(name)}, with any changes that you made there.`;
    const isSure = await vscode.window.showWarningMessage(
      `Remove ${name}?`,
      { modal: true, detail },
      'Remove',
    );
    if (isSure && (await withProgress(`Removing ${name}`, () => this.folder.remove(name))))
      await this.load([name], 'Removed');
  }

  private async askForSource(value: string | undefined): Promise<string[]> {
    const source = await vscode.window.showInputBox({
      title: 'Add Plugin',
      prompt:
        'owner/name on GitHub, or the address of a git repository. A plugin runs with your rights.',
      placeHolder: 'tpope/vim-abolish',
      value,
      validateInput: (text) =>
        text === '' || parseSource(text) ? undefined : 'That names no repository',
    });
    return source ? [source] : [];
  }

  private async pick(verb: string, offersAll: boolean): Promise<string[]> {
    const names = await this.folder.list();
    if (names.length === 0) {
      void vscode.window.showInformationMessage(
        'No plugin has been added with "Vimbue: Add Plugin".',
      );
      return [];
    }
    const all = offersAll && names.length > 1 ? [{ label: 'All of them', names }] : [];
    const items = [...all, ...names.map((name) => ({ label: name, names: [name] }))];
    return (
      (await vscode.window.showQuickPick(items, { placeHolder: `The plugin to ${verb}` }))?.names ??
      []
    );
  }

  /** Script cannot be unloaded, and our own packages must give way to a plugin, so the engine restarts. */
  private async load(names: readonly string[], verb: string): Promise<void> {
    if (names.length === 0) return;
    for (const doc of names
      .map((name) => path.join(this.folder.pathOf(name), 'doc'))
      .filter(existsSync)) {
      const command = `execute 'helptags' fnameescape('${doc.replaceAll("'", "''")}')`;
      // A fault in its help is on the status bar, and is no reason to go without the plugin.
      await this.client.call('execute', { command }).catch(() => {});
    }
    await vscode.commands.executeCommand('vimbue.restart');
    void vscode.window.showInformationMessage(`${verb} ${names.join(', ')}.`);
  }
}
