// The events that VS Code's own actions fire, and how files are saved.
import assert from 'node:assert/strict';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { before, it } from 'mocha';
import { writeTree } from '../../support/editor/editor.mjs';
import {
  activated,
  active,
  configure,
  describeInEditor,
  editFromOutside,
  editor,
  evaluate,
  execute,
  onDisk,
  open,
  settle,
  shows,
  statusBar,
  tabs,
  type,
  useVimrc,
} from '../../support/editor/vimbue.mjs';
import { eventually } from '../../support/editor/waiting.mjs';

const LOGGED = [
  'BufAdd BufReadPre BufReadPost BufNewFile FileType BufEnter BufLeave BufWinEnter BufWinLeave BufHidden',
  'BufUnload BufDelete BufWritePre BufWritePost BufFilePre BufFilePost WinEnter WinLeave WinNew',
  'FileChangedShellPost FocusGained FocusLost VimResized',
].join(' ');

/** Passes once `action` has led to just these events. Those of unnamed buffers are left out. */
async function fires(action, events) {
  await execute('let g:log = []');
  await action();
  await eventually(async () => (await evaluate('g:log')).join(', '), events);
}

describeInEditor('VS Code’s actions', () => {
  before(() =>
    useVimrc(
      'let g:log = []',
      `for e in split('${LOGGED}')`,
      `  execute 'autocmd' e '?* call add(g:log, "' . e . ' " . expand("<afile>:t"))'`,
      'endfor',
    ),
  );

  it('opening from the Explorer', async () => {
    writeTree(editor.work, { 'explored.css': 'a {}\n' });
    const click = () =>
      editor.page.locator('.explorer-item', { hasText: 'explored.css' }).dblclick();
    await fires(
      click,
      'BufAdd explored.css, BufReadPre explored.css, BufReadPost explored.css, BufEnter explored.css, BufWinEnter explored.css, FileType explored.css',
    );
  });

  it('switching and closing tabs', async () => {
    await open('a', 'a\n');
    await open('b', 'b\n');
    await fires(
      () => open('a'),
      'BufLeave b, BufWinLeave b, BufHidden b, BufEnter a, BufWinEnter a',
    );
    await fires(
      () => editor.command('workbench.action.closeActiveEditor'),
      'BufLeave a, BufWinLeave a, BufHidden a, BufEnter b, BufWinEnter b, BufUnload a, BufDelete a',
    );
  });

  it('splitting, and moving between groups', async () => {
    await open('a', 'a\n');
    await fires(
      () => editor.command('workbench.action.splitEditor'),
      'WinLeave a, WinNew a, WinEnter a',
    );
    assert.deepEqual(await evaluate('[winnr(), winlayout()[0]]'), [2, 'row']);
    await fires(
      () => editor.command('workbench.action.focusFirstEditorGroup'),
      'WinLeave a, WinEnter a',
    );
  });

  it('splitting to the left, and closing that group', async () => {
    await open('a', 'a\n');
    const first = await evaluate('win_getid()');
    await fires(
      () => editor.command('workbench.action.splitEditorLeft'),
      'WinLeave a, WinNew a, WinEnter a',
    );
    assert.deepEqual(await evaluate('[winnr(), win_getid(2)]'), [1, first]);
    await fires(() => editor.command('workbench.action.closeGroup'), 'WinLeave a, WinEnter a');
    assert.equal(await evaluate('win_getid()'), first);
  });

  it('opening to the side a file that is slow to load', async () => {
    await open('a', 'a\n');
    const openSlowly = async (vscode) => {
      vscode.workspace.registerFileSystemProvider('slow', {
        onDidChangeFile: new vscode.EventEmitter().event,
        watch: () => ({ dispose() {} }),
        stat: () => ({ type: 1, ctime: 0, mtime: 0, size: 1 }),
        ...{
          readDirectory: () => [],
          createDirectory() {},
          writeFile() {},
          delete() {},
          rename() {},
        },
        readFile: () => new Promise((resolve) => setTimeout(resolve, 300, Buffer.from('s'))),
      });
      await vscode.commands.executeCommand('vscode.open', vscode.Uri.parse('slow:/s'), 2);
    };
    await execute('let g:log = []');
    await editor.api(openSlowly);
    const log = async () => (await evaluate('g:log')).join(', ');
    await eventually(log, /BufWinEnter s/);
    await settle();
    assert.deepEqual((await log()).match(/\bWin\w+ \w/g), ['WinLeave a', 'WinNew a', 'WinEnter a']);
  });

  it('Save All', async () => {
    await open('a', 'a\n');
    await type('x');
    await open('b', 'b\n');
    await type('x');
    await execute('let g:log = []');
    await editor.command('workbench.action.files.saveAll');
    const of = async (name) => (await evaluate('g:log')).filter((entry) => entry.endsWith(name));
    await eventually(() => of('a'), ['BufWritePre a', 'BufWritePost a']);
    await eventually(() => of('b'), ['BufWritePre b', 'BufWritePost b']);
    assert.equal(await evaluate('len(getbufinfo({"bufmodified": 1}))'), 0);
  });

  it('Save As', async () => {
    await open('a', 'a\n');
    await execute('let g:log = []');
    void editor.command('workbench.action.files.saveAs').catch(() => {});
    const box = editor.page.locator('.quick-input-box input');
    await eventually(() => box.inputValue(), /\/a/);
    await box.fill(path.join(editor.work, 'copy'));
    await editor.press('<CR>');
    await eventually(tabs, ['[copy]']);
    await eventually(
      async () => (await evaluate('g:log')).join(', '),
      /BufReadPost copy, BufEnter copy.*BufDelete a/,
    );
  });

  it('renaming', async () => {
    await open('old', 'one\ntwo\n');
    await type('jma');
    const rename = (vscode, folder) => {
      const edit = new vscode.WorkspaceEdit();
      edit.renameFile(vscode.Uri.file(`${folder}/old`), vscode.Uri.file(`${folder}/new`));
      return vscode.workspace.applyEdit(edit);
    };
    await fires(() => editor.api(rename, editor.work), 'BufFilePre old, BufFilePost new');
    await editor.command('workbench.action.focusActiveEditorGroup');
    await type(`gg'ax`);
    await shows({ name: 'new', text: 'one\nwo\n' });
  });

  it('renaming a file with changes, which :quit then keeps', async () => {
    await open('before/kept', 'one\n');
    await type('x');
    const rename = (vscode, folder) => {
      const edit = new vscode.WorkspaceEdit();
      edit.renameFile(vscode.Uri.file(`${folder}/before`), vscode.Uri.file(`${folder}/after`));
      return vscode.workspace.applyEdit(edit);
    };
    await editor.api(rename, editor.work);
    await eventually(() => evaluate('[@%, &modified]'), ['after/kept', 1]);
    await assert.rejects(execute('quit'), /E37/);
    await shows('ne\n');
    await execute('undo');
    await shows({ text: 'one\n', isDirty: false });
  });

  it('changing the language', async () => {
    await open('a', 'a\n');
    const change = (vscode) =>
      void vscode.languages.setTextDocumentLanguage(
        vscode.window.activeTextEditor.document,
        'shellscript',
      );
    await fires(() => editor.api(change), 'FileType a');
    assert.equal(await evaluate('&filetype'), 'sh');
    await type(':set filetype=python<CR>');
    await shows({ languageId: 'python' });
  });

  it('a change on the disk', async () => {
    await open('changing', 'one\n');
    await sleep(1000);
    await fires(
      () => writeTree(editor.work, { changing: 'one\ntwo\n' }),
      'FileChangedShellPost changing',
    );
    assert.deepEqual(await evaluate('[getline(1, "$"), &modified]'), [['one', 'two'], 0]);
  });

  it('a document that another extension opens unseen, and an output pane', async () => {
    await open('a', 'a\n');
    writeTree(editor.work, { unseen: 'x\n' });
    const look = async (vscode, folder) => {
      await vscode.workspace.openTextDocument(`${folder}/unseen`);
      vscode.window.createOutputChannel('Other').show();
    };
    await fires(async () => {
      await editor.api(look, editor.work);
      await sleep(1000);
    }, '');
  });

  it('an image', async () => {
    writeTree(editor.work, { 'dot.png': Buffer.from('89504e470d0a1a0a00', 'hex') });
    const show = (vscode, file) =>
      vscode.commands.executeCommand('vscode.open', vscode.Uri.file(file));
    await fires(
      () => editor.api(show, path.join(editor.work, 'dot.png')),
      'BufAdd dot.png, BufReadPre dot.png, BufReadPost dot.png, BufEnter dot.png, BufWinEnter dot.png',
    );
  });

  it('focus, resizing and quitting', async () => {
    await useVimrc(
      'let g:log = []',
      'autocmd FocusLost * call add(g:log, "lost")',
      'autocmd FocusGained * call add(g:log, "gained")',
      'autocmd VimResized * call add(g:log, "resized")',
      'autocmd VimLeavePre * call writefile(["pre"], "left")',
      'autocmd VimLeave * call writefile(["leave"], "left", "a")',
    );
    await open('tall', 'a\n'.repeat(100));
    const setFocus = (has) => {
      document.hasFocus = () => has;
      window.dispatchEvent(new Event(has ? 'focus' : 'blur'));
    };
    await fires(() => editor.page.evaluate(setFocus, false), 'lost');
    await fires(() => editor.page.evaluate(setFocus, true), 'gained');
    await fires(() => editor.page.setViewportSize({ width: 1100, height: 500 }), 'resized');
    await editor.page.setViewportSize({ width: 1100, height: 700 });
    await editor.command('vimbue.restart');
    await eventually(() => onDisk('left'), 'pre\nleave\n');
  });
});

describeInEditor('saving', () => {
  const autoSave = () => configure({ 'files.autoSave': 'afterDelay', 'files.autoSaveDelay': 100 });

  it('never auto-saves filtered text over its file', async () => {
    await useVimrc('autocmd BufReadPost *.low silent %!tr a-z A-Z');
    await autoSave();
    await open('quiet.low', 'hush\n');
    await shows({ scheme: 'vimbue', text: 'HUSH\n' });
    await type('x');
    await sleep(1500);
    assert.equal(onDisk('quiet.low'), 'hush\n');
    assert.equal((await tabs())[0].split(' ').length, 1);
    await type(':w<CR>');
    await eventually(() => onDisk('quiet.low'), 'USH\n');
  });

  it('does not strip the space just typed when it auto-saves', async () => {
    await useVimrc('autocmd BufWritePre * %s/\\s\\+$//e');
    await autoSave();
    await open('auto.txt', '\n');
    await type('ione ');
    await eventually(() => onDisk('auto.txt'), 'one \n');
    await type('two<Esc>');
    await shows('one two\n');
  });

  it('saves the user’s text when a filter fails in BufWritePre', async () => {
    await useVimrc('autocmd BufWritePre *.go %!echo syntax error; exit 1');
    await open('main.go', 'package x\n');
    await type('A2<Esc>:w<CR>');
    await eventually(() => onDisk('main.go'), 'package x2\n');
    await eventually(statusBar, /syntax error/);
  });

  it('changes no byte that VS Code would have kept', async () => {
    await useVimrc();
    await open('odd.txt', '\ufeffone\r\ntwo');
    await type('ox<Esc>:w<CR>');
    await eventually(() => onDisk('odd.txt'), '\ufeffone\r\nx\r\ntwo');
  });

  it('keeps the line ends and local options of the first file through a visit to another', async () => {
    await useVimrc();
    await open('left.txt', 'one\r\n');
    await execute('setlocal textwidth=33');
    await open('visited.txt', 'two\n');
    await open('left.txt');
    await type('x:w<CR>');
    await eventually(() => onDisk('left.txt'), 'ne\r\n');
    assert.equal(await evaluate('&textwidth'), 33);
  });

  it('writes the line ends, final newline and encoding that the user sets', async () => {
    await open('form.txt', 'café');
    await type(':setlocal fixeol ff=dos | w<CR>');
    await eventually(() => onDisk('form.txt'), 'café\r\n');
    await type(':setlocal fenc=latin1 | w<CR>');
    await eventually(() => onDisk('form.txt', 'latin1'), 'café\r\n');
  });

  it('writes the line ends that were chosen in VS Code for a dirty file', async () => {
    await open('ends.txt', 'one\n');
    await type('x');
    await editor.api((vscode) =>
      vscode.window.activeTextEditor.edit((edit) => edit.setEndOfLine(vscode.EndOfLine.CRLF)),
    );
    await eventually(() => evaluate('&fileformat'), 'dos');
    await type(':w<CR>');
    await eventually(() => onDisk('ends.txt'), 'ne\r\n');
  });

  it('writes with :wall a tab that another extension changed unvisited', async () => {
    writeTree(editor.work, { 'unvisited.txt': 'old\n' });
    await open('visited.txt', 'one\n');
    await editFromOutside('unvisited.txt', 0, 0, 'new ');
    await eventually(tabs, ['[visited.txt] unvisited.txt*']);
    await type(':wall<CR>');
    await eventually(tabs, ['[visited.txt] unvisited.txt']);
    assert.equal(onDisk('unvisited.txt'), 'new old\n');
  });

  it('runs format on save for :w, and takes back :edit! changes', async () => {
    await configure({ 'editor.formatOnSave': true });
    await open('data.json', '{"a":1}\n');
    await eventually(async () => {
      await type(':w<CR>');
      return onDisk('data.json');
    }, /"a": 1/);
    await type('ggdd:e!<CR>');
    await shows({ text: onDisk('data.json'), isDirty: false });
  });

  it('sees what a shell command did to the file before it goes on', async () => {
    await open('shelled.txt', 'one\n');
    await type(':execute "silent !echo two >> %" | $s/$/!/<CR>');
    await shows('one\ntwo!\n');
  });

  it('keeps :bufdo edits through a reload of the window', async () => {
    writeTree(editor.work, { 'hidden.txt': 'old\n' });
    await open('seen.txt', 'old\n');
    await type(':badd hidden.txt<CR>:bufdo s/old/new/e<CR>');
    await editFromOutside('seen.txt', 1, 0, 'more\n');
    await eventually(async () => (await tabs()).join().match(/\*/g)?.length, 2);
    // VS Code takes its backups a second after the last change.
    await sleep(3000);
    await editor.reloadWindow({ byCommand: true });
    await activated();
    await open('hidden.txt');
    await shows({ text: 'new\n', isDirty: true });
    await open('seen.txt');
    assert.equal((await active()).text, 'new\nmore\n');
  });
});
