import * as vscode from 'vscode';

function activeTerminalTab(): string | undefined {
  const tab = vscode.window.tabGroups.activeTabGroup.activeTab;
  return tab?.input instanceof vscode.TabInputTerminal ? tab.label : undefined;
}

/** When the focus goes from a text editor to a terminal's tab, VS Code may still call that editor active. */
export class TextFocus implements vscode.Disposable {
  /** The terminal's tab that was active when an editor last got the focus, as one in a floating window can. */
  private passedOver: string | undefined = undefined;
  private readonly listeners = vscode.Disposable.from(
    vscode.window.onDidChangeActiveTextEditor((editor) => {
      this.passedOver = editor && activeTerminalTab();
    }),
    vscode.window.tabGroups.onDidChangeTabGroups(() => {
      if (activeTerminalTab() !== this.passedOver) this.passedOver = undefined;
    }),
  );

  get editor(): vscode.TextEditor | undefined {
    const tab = activeTerminalTab();
    return tab === undefined || tab === this.passedOver
      ? vscode.window.activeTextEditor
      : undefined;
  }

  dispose(): void {
    this.listeners.dispose();
  }
}
