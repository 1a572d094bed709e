// `:!` and `:make` while they run.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { before, beforeEach, it } from 'mocha';
import { writeTree } from '../../../support/editor/editor.mjs';
import {
  inTerminal,
  inText,
  READABLE,
  terminalCount,
  terminalShows,
} from '../../../support/editor/terminal.mjs';
import {
  configure,
  describeInEditor,
  editor,
  evaluate,
  onDisk,
  open,
  shows,
  statusBar,
  type,
  useVimrc,
} from '../../../support/editor/vimbue.mjs';
import { eventually, until } from '../../../support/editor/waiting.mjs';

const exists = (name) => fs.existsSync(path.join(editor.work, name));
const awaiting = (name) => `until test -e ${name}; do sleep 0.05; done`;

async function ended() {
  await eventually(terminalCount, 0);
  await inText();
}

describeInEditor('a shell command', () => {
  before(() => useVimrc());
  beforeEach(async () => {
    await configure(READABLE);
    await open('live.txt', 'abc\n');
    await type('0');
  });

  for (const prefix of ['', 'silent ']) {
    it(`reads the keyboard, with :${prefix}!`, async () => {
      await editor.press(`:${prefix}!printf 'Name? '; read name; echo $name >answer; exit 3<CR>`);
      await terminalShows(/Name\?/);
      await inTerminal();
      await editor.press(`Ada${prefix.length}<CR>`);
      await ended();
      await type('x');
      await shows('bc\n');
      assert.deepEqual(
        [onDisk('answer'), await evaluate('v:shell_error')],
        [`Ada${prefix.length}\n`, 3],
      );
    });
  }

  it('opens no terminal if it is quick or silent', async () => {
    await editor.api((vscode) => {
      globalThis.opened = 0;
      vscode.window.onDidOpenTerminal(() => globalThis.opened++);
    });
    await type(':silent !echo one; sleep 1.5<CR>:!echo qu""ick<CR>');
    await eventually(statusBar, /quick/);
    assert.equal(await editor.api(() => globalThis.opened), 0);
  });

  it('shows :make as it goes, fills the list, and keeps keys that were typed ahead', async () => {
    writeTree(editor.work, {
      build: `#!/bin/sh\necho live.txt:1:2: bad >&2\n${awaiting('built')}\n`,
    });
    await editor.press(':set makeprg=./build<CR>:make<CR>');
    await terminalShows(/live.txt:1:2: bad/);
    await inTerminal();
    await editor.press('rX');
    await terminalShows(/rX/);
    writeTree(editor.work, { built: '' });
    await ended();
    await shows('aXc\n');
    assert.equal(await evaluate('len(getqflist())'), 1);
  });

  it('ends on CTRL-C with all that it started', async () => {
    writeTree(editor.work, {
      stay: `#!/bin/sh\ntrap 'touch stopped; exit' TERM\necho waiting\n${awaiting('never')}\n`,
    });
    await editor.press(':!./stay & wait<CR>');
    await terminalShows(/waiting/);
    await inTerminal();
    await editor.press('<C-c>');
    await ended();
    await until('the child to end', () => exists('stopped'));
  });

  it('leaves a background child running', async () => {
    await type(`:silent !(${awaiting('go')}; echo late; touch first) &<CR>`);
    await type(`:silent !(${awaiting('go')}; touch second) & true<CR>x`);
    await shows('bc\n');
    writeTree(editor.work, { go: '' });
    await until('the children', () => exists('first') && exists('second'));
  });
});
