// Windows as editor groups, buffers as tabs, and the options that VS Code has a counterpart of.
import assert from 'node:assert/strict';
import { before, it } from 'mocha';
import { writeTree } from '../../support/editor/editor.mjs';
import {
  active,
  configure,
  describeInEditor,
  editor,
  evaluate,
  numbered,
  onDisk,
  open,
  problems,
  settle,
  shows,
  statusBar,
  tabs,
  type,
  useVimrc,
} from '../../support/editor/vimbue.mjs';
import { eventually } from '../../support/editor/waiting.mjs';

describeInEditor('windows', () => {
  before(async () => {
    await useVimrc();
    writeTree(editor.work, { b: 'b\n', c: 'c\n' });
  });

  it('splits, moves with CTRL-W, and closes', async () => {
    await open('a', 'a\n');
    await type(':vsplit b<CR>');
    await eventually(tabs, ['[b]', '[a]']);
    await type('<C-w>l:belowright split c<CR>');
    await eventually(tabs, ['[b]', '[a]', '[c]']);
    const layout = await editor.command('vscode.getEditorLayout');
    assert.deepEqual([layout.orientation, layout.groups[1].groups.length], [0, 2]);
    await type('<C-w>');
    await type('<C-k>x');
    await shows({ name: 'a', text: '\n', viewColumn: 2 });
    await type('u:q<CR>');
    await eventually(tabs, ['[b]', '[c]']);
  });

  it('keeps a narrow window narrow, and divides the rest evenly', async () => {
    const sizes = async () => {
      const { groups } = await editor.command('vscode.getEditorLayout');
      const [above, below] = groups[1].groups.map(({ size }) => size);
      return [Math.round(groups[0].size / 50) * 50, Math.abs(above - below) < 30];
    };
    await open('a', 'a\n');
    await type(':vertical 20split b<CR>:setlocal winfixwidth<CR>:wincmd l<CR>');
    await type(':split c<CR>');
    await eventually(sizes, [200, true]);
    await type(':wincmd h<CR>');
    await shows({ name: 'b' });
    assert.deepEqual(await sizes(), [200, true]);
  });

  it('lays out help for its own tab stops', async () => {
    await open('a', 'a\n');
    await type(':help<CR>');
    await eventually(async () => (await active()).options.tabSize, 8);
    await type(':q<CR>');
  });

  it('never closes a dirty tab with :only', async () => {
    await open('a', 'a\n');
    await type('x:split b<CR>:only<CR>');
    await eventually(async () => (await tabs()).join('|').split(' ').sort(), ['[b]', 'a*']);
  });

  it('walks the tabs with gt, and closes one with :q', async () => {
    await open('a', 'a\n');
    await type(':e b<CR>');
    await type(':e c<CR>gt');
    await eventually(tabs, ['[a] b c']);
    await type('gTx:q<CR>');
    await eventually(statusBar, /E37/);
    await type(':q!<CR>');
    await eventually(async () => (await tabs())[0].replace(/[[\]]/g, ''), 'a b');
    assert.equal(onDisk('c'), 'c\n');
    await type(':bdelete<CR>:bdelete<CR>');
    await eventually(tabs, ['']);
  });

  it('leaves the tabs alone when a script goes back to its tab page', async () => {
    await open('a', 'a\n');
    await type(':e b<CR>');
    await type(":call {-> execute(['tabnext ' .. tabpagenr(), 'tabfirst', 'normal 1gt'])}()<CR>");
    await eventually(tabs, ['a [b]']);
    await type(':tabnext 1<CR>');
    await eventually(tabs, ['[a] b']);
  });

  it('keeps a tab page as an arrangement of groups', async () => {
    await open('a', 'a\n');
    await type(':vsplit b<CR>:tabedit c<CR>');
    await eventually(async () => (await tabs()).length, 1);
    await shows({ name: 'c' });
    await type('gt');
    await eventually(
      async () => (await tabs()).map((group) => /\[(.*)\]/.exec(group)[1]),
      ['b', 'a'],
    );
    await type(':tabonly<CR>');
  });

  it('shows the line that a preview window is on', async () => {
    writeTree(editor.work, { long: numbered(300) });
    await open('a', 'a\n');
    await type(':pedit +200 long<CR>');
    const isInView = (vscode) =>
      vscode.window.visibleTextEditors.some(({ visibleRanges }) =>
        visibleRanges[0]?.contains(new vscode.Position(199, 0)),
      );
    await eventually(() => editor.api(isInView), true);
    await shows({ name: 'a' });
  });

  it('leaves no empty tab behind a closed tab page', async () => {
    await open('a', 'a\n');
    await type(':tabnew<CR>');
    await shows({ scheme: 'untitled' });
    await type(':tabclose<CR>');
    await eventually(tabs, ['[a]']);
  });

  it('touches no tab for :vimgrep, and lists errors in Problems', async () => {
    await open('a', 'a\n');
    await type(':vimgrep /^[bc]$/j b c<CR>');
    assert.equal(await evaluate('len(getqflist())'), 2);
    await type(':cgetexpr "c:1:wrong"<CR>');
    await eventually(problems, ['c:1 wrong']);
    assert.deepEqual(await tabs(), ['[a]']);
    await type(':cexpr []<CR>');
  });

  it('edits an untitled document, and gives it a file', async () => {
    await editor.command('workbench.action.files.newUntitledFile');
    await type('ihello<Esc>:w named.txt<CR>');
    await eventually(tabs, ['[named.txt]']);
    assert.equal(onDisk('named.txt'), 'hello\n');
  });

  it('keeps a burst of letters on one line of an empty document', async () => {
    await open('empty', '');
    await editor.api((vscode) =>
      [...'ihello'].forEach((text) => vscode.commands.executeCommand('type', { text })),
    );
    await type('<Esc>');
    await shows('hello\n');
  });

  it('drops a new file that was never written', async () => {
    await open('a', 'a\n');
    await type(':e never.txt<CR>ix<Esc>:q!<CR>');
    await eventually(tabs, ['[a]']);
  });

  it('shows diff mode in the diff editor, with a window on each side', async () => {
    await configure({ 'diffEditor.renderSideBySideInlineBreakpoint': 500 });
    writeTree(editor.work, { old: 'one\ntwo\nthree\n' });
    await open('new', 'one\n2\nthree\n');
    await type(':vertical diffsplit old<CR>');
    await eventually(async () => (await tabs()).join('|'), /^[^|]*\[old ↔ new\][^|]*$/);
    await type(']c');
    await shows({ name: 'old', cursor: [1, 0] });
    await type('<C-w>l2Gdo');
    await shows({ name: 'new', text: 'one\ntwo\nthree\n' });
    assert.deepEqual(await evaluate('[winnr(), winnr("$"), &diff]'), [2, 2, 1]);
    await type('ggAx<Esc>:diffoff!<CR>');
    await eventually(async () => (await tabs()).join('|'), /^[^↔]*\[old\][^↔]*\|\[new\]\*$/);
    await shows({ name: 'new', text: 'onex\ntwo\nthree\n', viewColumn: 2 });
  });

  it('edits the right-hand side of a diff', async () => {
    await open('a', 'a\n');
    const diff = (vscode, folder) =>
      vscode.commands.executeCommand(
        'vscode.diff',
        vscode.Uri.file(`${folder}/b`),
        vscode.Uri.file(`${folder}/c`),
      );
    await editor.api(diff, editor.work);
    await eventually(() => evaluate('@%'), 'c');
    await type('yyp');
    await shows({ name: 'c', text: 'c\nc\n' });
  });

  it('edits a notebook’s cells, and moves between them', async () => {
    const cell = { cell_type: 'code', source: ['one two'], metadata: {}, outputs: [] };
    writeTree(editor.work, {
      'book.ipynb': JSON.stringify({
        cells: [cell, { ...cell, source: ['three'] }],
        metadata: {},
        nbformat: 4,
        nbformat_minor: 2,
      }),
    });
    await editor.api(
      (vscode, file) => vscode.commands.executeCommand('vscode.open', vscode.Uri.file(file)),
      `${editor.work}/book.ipynb`,
    );
    await editor.page.locator('.cell-editor-container .view-line').first().click();
    const scheme = 'vscode-notebook-cell';
    await shows({ scheme });
    await type('0dw');
    await shows({ scheme, text: 'two' });
    await type('j');
    await shows({ scheme, text: 'three' });
    await type('0x');
    await shows({ scheme, text: 'hree' });
  });

  it('edits a file on another file system', async () => {
    const mount = async (vscode) => {
      globalThis.stored = Buffer.from('far away\n');
      const provider = {
        onDidChangeFile: new vscode.EventEmitter().event,
        watch: () => ({ dispose() {} }),
        stat: ({ path }) => ({
          type: path === '/' ? 2 : 1,
          ctime: 0,
          mtime: 0,
          size: globalThis.stored.length,
        }),
        ...{ readDirectory: () => [], createDirectory() {}, delete() {}, rename() {} },
        readFile: () => globalThis.stored,
        writeFile: (_, content) => void (globalThis.stored = content),
      };
      vscode.workspace.registerFileSystemProvider('far', provider);
      await vscode.window.showTextDocument(vscode.Uri.parse('far:/notes.txt'));
    };
    await editor.api(mount);
    await type('dw:w<CR>');
    await eventually(() => editor.api(() => Buffer.from(globalThis.stored).toString()), 'away\n');
  });

  it('goes to the Explorer and back with CTRL-W, and moves there with j and k', async () => {
    await open('a', 'a\n');
    await type(':wincmd h<CR>');
    assert.equal(await editor.page.locator('.editor-instance .monaco-editor.focused').count(), 1);
    await type('<C-w>h');
    await eventually(() => editor.page.locator('.explorer-folders-view :focus').count(), 1);
    const focused = () =>
      editor.page
        .locator('.explorer-folders-view .monaco-list-row.focused')
        .getAttribute('data-index');
    await editor.press('ggjjk');
    await eventually(focused, '1');
    await editor.press('<C-w>l');
    await eventually(
      () => editor.page.locator('.editor-instance .monaco-editor.focused').count(),
      1,
    );
    await type('x');
    await shows('\n');
  });

  it('comes back from the Explorer by a key that is mapped to CTRL-W l', async () => {
    await open('b', 'b\n');
    const isIn = (part) => eventually(() => editor.page.locator(part).count(), 1);
    await type(':nnoremap <lt>C-l> <lt>C-w>l<CR><C-w>h');
    await isIn('.explorer-folders-view :focus');
    await editor.press('<C-l>');
    await isIn('.editor-instance .monaco-editor.focused');
    await type(':nunmap <lt>C-l><CR>');
  });
});

describeInEditor('VS Code’s own layouts', () => {
  before(() => useVimrc());

  it('leaves Settings open', async () => {
    await open('a', 'a\n');
    await editor.command('workbench.action.openSettings');
    await settle();
    assert.match((await tabs()).join('|'), /^\[?a\]?.\[Settings\]$/);
    assert.equal(await evaluate('winnr("$")'), 1);
  });

  it('edits settings.json where VS Code shows it', async () => {
    await open('a', 'a\n');
    await editor.command('workbench.action.openSettingsJson');
    await eventually(() => evaluate('expand("%:t")'), 'settings.json');
    await type('ggyl');
    assert.equal(await evaluate('@"'), '{');
    assert.match((await tabs()).join('|'), /^\[?a\]?.\[settings.json\]$/);
  });

  it('edits in a peek, which only Escape in Normal mode closes', async () => {
    await open('peeked', 'one\ntwo\nthree\n');
    await type('G');
    const peek = (vscode) => {
      const { uri } = vscode.window.activeTextEditor.document;
      const [from, to] = [2, 0].map((line) => new vscode.Position(line, 0));
      const places = [new vscode.Location(uri, to)];
      return vscode.commands.executeCommand('editor.action.peekLocations', uri, from, places);
    };
    await editor.api(peek);
    const inner = editor.page.locator('.peekview-widget .view-line');
    await inner.first().click({ position: { x: 1, y: 5 } });
    await type('iab<Esc>');
    assert.ok(await inner.count());
    await type('<Esc>');
    await eventually(() => inner.count(), 0);
    await type('x');
    await shows('abone\ntwo\nhree\n');
  });

  for (const [begun, rest] of [
    ['d', 'l'],
    [':delete', '<CR>'],
  ]) {
    it(`cancels ${begun} when another tab is chosen`, async () => {
      await open('one', 'one\ntwo\n');
      await open('two', 'two\n');
      await type(begun);
      await editor.command('workbench.action.previousEditor');
      await eventually(() => evaluate('[@%, mode(1)]'), ['one', 'n']);
      await type(rest);
      assert.deepEqual(await tabs(), ['[one] two']);
    });
  }

  it('moves with CTRL-W after columns have become rows', async () => {
    await open('a', 'a\n');
    await type(':vsplit<CR>');
    await editor.command('workbench.action.toggleEditorGroupLayout');
    await type('<C-w>j');
    await shows({ viewColumn: 2 });
  });

  it('splits in the main window while another floats', async () => {
    await open('a', 'a\n');
    await open('b', 'b\n');
    await editor.command('workbench.action.moveEditorToNewWindow');
    await eventually(() => evaluate('winnr("$")'), 2);
    await editor.page.locator('.editor-group-container .view-lines').click();
    await eventually(() => evaluate('@%'), 'a');
    await editor.command('workbench.action.splitEditor');
    await settle();
    assert.deepEqual(await tabs(), ['[a]', '[a]', '[b]']);
    writeTree(editor.work, { c: 'c\n' });
    await type(':botright split c<CR>');
    await eventually(tabs, ['[a]', '[a]', '[c]', '[b]']);
    await shows({ name: 'c' });
  });
});

describeInEditor('options', () => {
  it('starts with the editor’s indentation, and changes it when set', async () => {
    await useVimrc();
    await open('two.yaml', 'a:\n  b:\n    c: 1\n');
    await eventually(() => evaluate('[&shiftwidth, &expandtab]'), [2, 1]);
    await type(':setlocal sw=3 ts=6 noet relativenumber ff=dos<CR>');
    const shown = async () => {
      const { indentSize, tabSize, insertSpaces, lineNumbers } = (await active()).options;
      return [indentSize, tabSize, insertSpaces, lineNumbers];
    };
    await eventually(shown, [3, 6, false, 2]);
    await shows('a:\r\n  b:\r\n    c: 1\r\n');
  });

  it('shares the clipboard, and enforces nomodifiable', async () => {
    await useVimrc('set clipboard=unnamedplus');
    await open('clip.txt', 'one two\n');
    await type('yw');
    await eventually(() => editor.api((vscode) => vscode.env.clipboard.readText()), 'one ');
    await editor.api((vscode) => vscode.env.clipboard.writeText('zero '));
    await type('P:set noma<CR>ix<Esc>');
    await eventually(statusBar, /E21/);
    await shows('zero one two\n');
  });

  it('shows the status line when the setting asks', async () => {
    await useVimrc('set statusline=%t\\ at\\ %l');
    await configure({ 'vimbue.showStatusline': true });
    await open('line.txt', 'a\nb\n');
    await type('j');
    await eventually(statusBar, /line\.txt at 2/);
  });
});
