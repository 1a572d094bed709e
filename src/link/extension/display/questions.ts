// Script may ask a question while the keyboard is anywhere, and Vim's keys come only from an editor.
import * as vscode from 'vscode';
import type { Prompt } from '../../protocol';
import type { EngineClient } from '../engineClient';

/** Brings the keyboard to the editor for `input()` and its kin, or asks in a box if there is none. */
export class Questions implements vscode.Disposable {
  private question: Prompt | undefined = undefined;
  private box: vscode.InputBox | undefined = undefined;

  constructor(private readonly client: EngineClient) {
    client.on('question', (question) => {
      const isNew = question !== undefined && question.prompt !== this.question?.prompt;
      this.question = question;
      if (isNew || !this.question) this.dispose();
      if (isNew && hasEditor())
        void vscode.commands.executeCommand('workbench.action.focusActiveEditorGroup');
    });
    // The same question may come twice in a row, which the command line does not show.
    client.on('idle', () => {
      if (this.question && !this.box && !client.hasWork && !hasEditor()) this.ask(this.question);
    });
    client.starting.subscribe(() => this.dispose());
  }

  dispose(): void {
    const { box } = this;
    this.box = undefined;
    box?.dispose();
  }

  private ask({ prompt, text, isSecret, takesKey }: Prompt): void {
    const box = (this.box = vscode.window.createInputBox());
    const answer = (keys: string | undefined): void => {
      if (this.box !== box) return;
      this.dispose();
      // Only a typed Escape cancels. One from a mapping is Enter; see `:help c_<Esc>`.
      this.client.send(
        keys === undefined
          ? { type: 'key', key: '<Esc>' }
          : { type: 'sendKeys', keys, remap: false },
      );
    };
    const typed = (): string => box.value.replaceAll('<', '<lt>');
    // The title, unlike the prompt, makes no links of its text.
    Object.assign(box, { title: prompt, value: text, password: isSecret, ignoreFocusOut: true });
    box.onDidChangeValue(() => takesKey && answer(typed()));
    box.onDidAccept(() => answer(takesKey ? '<CR>' : `<C-E><C-U>${typed()}<CR>`));
    box.onDidHide(() => answer(undefined));
    box.show();
  }
}

function hasEditor(): boolean {
  const input = vscode.window.tabGroups.activeTabGroup.activeTab?.input;
  return input instanceof vscode.TabInputText || input instanceof vscode.TabInputTextDiff;
}
