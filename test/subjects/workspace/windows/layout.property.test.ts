// Autocommands may close, split or wipe out anything at any moment. The model must stay whole.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { describe, it } from 'mocha';
import type { Frame } from '../../../../src/core/model/frame';
import { Exit } from '../../../../src/foundations/basics/error';
import type { Engine } from '../../../../src/programs/engine/engine';
import { folderWith, startIn } from '../../../support/sandbox';

const COMMANDS = [
  'edit a|edit! b|edit!|enew!|split|split b|vsplit c|new|tabnew|tabedit a|quit!|close!|hide|only!',
  'tabclose!|tabonly!|tabnext|wincmd w|wincmd J|wincmd H|wincmd T|wincmd x|wincmd r|wincmd _|bnext!|sbuffer 2',
  'bdelete!|bwipeout!|bunload!|%bwipeout!|bwipeout! 1|badd d|call setline(1, "x")|write! n|file m|read b',
  'setlocal bufhidden=wipe|args! a b c|next!|all|ball|tab drop c|bufdo! let x = 1|pedit c|copen|cclose',
  'lexpr "a:1:x"|lopen|vimgrep /1/ a b|call bufload(bufadd("c"))|call setbufvar(1, "&ft", "x")|throw 1|doautoall BufEnter',
].flatMap((row) => row.split('|'));

const EVENTS = [
  'BufNew BufAdd BufDelete BufWipeout BufUnload BufHidden BufEnter BufLeave BufWinEnter BufWinLeave BufReadPre',
  'BufRead BufWritePre BufFilePre FileType WinNewPre WinNew WinEnter WinLeave WinClosed TabEnter TabLeave TabClosed',
].flatMap((row) => row.split(' '));

function checkFrame({ axis, children, width, height }: Frame): void {
  if (!axis) return;
  assert.ok(children.length > 1);
  assert.equal(
    children.reduce((sum, child) => sum + child.size(axis), 0),
    axis === 'row' ? width : height,
  );
  children.forEach(checkFrame);
}

function checkModel({ layout }: Engine): void {
  assert.ok(layout.tabs.includes(layout.currentTab));
  for (const tab of layout.tabs) {
    assert.deepEqual(
      tab.windows.map(({ id }) => id),
      tab.root.windows().map(({ id }) => id),
    );
    assert.ok(tab.windows.includes(tab.currentWindow), 'the current window is open');
    for (const { isValid, buffer } of tab.windows)
      assert.ok(isValid && buffer.isValid, 'a window has a buffer');
    checkFrame(tab.root);
  }
}

describe('windows and buffers under meddling autocommands', () => {
  it('stay consistent', function () {
    this.timeout(0);
    const command = fc.constantFrom(...COMMANDS);
    const autocommand = fc.tuple(
      fc.constantFrom(...EVENTS),
      fc.constantFrom('', '++nested'),
      command,
    );
    const property = fc.property(
      fc.array(autocommand, { maxLength: 3 }),
      fc.array(command, { maxLength: 10 }),
      (meddlers, commands) => {
        const vim = startIn(folderWith({ a: '1\n2\n', b: '1\n', c: '' }), { files: ['a'] });
        vim.run('split b', 'tabedit c');
        for (const [event, nested, action] of meddlers)
          vim.run(`autocmd ${event} * ++once ${nested} ${action}`);
        try {
          for (const each of commands) {
            vim.engine.evaluator.isolated(() => vim.run(each));
            checkModel(vim.engine);
          }
        } catch (error) {
          if (!(error instanceof Exit)) throw error;
        }
      },
    );
    fc.assert(property, {
      seed: Number(process.env.SEED ?? 1),
      numRuns: Number(process.env.RUNS ?? 300),
    });
  });
});
