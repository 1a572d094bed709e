// VS Code's documents, editors and tabs in the shape of `Workbench`. Each has one wrapper for life.
import * as vscode from 'vscode';
import { CELL_SCHEME, type TextEdit } from '../../protocol';
import { fromSelections, toRange, toSelections } from '../positions';
import { viewIn } from '../terminal/view';
import type { Tab, TextDocument, TextEditor } from './workbench';

const { Default, InCenterIfOutsideViewport, AtTop } = vscode.TextEditorRevealType;
const { Line, LineThin } = vscode.TextEditorCursorStyle;
const REVEALS = { nearest: Default, centre: InCenterIfOutsideViewport, top: AtTop };

function once<Real extends object, Wrapper>(
  wrap: (real: Real) => Wrapper,
): (real: Real) => Wrapper {
  const made = new WeakMap<Real, Wrapper>();
  return (real) => {
    const wrapper = made.get(real) ?? wrap(real);
    made.set(real, wrapper);
    return wrapper;
  };
}

function notebookOf(document: vscode.TextDocument): TextDocument['notebook'] {
  if (document.uri.scheme !== CELL_SCHEME) return undefined;
  const notebook = vscode.workspace.notebookDocuments.find((each) =>
    each.getCells().some((cell) => cell.document === document),
  );
  return notebook && { uri: notebook.uri.toString(), isDirty: notebook.isDirty };
}

function apply({ uri }: vscode.TextDocument, edits: vscode.TextEdit[]): Thenable<boolean> {
  const change = new vscode.WorkspaceEdit();
  change.set(uri, edits);
  return vscode.workspace.applyEdit(change);
}

const toTextEdit = (edit: TextEdit): vscode.TextEdit =>
  vscode.TextEdit.replace(toRange(edit), edit.text);

/** After a save that an edit has crossed, the extension host calls a document clean. Its tab knows better. */
const hasDirtyTab = ({ uri }: vscode.TextDocument): boolean =>
  vscode.window.tabGroups.all.some(({ tabs }) =>
    tabs.some(
      ({ isDirty, input }) =>
        isDirty && input instanceof vscode.TabInputText && `${input.uri}` === `${uri}`,
    ),
  );

export const wrapDocument = once((real: vscode.TextDocument): TextDocument => ({
  uri: real.uri.toString(),
  get version() {
    return real.version;
  },
  get isDirty() {
    return real.isDirty || hasDirtyTab(real);
  },
  get isClosed() {
    return real.isClosed;
  },
  get usesCrLf() {
    return real.eol === vscode.EndOfLine.CRLF;
  },
  get encoding() {
    return real.encoding;
  },
  get languageId() {
    return real.languageId;
  },
  get notebook() {
    return notebookOf(real);
  },
  text: () => real.getText(),
  line: (index) => (index < real.lineCount ? real.lineAt(index).text : ''),
  edit: (edits) => apply(real, edits.map(toTextEdit)),
  setLineEnds: (toCrLf) =>
    apply(real, [vscode.TextEdit.setEndOfLine(vscode.EndOfLine[toCrLf ? 'CRLF' : 'LF'])]),
  save: () => real.save(),
}));

export const wrapEditor = once((real: vscode.TextEditor): TextEditor => ({
  document: wrapDocument(real.document),
  get group() {
    return real.viewColumn && real.viewColumn - 1;
  },
  get selections() {
    return fromSelections(real.selections);
  },
  get topLine() {
    return real.visibleRanges.at(0)?.start.line;
  },
  isFolded: (line) =>
    real.visibleRanges.some(
      ({ start }, index, all) => index > 0 && line < start.line && line > all[index - 1].end.line,
    ),
  select: (selections) => (real.selections = toSelections(selections)),
  refresh() {
    // No API asks for them, but they come along with any change of an option.
    const { cursorStyle } = real.options;
    real.options = { cursorStyle: cursorStyle === LineThin ? Line : LineThin };
    real.options = { cursorStyle };
  },
  reveal: (span, where) => real.revealRange(toRange(span), REVEALS[where]),
  edit: (edits) =>
    real.edit((builder) => {
      for (const edit of edits) builder.replace(toRange(edit), edit.text);
    }),
}));

function contentOf({ input }: vscode.Tab): Pick<Tab, 'kind' | 'uri' | 'original'> {
  if (input instanceof vscode.TabInputText) return { kind: 'text', uri: `${input.uri}` };
  if (input instanceof vscode.TabInputTerminal) return { kind: 'media', uri: undefined };
  if (input instanceof vscode.TabInputCustom) return { kind: 'media', uri: `${input.uri}` };
  if (!(input instanceof vscode.TabInputTextDiff)) return { kind: 'other', uri: undefined };
  return { kind: 'diff', uri: `${input.modified}`, original: `${input.original}` };
}

export const wrapTab = once((real: vscode.Tab): Tab & { real: vscode.Tab } => ({
  real,
  ...contentOf(real),
  // A terminal's tab has one only while it shows a terminal buffer.
  get uri() {
    return viewIn(real)?.uri ?? contentOf(real).uri;
  },
  get group() {
    return real.group.viewColumn - 1;
  },
  get isDirty() {
    return real.isDirty;
  },
}));
