// Keys do what they say, wherever the cursor is and whatever else is waiting.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { before, it } from 'mocha';
import {
  describeInEditor,
  editor,
  evaluate,
  execute,
  onDisk,
  open,
  shows,
  statusBar,
  type,
  useVimrc,
} from '../../support/editor/vimbue.mjs';
import { eventually } from '../../support/editor/waiting.mjs';

/** One key at a time, so that each meets the cursor that the last one left. */
async function typeSlowly(...keys) {
  for (const key of keys) await type(key);
}

describeInEditor('inside a grapheme cluster', () => {
  before(() => useVimrc());

  // The right-hand sides are Vim's.
  for (const [name, text, appended, deleted] of [
    ['a skin tone', '👍🏽', '👍!?🏽', '👍'],
    ['a flag', '🇩🇪', '🇩!?🇪', '🇩'],
    ['joined emoji', '👩‍💻', '👩!?‍💻', '👩💻'],
    ['Thai', 'ทำ', 'ท!?ำ', 'ท'],
  ]) {
    it(`doubles no text in ${name}`, async () => {
      await open(`${name}.txt`, `${text}\n${text}\n${text} z\n`);
      await typeSlowly(
        'a',
        '!',
        '?',
        '<Esc>',
        'j',
        '0',
        'l',
        'x',
        'j',
        '0',
        'v',
        'y',
        'A',
        '.',
        '<Esc>',
      );
      await type(':w<CR>');
      assert.equal(onDisk(`${name}.txt`), `${appended}\n${deleted}\n${text} z.\n`);
    });
  }
});

describeInEditor('while a key waits to become a mapping', () => {
  before(() =>
    useVimrc(
      'set timeoutlen=60000',
      'inoremap jk <Esc>',
      'inoremap j<C-s> mapped',
      'inoremap qq <Esc>',
      'nnoremap xx dd',
    ),
  );

  for (const [index, [keys, text]] of [
    ['<C-v>', 'a bqcopied'],
    ['<C-z>', 'a'],
    ['<C-/>', '// a bq'],
    ['<C-/>q', '// a bqq'],
    ['<C-BS>-', 'a -'],
    ['<C-Left>-', 'a -bq'],
  ].entries()) {
    it(`types it, and then does ${keys}`, async () => {
      await editor.api((vscode) => vscode.env.clipboard.writeText('copied'));
      await open(`prefix${index}.c`, 'a\n');
      await typeSlowly('A b', 'q', ...keys.split(/(?<=>)/));
      if (keys.endsWith('q')) await type('<Esc>');
      await shows(`${text}\n`);
    });
  }

  it('saves it with Ctrl+S, in Insert and in Normal mode', async () => {
    await open('saved.txt', 'ab\n');
    await type('Aq<C-s>');
    await eventually(() => onDisk('saved.txt'), 'abq\n');
    await type('<Esc>0x<C-s>');
    await eventually(() => onDisk('saved.txt'), 'bq\n');
  });

  it('lets a Ctrl key finish the mapping', async () => {
    await open('finished.txt', '\n');
    await typeSlowly('ij', '<C-s>');
    await shows('mapped\n');
  });
});

describeInEditor('Run Ex Command on a selection', () => {
  const box = () => editor.page.locator('.quick-input-box input');

  async function ask(name) {
    await open(name, 'd\nc\nb\na\n');
    await type('jVj<F1>');
    await box().fill('>Vimbue: Run Ex Command');
    await eventually(() => editor.shown('.quick-input-list .focused'), /Run Ex Command/);
    await editor.press('<CR>');
    await eventually(() => box().inputValue(), "'<,'>");
  }

  for (const [index, [keys, listed, text]] of [
    ['sort', "'<,'>sort", 'd\nb\nc\na\n'],
    [':sort', "'<,'>sort", 'd\nb\nc\na\n'],
    ['%sort', '%sort', 'a\nb\nc\nd\n'],
    ['!echo hi', "'<,'>!echo hi", 'd\nhi\na\n'],
    [`${'<BS>'.repeat(5)}sort`, 'sort', 'a\nb\nc\nd\n'],
  ].entries()) {
    it(`shows and runs ${keys} as ${listed}`, async () => {
      await ask(`range${index}.txt`);
      await editor.press(keys);
      await eventually(
        async () => (await editor.shown('.quick-input-list .focused')).trim(),
        listed,
      );
      await editor.press('<CR>');
      await shows(text);
    });
  }

  for (const [keys, message] of [
    ['w', /4L written/],
    ['set list?', /nolist/],
  ]) {
    it(`leaves the range off ${keys}`, async () => {
      await ask(`whole${keys.length}.txt`);
      await editor.press(`${keys}<CR>`);
      await eventually(statusBar, message);
    });
  }
});

describeInEditor('a stranger’s file, or a job', () => {
  it('runs no backticks from a modeline when the user types', async () => {
    await useVimrc('set modeline');
    await open('modeline.txt', 'vim: set ac cpt=k`touch\\ mark` dict=`touch\\ mark` :\n');
    await typeSlowly('o', 'v', '<C-n>', '<C-x><C-k>', '<Esc>');
    assert.equal(await evaluate('&complete'), 'k`touch mark`');
    assert.equal(fs.existsSync(path.join(editor.work, 'mark')), false);
  });

  it('shows keys while jobs flood their callbacks', async () => {
    await open('flood.txt', 'one\n');
    // They end by themselves, should the test fail.
    await execute("let jobs = range(2)->map({-> job_start('timeout 10 yes', #{out_cb: {-> 0}})})");
    await editor.press('xA two<Esc>');
    await shows('ne two\n');
    assert.deepEqual(await evaluate('jobs->mapnew({_, job -> job_status(job)})'), ['run', 'run']);
    await execute('call map(jobs, {_, job -> job_stop(job)})');
  });
});
