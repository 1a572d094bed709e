import * as vscode from 'vscode';
import type { Notices } from '../host/notices';
import type { EngineClient } from './engineClient';

const SEVERITIES = {
  error: vscode.DiagnosticSeverity.Error,
  warning: vscode.DiagnosticSeverity.Warning,
  info: vscode.DiagnosticSeverity.Information,
};

/** What does not fit the status bar: long output in a pane that leaves the focus alone, and problems. */
export class Output implements vscode.Disposable {
  private readonly channel = vscode.window.createOutputChannel('Vim');
  private readonly collections = new Map<string, vscode.DiagnosticCollection>();

  constructor(client: EngineClient) {
    client.on('output', ({ lines }) => this.show(lines));
    client.on('dismissOutput', () => this.channel.hide());
    client.on('problems', (problems) => this.showProblems(problems));
    client.starting.subscribe(() => this.collections.forEach((collection) => collection.clear()));
  }

  dispose(): void {
    this.channel.dispose();
    for (const collection of this.collections.values()) collection.dispose();
  }

  private show(lines: readonly string[]): void {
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
