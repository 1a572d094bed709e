// Finding VS Code's editors by URI, for the parts that only draw in them.
import * as vscode from 'vscode';

export const uriOf = (document: vscode.TextDocument): string => document.uri.toString();

export function activeEditorOf(uri: string): vscode.TextEditor | undefined {
  const editor = vscode.window.activeTextEditor;
  return editor && uriOf(editor.document) === uri ? editor : undefined;
}

export function editorsOf(uri: string): vscode.TextEditor[] {
  return vscode.window.visibleTextEditors.filter(({ document }) => uriOf(document) === uri);
}

/** Resolves once the window has done all that was asked of it before, and has reported the effects. */
export const roundTrip = (): Thenable<unknown> => vscode.commands.executeCommand('noop');
