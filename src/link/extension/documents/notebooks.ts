// A notebook's cell is a document that is never dirty and cannot be saved. Its notebook is, and can.
import * as vscode from 'vscode';
import { CELL_SCHEME } from '../../protocol';

export const isCell = ({ uri }: vscode.TextDocument): boolean => uri.scheme === CELL_SCHEME;

export function notebookOf(document: vscode.TextDocument): vscode.NotebookDocument | undefined {
  if (!isCell(document)) return undefined;
  return vscode.workspace.notebookDocuments.find((notebook) =>
    notebook.getCells().some((cell) => cell.document === document),
  );
}
