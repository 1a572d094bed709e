// Vimbue Local: the keyboard alone, in the web worker host beside the window.
import * as vscode from 'vscode';
import { EarlyEditor } from './keyboard/earlyEdits';
import { Keyboard } from './keyboard/keyboard';
import { registerBoundKeys, registerTyping } from './keyboard/registration';
import { warnOfRivals } from './keyboard/rivals';
import * as strokes from './keyboard/strokes';
import { RealWorkbench } from './workbench/adapter';

const { executeCommand, registerCommand } = vscode.commands;

export function activate(context: vscode.ExtensionContext): void {
  const workbench = new RealWorkbench(context.workspaceState);
  const earlyEditor = new EarlyEditor(workbench);
  let taken: vscode.Disposable | undefined;
  let warning: Promise<void> | undefined;
  const release = (): void => {
    taken?.dispose();
    taken = undefined;
  };
  // If Vimbue has gone, VS Code gets its keys back.
  const tell = (stroke?: strokes.Stroke): Thenable<unknown> =>
    executeCommand(strokes.HEAR, stroke).then(undefined, release);
  const keyboard = new Keyboard(workbench, (stroke) => {
    // Keys that were on their way here at a release still go to Vimbue, which types them plainly.
    if (taken || stroke.type !== 'moved') void tell(stroke);
  });
  const take = async (version: number): Promise<number> => {
    if (version !== strokes.STROKES_VERSION) return strokes.STROKES_VERSION;
    // The window holds a command's first use back, which would put keys out of order.
    await tell();
    try {
      taken ??= vscode.Disposable.from(registerTyping(keyboard), registerBoundKeys(keyboard));
    } finally {
      warning ??= warnOfRivals();
    }
    return version;
  };
  context.subscriptions.push(
    workbench,
    { dispose: release },
    registerCommand(strokes.LOCAL_TAKE, take),
    registerCommand(strokes.LOCAL_RELEASE, release),
    registerCommand(strokes.LOCAL_LEND, (loan) => keyboard.lend(loan)),
    registerCommand(strokes.LOCAL_EDIT, (edit) => earlyEditor.apply(edit)),
    registerCommand(strokes.LOCAL_PING, () => {}),
  );
  executeCommand(strokes.LOCAL_STARTED).then(undefined, () => {});
}
