import * as vscode from 'vscode';
import { type CursorShape, type EditorOptions, TOOL_LANGUAGE } from '../../protocol';
import type { EngineClient } from '../engineClient';
import { activeEditorOf, editorsOf, uriOf } from '../lookup';
import { wrapDocument } from '../workbench/wrappers';
import type { DocumentSync } from './documents';

const { Block, Line, Underline, LineThin } = vscode.TextEditorCursorStyle;
const CURSOR_STYLES = { block: Block, line: Line, underline: Underline, thin: LineThin };
const { Off, On, Relative, Interval } = vscode.TextEditorLineNumbersStyle;
const LINE_NUMBERS = { off: Off, on: On, relative: Relative, interval: Interval };

function setting<T>(editor: vscode.TextEditor, name: string, fallback: T): T {
  return vscode.workspace.getConfiguration('editor', editor.document).get(name, fallback);
}

/** Shows Vim's options and mode in the editors, and reports what each editor shows. No setting is written. */
export class EditorOptionSync implements vscode.Disposable {
  private shape: CursorShape | undefined = undefined;
  private readonly wanted = new Map<string, EditorOptions>();
  /** VS Code has only a toggle for wrapping, so we remember where we turned it. */
  private readonly wrapping = new Map<string, boolean>();
  private hasSetNumbers = false;
  private readonly listeners = vscode.Disposable.from(
    vscode.window.onDidChangeActiveTextEditor((editor) => editor && this.refresh(editor)),
    vscode.window.onDidChangeVisibleTextEditors((editors) =>
      editors.forEach((editor) => this.report(editor)),
    ),
    vscode.window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => this.report(textEditor)),
    vscode.window.onDidChangeTextEditorOptions(({ textEditor }) => this.optionsChanged(textEditor)),
  );

  constructor(
    private readonly client: EngineClient,
    private readonly documents: DocumentSync,
  ) {
    client.starting.subscribe(() =>
      vscode.window.visibleTextEditors.forEach((editor) => this.report(editor)),
    );
    client.on('status', ({ cursorShape }) => this.setShape(cursorShape));
    client.on('forget', ({ uri }) =>
      [this.wanted, this.wrapping].forEach((map) => map.delete(uri)),
    );
    client.on('editorOptions', (options) => {
      this.wanted.set(options.uri, options);
      for (const editor of editorsOf(options.uri)) this.apply(editor, options);
    });
  }

  /** `undefined` gives the cursor back to VS Code. */
  setShape(shape: CursorShape | undefined): void {
    this.shape = shape;
    const { activeTextEditor, visibleTextEditors } = vscode.window;
    for (const editor of visibleTextEditors) {
      if (!shape || editor === activeTextEditor) this.applyShape(editor);
    }
  }

  dispose(): void {
    this.listeners.dispose();
  }

  private refresh(editor: vscode.TextEditor): void {
    this.applyShape(editor);
    this.report(editor);
    const { uri, lineNumbers, wraps } = this.wanted.get(uriOf(editor.document)) ?? {};
    if (uri) this.apply(editor, { uri, lineNumbers, wraps });
  }

  /** Any change of settings puts the cursor back to the configured shape. */
  private optionsChanged(editor: vscode.TextEditor): void {
    this.report(editor);
    if (this.shape && editor === vscode.window.activeTextEditor) this.applyShape(editor);
  }

  private applyShape(editor: vscode.TextEditor): void {
    const cursorStyle = CURSOR_STYLES[this.shape ?? 'line'];
    if (editor.options.cursorStyle !== cursorStyle) editor.options = { cursorStyle };
  }

  private wraps(editor: vscode.TextEditor): boolean {
    return (
      this.wrapping.get(uriOf(editor.document)) ??
      setting<string>(editor, 'wordWrap', 'off') !== 'off'
    );
  }

  private applyToText(editor: vscode.TextEditor, options: EditorOptions): void {
    const { tabSize, indentSize, insertSpaces } = options;
    // Line numbers stay with the pane, so one document's must not linger for the next.
    this.hasSetNumbers ||= options.lineNumbers !== undefined;
    const numbers =
      options.lineNumbers ?? setting<keyof typeof LINE_NUMBERS>(editor, 'lineNumbers', 'on');
    const lineNumbers = this.hasSetNumbers ? LINE_NUMBERS[numbers] : undefined;
    editor.options = { tabSize, indentSize, insertSpaces, lineNumbers };
  }

  private apply(editor: vscode.TextEditor, options: EditorOptions): void {
    const { uri, wraps, usesCrLf, languageId } = options;
    this.applyToText(editor, options);
    if (wraps !== undefined && wraps !== this.wraps(editor) && activeEditorOf(uri) === editor) {
      this.wrapping.set(uri, wraps);
      void vscode.commands.executeCommand('editor.action.toggleWordWrap');
    }
    const document = wrapDocument(editor.document);
    if (usesCrLf === !document.usesCrLf) void document.setLineEnds(usesCrLf);
    if (languageId || options.isTool) void this.setLanguage(editor.document, options);
  }

  private async setLanguage(document: vscode.TextDocument, options: EditorOptions): Promise<void> {
    const wanted = options.languageId ?? document.languageId;
    const isKnown = (await vscode.languages.getLanguages()).includes(wanted);
    const isBare = options.isTool && (!isKnown || wanted === 'plaintext');
    const languageId = isBare ? TOOL_LANGUAGE : wanted;
    if (document.languageId === languageId || !(isKnown || isBare)) return;
    this.documents.expectLanguage(uriOf(document), languageId);
    await vscode.languages.setTextDocumentLanguage(document, languageId);
    // A language brings its own settings.
    for (const editor of editorsOf(options.uri))
      this.applyToText(editor, this.wanted.get(options.uri) ?? options);
  }

  private report(textEditor: vscode.TextEditor): void {
    const { document, visibleRanges, options } = textEditor;
    const tabSize = Number(options.tabSize);
    const sticky = setting<{ enabled?: boolean; maxLineCount?: number }>(
      textEditor,
      'stickyScroll',
      {},
    );
    const editor = {
      uri: uriOf(document),
      version: document.version,
      ranges: visibleRanges.map(({ start, end }) => [start.line, end.line] as const),
      tabSize,
      indentSize: Number(options.indentSize) || tabSize,
      insertSpaces: options.insertSpaces === true,
      wraps: this.wraps(textEditor),
      stickyLines: sticky.enabled ? (sticky.maxLineCount ?? 0) : 0,
    };
    this.client.report({
      type: 'visible',
      editor,
      isActive: textEditor === vscode.window.activeTextEditor,
    });
  }
}
