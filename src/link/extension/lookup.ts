// Finding VS Code's documents, editors and tabs by URI.
import * as vscode from 'vscode';

export const uriOf = (document: vscode.TextDocument): string => document.uri.toString();

export function findDocument(uri: string): vscode.TextDocument | undefined {
  return vscode.workspace.textDocuments.find((document) => uriOf(document) === uri);
}

export function activeEditorOf(uri: string): vscode.TextEditor | undefined {
  const editor = vscode.window.activeTextEditor;
  return editor && uriOf(editor.document) === uri ? editor : undefined;
}

export function editorsOf(uri: string): vscode.TextEditor[] {
  return vscode.window.visibleTextEditors.filter(({ document }) => uriOf(document) === uri);
}

export function sortedGroups(): vscode.TabGroup[] {
  return vscode.window.tabGroups.all.toSorted((a, b) => a.viewColumn - b.viewColumn);
}

export const allTabs = (): vscode.Tab[] => vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs);

/** For a diff, its right-hand side. */
export function tabUri({ input }: vscode.Tab): vscode.Uri | undefined {
  if (input instanceof vscode.TabInputTextDiff) return input.modified;
  const hasUri = input instanceof vscode.TabInputText || input instanceof vscode.TabInputCustom;
  return hasUri ? input.uri : undefined;
}

export function tabsOf(uri: string): vscode.Tab[] {
  return allTabs().filter((tab) => tabUri(tab)?.toString() === uri);
}

export function wholeRange(document: vscode.TextDocument): vscode.Range {
  return new vscode.Range(0, 0, document.lineCount, 0);
}

/** Resolves once the window has done all that was asked of it before, and has reported the effects. */
export const roundTrip = (): Thenable<unknown> => vscode.commands.executeCommand('noop');

/** Closes tabs. The focus moves to the next editor only if one of them had it. */
export function closeTabs(tabs: readonly vscode.Tab[]): Thenable<boolean> {
  return vscode.window.tabGroups.close(
    tabs,
    !tabs.some((tab) => tab.isActive && tab.group.isActive),
  );
}
