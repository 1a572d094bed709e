import * as vscode from 'vscode';
import type { Notices } from '../../protocol';
import type { EngineClient } from '../engineClient';

/**
 * VS Code fills the output pane in steps, and scrolls at each. After this long, a scroll is the
 * user's.
 */
const SETTLING_MS = 1500;

const SEVERITIES = {
  error: vscode.DiagnosticSeverity.Error,
  warning: vscode.DiagnosticSeverity.Warning,
  info: vscode.DiagnosticSeverity.Information,
};

/** What does not fit the status bar: long output in a pane that leaves the focus alone, and problems. */
export class Output implements vscode.Disposable {
  private readonly channel = vscode.window.createOutputChannel('Vim');
  private readonly collections = new Map<string, vscode.DiagnosticCollection>();
  private keepsTopUntil = 0;
  private readonly listener = vscode.window.onDidChangeTextEditorVisibleRanges((event) =>
    this.scrolled(event),
  );

  constructor(client: EngineClient) {
    client.on('output', (output) => this.show(output));
    client.on('dismissOutput', () => this.channel.hide());
    client.on('problems', (problems) => this.showProblems(problems));
    client.starting.subscribe(() => this.collections.forEach((collection) => collection.clear()));
  }

  dispose(): void {
    this.listener.dispose();
    this.channel.dispose();
    for (const collection of this.collections.values()) collection.dispose();
  }

  /**
   * VS Code scrolls the pane to its end, but in a list such as that of `z=` the best choices are at
   * the top.
   */
  private scrolled({ textEditor, visibleRanges }: vscode.TextEditorVisibleRangesChangeEvent): void {
    if (textEditor.document.uri.scheme !== 'output' || Date.now() > this.keepsTopUntil) return;
    if (visibleRanges[0]?.start.line > 0) textEditor.revealRange(new vscode.Range(0, 0, 0, 0));
  }

  private show({ lines, isChoice }: Notices['output']): void {
    this.keepsTopUntil = isChoice ? Date.now() + SETTLING_MS : 0;
    this.channel.replace(`${lines.join('\n')}\n`);
    this.channel.show(true);
  }

  private showProblems({ source, problems }: Notices['problems']): void {
    const collection =
      this.collections.get(source) ?? vscode.languages.createDiagnosticCollection(source);
    this.collections.set(source, collection);
    collection.clear();
    collection.set(
      problems.map(({ path, line, character, severity, text }) => {
        const range = new vscode.Range(line, character, line, Number.MAX_SAFE_INTEGER);
        const diagnostic = new vscode.Diagnostic(range, text, SEVERITIES[severity]);
        diagnostic.source = source;
        return [vscode.Uri.file(path), [diagnostic]] as const;
      }),
    );
  }
}
