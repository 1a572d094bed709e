// A file that changes on the disk stays in VS Code's own document, and can be saved again.
import assert from 'node:assert/strict';
import { before, it } from 'mocha';
import { writeTree } from '../../../support/editor/editor.mjs';
import {
  configure,
  describeInEditor,
  editor,
  evaluate,
  execute,
  onDisk,
  open,
  shows,
  tabs,
  type,
  useVimrc,
} from '../../../support/editor/vimbue.mjs';
import { eventually } from '../../../support/editor/waiting.mjs';

/** With it, the dirty dot of another file cannot be cleared by reverting. */
async function openDirtyFile() {
  await open('dirty.txt', 'dirty\n');
  await type('x');
}

describeInEditor('reading a file again', () => {
  before(() => useVimrc());

  it('keeps the document after a shell command has changed the file', async () => {
    await open('formatted.txt', 'one\n');
    await execute('silent !echo two >> %');
    await shows({ text: 'one\ntwo\n', isDirty: false });
  });

  it('keeps the document of a buffer that had no tab when its file changed', async () => {
    await open('shown.txt', 'shown\n');
    writeTree(editor.work, { 'loaded.txt': 'old\n' });
    await execute('call bufload(bufadd("loaded.txt"))');
    writeTree(editor.work, { 'loaded.txt': 'newer\n' });
    await type(':buffer loaded.txt<CR>');
    await shows({ text: 'newer\n', isDirty: false });
  });

  it('keeps the encoding that the user asked for', async () => {
    await open('shown.txt', 'shown\n');
    writeTree(editor.work, { 'latin.txt': 'é\n' });
    await type(':edit ++enc=latin1 latin.txt<CR>');
    await execute('silent !echo two >> %');
    await shows({ scheme: 'vimbue', text: 'Ã©\ntwo\n' });
  });

  for (const [name, keys] of Object.entries({ write: ':w<CR>', save: '<C-s>' })) {
    it(`saves with ${keys} an edit that followed at once`, async () => {
      await openDirtyFile();
      await open(name, 'one\n');
      await execute('execute "silent !echo two >> %" | $s/$/!/');
      await type(keys);
      await shows({ text: 'one\ntwo!\n', isDirty: false });
      assert.equal(onDisk(name), 'one\ntwo!\n');
    });
  }

  it('writes an edit that followed at once, though saving would format', async () => {
    await configure({ 'files.trimTrailingWhitespace': true });
    await openDirtyFile();
    await open('trimmed.txt', 'one\n');
    await execute('execute "silent !echo two >> %" | $s/$/!/');
    await type(':w<CR>');
    await shows({ text: 'one\ntwo!\n', isDirty: false });
    assert.equal(onDisk('trimmed.txt'), 'one\ntwo!\n');
  });

  it('clears the dots of files that have nothing to lose, as each gets the focus', async () => {
    await openDirtyFile();
    await open('second.txt', 'one\n');
    await type('x');
    await type('u');
    await eventually(tabs, ['dirty.txt* [second.txt]*']);
    await type(':buffer dirty<CR>u');
    await eventually(tabs, ['[dirty.txt] second.txt*']);
    await editor.page.locator('.tab', { hasText: 'second.txt' }).click();
    await eventually(tabs, ['dirty.txt [second.txt]']);
    await type(':buffer dirty<CR>x');
    await type(':buffer second<CR>x');
    await type('u');
    await type(':wall<CR>');
    await eventually(tabs, ['dirty.txt [second.txt]']);
  });

  it('keeps the history of a file whose dirty dot could not be cleared', async () => {
    await openDirtyFile();
    await open('redone.txt', 'one\n');
    await type('x');
    await type('u');
    await eventually(tabs, ['dirty.txt* [redone.txt]*']);
    await open('dirty.txt');
    await open('redone.txt');
    assert.equal(await evaluate('undotree().seq_last'), 1);
    await type('<C-r>');
    await shows({ text: 'ne\n' });
  });
});
