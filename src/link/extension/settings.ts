import { existsSync } from 'node:fs';
import os from 'node:os';
import * as vscode from 'vscode';
import type { SessionOptions, Settings } from '../protocol';
import { downloadedRuntime } from './setUp/runtimeFiles';

/** We do not declare these settings, so VS Code cannot keep an untrusted workspace's out. */
function vscodevimSettings(): Settings['vscodevim'] {
  const all = vscode.workspace.getConfiguration();
  const value = vscode.workspace.isTrusted ? all.get('vim') : all.inspect('vim')?.globalValue;
  return typeof value === 'object' && value ? JSON.parse(JSON.stringify(value)) : {};
}

const localFolders = (): string[] =>
  (vscode.workspace.workspaceFolders ?? []).flatMap(({ uri }) =>
    uri.scheme === 'file' ? uri.fsPath : [],
  );

/** In an untrusted workspace VS Code leaves out the workspace's values for the restricted ones. */
export function readSettings(): Settings {
  const settings = vscode.workspace.getConfiguration('vimbue');
  return {
    vimrc: settings.get('vimrc', ''),
    init: [settings.get('init', [])].flat().map(String),
    vscodevim: vscodevimSettings(),
    folders: localFolders(),
    runtime: settings.get('runtime', ''),
    excludedPlugins: settings.get('excludedPlugins', []),
    guardFailedFilters: settings.get('guardFailedFilters', true),
    showStatusline: settings.get('showStatusline', false),
    vimKeys: settings.get('vimKeys', []),
  };
}

export function sessionOptions(
  context: vscode.ExtensionContext,
  skipVimrc: boolean,
): SessionOptions {
  const runtime = downloadedRuntime(context);
  return {
    settings: readSettings(),
    directory: localFolders()[0] ?? os.homedir(),
    downloadedRuntime: existsSync(runtime) ? runtime : undefined,
    storageDirectory: context.globalStorageUri.fsPath,
    isTrusted: vscode.workspace.isTrusted,
    skipVimrc,
  };
}
