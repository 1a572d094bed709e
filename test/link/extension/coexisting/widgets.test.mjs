// Escape and Tab are Vim's, and must still work each of VS Code's widgets.
import { afterEach, before, it } from 'mocha';
import {
  describeInEditor,
  editor,
  open,
  settle,
  shows,
  type,
  useVimrc,
} from '../../../support/editor/vimbue.mjs';
import { eventually, until } from '../../../support/editor/waiting.mjs';

const count = (selector) => editor.page.locator(`${selector} >> visible=true`).count();

/** Each runs in the extension host. It shows its widget, and gives what to dispose of afterwards. */
const WIDGETS = {
  'the peek of a failed test': [
    '.peekview-widget',
    async (vscode, { uri }, range) => {
      const controller = vscode.tests.createTestController('widgets', 'Widgets');
      const test = Object.assign(controller.createTestItem('one', 'One', uri), { range });
      controller.items.add(test);
      const run = controller.createTestRun(new vscode.TestRunRequest([test]));
      const location = new vscode.Location(uri, range);
      run.failed(test, Object.assign(new vscode.TestMessage('Wrong'), { location }));
      run.end();
      return controller;
    },
    'testing.openOutputPeek',
  ],
  'a type hierarchy': [
    '.peekview-widget',
    (vscode, { uri }, range) =>
      vscode.languages.registerTypeHierarchyProvider('plaintext', {
        prepareTypeHierarchy: () => new vscode.TypeHierarchyItem(4, 'word', '', uri, range, range),
        provideTypeHierarchySupertypes: () => [],
        provideTypeHierarchySubtypes: () => [],
      }),
    'editor.showTypeHierarchy',
  ],
  'a problem': [
    '.marker-widget',
    (vscode, { uri }, range) => {
      const problems = vscode.languages.createDiagnosticCollection('widgets');
      problems.set(uri, [new vscode.Diagnostic(range, 'Wrong')]);
      return problems;
    },
    'editor.action.marker.next',
  ],
  'a hover': [
    '.monaco-hover >> text=About',
    (vscode) =>
      vscode.languages.registerHoverProvider('plaintext', {
        provideHover: () => new vscode.Hover('About'),
      }),
    'editor.action.showHover',
  ],
  'parameter hints': [
    '.parameter-hints-widget.visible',
    (vscode) =>
      vscode.languages.registerSignatureHelpProvider('plaintext', {
        provideSignatureHelp: () => ({
          signatures: [new vscode.SignatureInformation('word(a)')],
          activeSignature: 0,
        }),
      }),
    'editor.action.triggerParameterHints',
  ],
  Find: ['.find-widget.visible', () => {}, 'actions.find'],
  'a selection’s anchor': ['.selection-anchor', () => {}, 'editor.action.setSelectionAnchor'],
  'the list of notifications': ['.notifications-center', () => {}, 'notifications.showList'],
};

function provide(register) {
  return editor.api(async (vscode, source) => {
    const { document } = vscode.window.activeTextEditor;
    const range = new vscode.Range(0, 0, 0, 4);
    globalThis.provided = await new Function(`return ${source}`)()(vscode, document, range);
  }, `${register}`);
}

describeInEditor('VS Code’s widgets', () => {
  before(() => useVimrc());
  afterEach(() => editor.api(() => void globalThis.provided?.dispose()));

  for (const [index, [name, [selector, register, command]]] of Object.entries(WIDGETS).entries()) {
    it(`closes ${name} with Escape`, async () => {
      await open(`widget${index}.txt`, 'word\n');
      await provide(register);
      await settle();
      await editor.command(command);
      await until(name, () => count(selector));
      await editor.command('workbench.action.focusActiveEditorGroup');
      await settle();
      await type('<Esc>');
      await eventually(() => count(selector), 0);
    });
  }

  it('drops a next edit with Escape, and takes it with Tab', async function () {
    // Only code-server lets any extension use a proposed API.
    if (process.env.VSCODE) this.skip();
    await open('next.txt', 'word and more\n');
    await provide((vscode, document, range) =>
      vscode.languages.registerInlineCompletionItemProvider('plaintext', {
        provideInlineCompletionItems: () =>
          document.isDirty ? [] : [{ insertText: 'Proposal', range, isInlineEdit: true }],
      }),
    );
    const proposals = () => count('.editor-instance >> text=Proposal');
    const propose = async () => {
      await editor.command('editor.action.inlineSuggest.trigger');
      await until('a next edit', proposals);
    };
    await propose();
    await type('<Esc>');
    await eventually(proposals, 0);
    await propose();
    await type('<Tab>');
    await shows('Proposal and more\n');
    await type('u');
    await shows('word and more\n');
  });
});
