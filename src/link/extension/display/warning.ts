// A question that the user does not expect, and may type into before they see it.
import * as vscode from 'vscode';

interface Choice extends vscode.QuickPickItem {
  readonly letter: string;
}

function choiceFrom(written: string, index: number): Choice {
  const letter = written.charAt(written.indexOf('&') + 1).toLowerCase();
  const description = index === 0 ? `(${letter})` : `(${letter}, then Enter)`;
  return { label: written.replace('&', ''), description, letter, alwaysShow: true };
}

/** See `FrontEnd.ask`. A dialog would take no letters. */
export async function askWarily(question: string, written: readonly string[]): Promise<number> {
  // VS Code may have just put the same question in a notification.
  await vscode.commands.executeCommand('notifications.hideToasts');
  const picker = vscode.window.createQuickPick<Choice>();
  const choices = written.map(choiceFrom);
  const [title, placeholder] = question.split('\n');
  Object.assign(picker, { title, placeholder, items: choices });
  const typed = (): Choice =>
    choices.find(({ letter }) => letter === picker.value.toLowerCase()) ?? choices[0];
  picker.show();
  return new Promise<number>((resolve) => {
    picker.onDidChangeValue((value) => {
      if (value.toLowerCase() === choices[0].letter) resolve(1);
      else picker.activeItems = [typed()];
    });
    picker.onDidAccept(() =>
      resolve(choices.indexOf(picker.value ? typed() : picker.selectedItems[0]) + 1),
    );
    picker.onDidHide(() => resolve(0));
  }).finally(() => picker.dispose());
}
