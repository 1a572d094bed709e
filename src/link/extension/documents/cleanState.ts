// Clearing the dirty dot and closing without a prompt. VS Code's revert acts on whichever editor is
// active when it arrives, so it is used only while no other editor has anything to lose.
import { setTimeout as sleep } from 'node:timers/promises';
import * as vscode from 'vscode';
import { SCRATCH_SCHEME } from '../../protocol';
import type { EngineClient } from '../engineClient';
import {
  activeEditorOf,
  allTabs,
  closeTabs,
  findDocument,
  roundTrip,
  tabsOf,
  tabUri,
  uriOf,
  wholeRange,
} from '../lookup';
import type { ScreenSync } from '../windows/screen';
import type { Saving } from './saving';

const WATCHER_MS = 1000;
const POLL_MS = 10;

const withLineFeeds = (text: string): string => text.replace(/\r\n?/g, '\n');

async function readFromDisk(uri: string): Promise<string | undefined> {
  const file = vscode.Uri.parse(uri);
  const encoding = findDocument(uri)?.encoding;
  try {
    const bytes = await vscode.workspace.fs.readFile(file);
    const { decode } = vscode.workspace;
    return await (encoding ? decode(bytes, { encoding }) : decode(bytes, { uri: file }));
  } catch {
    return undefined;
  }
}

function mayRevert(uri: string): boolean {
  const isAlone = allTabs().every((tab) => !tab.isDirty || tabUri(tab)?.toString() === uri);
  return isAlone && activeEditorOf(uri) !== undefined;
}

const holds = (document: vscode.TextDocument, text: string): boolean =>
  withLineFeeds(text) === withLineFeeds(document.getText());

/** Never writes the file: a dot that no revert can clear stays on. Our own scheme saves to memory. */
async function markClean(document: vscode.TextDocument, saving: Saving): Promise<void> {
  const uri = uriOf(document);
  if (!document.isDirty || document.isUntitled) return;
  if (document.uri.scheme === SCRATCH_SCHEME) return void (await saving.saveUnseen(document));
  const stored = await readFromDisk(uri);
  if (stored !== undefined && holds(document, stored) && mayRevert(uri))
    await vscode.commands.executeCommand('workbench.action.files.revert');
}

/** No API makes VS Code read a given file again, but its file watcher soon does. */
async function awaitReload(document: vscode.TextDocument): Promise<void> {
  const uri = uriOf(document);
  if (document.isDirty || mayRevert(uri)) return;
  const { version } = document;
  const stored = await readFromDisk(uri);
  if (stored === undefined || holds(document, stored)) return;
  const end = Date.now() + WATCHER_MS;
  while (document.version === version && Date.now() < end) await sleep(POLL_MS);
}

async function discardChanges(document: vscode.TextDocument, saving: Saving): Promise<void> {
  const isStored = !document.isUntitled && document.uri.scheme !== SCRATCH_SCHEME;
  const text = isStored ? await readFromDisk(uriOf(document)) : '';
  if (text !== undefined && text !== document.getText()) {
    const edit = new vscode.WorkspaceEdit();
    edit.replace(document.uri, wholeRange(document), text);
    await vscode.workspace.applyEdit(edit);
  }
  await markClean(document, saving);
}

/** For what stays dirty even so, such as a new file. The window runs both commands in one go. */
async function revertAndClose(document: vscode.TextDocument): Promise<void> {
  const [tab] = tabsOf(uriOf(document));
  const viewColumn = tab?.group.viewColumn;
  await vscode.window.showTextDocument(document, { viewColumn, preview: false });
  if (!activeEditorOf(uriOf(document))) return;
  const reopen = { command: 'vscode.open', args: [document.uri] };
  const commands = [reopen, 'workbench.action.revertAndCloseActiveEditor'];
  await vscode.commands.executeCommand('runCommands', { commands });
}

async function closeDocument(
  uri: string,
  discardable: number | undefined,
  saving: Saving,
): Promise<void> {
  const document = findDocument(uri);
  const discard = document?.version === discardable;
  if (document?.isDirty && discard) await discardChanges(document, saving);
  if (document?.isDirty && discard) await revertAndClose(document);
  const tabs = tabsOf(uri);
  if (tabs.length > 0 && (discard || !document?.isDirty)) await closeTabs(tabs);
  await roundTrip();
}

export function serveCleanState(client: EngineClient, saving: Saving, screen: ScreenSync): void {
  client.serve('readFromDisk', ({ uri }) => readFromDisk(uri));
  client.serve('markClean', async ({ uri }) => {
    const document = findDocument(uri);
    if (document) await markClean(document, saving);
  });
  client.serve('awaitReload', async ({ uri }) => {
    const document = findDocument(uri);
    if (document) await awaitReload(document);
  });
  client.serve('readDirtyTabs', () =>
    allTabs().flatMap((tab) => (tab.isDirty && tabUri(tab)?.toString()) || []),
  );
  client.serve('closeDocument', ({ uri, discardable }) =>
    screen.rearrange(() => closeDocument(uri, discardable, saving)),
  );
}
