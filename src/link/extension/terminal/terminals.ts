// Opens and closes the engine's terminals, and hands on what is typed in them.
import * as vscode from 'vscode';
import { STATUS_ANSWER, type TerminalNews } from '../../protocol';
import type { EngineClient } from '../engineClient';
import { roundTrip } from '../lookup';
import { readInput } from './input';
import { SHOW_TERMINAL, View, viewOf } from './view';

/** Nothing tells when a terminal has been shown, so the window is asked until then, or for this long. */
const SHOWING_MS = 5000;

const run = vscode.commands.executeCommand;

async function until(isDone: () => boolean): Promise<void> {
  for (const deadline = Date.now() + SHOWING_MS; !isDone() && Date.now() < deadline;)
    await roundTrip();
}

export class Terminals implements vscode.Disposable {
  private readonly names = new Map<string, string>();
  private readonly views = new Map<string, View>();
  /** They have a successor in another group, but closing one now could take its group away. */
  private readonly replaced: View[] = [];
  private readonly listeners = vscode.Disposable.from(
    vscode.commands.registerCommand(SHOW_TERMINAL, (uri, group, takesFocus) =>
      this.showInGroup(uri, group, takesFocus),
    ),
    vscode.window.onDidChangeActiveTerminal((terminal) =>
      run('setContext', 'vimbue.ownsTerminal', viewOf(terminal) !== undefined),
    ),
  );

  constructor(
    private readonly client: EngineClient,
    private readonly interrupt: () => void,
  ) {
    client.on('terminal', ({ uri, name, isInPanel }) => {
      this.names.set(uri, name);
      if (isInPanel) void this.showInPanel(uri);
    });
    client.on('terminalOutput', ({ uri, data }) => this.views.get(uri)?.write(data));
    client.on('forget', ({ uri }) => this.close(uri));
    client.on('idle', () => this.replaced.splice(0).forEach(({ terminal }) => terminal.dispose()));
    client.serve('closeTerminal', async ({ uri }) => {
      const hadFocus = viewOf(vscode.window.activeTerminal)?.uri === uri;
      if (hadFocus) await run('workbench.action.focusActiveEditorGroup');
      this.close(uri);
    });
    client.starting.subscribe(() => this.closeAll());
  }

  closeAll(): void {
    for (const uri of this.names.keys()) this.close(uri);
  }

  dispose(): void {
    this.closeAll();
    this.listeners.dispose();
  }

  private open(uri: string, location: vscode.ExtensionTerminalOptions['location']): View {
    const report = (news: TerminalNews): void =>
      this.client.report({ type: 'terminal', uri, ...news });
    const view = new View(uri, this.names.get(uri) ?? '', location, {
      news: report,
      input: (data) =>
        data === STATUS_ANSWER ? report({ what: 'caughtUp' }) : this.type(uri, data),
    });
    this.views.set(uri, view);
    return view;
  }

  private close(uri: string): void {
    const view = this.views.get(uri);
    this.names.delete(uri);
    this.views.delete(uri);
    if (view) view.uri = undefined;
    view?.terminal.dispose();
  }

  private type(uri: string, data: string): void {
    const input = readInput(data);
    if (input.type === 'raw') this.client.call('sendToTerminal', { uri, data }).catch(() => {});
    else if (input.type !== 'reply') this.client.send(input);
    if (data === '\x03') this.interrupt();
  }

  /** Keys are lost in a terminal that is still opening, so it gets the focus only afterwards. */
  private async showInPanel(uri: string): Promise<void> {
    const view = this.open(uri, vscode.TerminalLocation.Panel);
    view.terminal.show(true);
    await until(() => view.isOpen || view.uri === undefined);
    if (view.uri !== undefined) view.terminal.show();
  }

  private async showInGroup(uri: string, group: number, takesFocus: boolean): Promise<void> {
    const viewColumn = group + 1;
    const old = this.views.get(uri);
    const isThere = old?.tab?.group.viewColumn === viewColumn;
    if (old && !isThere) {
      old.uri = undefined;
      this.replaced.push(old);
    }
    const view = old && isThere ? old : this.open(uri, { viewColumn, preserveFocus: true });
    await until(() => view.isOpen && view.tab !== undefined);
    view.terminal.show(!takesFocus);
    await until(() => view.tab?.isActive === true && (!takesFocus || view.tab.group.isActive));
    // VS Code locks a group that a terminal opens, and the lock would outlast it. A window takes any buffer.
    if (takesFocus) await run('workbench.action.unlockEditorGroup');
  }
}
