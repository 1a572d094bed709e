import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { before, it } from 'mocha';
import { writeTree } from '../../../support/editor/editor.mjs';
import {
  bytesOf,
  encoded,
  holds,
  openFromExplorer,
  timeOf,
} from '../../../support/editor/encodedFiles.mjs';
import {
  activated,
  configure,
  describeInEditor,
  editor,
  evaluate,
  execute,
  open,
  shows,
  statusBar,
  tabs,
  type,
  useVimrc,
} from '../../../support/editor/vimbue.mjs';
import { eventually } from '../../../support/editor/waiting.mjs';

const latin1 = (text) => encoded(text, 'latin1');
const shiftJis = (text) => encoded(text, 'shiftjis');

async function explore(name, bytes) {
  writeTree(editor.work, { [name]: bytes });
  await openFromExplorer(name);
}

async function reopenWith(label) {
  await editor.api(
    (vscode) => void vscode.commands.executeCommand('workbench.action.editor.changeEncoding'),
  );
  for (const choice of ['Reopen with Encoding', label]) {
    await editor.page.locator('.quick-input-list .monaco-list-row').first().waitFor();
    await editor.page.keyboard.type(choice);
    await editor.page.locator('.quick-input-list .focused', { hasText: choice }).click();
    if (choice !== label) await editor.page.getByPlaceholder('Encoding to Reopen').waitFor();
  }
}

describeInEditor('the bytes of a file', () => {
  before(() => useVimrc());

  it('stay untouched without a save, while another tab is dirty', async () => {
    await open('dirty.txt', 'dirty\n');
    await type('x');
    const files = { 'u1.txt': latin1('café\n'), 'u2.txt': 'a\r\nb\nc\r\n', 'u3.txt': 'ab\rc\n' };
    for (const [name, bytes] of Object.entries(files)) {
      await explore(name, bytes);
      const time = timeOf(name);
      for (const keys of ['xu', 'x:e!<CR>', 'x:q!<CR>']) await type(keys);
      assert.deepEqual([bytesOf(name), timeOf(name)], [Buffer.from(bytes), time]);
    }
  });

  for (const [encoding, word, options, scheme = 'file'] of [
    ['latin1', 'café', ['latin1', 0]],
    ['gbk', '中文', ['latin1', 0]],
    ['utf8', '\ufeffcafé', ['utf-8', 1]],
    ['utf16le', '\ufeff日本', ['utf-16le', 1]],
    ['utf16be', '\ufeff日本', ['utf-16', 1]],
    ['ascii', 'lone\rreturn', ['utf-8', 0], 'vimbue'],
  ]) {
    it(`are kept by a save in ${encoding}, from the Explorer and from :edit`, async () => {
      const [first, second] = [`${encoding}.txt`, `${encoding}-2.txt`];
      writeTree(editor.work, { [second]: encoded(`${word}\nline\n`, encoding) });
      await explore(first, bytesOf(second));
      for (const name of [first, second]) {
        if (name === second) await type(`:e ${name}<CR>`);
        await shows({ name, scheme, isDirty: false });
        assert.deepEqual(await evaluate('[&fenc, &bomb]'), options);
        await type(name === first ? 'jx:w<CR>' : 'jx<C-s>');
        await holds(name, encoded(`${word}\nine\n`, encoding));
      }
    });
  }

  it('are in the encoding of files.encoding for filters, :read and :saveas', async () => {
    await configure({ 'files.encoding': 'shiftjis' });
    writeTree(editor.work, { 'more.txt': shiftJis('東京\n') });
    await explore('sjis.txt', shiftJis('b 日本\na\n'));
    assert.equal(await evaluate('&fenc'), 'sjis');
    await type(':%!sort<CR>:$r more.txt<CR>:saveas copy.txt<CR>');
    await holds('copy.txt', shiftJis('a\nb 日本\n東京\n'));
    await shows({ name: 'copy.txt', text: 'a\nb 日本\n東京\n', isDirty: false });
  });

  it('are in the encoding that Reopen with Encoding chose', async () => {
    await explore('reopened.txt', shiftJis('b 日本\na\n'));
    await reopenWith('Shift JIS');
    await shows('b 日本\na\n');
    await eventually(() => evaluate('[&fenc, &modified]'), ['sjis', 0]);
    await type(':e!<CR>:%!sort<CR>:w<CR>');
    await holds('reopened.txt', shiftJis('a\nb 日本\n'));
  });

  it('are not written from a document that could not read them', async () => {
    await explore('misread.txt', latin1('x café\n'));
    await reopenWith('Shift JIS');
    await shows('x caf\ufffd\n');
    await type('x:w<CR>');
    await eventually(statusBar, /E513/);
    await holds('misread.txt', latin1('x café\n'));
  });

  it('follow a file that changes its encoding on the disk', async () => {
    await explore('recoded.txt', 'café\n');
    writeTree(editor.work, { 'recoded.txt': latin1('thé\n') });
    await shows({ text: 'thé\n', isDirty: false });
    assert.equal(await evaluate('&fenc'), 'latin1');
    writeTree(editor.work, { 'recoded.txt': 'crème\n' });
    await shows({ text: 'crème\n', isDirty: false });
  });

  it('keep their encoding through a rename and a reload of the window, unsaved', async () => {
    await explore('before.txt', latin1('ab café\n'));
    await type('x');
    await editor.api((vscode, work) => {
      const edit = new vscode.WorkspaceEdit();
      edit.renameFile(vscode.Uri.file(`${work}/before.txt`), vscode.Uri.file(`${work}/after.txt`));
      return vscode.workspace.applyEdit(edit);
    }, editor.work);
    await shows({ name: 'after.txt', text: 'b café\n', isDirty: true });
    await eventually(() => evaluate('expand("%:t")'), 'after.txt');
    await openFromExplorer('after.txt');
    await type(':w<CR>');
    await holds('after.txt', latin1('b café\n'));
    await type('x');
    // VS Code takes its backups a second after the last change.
    await sleep(3000);
    await editor.reloadWindow({ byCommand: true });
    await activated();
    // VS Code may not have stored its tabs yet, and then this one comes back behind the others.
    await editor.page.locator('.tab.dirty', { hasText: 'after.txt' }).click();
    await eventually(() => evaluate('getline(1)'), ' café');
    await eventually(() => evaluate('&modified'), 1);
    await execute('write');
    await holds('after.txt', latin1(' café\n'));
  });

  it('of a new file are in the encoding of files.encoding', async () => {
    await configure({ 'files.encoding': 'shiftjis' });
    await open('shown.txt', 'shown\n');
    await type(':e fresh.txt<CR>');
    await type('i日本<Esc>:w<CR>');
    await holds('fresh.txt', shiftJis('日本\n'));
    await shows({ text: '日本\n', isDirty: false });
  });

  it("are kept with 'binary'", async () => {
    writeTree(editor.work, { 'data.bin': latin1('ab\0\0\0é\r\n\0') });
    await open('shown.txt', 'shown\n');
    await type(':e ++bin data.bin<CR>');
    await shows({ name: 'data.bin', scheme: 'vimbue' });
    await type('x:w<CR>');
    await holds('data.bin', latin1('b\0\0\0é\r\n\0'));
  });

  it('leave the buffer modified if the encoding lacks a character', async () => {
    await explore('narrow.txt', latin1('café\n'));
    await type('A日x<Esc>');
    await shows({ scheme: 'vimbue', text: 'café日x\n' });
    await type(':w<CR>');
    assert.equal(await evaluate('&modified'), 1);
    await type(':set fenc=utf-8 | w<CR>');
    await holds('narrow.txt', 'café日x\n');
  });

  it('keep a carriage return through Save As', async () => {
    await explore('lone.txt', 'lone\rreturn\nline\n');
    await shows({ scheme: 'vimbue' });
    await type('jx');
    await editor.press('<C-S-s>');
    const box = editor.page.locator('.quick-input-box input');
    await eventually(() => box.inputValue(), /lone\.txt$/);
    await box.fill(`${editor.work}/it's "new".txt`);
    await editor.press('<CR>');
    await shows({ scheme: 'vimbue', name: `it's "new".txt`, isDirty: false });
    await eventually(tabs, [`[it's "new".txt]`]);
    await holds(`it's "new".txt`, 'lone\rreturn\nine\n');
    await holds('lone.txt', 'lone\rreturn\nline\n');
  });

  it('never include the stand-in for a carriage return', async () => {
    writeTree(editor.work, { 'mixed.c': 'a\r\nfoo\nb\r\nc\r\n' });
    await explore('return.txt', 'one\ntwo\n');
    await type(':call setline(1, "one\\r!") | w<CR>');
    await holds('return.txt', 'one\r!\ntwo\n');
    await editor.command('editor.action.copyLinesDownAction');
    await type(':w<CR>');
    await holds('return.txt', 'one\r!\none\r!\ntwo\n');
    await type(':vimgrep /foo/j mixed.c<CR>:cdo s/foo/bar/<CR>:wa<CR>');
    await holds('mixed.c', 'a\r\nbar\nb\r\nc\r\n');
  });

  it('get the line ends of most lines where those are mixed, as in plain VS Code', async () => {
    writeTree(editor.work, { 'most.txt': 'ab\r\nc\nd\r\ne\r\n' });
    await open('shown.txt', 'shown\n');
    await type(':e most.txt<CR>');
    await type('x:w<CR>');
    await holds('most.txt', 'b\r\nc\r\nd\r\ne\r\n');
  });

  it("are read by 'fileencodings', and not written where none fits", async () => {
    await execute('set fileencodings=utf-8,gbk');
    await explore('chinese.txt', encoded('中文\n', 'gbk'));
    await shows('中文\n');
    await execute('set fileencodings=utf-8');
    await explore('unfit.txt', latin1('x café\n'));
    for (const keys of ['x:w<CR>', '<Esc><C-s>']) {
      await type(keys);
      await eventually(statusBar, /E45/);
      await holds('unfit.txt', latin1('x café\n'));
    }
    await execute('set fileencodings&');
  });
});
