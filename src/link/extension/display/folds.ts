// Where Vim has folds of its own, they take the place of VS Code's, open and closed alike.
import * as vscode from 'vscode';
import type { Notices } from '../../protocol';
import type { EngineClient } from '../engineClient';
import { activeEditorOf, roundTrip, uriOf } from '../lookup';

type Fold = Notices['folds']['folds'][number];

interface View {
  readonly ranges: readonly vscode.Range[];
  readonly version: number;
  readonly lineCount: number;
}

const viewOf = ({ visibleRanges, document }: vscode.TextEditor): View => ({
  ranges: visibleRanges,
  version: document.version,
  lineCount: document.lineCount,
});

/** Nothing if the screen does not tell. */
function showsClosed({ ranges, lineCount }: View, { first, last }: Fold): boolean | undefined {
  const range = ranges.find(({ start, end }) => start.line <= first && first <= end.line);
  if (!range || first === last) return undefined;
  if (range.end.line > first) return false;
  return range !== ranges.at(-1) || last === lineCount - 1 ? true : undefined;
}

class Folds implements vscode.FoldingRangeProvider {
  private readonly known = new Map<string, readonly Fold[]>();
  private readonly views = new WeakMap<vscode.TextEditor, View>();
  /** The engine's folds that VS Code has been brought in line with. */
  private readonly applied = new WeakSet<readonly Fold[]>();
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChangeFoldingRanges = this.changed.event;

  constructor(private readonly client: EngineClient) {
    client.on('forget', ({ uri }) => this.known.delete(uri));
    client.on('folds', (notice) => void this.update(notice));
  }

  provideFoldingRanges(document: vscode.TextDocument): vscode.FoldingRange[] | undefined {
    const folds = this.known.get(uriOf(document));
    return folds?.length
      ? folds.map(({ first, last }) => new vscode.FoldingRange(first, last))
      : undefined;
  }

  /** No event tells of a click on a fold's chevron, but the lines on the screen change. */
  follow(editor: vscode.TextEditor): void {
    const uri = uriOf(editor.document);
    const [folds, before, now] = [this.known.get(uri), this.views.get(editor), viewOf(editor)];
    this.views.set(editor, now);
    if (!folds || !this.applied.has(folds) || before?.version !== now.version) return;
    for (const fold of folds) {
      const [was, isClosed] = [showsClosed(before, fold), showsClosed(now, fold)];
      if (was === fold.isClosed && isClosed === !was)
        this.client.send({ type: 'folded', uri, line: fold.first, isClosed });
    }
  }

  private async update({ uri, folds }: Notices['folds']): Promise<void> {
    this.known.set(uri, folds);
    this.changed.fire();
    await roundTrip();
    for (const isClosed of [false, true]) {
      const selectionLines = folds
        .filter((fold) => fold.isClosed === isClosed)
        .map(({ first }) => first);
      if (selectionLines.length === 0 || this.known.get(uri) !== folds || !activeEditorOf(uri))
        continue;
      await vscode.commands.executeCommand(isClosed ? 'editor.fold' : 'editor.unfold', {
        selectionLines,
        levels: 1,
        direction: 'down',
      });
    }
    const editor = activeEditorOf(uri);
    if (editor) this.views.set(editor, viewOf(editor));
    this.applied.add(folds);
  }
}

export function provideFolds(client: EngineClient): vscode.Disposable {
  const folds = new Folds(client);
  return vscode.Disposable.from(
    vscode.languages.registerFoldingRangeProvider('*', folds),
    vscode.window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => folds.follow(textEditor)),
  );
}
