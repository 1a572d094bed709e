// What the link often asks of the workbench.
import type { Tab, TextDocument, TextEditor, Workbench } from './workbench';

export const schemeOf = (uri: string): string => uri.slice(0, uri.indexOf(':'));

export function activeEditorOf({ activeEditor }: Workbench, uri: string): TextEditor | undefined {
  return activeEditor?.document.uri === uri ? activeEditor : undefined;
}

/** The same in any host. Beside the window, a remote file has another scheme than in the workspace's. */
export function activeEditorAt(
  { activeEditor, uris }: Workbench,
  uri: string,
): TextEditor | undefined {
  const isThere =
    activeEditor && uris.parse(activeEditor.document.uri).path === uris.parse(uri).path;
  return isThere ? activeEditor : undefined;
}

export function editorsOf(workbench: Workbench, uri: string): TextEditor[] {
  return workbench.visibleEditors().filter(({ document }) => document.uri === uri);
}

export const allTabs = (workbench: Workbench): Tab[] =>
  workbench.groups().flatMap(({ tabs }) => tabs);

export const tabsOf = (workbench: Workbench, uri: string): Tab[] =>
  allTabs(workbench).filter((tab) => tab.uri === uri);

/** After a save that an edit has crossed, extensions are told that the document is clean. Its tab knows better. */
export const showsDot = (workbench: Workbench, { uri, isDirty }: TextDocument): boolean =>
  isDirty || tabsOf(workbench, uri).some((tab) => tab.isDirty);

/** Resolves once the window has done all that was asked of it before, and has reported the effects. */
export const roundTrip = (workbench: Workbench): PromiseLike<unknown> => workbench.run('noop');

/** The focus moves to the next editor only if one of the tabs had it. */
export function closeTabs(workbench: Workbench, tabs: readonly Tab[]): PromiseLike<unknown> {
  const focused = workbench.groups().find(({ isActive }) => isActive)?.activeTab;
  return workbench.closeTabs(tabs, !tabs.some((tab) => tab === focused));
}

export function replaceText(document: TextDocument, text: string): PromiseLike<boolean> {
  // No text has more lines than this, and VS Code brings a place back to the end.
  const [start, end] = [0, document.text().length + 1].map((line) => ({ line, character: 0 }));
  return document.edit([{ start, end, text }]);
}

/** Waits for `work`, but no longer than this. */
export function within(workbench: Workbench, ms: number, work: Promise<unknown>): Promise<void> {
  return new Promise((resolve) => {
    const cancel = workbench.after(ms, resolve);
    const finish = (): void => {
      cancel();
      resolve();
    };
    work.then(finish, finish);
  });
}
