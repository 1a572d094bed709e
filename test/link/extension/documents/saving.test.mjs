// "written" means written, by each way to save and for each kind of buffer.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { before, it } from 'mocha';
import { writeTree } from '../../../support/editor/editor.mjs';
import {
  activated,
  configure,
  describeInEditor,
  editor,
  evaluate,
  onDisk,
  open,
  settle,
  shows,
  statusBar,
  tabs,
  type,
  useVimrc,
} from '../../../support/editor/vimbue.mjs';
import { eventually, until } from '../../../support/editor/waiting.mjs';

const inWork = (name) => path.join(editor.work, name);
const question = () => editor.shown('.quick-input-title >> visible=true');
const toasts = () => editor.shown('.notification-toast');
const click = (place, label) =>
  editor.page.locator(`${place} .monaco-button`, { hasText: label }).click();
const hasDot = async () => (await tabs()).join().includes('*');

/** They leave the tab open. */
const WAYS = {
  ':w': () => type(':w<CR>'),
  ':w!': () => type(':w!<CR>'),
  ':wa': () => type(':wa<CR>'),
  ':up': () => type(':up<CR>'),
  autowrite: () => type(':set aw | execute "silent !true" | set noaw<CR>'),
  'Ctrl+S': () => type('<C-s>'),
  ':VSCode': () => type(':VSCode workbench.action.files.save<CR>'),
  'Save All': () => editor.command('workbench.action.files.saveAll'),
  'Save without Formatting': () => editor.command('workbench.action.files.saveWithoutFormatting'),
};

/** Appends a digit before each way to save, and looks for it in what `read` gives. */
async function savesEveryWay(read, quit) {
  let typed = '';
  for (const [way, save] of Object.entries(WAYS)) {
    typed += typed.length;
    await type(`A${typed.at(-1)}<Esc>`);
    assert.equal(await evaluate('&modified'), 1, way);
    await save();
    const state = async () => [way, read().includes(typed), await hasDot(), await evaluate('&mod')];
    await eventually(state, [way, true, false, 0]);
  }
  await type(`A!<Esc>${quit}`);
  await eventually(tabs, ['']);
  assert.ok(read().includes(`${typed}!`), quit);
}

async function newFileInExplorer(name) {
  await editor.command('workbench.view.explorer');
  const input = editor.page.locator('.explorer-item input');
  // A late refresh of the Explorer cancels the input.
  await until('the new file', async () => {
    void editor.command('explorer.newFile').catch(() => {});
    const done = input
      .fill(name, { timeout: 2000 })
      .then(() => input.press('Enter', { timeout: 2000 }));
    return done.then(
      () => true,
      () => false,
    );
  });
  await eventually(() => evaluate('bufname()'), name);
  await settle();
}

async function reloadWindow() {
  // VS Code takes its backups a second after the last change.
  await sleep(3000);
  await editor.reloadWindow({ byCommand: true });
  await activated();
}

async function editAsLatin1(name) {
  await open('first.txt', 'first\n');
  writeTree(editor.work, { [name]: Buffer.from('café\r\n', 'latin1') });
  await type(`:edit ++enc=latin1 ${name}<CR>`);
  await shows({ scheme: 'vimbue', text: 'café\n' });
  await type(':bdelete first.txt<CR>');
}

describeInEditor('every way to save', () => {
  before(() => useVimrc("autocmd BufNewFile *.tpl call setline(1, 'template ')"));

  it('writes a file from the Explorer’s New File, with its template', async () => {
    await newFileInExplorer('made.tpl');
    await savesEveryWay(() => onDisk('made.tpl'), ':wq<CR>');
    assert.match(onDisk('made.tpl'), /^template 0/);
  });

  for (const [index, way] of [':wa', 'Ctrl+S', 'Save All'].entries()) {
    it(`writes a file that :edit named, first with ${way}`, async () => {
      const name = `named${index}.txt`;
      await open('first.txt', 'first\n');
      await type(`:edit ${name}<CR>:bdelete first.txt<CR>inew<Esc>`);
      await WAYS[way]();
      await shows({ name, text: 'new\n', isDirty: false });
      await type('$x:x<CR>');
      await eventually(tabs, ['']);
      assert.equal(onDisk(name), 'ne\n');
    });
  }

  it('writes the file that :saveas named', async () => {
    await open('source.txt', 'one\n');
    await type('x:saveas target.txt<CR>');
    await shows({ name: 'target.txt', isDirty: false });
    await savesEveryWay(() => onDisk('target.txt'), ':x<CR>');
    assert.equal(onDisk('source.txt'), 'one\n');
  });

  it('writes a cell’s notebook', async () => {
    const cells = [{ cell_type: 'code', source: ['one'], metadata: {}, outputs: [] }];
    const book = { cells, metadata: {}, nbformat: 4, nbformat_minor: 2 };
    writeTree(editor.work, { 'saved.ipynb': JSON.stringify(book) });
    await editor.api(
      (vscode, file) => vscode.commands.executeCommand('vscode.open', vscode.Uri.file(file)),
      inWork('saved.ipynb'),
    );
    await editor.page.locator('.cell-editor-container .view-line').first().click();
    await shows({ scheme: 'vscode-notebook-cell' });
    await savesEveryWay(() => JSON.parse(onDisk('saved.ipynb')).cells[0].source[0], ':wq<CR>');
  });

  it('writes a file under our own scheme', async () => {
    await editAsLatin1('own.txt');
    await savesEveryWay(() => onDisk('own.txt', 'latin1'), 'ZZ');
  });

  for (const [name, restart] of Object.entries({
    restart: () => editor.command('vimbue.restart'),
    reload: reloadWindow,
  })) {
    it(`writes a file under our own scheme after a ${name}`, async () => {
      await editAsLatin1(`${name}.txt`);
      await type('x');
      await restart();
      await shows({ scheme: 'vimbue', text: 'afé\n', isDirty: true });
      await eventually(() => evaluate('bufname()'), `${name}.txt`);
      await type(':w<CR>');
      assert.equal(onDisk(`${name}.txt`, 'latin1'), 'afé\r\n');
      await savesEveryWay(() => onDisk(`${name}.txt`, 'latin1'), ':wq<CR>');
    });
  }

  it('keeps the dot of a file that auto-save leaves alone', async () => {
    await configure({ 'files.autoSave': 'afterDelay', 'files.autoSaveDelay': 100 });
    await editAsLatin1('auto.lat');
    await type('x');
    await eventually(toasts, /Auto-save leaves this file alone/);
    await shows({ scheme: 'vimbue', isDirty: true });
    await type(':w<CR>');
    await shows({ scheme: 'vimbue', isDirty: false });
    assert.equal(onDisk('auto.lat', 'latin1'), 'afé\r\n');
  });
});

describeInEditor('a save that meets an obstacle', () => {
  before(() => useVimrc());

  /** Typing leaves the other's text alone, and only `y` with Enter overwrites it. */
  async function asksOnce(name, keys, mine) {
    const theirs = onDisk(name);
    for (const answer of ['n', 'yo<CR>', 'y<CR>']) {
      assert.deepEqual([onDisk(name), await hasDot(), await evaluate('&mod')], [theirs, true, 1]);
      await editor.press(keys);
      await eventually(question, /has been changed since reading it/);
      assert.equal(await toasts(), '');
      await editor.press(answer);
      await eventually(statusBar, answer === 'y<CR>' ? /\dL.* written/ : /not written/);
      await eventually(question, '');
    }
    await eventually(hasDot, false);
    assert.equal(onDisk(name, 'latin1'), mine);
    await eventually(toasts, '');
  }

  it('asks once about a newer file, and formats too', async () => {
    await configure({ 'files.trimTrailingWhitespace': true });
    await open('newer.txt', 'one\ntwo  \n');
    await type('x');
    writeTree(editor.work, { 'newer.txt': 'theirs\n' });
    await asksOnce('newer.txt', '<C-s>', 'ne\ntwo\n');
  });

  it('asks about a file of the same size that changed while the window was away', async () => {
    await open('away.txt', 'one\n');
    await type('x');
    await sleep(500);
    writeTree(editor.work, { 'away.txt': 'two\n' });
    await reloadWindow();
    await shows({ text: 'ne\n', isDirty: true });
    await asksOnce('away.txt', ':w!<CR>', 'ne\n');
  });

  it('asks about a newer file under our own scheme, after a restart too', async () => {
    await editAsLatin1('newer.lat');
    await type('x');
    writeTree(editor.work, { 'newer.lat': 'theirs\n' });
    await editor.command('vimbue.restart');
    await asksOnce('newer.lat', ':w<CR>', 'afé\r\n');
  });

  it('stays modified if an edit comes while VS Code writes', async () => {
    await open('crossed.txt', 'text\n');
    await type('x');
    editor.link.roundTrip = 50;
    await editor.api(async ({ window, commands, Position }) => {
      const saving = commands.executeCommand('workbench.action.files.saveWithoutFormatting');
      // A write takes several round trips.
      await commands.executeCommand('noop');
      await window.activeTextEditor.edit((builder) => builder.insert(new Position(0, 3), '!'));
      await saving;
    });
    await type(':update<CR>');
    assert.equal(onDisk('crossed.txt'), 'ext!\n');
    await eventually(tabs, ['[crossed.txt]']);
  });

  it('does not ask about a file that was only touched before the edit', async () => {
    await open('touched.txt', 'one\n');
    writeTree(editor.work, { 'touched.txt': 'one\n' });
    await type('x:w<CR>');
    assert.equal(onDisk('touched.txt'), 'ne\n');
  });

  function protect(name) {
    fs.chmodSync(inWork(name), 0o444);
    try {
      fs.closeSync(fs.openSync(inWork(name), 'r+'));
      return 'is writable all the same';
    } catch {
      return 'is locked';
    }
  }

  it('leaves a write-protected file to VS Code on Ctrl+S', async () => {
    writeTree(editor.work, { 'locked.txt': 'one\n' });
    const state = protect('locked.txt');
    await open('locked.txt');
    await type('x:w<CR>');
    await eventually(statusBar, /E45/);
    await type('<C-s>');
    // VS Code does not ask root.
    if (state === 'is locked') await click('.notification-toast', 'Overwrite');
    await shows({ isDirty: false });
    assert.equal(onDisk('locked.txt'), 'ne\n');
    await type('x<C-s>');
    await eventually(() => onDisk('locked.txt'), 'e\n');
  });

  it('writes a write-protected file on :w!, and leaves it protected', async () => {
    writeTree(editor.work, { 'forced.txt': 'one\n' });
    protect('forced.txt');
    await open('forced.txt');
    await type('x:w!<CR>');
    assert.deepEqual([onDisk('forced.txt'), await evaluate('getfperm(@%)')], ['ne\n', 'r--r--r--']);
  });

  it('offers to overwrite a write-protected file under our own scheme', async () => {
    await editAsLatin1('locked.lat');
    protect('locked.lat');
    await editor.press('x<C-s>');
    await eventually(question, /write-protected/);
    await editor.page.getByText('Yes, overwrite').click();
    await shows({ scheme: 'vimbue', isDirty: false });
    assert.equal(onDisk('locked.lat', 'latin1'), 'afé\r\n');
  });

  it('stops waiting for a formatter that hangs on CTRL-C', async () => {
    await configure({ 'editor.formatOnSave': true });
    await editor.api((vscode) => {
      globalThis.formatter = vscode.languages.registerDocumentFormattingEditProvider(
        { pattern: '**/hung.txt' },
        { provideDocumentFormattingEdits: () => new Promise((end) => (globalThis.endHang = end)) },
      );
    });
    await open('hung.txt', 'one\n');
    await editor.press('x:w<CR>');
    await until('the formatter', () => editor.api(() => globalThis.endHang !== undefined));
    await editor.press('<C-c>');
    await settle();
    assert.deepEqual([onDisk('hung.txt'), await evaluate('&modified')], ['one\n', 1]);
    await type('x');
    await shows({ text: 'e\n', isDirty: true });
    await editor.api(() => (globalThis.formatter.dispose(), globalThis.endHang([])));
    await type(':w<CR>');
    await shows({ isDirty: false });
    assert.equal(onDisk('hung.txt'), 'e\n');
  });
});
