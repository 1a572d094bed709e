// Keys that the keyboard acts on at once, in each set-up, near and far.
import { setTimeout as sleep } from 'node:timers/promises';
import { before, beforeEach, it } from 'mocha';
import {
  describeInEditor,
  editor,
  evaluate,
  execute,
  open,
  screenPoint,
  settle,
  shows,
  type,
  useVimrc,
} from '../../support/editor/vimbue.mjs';
import { eventually } from '../../support/editor/waiting.mjs';

const VIMRC = ['inoremap jk <Esc>', 'iabbrev teh the', 'set timeoutlen=60000'];

/** Once a lease has had time to reach the keyboard. */
const rested = () => settle().then(settle);

async function typeFromRest(...bursts) {
  for (const keys of bursts) {
    await rested();
    await editor.press(keys);
  }
}

/** Runs `work` while the engine can do nothing. */
async function withoutEngine(work) {
  const pid = await evaluate('getpid()');
  await rested();
  process.kill(pid, 'SIGSTOP');
  await work().finally(() => process.kill(pid, 'SIGCONT'));
}

function defineTests(name) {
  it('types and moves without the engine, which then knows of it', async () => {
    await open(`${name}-ahead.c`, 'one\n\ttwo\nx\na longer line\n');
    // A command's first use ends a lease.
    await typeFromRest('A', '-', '<BS>', '<Esc>qa', 'A');
    await withoutEngine(async () => {
      await editor.press(' (ab<BS>c');
      await shows('one (ac)\n\ttwo\nx\na longer line\n');
    });
    await type('<Esc>q');
    await withoutEngine(async () => {
      await editor.press('jjjlh');
      await shows({ cursor: [3, 6] });
    });
    await type('rX0.uk@a');
    await shows('one (ac)\n\ttwo\nx (ac)\na longXr line\n');
  });

  it('leaves mappings, abbreviations and the text’s width to Vim', async () => {
    await open(`${name}-claims.txt`, 'a\n');
    await execute('setlocal textwidth=12');
    await typeFromRest('A', ' teh', ' jab', ' and some', '!jkr?');
    await shows('a the jab\nand some?\n');
  });

  it('takes a key back that turns out to be a command', async () => {
    await open(`${name}-stop.txt`, 'abcd\n');
    await typeFromRest('i', '1');
    await withoutEngine(async () => {
      await editor.api(
        (vscode) => void vscode.commands.executeCommand('vimbue.runExCommand', 'stopinsert'),
      );
      await editor.press('lxx');
      await shows('1lxxabcd\n');
    });
    await shows('1cd\n');
  });

  it('keeps keys from before a click out of its place', async () => {
    await open(`${name}-click.txt`, 'one\ntwo\nthree\n');
    const place = await screenPoint(2, 2);
    await typeFromRest('A', '1', '23');
    await editor.page.mouse.click(...place);
    await editor.press('45<Esc>');
    await shows('one123\ntwo\nth45ree\n');
  });

  it('keeps edits in order that come faster than the link answers', async () => {
    await open(`${name}-quick.txt`, 'abcdef\ntwo\nthree\nfour\n');
    await typeFromRest('x');
    await rested();
    // The pause only spreads the keys over the round trip.
    for (const key of 'xxjddpx~uggJ') await editor.press(key).then(() => sleep(20));
    await editor.press('A!<Esc>');
    await shows('def three!\nwo\nfour\n');
  });

  it('corrects a motion that Vim makes otherwise', async () => {
    await open(`${name}-moved.txt`, 'one\ntwo\nthree\nfour\n');
    await execute("autocmd CursorMoved <buffer> if line('.') == 2 | call cursor(3, 2) | endif");
    await typeFromRest('j');
    await shows({ cursor: [2, 1] });
    await typeFromRest('jx');
    await shows('one\ntwo\nthree\nfur\n');
  });
}

for (const withLocal of [false, true]) {
  for (const roundTrip of [0, 100]) {
    const title = `the lease, ${withLocal ? 'with' : 'without'} Vimbue Local, over ${roundTrip} ms`;
    const define = () => {
      before(() => useVimrc(...VIMRC));
      beforeEach(() => editor.link && void (editor.link.roundTrip = roundTrip));
      defineTests(`lease${roundTrip}`);
    };
    describeInEditor(title, define, { withLocal });
  }
}

describeInEditor(
  'Vimbue Local',
  () => {
    it('types and moves while the network stands still', async function () {
      if (!editor.link) this.skip();
      await open('still.txt', 'one\ntwo\n');
      await typeFromRest('A', '1');
      await rested();
      const goOn = editor.link.stall();
      try {
        await editor.press('23');
        await eventually(() => editor.shown('.editor-instance .view-line'), /one123/);
      } finally {
        goOn();
      }
      await type('<Esc>j.');
      await shows('one123\ntwo123\n');
    });

    it('gives the keys back when Vimbue is turned off', async () => {
      await open('off.txt', 'one\n');
      await editor.command('vimbue.toggle');
      await editor.press('x');
      await shows('xone\n');
      await editor.command('vimbue.toggle');
      await type('0x');
      await shows('one\n');
    });
  },
  { withLocal: true },
);
