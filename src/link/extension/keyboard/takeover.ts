// Takes the keyboard from VS Code, and lets Vimbue Local have it where that is installed.
import * as vscode from 'vscode';
import type { DocumentLink } from '../documentLink';
import type { EngineClient } from '../engineClient';
import type { Supervisor } from '../supervisor';
import type { Workbench } from '../workbench/workbench';
import { ModeKeys } from './modeKeys';
import { registerBoundKeys, registerTyping } from './registration';
import { type FarKeyboard, KeyRelay } from './relay';
import { warnOfRivals } from './rivals';
import * as strokes from './strokes';

const LOCAL_ID = 'vimbue.vimbue-local';
const OFFERED = 'offeredLocal';

const { executeCommand, registerCommand } = vscode.commands;

/** Gives nothing where Vimbue Local is not installed, or has gone. */
const askLocal = (command: string, argument?: unknown): Thenable<unknown> =>
  executeCommand(command, argument).then(undefined, () => undefined);

const localKeyboard: FarKeyboard = {
  lend: (loan) => askLocal(strokes.LOCAL_LEND, loan),
  edit: (edit) => askLocal(strokes.LOCAL_EDIT, edit),
  ping: () => askLocal(strokes.LOCAL_PING),
};

async function offerLocal(storage: vscode.Memento): Promise<void> {
  if (!vscode.env.remoteName || storage.get(OFFERED)) return;
  await storage.update(OFFERED, true);
  const choice = await vscode.window.showInformationMessage(
    'In a remote window, each key waits for the network. With Vimbue Local, typing shows at once.',
    'Find It',
    'Install from VSIX…',
  );
  if (choice === 'Find It') await executeCommand('workbench.extensions.search', `@id:${LOCAL_ID}`);
  else if (choice) await executeCommand('workbench.extensions.action.installVSIX');
}

export class Takeover implements vscode.Disposable {
  private readonly relay: KeyRelay;
  private readonly commands: vscode.Disposable;
  private typing: vscode.Disposable | undefined = undefined;

  constructor(
    workbench: Workbench,
    client: EngineClient,
    link: DocumentLink,
    supervisor: Supervisor,
    private readonly storage: vscode.Memento,
  ) {
    const modeKeys = new ModeKeys(workbench, client);
    const relay = (this.relay = new KeyRelay(workbench, client, link, (input) => {
      if (input.type !== 'key') return;
      modeKeys.closeWidgets(input);
      // Only once the key has been sent does the engine have work to interrupt.
      if (input.key === '<C-c>') queueMicrotask(() => supervisor.interrupt());
    }));
    this.commands = vscode.Disposable.from(
      registerBoundKeys(relay.keyboard),
      registerCommand(strokes.HEAR, (stroke) => stroke && relay.hear(stroke, 'far')),
      registerCommand(strokes.LOCAL_STARTED, () => this.typing && this.handOver()),
    );
  }

  /** Gives false if another extension has taken typing already. */
  take(): boolean {
    if (this.typing) return true;
    try {
      this.typing = registerTyping(this.relay.keyboard);
    } catch {
      void warnOfRivals('Another extension');
      return false;
    }
    void this.handOver();
    return true;
  }

  async release(): Promise<void> {
    this.typing?.dispose();
    this.typing = undefined;
    this.relay.useFar(undefined);
    await askLocal(strokes.LOCAL_RELEASE);
  }

  dispose(): void {
    void this.release();
    this.commands.dispose();
  }

  private async handOver(): Promise<void> {
    const version = await askLocal(strokes.LOCAL_TAKE, strokes.STROKES_VERSION);
    if (!this.typing) return void askLocal(strokes.LOCAL_RELEASE);
    if (version === strokes.STROKES_VERSION) return this.relay.useFar(localKeyboard);
    void warnOfRivals();
    if (version === undefined) void offerLocal(this.storage);
    else
      void vscode.window.showWarningMessage('Vimbue Local is of another version, and stays off.');
  }
}
