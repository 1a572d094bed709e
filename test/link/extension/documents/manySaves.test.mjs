// Commands that write many buffers have VS Code save them at once.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { before, it } from 'mocha';
import {
  describeInEditor,
  editor,
  evaluate,
  onDisk,
  open,
  tabs,
  type,
  useVimrc,
} from '../../../support/editor/vimbue.mjs';
import { eventually } from '../../../support/editor/waiting.mjs';

const VIMRC = `
let g:events = []
autocmd BufWritePre *.pair call add(g:events, 'pre ' . expand('%:t'))
autocmd BufWritePost *.pair,*.post call add(g:events, readfile(expand('%'))[0] . &modified)
`;

async function openAll(prefix, suffix) {
  const names = [1, 2, 3, 4].map((number) => `${prefix}${number}.${suffix}`);
  for (const [index, name] of names.entries()) await open(name, `old ${index}\n`);
  await type(':let g:events = []<CR>');
  return names;
}

const modifiedNames = () => evaluate("map(getbufinfo({'bufmodified': 1}), 'bufname(v:val.bufnr)')");

describeInEditor('saving many buffers', () => {
  before(() => useVimrc(VIMRC));

  for (const [prefix, keys] of Object.entries({
    all: ':bufdo s/old/new/e<CR>:wa<CR>',
    tour: ':bufdo s/old/new/e | update<CR>',
  })) {
    it(`${keys} fires each BufWritePost once the file is written`, async () => {
      const names = await openAll(prefix, 'post');
      await type(keys);
      await eventually(() => evaluate('g:events'), ['new 00', 'new 10', 'new 20', 'new 30']);
      assert.deepEqual(await modifiedNames(), []);
      await eventually(async () => (await tabs()).join().includes('*'), false);
      assert.equal(onDisk(names[2]), 'new 2\n');
    });
  }

  it('keeps a buffer’s BufWritePre and BufWritePost together', async () => {
    const names = await openAll('paired', 'pair');
    await type(':bufdo s/old/new/e | update<CR>');
    const wanted = names.flatMap((name, index) => [`pre ${name}`, `new ${index}0`]);
    await eventually(() => evaluate('g:events'), wanted);
  });

  it('has written each file before a command that follows :update', async () => {
    await openAll('read', 'txt');
    await type(":bufdo s/old/new/e | update | call extend(g:events, readfile(expand('%')))<CR>");
    await eventually(() => evaluate('g:events'), ['new 0', 'new 1', 'new 2', 'new 3']);
  });

  it('writes the others when one cannot be written, and leaves that one modified', async () => {
    const names = await openAll('blocked', 'txt');
    await type(':bufdo s/old/new/e<CR>');
    fs.rmSync(path.join(editor.work, names[1]));
    fs.symlinkSync(names[1], path.join(editor.work, names[1]));
    await type(':wa<CR>');
    await eventually(modifiedNames, [names[1]]);
    assert.equal(onDisk(names[3]), 'new 3\n');
    assert.match(await evaluate('v:errmsg'), /blocked2/);
  });
});
