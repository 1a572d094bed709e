// A workspace of several folders, which needs a VS Code of its own.
import { after, before, it } from 'mocha';
import { vsix } from '../../../scripts/package.mjs';
import { Editor } from '../../support/editor/editor.mjs';
import { describeIfEditor } from '../../support/editor/vimbue.mjs';
import { eventually } from '../../support/editor/waiting.mjs';

const WORK = {
  'both.code-workspace': JSON.stringify({ folders: [{ path: 'one' }, { path: 'two' }] }),
  'one/a.txt': 'needle\n',
  'two/b.txt': 'x\nneedle\n',
  'two/deep/c.txt': 'c\n',
};

describeIfEditor('a workspace of several folders', () => {
  let editor;
  const becomes = (expression, value) =>
    eventually(() => editor.command('vimbue.evaluate', expression).catch(() => {}), value);
  before(async () => {
    const settings = { 'vimbue.runtime': 'bundled' };
    editor = await Editor.start({ vsix, work: WORK, workspace: 'both.code-workspace', settings });
  });
  after(() => editor?.stop());

  it('runs :!, :grep and :make in that of the file, until the user chooses', async () => {
    await editor.open('two/deep/c.txt');
    await becomes("expand('%:t')", 'c.txt');
    await editor.command('runCommands', { commands: [{ command: 'type', args: { text: '' } }] });
    await editor.press(':.!echo % *.txt<CR>');
    await becomes("[getline(1), fnamemodify(getcwd(), ':t')]", ['deep/c.txt b.txt', 'one']);
    await editor.press(':silent grep needle *.txt<CR>');
    await becomes("[expand('%:p:h:t'), expand('%:t'), line('.')]", ['two', 'b.txt', 2]);
    await editor.press(':set makeprg=echo<CR>:silent make deep/c.txt:1:oops<CR>');
    await becomes('getline(1)', 'deep/c.txt b.txt');
    await editor.press(':cd .<CR>:.!echo *.txt<CR>');
    await becomes('getline(1)', 'a.txt');
  });
});
