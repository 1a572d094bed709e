// The things of VS Code's that script can use: commands, settings, the clipboard, the terminal.
import * as vscode from 'vscode';
import type { Point, Selection } from '../protocol';
import type { EngineClient } from './engineClient';
import type { CursorSync } from './keys/cursors';
import { activeEditorOf } from './lookup';
import { toPoint, toSelections } from './positions';
import type { ScreenSync } from './windows/screen';

const run = vscode.commands.executeCommand;

/** A result may be a live object with cycles, which cannot cross to the engine. */
function plainData(value: unknown): unknown {
  try {
    return JSON.parse(JSON.stringify(value ?? null));
  } catch {
    return null;
  }
}

/** A Visual area comes from the engine, since the editor may still report the one before. */
function copySelection(area: readonly Selection[] | undefined): void {
  const { document, selections: shown } = vscode.window.activeTextEditor ?? {};
  const selections = area ? toSelections(area) : shown;
  const inOrder = selections?.toSorted((a, b) => a.start.compareTo(b.start)) ?? [];
  void vscode.env.clipboard.writeText(
    inOrder.map((selection) => document?.getText(selection)).join('\n'),
  );
}

/** No API tells where lines wrap, so the cursor goes there. The engine puts it back. */
async function measureRows(editor: vscode.TextEditor, from: Point, by: number): Promise<Point[]> {
  const move = async (to: string, more = {}): Promise<Point> => {
    await run('cursorMove', { to, ...more });
    return toPoint(editor.selection.active);
  };
  editor.selections = toSelections([{ anchor: from, active: from }]);
  const start = await move('wrappedLineStart');
  if (by !== 0) await move(by > 0 ? 'down' : 'up', { by: 'wrappedLine', value: Math.abs(by) });
  return [start, by === 0 ? start : await move('wrappedLineStart'), await move('wrappedLineEnd')];
}

async function ask(question: string, choices: readonly string[]): Promise<number> {
  const [message, ...detail] = question.split('\n');
  // VS Code may have just put the same question in a notification.
  await run('notifications.hideToasts');
  const options = { modal: true, detail: detail.join('\n') };
  return (
    choices.indexOf((await vscode.window.showWarningMessage(message, options, ...choices)) ?? '') +
    1
  );
}

export function serveEditor(client: EngineClient, screen: ScreenSync, cursors: CursorSync): void {
  client.serve('ask', ({ question, choices }) => ask(question, choices));
  client.serve('runCommand', async ({ id, args, uri }) => {
    let result: unknown;
    const hasRun =
      uri === undefined || ((await cursors.arePlaced()) && activeEditorOf(uri) !== undefined);
    const work = async (): Promise<void> => {
      if (hasRun) result = plainData(await run(id, ...args));
    };
    const after = await screen.rearrange(() => cursors.quietly(work));
    return { hasRun, result, screen: after };
  });
  client.serve('reindent', async ({ uri, first, last }) => {
    const editor = activeEditorOf(uri);
    if (!editor) return;
    await cursors.quietly(() => {
      // VS Code's reindent command measures from the line above the selection, so it never changes
      // the first line.
      editor.selection = new vscode.Selection(
        first,
        0,
        last,
        editor.document.lineAt(last).text.length,
      );
      return run('editor.action.reindentselectedlines');
    });
  });
  client.serve('measureRows', ({ uri, from, by }) => {
    const editor = activeEditorOf(uri);
    return editor && cursors.quietly(() => measureRows(editor, from, by));
  });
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
