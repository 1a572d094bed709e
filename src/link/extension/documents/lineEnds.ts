import * as vscode from 'vscode';

export const usesCrLf = (document: vscode.TextDocument): boolean =>
  document.eol === vscode.EndOfLine.CRLF;

export async function setLineEnds(document: vscode.TextDocument, toCrLf: boolean): Promise<void> {
  if (usesCrLf(document) === toCrLf) return;
  const edit = new vscode.WorkspaceEdit();
  edit.set(document.uri, [
    vscode.TextEdit.setEndOfLine(toCrLf ? vscode.EndOfLine.CRLF : vscode.EndOfLine.LF),
  ]);
  await vscode.workspace.applyEdit(edit);
}
