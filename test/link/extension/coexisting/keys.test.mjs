// Keys that VS Code has a use for too.
import assert from 'node:assert/strict';
import { before, it } from 'mocha';
import {
  active,
  configure,
  describeInEditor,
  editor,
  evaluate,
  numbered,
  open,
  screenPoint,
  settle,
  shows,
  tabs,
  type,
  useVimrc,
} from '../../../support/editor/vimbue.mjs';
import { eventually, until } from '../../../support/editor/waiting.mjs';

const clipboard = () => editor.api((vscode) => vscode.env.clipboard.readText());
const copy = (text) => editor.api((vscode, all) => vscode.env.clipboard.writeText(all), text);
const count = (selector) => editor.page.locator(`${selector} >> visible=true`).count();
const PALETTE = '.quick-input-widget';

async function inWebview(selector) {
  const find = async () => {
    for (const frame of editor.page.frames())
      if (
        await frame
          .locator(selector)
          .count()
          .catch(() => 0)
      )
        return frame.locator(selector);
  };
  await until(selector, find);
  return find();
}

async function closesOnEscape(selector) {
  await until(selector, () => count(selector));
  await editor.command('workbench.action.focusActiveEditorGroup');
  await settle();
  await type('<Esc>');
  await eventually(() => count(selector), 0);
}

describeInEditor('keys that VS Code uses too', () => {
  before(() => useVimrc('nnoremap <C-S-f> A!<Esc>', 'nnoremap <C-S-p> A?<Esc>'));

  it('pastes into the command line', async () => {
    await open('keys-paste.txt', 'one two\n');
    await copy('two');
    await type('/<S-Insert><CR>');
    await shows({ text: 'one two\n', cursor: [0, 4] });
    await type(':s/');
    await type('<C-S-v>/2/<CR>A<S-Insert>');
    await shows('one 2two\n');
    await type('<Esc>');
  });

  it('copies whole lines with their last break', async () => {
    await open('keys-lines.txt', 'a\nb\nc\n');
    await type('Vj<C-c>');
    await eventually(clipboard, 'a\nb\n');
    await type('<Esc>GVk');
    await type('<C-Insert><Esc>');
    await eventually(clipboard, 'b\nc\n');
  });

  it('pastes over a word double-clicked in Insert mode', async () => {
    await open('keys-word.txt', 'one two\n');
    await copy('2');
    const pick = async (column) => {
      await editor.page.mouse.dblclick(...(await screenPoint(0, column)));
      await eventually(() => evaluate('mode()'), 'v');
    };
    await type('i');
    await pick(5);
    await type('<C-v>xy');
    await shows('one 2xy\n');
    await type('<Esc><Esc>');
  });

  it('tells a mapping of Ctrl+Shift from the key without Shift', async () => {
    await open('keys-shifted.txt', numbered(200));
    await type('<C-S-f><C-S-p><C-f>');
    assert.equal(await evaluate('getline(1)'), 'line 1!?');
    assert.notEqual(await evaluate('line(".")'), 1);
    await type('<C-p>');
    await until('Quick Open', () => count(PALETTE));
  });

  it('closes a toast, the breakpoint widget and a call hierarchy with Escape', async () => {
    await configure({ 'debug.allowBreakpointsEverywhere': true });
    await open('keys-widgets.txt', 'word\n');
    await editor.api((vscode) => {
      const { uri } = vscode.window.activeTextEditor.document;
      const range = new vscode.Range(0, 0, 0, 4);
      const item = new vscode.CallHierarchyItem(11, 'word', '', uri, range, range);
      vscode.languages.registerCallHierarchyProvider(
        { pattern: '**/keys-widgets.txt' },
        {
          prepareCallHierarchy: () => item,
          provideCallHierarchyIncomingCalls: () => [],
          provideCallHierarchyOutgoingCalls: () => [],
        },
      );
      void vscode.window.showErrorMessage('Toast', 'Stay');
    });
    await closesOnEscape('.notification-toast');
    await editor.command('editor.debug.action.conditionalBreakpoint');
    await closesOnEscape('.breakpoint-widget');
    await editor.command('editor.showCallHierarchy');
    await closesOnEscape('.peekview-widget');
  });

  it('indents with Tab before ghost text that starts with an indent', async () => {
    await editor.api((vscode) => {
      const provideInlineCompletionItems = (_, { character }) =>
        character === 0 ? [{ insertText: '        ghost' }] : [];
      vscode.languages.registerInlineCompletionItemProvider(
        { pattern: '**/keys-ghost.txt' },
        { provideInlineCompletionItems },
      );
    });
    await open('keys-ghost.txt', '\n');
    await type('i');
    await editor.command('editor.action.inlineSuggest.trigger');
    await until('ghost text', () => count('.ghost-text-decoration, .ghost-text'));
    await type('<Tab><Esc>');
    assert.match((await active()).text, /^\s+\n$/);
  });

  it('walks through completions with Tab under editor.tabCompletion', async () => {
    await configure({ 'editor.tabCompletion': 'on', 'editor.quickSuggestions': { other: 'off' } });
    await open('keys-complete.txt', 'zebra zebus\n');
    await type('oze');
    await type('<Tab>');
    await until('a completion', async () => /\nzeb..\n/.test((await active()).text));
    const first = (await active()).text;
    await type('<Tab>');
    await shows(`zebra zebus\n${first.endsWith('zebra\n') ? 'zebus' : 'zebra'}\n`);
    await type('<Esc>');
  });

  it('leaves a colon to a webview’s text box', async () => {
    await editor.api((vscode) => {
      vscode.window.createWebviewPanel('chat', 'Chat', 1, { enableScripts: true }).webview.html =
        '<input id="chat">';
    });
    const box = await inWebview('#chat');
    await box.click();
    for (const key of ['a', 'Shift+Semicolon', 'b']) await editor.page.keyboard.press(key);
    await eventually(() => box.inputValue(), 'a:b');
    await editor.page.keyboard.press('F1');
    await eventually(
      () => editor.page.locator(`${PALETTE} input >> visible=true`).inputValue(),
      '>',
    );
  });

  it('moves to a Markdown preview and back, and closes it, as a window', async () => {
    await open('keys-page.md', '# Title\n');
    await editor.command('markdown.showPreviewToSide');
    await inWebview('h1#title');
    await editor.command('workbench.action.focusFirstEditorGroup');
    await settle();
    const group = () => editor.api((vscode) => vscode.window.tabGroups.activeTabGroup.viewColumn);
    for (const [keys, column] of [
      ['<C-w>l', 2],
      ['<C-w>h', 1],
      ['<C-w>w', 2],
    ]) {
      await type(keys);
      await eventually(group, column);
    }
    await type('<C-w>q');
    await eventually(tabs, ['[keys-page.md]']);
  });

  it('moves and searches in the output pane, and leaves it', async () => {
    await open('keys-above.txt', 'text\n');
    await editor.api((vscode) => {
      const channel = vscode.window.createOutputChannel('Build');
      channel.append('one\ntwo\nthree\n');
      channel.show();
    });
    const output = (cursor) => shows({ scheme: 'output', cursor });
    await shows({ scheme: 'output', text: 'one\ntwo\nthree\n' });
    await type('gg0j');
    await output([1, 0]);
    await type('/ree<CR>');
    await output([2, 2]);
    await type('<C-w>k');
    await shows({ name: 'keys-above.txt' });
    await type('<C-w>j');
    await shows({ scheme: 'output' });
  });
});
