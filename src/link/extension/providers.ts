// What the engine supplies to VS Code's own features: colours, folds and completions.
import * as vscode from 'vscode';
import { PLAIN_LANGUAGES, type Token, TOKEN_KINDS } from '../protocol';
import { provideFolds } from './display/folds';
import type { EngineClient } from './engineClient';
import { uriOf } from './lookup';
import { toPoint } from './positions';

const LEGEND = new vscode.SemanticTokensLegend([...new Set(Object.values(TOKEN_KINDS))]);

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
    provideFolds(client),
    provideCompletions(client),
  );
}
