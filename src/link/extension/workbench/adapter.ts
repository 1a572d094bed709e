// `Workbench` on the real VS Code. It only translates.
import * as vscode from 'vscode';
import { Signal } from '../../../foundations/basics';
import { TERMINAL_SCHEME } from '../../protocol';
import { toPoint } from '../positions';
import { TextFocus } from '../terminal/focus';
import { SHOW_TERMINAL } from '../terminal/view';
import type {
  Files,
  Group,
  Rename,
  Storage,
  Tab,
  TextDocument,
  TextEditor,
  Uris,
  Workbench,
  WorkbenchEvent,
} from './workbench';
import { wrapDocument, wrapEditor, wrapTab } from './wrappers';

const { window, workspace, commands, Uri } = vscode;

// By VS Code's enumerations, which count from 1.
const CHANGE_REASONS = [undefined, 'undo', 'redo'] as const;
const SELECTORS = [undefined, 'keyboard', 'mouse', 'command'] as const;
const SAVE_REASONS = ['manual', 'manual', 'afterDelay', 'focusOut'] as const;

const files: Files = {
  async read(uri, encoding) {
    const file = Uri.parse(uri);
    try {
      const bytes = await workspace.fs.readFile(file);
      const { decode } = workspace;
      return await (encoding ? decode(bytes, { encoding }) : decode(bytes, { uri: file }));
    } catch {
      return undefined;
    }
  },
  write: async (uri, text, encoding) =>
    workspace.fs.writeFile(Uri.parse(uri), await workspace.encode(text, { encoding })),
  modifiedMs: (uri) =>
    workspace.fs.stat(Uri.parse(uri)).then(
      ({ mtime }) => mtime,
      () => undefined,
    ),
  isWritableScheme: (scheme) => workspace.fs.isWritableFileSystem(scheme) === true,
};

const uris: Uris = {
  make: (parts) => `${Uri.from(parts)}`,
  ofFile: (path, scheme = 'file') => `${Uri.file(path).with({ scheme })}`,
  parse: (uri) => Uri.parse(uri),
  asArgument: (uri) => Uri.parse(uri),
};

const renames = (event: vscode.FileRenameEvent): Rename[] =>
  event.files.map(({ oldUri, newUri }) => ({ from: `${oldUri}`, to: `${newUri}` }));

function toChange(event: vscode.TextDocumentChangeEvent): WorkbenchEvent {
  const document = wrapDocument(event.document);
  if (event.contentChanges.length === 0) return { type: 'state', document };
  const edits = event.contentChanges.map(({ range, text }) => ({
    start: toPoint(range.start),
    end: toPoint(range.end),
    text,
  }));
  return { type: 'changed', document, edits, reason: CHANGE_REASONS[event.reason ?? 0] };
}

function listen(emit: (event: WorkbenchEvent) => void): vscode.Disposable[] {
  let isFocused = window.state.focused;
  /** Documents that are dirty by their tabs alone. They are clean once those say so. */
  const withLateDot = new Set<TextDocument>();
  const tabsChanged = (): void => {
    for (const document of withLateDot)
      if (!document.isDirty && withLateDot.delete(document)) emit({ type: 'state', document });
    emit({ type: 'tabs' });
  };
  return [
    workspace.onDidChangeTextDocument((event) => {
      const document = wrapDocument(event.document);
      const isLate = document.isDirty && !event.document.isDirty;
      if (isLate) withLateDot.add(document);
      // A state that the tab has yet to confirm would read as turning dirty, and so as a failed rename.
      if (!isLate || event.contentChanges.length > 0) emit(toChange(event));
    }),
    workspace.onDidOpenTextDocument((real) =>
      emit({ type: 'opened', document: wrapDocument(real) }),
    ),
    workspace.onWillSaveTextDocument((event) =>
      emit({
        type: 'willSave',
        document: wrapDocument(event.document),
        reason: SAVE_REASONS[event.reason],
        waitUntil: (work) => event.waitUntil(work),
      }),
    ),
    workspace.onDidSaveTextDocument((real) =>
      emit({ type: 'saved', document: wrapDocument(real) }),
    ),
    workspace.onDidSaveNotebookDocument((notebook) => {
      const cells = notebook.getCells().map(({ document }) => wrapDocument(document));
      emit({ type: 'notebookSaved', cells });
    }),
    workspace.onDidCreateFiles((event) => emit({ type: 'created', uris: event.files.map(String) })),
    workspace.onWillRenameFiles((event) => emit({ type: 'willRename', files: renames(event) })),
    workspace.onDidRenameFiles((event) => emit({ type: 'renamed', files: renames(event) })),
    window.onDidChangeTextEditorSelection(({ textEditor, kind }) =>
      emit({ type: 'selected', editor: wrapEditor(textEditor), by: SELECTORS[kind ?? 0] }),
    ),
    window.onDidChangeActiveTextEditor(() => emit({ type: 'activeEditor' })),
    window.onDidChangeVisibleTextEditors(() => emit({ type: 'visibleEditors' })),
    window.tabGroups.onDidChangeTabs(tabsChanged),
    window.tabGroups.onDidChangeTabGroups(tabsChanged),
    // It also fires when the user goes idle.
    window.onDidChangeWindowState(({ focused }) => {
      if (focused !== isFocused) emit({ type: 'focus', isFocused: (isFocused = focused) });
    }),
  ];
}

const findDocument = (uri: string): vscode.TextDocument | undefined =>
  workspace.textDocuments.find((document) => document.uri.toString() === uri);

export class RealWorkbench implements Workbench, vscode.Disposable {
  readonly events = new Signal<WorkbenchEvent>();
  readonly files = files;
  readonly uris = uris;
  private readonly focus = new TextFocus();
  private readonly listeners = listen((event) => this.events.emit(event));

  constructor(readonly storage: Storage) {}

  get activeEditor(): TextEditor | undefined {
    const { editor } = this.focus;
    return editor && wrapEditor(editor);
  }

  visibleEditors(): TextEditor[] {
    return window.visibleTextEditors.map(wrapEditor);
  }

  groups(): Group[] {
    return window.tabGroups.all
      .toSorted((a, b) => a.viewColumn - b.viewColumn)
      .map(({ tabs, activeTab, isActive }) => ({
        tabs: tabs.map(wrapTab),
        activeTab: activeTab && wrapTab(activeTab),
        isActive,
      }));
  }

  document(uri: string): TextDocument | undefined {
    // Spares each key a search through all the open documents.
    const active = this.activeEditor?.document;
    if (active?.uri === uri) return active;
    const found = findDocument(uri);
    return found && wrapDocument(found);
  }

  async open(uri: string | undefined, encoding?: string): Promise<TextDocument> {
    const { openTextDocument } = workspace;
    return wrapDocument(
      await (uri === undefined
        ? openTextDocument()
        : openTextDocument(Uri.parse(uri), encoding ? { encoding } : undefined)),
    );
  }

  show(uri: string, { group, takesFocus }: Parameters<Workbench['show']>[1]): Thenable<unknown> {
    if (uri.startsWith(`${TERMINAL_SCHEME}:`))
      return this.run(SHOW_TERMINAL, uri, group ?? 0, takesFocus);
    const viewColumn = group === undefined ? undefined : group + 1;
    const options = { viewColumn, preserveFocus: !takesFocus, preview: false };
    const document = findDocument(uri);
    return document
      ? window.showTextDocument(document, options)
      : this.run('vscode.open', Uri.parse(uri), options);
  }

  closeTabs(tabs: readonly Tab[], keepsFocus: boolean): Thenable<unknown> {
    const reals = tabs.map((tab) => (tab as ReturnType<typeof wrapTab>).real);
    return window.tabGroups.close(reals, keepsFocus);
  }

  async save(uri: string): Promise<boolean> {
    return (await workspace.save(Uri.parse(uri))) !== undefined;
  }

  run<Result>(id: string, ...args: readonly unknown[]): Thenable<Result> {
    return commands.executeCommand(id, ...args);
  }

  setting<T>(name: string, fallback: T, document?: TextDocument): T {
    const scope = document && { uri: Uri.parse(document.uri), languageId: document.languageId };
    return workspace.getConfiguration(undefined, scope).get(name, fallback);
  }

  after(delayMs: number, work: () => void): () => void {
    const timer = setTimeout(work, delayMs);
    return () => clearTimeout(timer);
  }

  dispose(): void {
    for (const listener of [this.focus, ...this.listeners]) listener.dispose();
  }
}
