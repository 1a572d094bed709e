// While Vimbue is off, the status bar says so, and so does each command that needs it.
import * as vscode from 'vscode';
import type { EngineClient } from '../engineClient';

const TURN_ON = 'vimbue.restart';

export function showWhileOff(client: EngineClient): vscode.Disposable {
  const item = vscode.window.createStatusBarItem('off', vscode.StatusBarAlignment.Left, 1e9);
  Object.assign(item, {
    name: 'Vimbue Is Off',
    text: '$(circle-slash) Vimbue off',
    tooltip: 'Turn Vimbue on',
    command: TURN_ON,
  });
  let isShown = false;
  const follow = (): void => {
    if (isShown !== client.isRunning) return;
    isShown = !client.isRunning;
    if (isShown) item.show();
    else item.hide();
  };
  client.activity.subscribe(follow);
  follow();
  return item;
}

/** While Vimbue is off, the command offers to turn it on, and then runs. */
export function whenOn(client: EngineClient, command: () => unknown): () => unknown {
  const offer = async (): Promise<void> => {
    if (!(await vscode.window.showWarningMessage('Vimbue is turned off.', 'Turn On'))) return;
    if (!client.isRunning) await vscode.commands.executeCommand(TURN_ON);
    if (client.isRunning) await command();
  };
  return () => (client.isRunning ? command() : void offer());
}
