// Vim script as a language: problems, completion, hover, an outline and go to definition.
import os from 'node:os';
import path from 'node:path';
import * as vscode from 'vscode';
import {
  type Explanation,
  type ItemKind,
  type LanguageAnswers,
  type OutlineItem,
  type Question,
  SCRATCH_SCHEME,
  type ScriptSuggestion,
  type Stretch,
} from '../../protocol';
import { LanguageClient } from './languageClient';

const LANGUAGE = 'viml';
const SOURCE = 'Vim script';
/** How long typing must pause before the text is checked. */
const PAUSE_MS = 300;

const { SymbolKind: Symbols, CompletionItemKind: Completions } = vscode;

const KINDS: Record<ItemKind, [vscode.SymbolKind, vscode.CompletionItemKind]> = {
  function: [Symbols.Function, Completions.Function],
  method: [Symbols.Method, Completions.Method],
  variable: [Symbols.Variable, Completions.Variable],
  constant: [Symbols.Constant, Completions.Constant],
  field: [Symbols.Field, Completions.Field],
  class: [Symbols.Class, Completions.Class],
  interface: [Symbols.Interface, Completions.Interface],
  enum: [Symbols.Enum, Completions.Enum],
  enumValue: [Symbols.EnumMember, Completions.EnumMember],
  type: [Symbols.TypeParameter, Completions.TypeParameter],
  import: [Symbols.Module, Completions.Module],
  command: [Symbols.Key, Completions.Keyword],
  group: [Symbols.Namespace, Completions.Module],
  option: [Symbols.Property, Completions.Property],
  event: [Symbols.Event, Completions.Event],
  value: [Symbols.Constant, Completions.Value],
};

type Ask = <Key extends Question>(
  question: Key,
  document: vscode.TextDocument,
  at?: vscode.Position,
) => Promise<LanguageAnswers[Key] | undefined>;

const toRange = ({ start, end }: Stretch): vscode.Range =>
  new vscode.Range(start.line, start.character, end.line, end.character);

function toSymbol({
  name,
  detail,
  kind,
  range,
  nameRange,
  children,
}: OutlineItem): vscode.DocumentSymbol {
  const symbol = new vscode.DocumentSymbol(
    name,
    detail,
    KINDS[kind][0],
    toRange(range),
    toRange(nameRange),
  );
  return Object.assign(symbol, { children: children.map(toSymbol) });
}

function toCompletion(
  { name, kind, detail }: ScriptSuggestion,
  range: Stretch,
): vscode.CompletionItem {
  return Object.assign(new vscode.CompletionItem(name, KINDS[kind][1]), {
    detail,
    range: toRange(range),
  });
}

function toHover({ code, notes, help, range }: Explanation): vscode.Hover {
  const parts = [
    new vscode.MarkdownString().appendCodeblock(code, LANGUAGE),
    ...notes.map((note) => new vscode.MarkdownString().appendText(note)),
    ...(help ? [new vscode.MarkdownString().appendCodeblock(help, 'vim-help')] : []),
  ];
  return new vscode.Hover(parts, toRange(range));
}

function provide(ask: Ask): vscode.Disposable[] {
  const { languages } = vscode;
  const completion: vscode.CompletionItemProvider = {
    async provideCompletionItems(document, at) {
      const found = await ask('suggestions', document, at);
      return found?.items.map((item) => toCompletion(item, found.range));
    },
  };
  return [
    languages.registerCompletionItemProvider(LANGUAGE, completion, '.', '&'),
    languages.registerDocumentSymbolProvider(LANGUAGE, {
      provideDocumentSymbols: async (document) => (await ask('outline', document))?.map(toSymbol),
    }),
    languages.registerHoverProvider(LANGUAGE, {
      async provideHover(document, at) {
        const found = await ask('explanation', document, at);
        return found && toHover(found);
      },
    }),
    languages.registerDefinitionProvider(LANGUAGE, {
      async provideDefinition(document, at) {
        const found = await ask('definition', document, at);
        const uri = found?.path ? vscode.Uri.file(path.normalize(found.path)) : document.uri;
        return found && new vscode.Location(uri, toRange(found.range));
      },
    }),
  ];
}

/** The errors that running the script has put in Problems already, each as `line:number`. */
function errorsFromRunning(uri: vscode.Uri): string[] {
  return vscode.languages.getDiagnostics(uri).flatMap(({ source, message, range }) => {
    const number = source === SOURCE ? undefined : /^E(\d+):/.exec(message)?.[1];
    return number ? [`${range.start.line}:${number}`] : [];
  });
}

function reportProblems(ask: Ask): vscode.Disposable[] {
  const collection = vscode.languages.createDiagnosticCollection(SOURCE);
  const timers = new Map<vscode.TextDocument, NodeJS.Timeout>();
  const leftOut = new WeakMap<vscode.TextDocument, string>();
  const check = async (document: vscode.TextDocument): Promise<void> => {
    const { version } = document;
    timers.delete(document);
    const problems = (await ask('problems', document)) ?? [];
    if (document.isClosed || document.version !== version || document.languageId !== LANGUAGE)
      return;
    const known = errorsFromRunning(document.uri);
    leftOut.set(document, known.join());
    const fresh = problems.filter(
      ({ range, code }) => !known.includes(`${range.start.line}:${code}`),
    );
    const diagnostics = fresh.map(({ range, message, code }) =>
      Object.assign(new vscode.Diagnostic(toRange(range), message), {
        source: SOURCE,
        code: code ? `E${code}` : undefined,
      }),
    );
    collection.set(document.uri, diagnostics);
  };
  const schedule = (document: vscode.TextDocument): void => {
    // A buffer without a file, such as the history in the window of `q:`, is no script.
    if (document.languageId !== LANGUAGE || document.uri.scheme === SCRATCH_SCHEME) return;
    clearTimeout(timers.get(document));
    timers.set(
      document,
      setTimeout(() => void check(document), PAUSE_MS),
    );
  };
  vscode.workspace.textDocuments.forEach(schedule);
  return [
    collection,
    vscode.workspace.onDidOpenTextDocument(schedule),
    vscode.workspace.onDidChangeTextDocument(({ document }) => schedule(document)),
    vscode.languages.onDidChangeDiagnostics(() => {
      for (const document of vscode.workspace.textDocuments) {
        const last = leftOut.get(document);
        if (last !== undefined && last !== errorsFromRunning(document.uri).join())
          schedule(document);
      }
    }),
    vscode.workspace.onDidCloseTextDocument(({ uri }) => collection.delete(uri)),
    new vscode.Disposable(() => timers.forEach((timer) => clearTimeout(timer))),
  ];
}

function usualRoots(context: vscode.ExtensionContext): string[] {
  const own = ['.vim', 'vimfiles', '.config/vim'].map((name) => path.join(os.homedir(), name));
  return [...own, process.env.VIMRUNTIME ?? context.asAbsolutePath('runtime')];
}

/** `roots` gives the folders of 'runtimepath', where something knows them better. */
export function registerVimLanguage(
  context: vscode.ExtensionContext,
  roots = (): readonly string[] => usualRoots(context),
): vscode.Disposable {
  const client = new LanguageClient(context.asAbsolutePath('dist/languageWorker.js'));
  const ask: Ask = (question, document, at = new vscode.Position(0, 0)) => {
    const file = document.uri.scheme === 'file' ? document.uri.fsPath : undefined;
    return client.ask(
      question,
      { path: file, text: document.getText(), roots: roots() },
      { line: at.line, character: at.character },
    );
  };
  return vscode.Disposable.from(client, ...provide(ask), ...reportProblems(ask));
}
