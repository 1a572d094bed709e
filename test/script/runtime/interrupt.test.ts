// CTRL-C comes from another thread, while compiled code runs that would never end by itself.
import assert from 'node:assert/strict';
import { Worker } from 'node:worker_threads';
import { describe, it } from 'mocha';
import { createTerminalHost } from '../../../src/programs/cli/terminalHost';
import { Engine } from '../../../src/programs/engine/engine';

const PRESS_LATER = `
  const cell = require('node:worker_threads').workerData;
  setTimeout(() => Atomics.store(cell, 0, 1), 150);`;

const ENDLESS = {
  'a loop': ['let i = 0', 'while 1', 'let i = (i + 1) % 7', 'endwhile'],
  'loops in a loop': ['while 1', 'for i in [1, 2]', 'continue', 'endfor', 'endwhile'],
  'a List that grows': ['let l = [1, 2]', 'for i in l', 'call add(l, remove(l, 0))', 'endfor'],
  'map()': ['let l = range(30000)', `call map(copy(l), 'map(copy(l), "len(mapnew(l, 1))")')`],
  'calls without a loop': ['let F = {G, n -> n ? G(G, n - 1) + G(G, n - 1) : 0}', 'call F(F, 60)'],
  ':silent! and :execute': ['while 1', `silent! execute 'nonsense'`, 'endwhile'],
};

describe('CTRL-C', () => {
  for (const [name, lines] of Object.entries(ENDLESS)) {
    it(`stops ${name}`, () => {
      const host = createTerminalHost('.', { input: '', print() {} });
      const { script, globalVariables } = new Engine(host);
      script.execute(['function Endless()', ...lines, 'endfunction']);
      new Worker(PRESS_LATER, { eval: true, execArgv: [], workerData: host.interrupt.cell });
      script.execute('try | call Endless() | catch | let g:caught = v:exception | endtry');
      host.close();
      assert.equal(globalVariables.get('caught'), 'Vim:Interrupt');
    });
  }
});
