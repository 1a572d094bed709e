// Answers the engine from other extensions' language providers.
import * as vscode from 'vscode';
import type { DocumentSymbol, Finding, Point } from '../../protocol';
import type { EngineClient } from '../engineClient';
import { formatIndents, formatLines } from './formatting';
import { readLanguageRules } from './languageRules';

const run = vscode.commands.executeCommand;
const { Function: Fn, Method, Constructor, Class, Struct, Interface, Enum } = vscode.SymbolKind;
const SEVERITIES = ['E', 'W', 'I', 'N'] as const;

const pointOf = ({ line, character }: vscode.Position): Point => ({ line, character });

function kindOf(
  { kind, range }: vscode.DocumentSymbol,
  document: vscode.TextDocument,
): DocumentSymbol['kind'] | undefined {
  if ([Fn, Method, Constructor].includes(kind)) return 'function';
  if ([Class, Struct, Interface, Enum].includes(kind)) return 'class';
  // TypeScript calls `const f = () => {}` a variable.
  if (
    /^[^=]*=\s*(async\s*)?(function\b|(\(.*\)|\w+)[^=]*=>)/.test(document.lineAt(range.start).text)
  )
    return 'function';
  return range.isSingleLine ? undefined : 'other';
}

async function readSymbols(uri: vscode.Uri): Promise<DocumentSymbol[]> {
  const document = await vscode.workspace.openTextDocument(uri);
  const flattened = (symbols: readonly vscode.DocumentSymbol[], depth: number): DocumentSymbol[] =>
    symbols
      .toSorted((a, b) => a.range.start.compareTo(b.range.start))
      .flatMap((symbol) => {
        const { range, selectionRange, children } = symbol;
        const kind = kindOf(symbol, document);
        const place = {
          start: pointOf(range.start),
          end: pointOf(range.end),
          name: pointOf(selectionRange.start),
        };
        return [...(kind ? [{ kind, depth, ...place }] : []), ...flattened(children, depth + 1)];
      });
  return flattened(
    (await run<vscode.DocumentSymbol[] | undefined>('vscode.executeDocumentSymbolProvider', uri)) ??
      [],
    0,
  );
}

type Place = Pick<Finding, 'message' | 'type'> & { uri: vscode.Uri; range: vscode.Range };

/** Those in files, in order. A file that is not open is read without opening it, which other extensions would hear of. */
async function findingsAt(places: readonly Place[]): Promise<Finding[]> {
  const texts = new Map<string, string[]>();
  const findings: Finding[] = [];
  for (const { uri, range, message, type } of places.filter(({ uri }) => uri.scheme === 'file')) {
    const path = uri.fsPath;
    if (!texts.has(path)) {
      const open = vscode.workspace.textDocuments.find(
        (each) => each.uri.toString() === uri.toString(),
      );
      const text =
        open?.getText() ??
        (await vscode.workspace.fs.readFile(uri).then(
          (data) => new TextDecoder().decode(data),
          () => '',
        ));
      texts.set(path, text.split(/\r?\n/));
    }
    findings.push({
      path,
      at: pointOf(range.start),
      line: texts.get(path)?.[range.start.line] ?? '',
      message,
      type,
    });
  }
  return findings.sort(
    (a, b) =>
      a.path.localeCompare(b.path) || a.at.line - b.at.line || a.at.character - b.at.character,
  );
}

function readDiagnostics(only: string | undefined): Promise<Finding[]> {
  const all = vscode.languages
    .getDiagnostics()
    .filter(([uri]) => only === undefined || uri.toString() === only);
  return findingsAt(
    all.flatMap(([uri, diagnostics]) =>
      diagnostics.map(({ range, message, severity }) => ({
        uri,
        range,
        message,
        type: SEVERITIES[severity],
      })),
    ),
  );
}

export function serveLanguages(client: EngineClient): void {
  client.serve('readLanguageRules', ({ languageId }) => readLanguageRules(languageId));
  client.serve('readSymbols', ({ uri }) => readSymbols(vscode.Uri.parse(uri)));
  client.serve('readDiagnostics', ({ uri }) => readDiagnostics(uri));
  client.serve('readReferences', async ({ uri, at }) => {
    const position = new vscode.Position(at.line, at.character);
    return findingsAt(
      await run<vscode.Location[]>(
        'vscode.executeReferenceProvider',
        vscode.Uri.parse(uri),
        position,
      ),
    );
  });
  client.serve('formatLines', formatLines);
  client.serve('formatIndents', formatIndents);
}
