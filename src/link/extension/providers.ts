// What the engine supplies to VS Code's own features: colours, folds and completions.
import * as vscode from 'vscode';
import { type Notices, PLAIN_LANGUAGES, type Token, TOKEN_KINDS } from '../protocol';
import type { EngineClient } from './engineClient';
import { activeEditorOf, roundTrip, uriOf } from './lookup';
import { toPoint } from './positions';

const LEGEND = new vscode.SemanticTokensLegend([...new Set(Object.values(TOKEN_KINDS))]);
const run = vscode.commands.executeCommand;

function provideColours(client: EngineClient): vscode.Disposable {
  const known = new Map<string, readonly Token[]>();
  const changed = new vscode.EventEmitter<void>();
  client.on('forget', ({ uri }) => known.delete(uri));
  client.on('tokens', ({ uri, tokens }) => {
    known.set(uri, tokens);
    changed.fire();
  });
  const provider: vscode.DocumentSemanticTokensProvider = {
    onDidChangeSemanticTokens: changed.event,
    provideDocumentSemanticTokens(document) {
      const builder = new vscode.SemanticTokensBuilder(LEGEND);
      for (const { line, character, length, kind } of known.get(uriOf(document)) ?? []) {
        builder.push(line, character, length, LEGEND.tokenTypes.indexOf(kind));
      }
      return builder.build();
    },
  };
  return vscode.languages.registerDocumentSemanticTokensProvider(PLAIN_LANGUAGES, provider, LEGEND);
}

/** Where Vim has folds of its own, they take the place of VS Code's, open and closed alike. */
class Folds implements vscode.FoldingRangeProvider {
  private readonly known = new Map<string, Notices['folds']['folds']>();
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChangeFoldingRanges = this.changed.event;

  constructor(client: EngineClient) {
    client.on('forget', ({ uri }) => this.known.delete(uri));
    client.on('folds', (notice) => void this.update(notice));
  }

  provideFoldingRanges(document: vscode.TextDocument): vscode.FoldingRange[] | undefined {
    const folds = this.known.get(uriOf(document));
    return folds?.length
      ? folds.map(({ first, last }) => new vscode.FoldingRange(first, last))
      : undefined;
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
      await run(isClosed ? 'editor.fold' : 'editor.unfold', {
        selectionLines,
        levels: 1,
        direction: 'down',
      });
    }
  }
}

/** The engine says which documents have an 'omnifunc' or 'completefunc', so that the others cost nothing. */
function provideCompletions(client: EngineClient): vscode.Disposable {
  const having = new Set<string>();
  client.on('editorOptions', ({ uri, completes }) =>
    completes ? having.add(uri) : having.delete(uri),
  );
  return vscode.languages.registerCompletionItemProvider('*', {
    async provideCompletionItems(document, position) {
      const uri = uriOf(document);
      const found = having.has(uri)
        ? await client.call('completeText', { uri, at: toPoint(position) })
        : [];
      return found.map(({ word, label, detail, documentation, character }) => {
        const range = new vscode.Range(position.with({ character }), position);
        return { label, detail, documentation, range, insertText: word, filterText: word };
      });
    },
  });
}

export function registerProviders(client: EngineClient): vscode.Disposable {
  return vscode.Disposable.from(
    provideColours(client),
    vscode.languages.registerFoldingRangeProvider('*', new Folds(client)),
    provideCompletions(client),
  );
}
