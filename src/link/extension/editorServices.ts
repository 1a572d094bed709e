// The things of VS Code's that script can use: commands, settings, the clipboard, the terminal.
import * as vscode from 'vscode';
import type { Selection } from '../protocol';
import { askWarily } from './display/warning';
import type { EngineClient } from './engineClient';
import { plainData } from './keys/editorCommands';
import { toSelections } from './positions';

const run = vscode.commands.executeCommand;

/** A Visual area comes from the engine, since the editor may still report the one before. */
function copySelection(area: readonly Selection[] | undefined): void {
  const { document, selections: shown } = vscode.window.activeTextEditor ?? {};
  const selections = area ? toSelections(area) : shown;
  const inOrder = selections?.toSorted((a, b) => a.start.compareTo(b.start)) ?? [];
  void vscode.env.clipboard.writeText(
    inOrder.map((selection) => document?.getText(selection)).join('\n'),
  );
}

export function serveEditor(client: EngineClient): void {
  client.serve('ask', ({ question, choices }) => askWarily(question, choices));
  client.serve('askProvider', async ({ provider, uri, at }) => {
    const position = new vscode.Position(at.line, at.character);
    return (await run<unknown[]>(provider, vscode.Uri.parse(uri), position)).length > 0;
  });
  client.serve('readSetting', ({ name }) => {
    const document = vscode.window.activeTextEditor?.document;
    return plainData(vscode.workspace.getConfiguration(undefined, document).get(name));
  });
  client.serve('readClipboard', () => vscode.env.clipboard.readText());
  client.on('clipboard', (text) => void vscode.env.clipboard.writeText(text));
  client.on('copySelection', copySelection);
  client.on('command', (id) => void run(id));
  client.on('shell', ({ directory }) =>
    vscode.window.createTerminal({ name: 'Vim', cwd: directory }).show(),
  );
  client.on('open', ({ target, isDirectory }) => {
    if (isDirectory) void run('revealInExplorer', vscode.Uri.file(target));
    else if (/^\w[\w+.-]+:/.test(target)) void vscode.env.openExternal(vscode.Uri.parse(target));
    else void run('vscode.open', vscode.Uri.file(target));
  });
}
