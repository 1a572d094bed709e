import { setTimeout as sleep } from 'node:timers/promises';
import * as vscode from 'vscode';
import { registerCommands } from './commands';
import { registerDebugger } from './debugging/registration';
import { Decorations } from './display/decorations';
import { Output } from './display/output';
import { StatusBar } from './display/statusBar';
import { linkDocuments } from './documentLink';
import { EditorOptionSync } from './documents/editorOptions';
import { UNLINK } from './documents/linkedEditing';
import { takeOverSaveAs } from './documents/saveAs';
import { serveEditor } from './editorServices';
import { EngineClient } from './engineClient';
import { forking } from './engineProcess';
import { Takeover } from './keyboard/takeover';
import { serveLanguages } from './language/languageServices';
import { registerVimLanguage } from './language/vimLanguage';
import { roundTrip } from './lookup';
import { registerProviders } from './providers';
import { readSettings } from './settings';
import { registerSetUp } from './setUp/setUp';
import { Supervisor } from './supervisor';
import { Terminals } from './terminal/terminals';
import { RealWorkbench } from './workbench/adapter';
import { diskStorage } from './workbench/diskStorage';
import { provideScratchFiles } from './workbench/scratchProvider';
import type { Storage } from './workbench/workbench';

const SHUTDOWN_MS = 2000;
/** Settings that are read once, as the engine starts. */
const START_SETTINGS = [
  'vim',
  'vimbue.vimrc',
  'vimbue.init',
  'vimbue.runtime',
  'vimbue.excludedPlugins',
];

/** What other extensions get from `activate`. */
export interface VimbueApi {
  execute(command: string): Promise<string>;
  evaluate(expression: string): Promise<unknown>;
  sendKeys(keys: string): Thenable<unknown>;
}

let running: EngineClient | undefined;

function runtimePathOf(client: EngineClient): () => readonly string[] {
  let folders: readonly string[] = [];
  client.on('ready', ({ runtimePath }) => (folders = runtimePath));
  return () => folders;
}

/** A window without a folder has no place of its own on the disk. */
function storageOf({ storageUri, workspaceState }: vscode.ExtensionContext): Storage {
  if (!storageUri) return workspaceState;
  return diskStorage(vscode.Uri.joinPath(storageUri, 'origins').fsPath, workspaceState);
}

/** Lets the engine fire `VimLeave` and write its viminfo, but does not wait for one that hangs. */
async function shutDown(client: EngineClient | undefined): Promise<void> {
  await Promise.race([client?.call('shutDown').catch(() => {}), sleep(SHUTDOWN_MS)]);
  client?.stop();
}

export function activate(context: vscode.ExtensionContext): VimbueApi {
  const client = (running = new EngineClient(
    forking(context.asAbsolutePath('dist/engineProcess.js')),
  ));
  const log = vscode.window.createOutputChannel('Vimbue', { log: true });
  const supervisor = new Supervisor(client, context, log);
  const workbench = new RealWorkbench(storageOf(context));
  const link = linkDocuments(workbench, client);
  const { documents, scratch } = link;
  const keyboard = new Takeover(workbench, client, link, supervisor, context.globalState);
  const hasKeyboard = keyboard.take();
  const options = new EditorOptionSync(client, documents);
  const statusBar = new StatusBar(client);
  const decorations = new Decorations(client);
  const terminals = new Terminals(client, () => supervisor.interrupt());
  // The window holds back a command's first use, and the edit behind it would get there first.
  void workbench.run(UNLINK);
  serveLanguages(client);
  serveEditor(client);

  const turnOn = (): void => {
    if (keyboard.take()) supervisor.start();
  };
  const turnOff = async (): Promise<void> => {
    supervisor.stop();
    options.setShape(undefined);
    statusBar.clear();
    decorations.clear();
    terminals.closeAll();
    await keyboard.release();
  };
  supervisor.gaveUp.subscribe(() => void turnOff());
  const toggle = async (): Promise<void> =>
    client.isRunning ? shutDown(client).then(turnOff) : turnOn();
  const startAfresh = (): Promise<void> => shutDown(client).then(turnOn);
  const restart = (): unknown => client.isRunning && startAfresh();
  const reportSettings = (): void => client.report({ type: 'settings', settings: readSettings() });
  context.subscriptions.push(
    ...[log, workbench, keyboard, options, statusBar, decorations],
    provideScratchFiles(scratch),
    takeOverSaveAs(client),
    terminals,
    new Output(client),
    registerCommands(client),
    registerDebugger(client),
    registerProviders(client),
    registerSetUp(client, context),
    registerVimLanguage(context, runtimePathOf(client)),
    vscode.commands.registerCommand('vimbue.toggle', () => toggle().then(roundTrip)),
    vscode.commands.registerCommand('vimbue.restart', () => startAfresh().then(roundTrip)),
    vscode.workspace.onDidChangeWorkspaceFolders(reportSettings),
    vscode.workspace.onDidGrantWorkspaceTrust(restart),
    vscode.workspace.onDidChangeConfiguration((event) => {
      if (START_SETTINGS.some((name) => event.affectsConfiguration(name))) restart();
      else if (event.affectsConfiguration('vimbue')) reportSettings();
    }),
  );
  if (hasKeyboard) supervisor.start();
  return {
    execute: (command) => client.call('execute', { command }),
    evaluate: (expression) => client.call('evaluate', { expression }),
    sendKeys: (keys) => vscode.commands.executeCommand('vimbue.sendKeys', keys),
  };
}

export function deactivate(): Promise<void> {
  return shutDown(running);
}
