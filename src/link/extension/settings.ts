import os from 'node:os';
import * as vscode from 'vscode';
import type { SessionOptions, Settings } from '../protocol';

/** In an untrusted workspace VS Code leaves out the workspace's values for the restricted ones. */
export function readSettings(): Settings {
  const settings = vscode.workspace.getConfiguration('vimbue');
  return {
    vimrc: settings.get('vimrc', ''),
    runtime: settings.get('runtime', ''),
    excludedPlugins: settings.get('excludedPlugins', []),
    guardFailedFilters: settings.get('guardFailedFilters', true),
    showStatusline: settings.get('showStatusline', false),
    vimKeys: settings.get('vimKeys', []),
  };
}

export function firesEventsOnAutoSave(): boolean {
  return vscode.workspace.getConfiguration('vimbue').get('writeEventsOnAutoSave', false);
}

export function sessionOptions(
  context: vscode.ExtensionContext,
  skipVimrc: boolean,
): SessionOptions {
  const folder = vscode.workspace.workspaceFolders?.find(({ uri }) => uri.scheme === 'file');
  return {
    settings: readSettings(),
    directory: folder?.uri.fsPath ?? os.homedir(),
    storageDirectory: context.globalStorageUri.fsPath,
    isTrusted: vscode.workspace.isTrusted,
    skipVimrc,
  };
}
