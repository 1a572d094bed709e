// The commands by which keys reach a keyboard. Of two hosts that register one, the later gets it.
import * as vscode from 'vscode';
import type { Keyboard } from './keyboard';

const { registerCommand, executeCommand } = vscode.commands;

/** The steps of an input method. Each has a `default:` twin, and must keep its place among the keys. */
const COMPOSITION = [
  'compositionStart',
  'compositionType',
  'replacePreviousChar',
  'compositionEnd',
];

/**
 * VS Code holds the first `type` until all extension hosts are up, and all that want typing have
 * started. A bound key such as Backspace would overtake it.
 */
export const typeNothing = (): Thenable<unknown> =>
  executeCommand('runCommands', { commands: [{ command: 'type', args: { text: '' } }] });

export function registerBoundKeys(keyboard: Keyboard): vscode.Disposable {
  return vscode.Disposable.from(
    registerCommand('vimbue.key', (args) => keyboard.press(args)),
    registerCommand('vimbue.sendKeys', (args) => keyboard.sendKeys(args)),
  );
}

/** It throws if another extension of this host has taken typing. */
export function registerTyping(keyboard: Keyboard): vscode.Disposable {
  const overrides = vscode.Disposable.from(
    registerCommand('type', ({ text }: { text: string }) => keyboard.type(text)),
    ...COMPOSITION.map((id) => registerCommand(id, (args) => keyboard.compose(id, args))),
  );
  void typeNothing();
  return overrides;
}
