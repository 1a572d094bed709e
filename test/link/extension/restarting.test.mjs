// When the engine stops or starts, the user stays where they were.
import assert from 'node:assert/strict';
import { beforeEach, it } from 'mocha';
import {
  activated,
  describeInEditor,
  editor,
  evaluate,
  open,
  settle,
  shows,
  statusBar,
  type,
  useVimrc,
} from '../../support/editor/vimbue.mjs';
import { eventually, until } from '../../support/editor/waiting.mjs';

const toasts = () => editor.shown('.notification-toast');
const processId = () => evaluate('getpid()').catch(() => undefined);

async function killEngine() {
  const id = await processId();
  process.kill(id, 'SIGKILL');
  await until('the engine to end', async () => (await processId()) !== id);
}

describeInEditor('when the engine starts again', () => {
  // Turning Vimbue off forgets the crashes so far.
  beforeEach(async () => {
    await editor.command('vimbue.toggle');
    await useVimrc();
  });

  for (const [mode, before, after, text] of [
    ['Insert', 'jA and', ' a dog<Esc>', 'one\ntwo and a dog\nsix\n'],
    ['Replace', 'jRT', 'W<Esc>', 'one\nTWo\nsix\n'],
    ['Visual', 'jlvl', 'd', 'one\nt\nsix\n'],
    ['Visual line', 'jVk', 'd', 'six\n'],
    ['Visual block', 'l<C-v>j', 'd', 'oe\nto\nsix\n'],
    ['Command-line', 'j:s/two/', 'dd<CR>', 'one\ndd\nsix\n'],
  ]) {
    it(`goes on in ${mode} mode after a crash`, async () => {
      await open(`${mode}.txt`, 'one\ntwo\nsix\n');
      await type(before);
      await killEngine();
      await type(after);
      await shows(text);
    });
  }

  it('keeps a scratch buffer through a crash', async () => {
    await open('beside.txt', 'one\n');
    await type(':new | setlocal buftype=nofile<CR>');
    await type('imy');
    await killEngine();
    await type(' notes<Esc>');
    await shows({ scheme: 'vimbue', text: 'my notes\n', isDirty: false });
    assert.equal(await evaluate('&buftype'), 'nofile');
  });

  for (const [way, start] of Object.entries({
    Restart: () => editor.command('vimbue.restart'),
    'turning on': () => editor.command('vimbue.toggle').then(() => editor.command('vimbue.toggle')),
    'Reload Window': () => editor.reloadWindow({ byCommand: true }).then(activated),
  })) {
    it(`keeps the cursor of each window through ${way}`, async () => {
      await open(`${way} 1.txt`, 'abc\n'.repeat(200));
      await type(`150Gl:vsplit ${way} 2.txt<CR>`);
      await type('ione<CR>two<CR>six<Esc>:w<CR>k');
      await start();
      await settle();
      await shows({ name: `${way} 2.txt`, cursor: [1, 2] });
      assert.deepEqual(await evaluate('getcurpos()[1:2]'), [2, 3]);
      await type('<C-w>w');
      await shows({ name: `${way} 1.txt`, cursor: [149, 1] });
    });
  }

  it('leaves plain VS Code when it keeps stopping, until Restart', async () => {
    await open('other.txt', 'other\n');
    await open('stopping.txt', 'one\n');
    for (let crashes = 0; crashes < 4; crashes++) await killEngine();
    await eventually(toasts, /keeps stopping/);
    await editor.open('other.txt');
    await editor.press('xy<BS>');
    await shows('xother\n');
    assert.doesNotMatch(await statusBar(), /NORMAL/);
    await editor.command('vimbue.restart');
    await type('x');
    await shows('xther\n');
  });
});
