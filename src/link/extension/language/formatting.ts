// `=`, by other extensions' formatters.
import * as vscode from 'vscode';
import type { Formatting } from '../../protocol';

const run = vscode.commands.executeCommand<vscode.TextEdit[] | undefined>;

const rangeOf = ({ first, last }: Formatting): vscode.Range =>
  new vscode.Range(first, 0, last + 1, 0);

function rangeEdits(request: Formatting): Thenable<vscode.TextEdit[] | undefined> {
  const { uri, tabSize, insertSpaces } = request;
  const options = { tabSize, insertSpaces };
  return run('vscode.executeFormatRangeProvider', vscode.Uri.parse(uri), rangeOf(request), options);
}

async function applyWithin(request: Formatting, edits: vscode.TextEdit[] = []): Promise<void> {
  const lines = rangeOf(request);
  const change = new vscode.WorkspaceEdit();
  change.set(
    vscode.Uri.parse(request.uri),
    edits.filter(({ range }) => lines.contains(range) && range.start.line <= request.last),
  );
  await vscode.workspace.applyEdit(change);
}

export async function formatLines(request: Formatting): Promise<void> {
  const { uri, tabSize, insertSpaces } = request;
  // Some formatters take only whole documents.
  const edits =
    (await rangeEdits(request)) ??
    (await run('vscode.executeFormatDocumentProvider', vscode.Uri.parse(uri), {
      tabSize,
      insertSpaces,
    }));
  await applyWithin(request, edits);
}

export async function formatIndents(request: Formatting): Promise<boolean> {
  const edits = await rangeEdits(request);
  // Lines that are right get the same answer as a language without a formatter, unless the style differs.
  if (!edits) return !!(await rangeEdits({ ...request, insertSpaces: !request.insertSpaces }));
  const document = await vscode.workspace.openTextDocument(vscode.Uri.parse(request.uri));
  const isOfIndent = ({ range, newText }: vscode.TextEdit): boolean =>
    range.isSingleLine &&
    range.end.character <= document.lineAt(range.end).firstNonWhitespaceCharacterIndex &&
    /^[ \t]*$/.test(newText);
  await applyWithin(request, edits.filter(isOfIndent));
  return true;
}
