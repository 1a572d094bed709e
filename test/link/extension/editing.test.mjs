// Where Vim and VS Code meet while text is edited: undo, selections, folds and keys.
import assert from 'node:assert/strict';
import { before, it } from 'mocha';
import { writeTree } from '../../support/editor/editor.mjs';
import {
  active,
  configure,
  describeInEditor,
  editFromOutside,
  editor,
  evaluate,
  execute,
  numbered,
  onDisk,
  open,
  screenPoint,
  settle,
  shows,
  statusBar,
  tabs,
  type,
  useVimrc,
} from '../../support/editor/vimbue.mjs';
import { eventually, until } from '../../support/editor/waiting.mjs';

const mode = () => evaluate('mode()');
const visible = () =>
  editor.api((vscode) =>
    vscode.window.activeTextEditor.visibleRanges.map(({ start, end }) => [start.line, end.line]),
  );

describeInEditor('undo', () => {
  before(() => useVimrc());

  it('is one history for u and Ctrl+Z, and clears the dirty dot', async () => {
    await open('undo.txt', 'one\n');
    await type('A two three<Esc>yyp<C-z>');
    await shows('one two three\n');
    await type('u');
    await shows({ text: 'one\n', isDirty: false });
    await type('<C-r><C-S-z>');
    await shows({ text: 'one two three\none two three\n', isDirty: true });
  });

  it('cannot touch another editor’s changes when the focus moves', async () => {
    await open('precious.txt', 'keep\n');
    await type('A me<Esc>');
    await open('undone.txt', 'one two\n');
    for (let round = 0; round < 5; round++) {
      await open('undone.txt');
      await type('x');
      await Promise.all([editor.press('u'), editor.open('precious.txt')]);
      await settle();
      // The key may have reached either file; if it was this one, redo brings the text back.
      if ((await active()).text === 'keep\n') await type('<C-r>');
      await shows({ name: 'precious.txt', text: 'keep me\n', isDirty: true });
    }
    await open('undone.txt');
    await type(':undo 0<CR>');
    // Only a revert could clear the dot, and that might hit the other dirty tab.
    await shows('one two\n');
    await eventually(tabs, ['precious.txt* [undone.txt]*']);
  });

  it('clears the dirty dot when a plugin puts the text back itself', async () => {
    await open('labels.txt', 'one\n');
    await execute('call setline(1, "a") | redraw | call setline(1, "one") | setlocal nomodified');
    await shows({ text: 'one\n', isDirty: false });
  });

  it('takes back a rename in every file, as one step', async () => {
    await open('second.txt', 'name\n');
    await open('first.txt', 'name name\n');
    const rename = (vscode, folder) => {
      const edit = new vscode.WorkspaceEdit();
      for (const [file, at] of [
        ['first', 0],
        ['first', 5],
        ['second', 0],
      ]) {
        edit.replace(
          vscode.Uri.file(`${folder}/${file}.txt`),
          new vscode.Range(0, at, 0, at + 4),
          'id',
        );
      }
      return vscode.workspace.applyEdit(edit);
    };
    await editor.api(rename, editor.work);
    await editor.press('u');
    await shows('name name\n');
    await open('second.txt');
    await shows('name\n');
  });

  it('takes back a formatter’s change to the final newline', async () => {
    await open('formatted', 'one\n');
    await editor.api((vscode) =>
      vscode.window.activeTextEditor.edit((edit) =>
        edit.replace(new vscode.Range(0, 0, 1, 0), 'two'),
      ),
    );
    await type('u');
    await shows({ text: 'one\n', isDirty: false });
  });

  it('leaves an edit before the first visit to VS Code’s own Undo', async () => {
    writeTree(editor.work, { 'early.txt': 'old\n' });
    await open('shown.txt', 'one\n');
    await editFromOutside('early.txt', 0, 0, 'new ');
    await open('early.txt');
    await shows({ text: 'new old\n', isDirty: true });
    await editor.command('undo');
    await shows({ text: 'old\n', isDirty: false });
    await type('x');
    await shows({ text: 'ld\n', isDirty: true });
  });

  it('moves marks with someone else’s edit', async () => {
    await open('marks.txt', 'one\ntwo\n');
    await type('jmagg');
    await editFromOutside('marks.txt', 0, 0, 'zero\n');
    await type("'ax");
    await shows('zero\none\nwo\n');
  });
});

describeInEditor('selections and cursors', () => {
  before(() => useVimrc());

  it('makes a mouse drag Visual mode, but not a Find match', async () => {
    await open('drag.txt', 'one two three\n');
    const { mouse } = editor.page;
    await mouse.move(...(await screenPoint(0, 4)));
    await mouse.down();
    await mouse.move(...(await screenPoint(0, 8)), { steps: 4 });
    await mouse.up();
    await eventually(mode, 'v');
    await type('d');
    await shows('one three\n');
    await editor.command('editor.actions.findWithArgs', { searchString: 'three' });
    await editor.command('editor.action.nextMatchFindAction');
    await shows({ selected: ['three'] });
    assert.equal(await mode(), 'n');
    await editor.command('closeFindWidget');
  });

  it('makes Expand Selection a Visual area', async () => {
    await open('expanded', 'one two three\n');
    await type('wl<M-S-Right>');
    await type('d');
    await shows('one  three\n');
  });

  it('makes Select All Occurrences a Visual area at each', async () => {
    await open('occurring', 'foo a\nfoo b\n');
    await editor.command('editor.action.selectHighlights');
    await eventually(mode, 'v');
    await type('cbar<Esc>');
    await shows('bar a\nbar b\n');
  });

  it('keeps a linewise area through Toggle Line Comment', async () => {
    await open('commented.sh', 'one\ntwo\nthree\n');
    await type('Vj');
    await editor.command('editor.action.commentLine');
    await shows('# one\n# two\nthree\n');
    await type('d');
    await shows('three\n');
  });

  it('shows each kind of Visual area', async () => {
    await open('visual.txt', 'abc\ndef\n');
    await type('vl');
    await shows({ selected: ['ab'] });
    await type('<C-v>j');
    await shows({ selected: ['de', 'ab'] });
    await type('V');
    await shows({ selected: ['abc\ndef'] });
    await type('<C-c>');
    await eventually(() => editor.api((vscode) => vscode.env.clipboard.readText()), 'abc\ndef\n');
    await type('<Esc>');
  });

  it('runs commands at each cursor, with its own yank', async () => {
    await open('cursors.txt', 'one x\ntwo x\n');
    await editor.page.keyboard.down('Alt');
    await editor.page.mouse.click(...(await screenPoint(1, 0)));
    await editor.page.keyboard.up('Alt');
    await type('ye$p');
    await shows('one xone\ntwo xtwo\n');
    await type('u');
    await shows('one x\ntwo x\n');
  });

  it('adds the next match with gb', async () => {
    await open('matches.txt', 'cat dog cat\n');
    await type('gbgbcfox<Esc>');
    await shows('fox dog fox\n');
  });
});

describeInEditor('folds and scrolling', () => {
  before(() => useVimrc());

  it('steps over a closed fold', async () => {
    await open('folded.yaml', 'a:\n  b: 1\n  c: 2\nd: 3\n');
    await eventually(async () => (await type('zc'), (await visible()).length), 2);
    await type('j');
    await shows({ cursor: [3, 0] });
    await type('kzoj');
    await shows({ cursor: [1, 0] });
  });

  it('takes its folds from foldmethod', async () => {
    await open('marked.txt', 'top\nstart {{{\ninside\nend }}}\nbottom\n');
    await type(':set foldmethod=marker<CR>');
    await eventually(visible, [
      [0, 1],
      [4, 5],
    ]);
    await type('jzo');
    await eventually(visible, [[0, 5]]);
  });

  it('follows wrapped lines with gj', async () => {
    await open('wrapped.txt', `${'word '.repeat(80)}\nnext\n`);
    await type(':set wrap<CR>');
    await eventually(
      () =>
        editor.page
          .locator('.editor-instance .view-line')
          .count()
          .then((rows) => rows > 3),
      true,
    );
    await type('gj');
    const [line, character] = (await active()).cursor;
    assert.ok(line === 0 && character > 40 && character < 160);
    await type('llg0');
    await shows({ cursor: [0, character] });
    await type('ggg$');
    await shows({ cursor: [0, character - 1] });
    await type('0lvgjgjgk');
    assert.equal(await evaluate('col(".")'), character + 2);
    await type('<Esc>0dgj');
    await eventually(async () => (await active()).text.indexOf('\n'), 400 - character);
  });

  it('takes H and M from what the mouse wheel has brought into view', async () => {
    const top = () =>
      editor.api((vscode) => vscode.window.activeTextEditor.visibleRanges[0].start.line);
    await open('wheel.txt', numbered(300));
    await execute('setlocal scrolloff=6 foldmethod=marker');
    await editor.command('editorScroll', { to: 'down', by: 'line', value: 100 });
    await eventually(top, 100);
    await settle();
    await type('MH');
    await shows({ cursor: [106, 0] });
    assert.equal(await top(), 100);
  });

  it('scrolls with CTRL-D by the same amount each time, and back', async () => {
    await open('long.txt', numbered(500));
    const tops = [];
    for (const key of ['<C-d>', '<C-d>', '<C-u>', '<C-u>']) {
      await type(key);
      await settle();
      const top = (await visible())[0][0];
      assert.equal((await active()).cursor[0], top);
      tops.push(top);
    }
    assert.ok(tops[0] > 5);
    assert.deepEqual(tops, [tops[0], 2 * tops[0], tops[0], 0]);
    await type('200Gzt');
    await eventually(async () => (await visible())[0][0], 199);
    await type('G');
    await shows({ cursor: [499, 0] });
  });
});

describeInEditor('keys', () => {
  const paletteIsOpen = () => editor.page.locator('.quick-input-widget').isVisible();

  it('leaves Ctrl+P to VS Code, until the vimrc maps it', async () => {
    await useVimrc('nnoremap <M-j> ddp', 'nnoremap <F7> x', 'nnoremap <C-j> J');
    await open('keys.txt', 'ab\ncd\n');
    await editor.press('<C-p>');
    await until('Quick Open', paletteIsOpen);
    await editor.press('<Esc>');
    await until('Quick Open to close', async () => !(await paletteIsOpen()));
    await type(':nnoremap <lt>C-p> ~<CR>');
    await type('<C-p><F7><M-j>');
    await shows('cd\nA\n');
    await type('k<C-j>');
    await shows('cd A\n');
  });

  it('copies a Visual area with Ctrl+C', async () => {
    await open('copied.txt', 'one two\n');
    await type('wviw<C-c>');
    await eventually(() => editor.api((vscode) => vscode.env.clipboard.readText()), 'two');
  });

  it('pastes with Ctrl+V in Insert mode', async () => {
    await open('paste.txt', '\n');
    await editor.api((vscode) => vscode.env.clipboard.writeText('pasted'));
    await type('i<C-v>');
    await shows('pasted\n');
    await type('<Esc><C-s>');
    await eventually(() => onDisk('paste.txt'), 'pasted\n');
  });

  it('gives up a key that the setting leaves out', async () => {
    await configure({ 'vimbue.vimKeys': [] });
    await open('all.txt', '1\n');
    await type('<C-a>');
    await shows({ text: '1\n', selected: ['1\n'] });
    await type('<Esc>');
  });

  it('uses the language server for gd and K, and CTRL-O comes back', async () => {
    await open('defined.css', ':root { --tone: red }\n\na { color: var(--tone) }\n');
    await eventually(async () => (await type('3G$bgd'), (await active()).cursor), [0, 8]);
    await type('<C-o>');
    assert.equal((await active()).cursor[0], 2);
    await type('0wwK');
    await eventually(() => editor.shown('.monaco-hover'), /color/);
    await type('<Esc>');
  });

  it('turns off and on with one command', async () => {
    await open('toggle.txt', '\n');
    await editor.command('vimbue.toggle');
    await editor.press('dd');
    await shows('dd\n');
    await eventually(statusBar, /^ *Vimbue off$/);
    await editor.command('vimbue.toggle');
    await type('0x');
    await shows('d\n');
  });
});
