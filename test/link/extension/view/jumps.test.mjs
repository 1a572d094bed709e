// Jumps that VS Code makes, its diff editor, and what outlasts a window.
import assert from 'node:assert/strict';
import path from 'node:path';
import { before, it } from 'mocha';
import { writeTree } from '../../../support/editor/editor.mjs';
import {
  describeInEditor,
  editor,
  evaluate,
  numbered,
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

describeInEditor('jumps', () => {
  before(() => useVimrc('nnoremap ,t <C-t>'));

  it('come back from a definition by the tag stack, and open it in a split', async () => {
    await open('target.def', 'a\nb\nthing\n');
    await open('use.def', 'x\nuse thing\n');
    await editor.api(
      (vscode, file) => {
        const place = new vscode.Location(vscode.Uri.file(file), new vscode.Position(2, 0));
        vscode.languages.registerDefinitionProvider(
          { pattern: '**/*.def' },
          { provideDefinition: () => place },
        );
      },
      path.join(editor.work, 'target.def'),
    );
    await type('jw<C-]>');
    await shows({ name: 'target.def', cursor: [2, 0] });
    await type('<C-t>');
    await shows({ name: 'use.def', cursor: [1, 4] });
    await type('<C-w>]');
    await shows({ name: 'target.def', cursor: [2, 0] });
    assert.equal(await evaluate('winnr("$")'), 2);
  });

  it('take a search in the Find widget as one', async () => {
    await open('find.txt', numbered(90));
    await type('3G');
    await editor.command('actions.find');
    await until('the widget', () => editor.page.locator('.find-widget .synthetic-focus').count());
    await editor.press('line 7');
    await eventually(() => evaluate('line(".")'), 7);
    await editor.press('0');
    await eventually(() => evaluate('line(".")'), 70);
    await type('<Esc>');
    await type('<C-o>');
    await shows({ cursor: [2, 0] });
  });
});

describeInEditor('a diff that VS Code opened', () => {
  before(() => useVimrc());

  it('takes ]c, [c, do, dp and CTRL-W w', async () => {
    const files = { 'old.txt': 'a\nb\nc\nd\ne\nf\n', 'new.txt': 'a\nB\nc\nd\nE\nf\n' };
    writeTree(editor.work, files);
    await editor.api(
      (vscode, names) =>
        vscode.commands.executeCommand('vscode.diff', ...names.map(vscode.Uri.file)),
      Object.keys(files).map((name) => path.join(editor.work, name)),
    );
    await eventually(() => evaluate('expand("%:t")'), 'new.txt');
    await type('gg2]c');
    await shows({ cursor: [4, 0] });
    await type('dp[cdo');
    await shows('a\nb\nc\nd\nE\nf\n');
    await type('<C-w>w');
    await shows({ name: 'old.txt', text: 'a\nb\nc\nd\nE\nf\n' });
    await type('<C-w>l');
    await shows({ name: 'new.txt' });
    assert.equal((await tabs()).length, 1);
    await type(':wall<CR>');
    assert.deepEqual(
      Object.keys(files).map((name) => onDisk(name)),
      Array(2).fill('a\nb\nc\nd\nE\nf\n'),
    );
  });

  it('closes alone on :quit, from either side', async () => {
    writeTree(editor.work, { 'was.txt': 'a\n' });
    await open('is.txt', 'xb\n');
    await type('x');
    for (const keys of [':q<CR>', '<C-w>h:q<CR>']) {
      await editor.api(
        (vscode, names) =>
          vscode.commands.executeCommand('vscode.diff', ...names.map(vscode.Uri.file)),
        ['was.txt', 'is.txt'].map((name) => path.join(editor.work, name)),
      );
      await eventually(async () => (await tabs())[0], /↔/);
      await type(keys);
      await eventually(tabs, ['[is.txt]*']);
    }
    await type('u');
    await shows('xb\n');
  });
});

describeInEditor('a buffer', () => {
  before(() => useVimrc());

  it('keeps its history when its window closes', async () => {
    writeTree(editor.work, { 'closed.txt': 'xb\n' });
    await open('main.txt', 'a\n');
    await type(':vs closed.txt<CR>x:w<CR>:q<CR>');
    await eventually(tabs, ['[main.txt]']);
    await type(':b closed<CR>');
    await type('u');
    await shows({ name: 'closed.txt', text: 'xb\n' });
  });

  it('leaves diff mode behind with its window', async () => {
    writeTree(editor.work, { 'before.txt': 'a\n' });
    await open('after.txt', 'b\n');
    await type(':vert diffsplit before.txt<CR><C-w>l:q<CR>:e after.txt<CR>');
    await shows({ name: 'after.txt' });
    assert.deepEqual(await evaluate('[&diff, &scrollbind, winnr("$")]'), [0, 0, 1]);
  });

  it('is offered its file after :w !tee %', async () => {
    await open('tee.txt', 'xa\n');
    await type('x');
    await editor.press(':w !tee % >/dev/null<CR>');
    await eventually(statusBar, /\(L\)oad File/);
    await editor.press('L');
    await settle();
    await shows({ text: 'a\n', isDirty: false });
  });
});
